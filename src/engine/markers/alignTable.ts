// Pads tables as Prettier writes them and markdownlint checks them: by the columns that a text takes up on screen.

import stringWidth from 'string-width';
import { contentOf, type Row, readRows, writeRows } from './tableRows.js';

/** The index of the row under the head. */
const RULE = 1;
/** Prettier makes no column narrower than `---`. */
const NARROWEST = 3;

/** How an aligned column is padded. */
interface Padding {
  /** The spaces that every cell has before and after its content. */
  gaps: [string, string];
  /** The share of the remaining room that goes before the content. */
  shareBefore: number;
  /** The column does not shrink below this. */
  least: number;
}

/** `after` is the table `before` with other cells or rows. It is padded again if that one was aligned. */
export function keepAligned(before: string, after: string): string {
  if (before === after) return after;
  const old = readRows(before);
  const paddings = Array.from({ length: alignedColumns(old) }, (_, column) => paddingOf(old, column));
  return writeRows(padded(readRows(after), paddings));
}

/** A new table with these cells, the first of which are its head. */
export function alignedTable([head = [], ...body]: readonly string[][], margin: string): string {
  const rule = head.map(() => ' --- ');
  const rows = [head, rule, ...body].map((cells) => ({ margin, opening: '|', cells, closing: '|' }));
  const paddings = head.map((): Padding => ({ gaps: [' ', ' '], shareBefore: 0, least: NARROWEST }));
  return writeRows(padded(rows, paddings));
}

/** All of them, none, or all but the last, which authors often leave ragged. */
function alignedColumns(rows: readonly Row[]): number {
  const [head] = rows;
  if (!head || rows.some(({ opening }) => opening !== head.opening)) return 0;
  const last = head.cells.length - 1;
  const isEven = (column: number): boolean => {
    const width = stringWidth(head.cells[column] ?? '');
    return rows.every(({ cells }) => stringWidth(cells[column] ?? '') === width);
  };
  if (!head.cells.slice(0, last).every((_, column) => isEven(column))) return 0;
  if (isEven(last) && rows.every(({ closing }) => closing)) return last + 1;
  // Short cells may be of one width by chance.
  const isPadded = rows.some(({ cells }) =>
    cells.slice(0, last).some((cell) => /^ {2}| {2}$/.test(cell) && contentOf(cell)),
  );
  return isPadded ? last : 0;
}

function paddingOf(rows: readonly Row[], column: number): Padding {
  const cells = textCells(rows, column);
  const gap = (hasSpace: (cell: string) => boolean): string => (cells.every(hasSpace) ? ' ' : '');
  const gaps: Padding['gaps'] = [gap((cell) => cell.startsWith(' ')), gap((cell) => cell.endsWith(' '))];
  const width = stringWidth(cells[0] ?? '') - gaps.join('').length;
  // Room that the authors left to spare stays.
  const least = width > Math.max(NARROWEST, widest(cells)) ? width : Math.min(width, NARROWEST);
  const rule = contentOf(rows[RULE]?.cells[column]);
  const asRuleSays = { gaps, least, shareBefore: rule.endsWith(':') ? (rule.startsWith(':') ? 0.5 : 1) : 0 };
  const followsRule = cells.every((cell) => cell === paddedCell(cell, width, asRuleSays));
  return followsRule ? asRuleSays : { gaps, least, shareBefore: 0 };
}

function padded(rows: Row[], paddings: readonly Padding[]): Row[] {
  for (const [column, padding] of paddings.entries()) {
    const width = Math.max(padding.least, widest(textCells(rows, column)));
    const outerWidth = width + padding.gaps.join('').length;
    for (const [index, { cells }] of rows.entries()) {
      const cell = cells[column];
      if (cell === undefined) continue;
      const spare = outerWidth - stringWidth(cell);
      if (index === RULE)
        cells[column] = cell.replace(/-+/, ({ length }) => '-'.repeat(Math.max(1, length + spare)));
      else if (spare !== 0 || padding.shareBefore > 0) cells[column] = paddedCell(cell, width, padding);
    }
  }
  return rows;
}

function paddedCell(cell: string, width: number, { gaps: [before, after], shareBefore }: Padding): string {
  const content = contentOf(cell);
  const room = Math.max(0, width - stringWidth(content));
  const lead = Math.floor(room * shareBefore);
  return before + ' '.repeat(lead) + content + ' '.repeat(room - lead) + after;
}

function textCells(rows: readonly Row[], column: number): string[] {
  return rows.flatMap(({ cells }, index) => (index === RULE ? [] : (cells[column] ?? [])));
}

function widest(cells: readonly string[]): number {
  return cells.reduce((most, cell) => Math.max(most, stringWidth(contentOf(cell))), 0);
}

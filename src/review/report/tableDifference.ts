import { diffArrays } from 'diff';
import { count } from '../../base/text/wording.js';
import { shorten } from './inert.js';
import { elide, isAlike, type Words, wordDifference } from './wordDifference.js';

export interface ChangedRow {
  mark: 'added' | 'removed' | 'changed';
  cells: Words[][];
}

/** The rows of a table that differ, with their changed words marked. */
export interface TableDifference {
  header: Words[][];
  rows: ChangedRow[];
  /** How many rows are not in `rows`: those that are the same, and those past the limit. */
  unchanged: number;
  omitted: number;
}

type Row = string[];
/** An item's position before and after. An added or a removed one has only one. */
type Pair = [number | undefined, number | undefined];

const MOST_EDITS = 1000;
const MOST_ROWS = 50;
const LONGEST_KEPT_CELL = 60;
/** A line of a table, which may stand in a list item or a quotation. */
export const TABLE_LINE = /^(?:[\s>]|(?:[-*+]|\d{1,9}[.)])\s)*\|/;
const CELL_BORDER = /(?<!\\)\||(?<=(?<!\\)(?:\\\\)+)\|/;

/** The header and rows of a Markdown table whose lines start with a pipe. Undefined for other text. */
export function tableIn(text: string): Row[] | undefined {
  const lines = text.split('\n').map((line) => line.replace(TABLE_LINE, '|').trim());
  if (!lines.every((line) => line.startsWith('|')) || !/^(?:\|\s*:?-+:?\s*)+\|?$/.test(lines[1] ?? ''))
    return undefined;
  return lines.toSpliced(1, 1).map((line) => {
    const cells = line.split(CELL_BORDER).slice(1);
    return (cells.at(-1) === '' ? cells.slice(0, -1) : cells).map((cell) => plainCell(cell.trim()));
  });
}

/** A cell without the escapes that keep a value from being read as Markdown. */
function plainCell(cell: string): string {
  const code = /^(`+)(?!`)((?:(?!\1).)+)\1$/.exec(cell)?.[2];
  if (code) return code.trim().replaceAll('\\|', '|');
  return cell
    .replace(/^<code>([^<]*)<\/code>$/, '$1')
    .replace(/\\([!-/:-@[-`{-~])|&#(\d{2,3});/g, (_, sign, number) => sign ?? String.fromCharCode(number));
}

/** Undefined where no cell differs, as when only the alignment does. */
export function tableDifference(before: Row[], after: Row[]): TableDifference | undefined {
  const [[oldTitles = [], ...oldRows], [titles = [], ...newRows]] = [before, after];
  const columns = align(oldTitles, titles, () => true);
  const shared = columns.filter((pair) => !pair.includes(undefined));
  const [oldShared = [], newShared = []] = [oldRows, newRows].map((rows, side) =>
    rows.map((row) => shared.map((pair) => row[pair[side] as number] ?? '')),
  );
  // The first cell names a row, unless it is repeated.
  const isNamed = [oldShared, newShared].every(
    (rows) => new Set(rows.map(([name]) => name)).size === rows.length,
  );
  const keyOf = (row: Row): string => (isNamed ? (row[0] ?? '') : row.join('\0'));
  const pairs = align(oldShared.map(keyOf), newShared.map(keyOf), (old, now) => {
    const same = oldShared[old]?.filter((cell, index) => cell === newShared[now]?.[index]) ?? [];
    return same.length * 2 >= shared.length;
  });

  const cellsOf = (old: Row | undefined, now: Row | undefined): Words[][] =>
    columns.map(([from, to]) => cellDifference(at(old, from) ?? '', at(now, to) ?? ''));
  const header = cellsOf(oldTitles, titles);
  const rows = pairs.flatMap(([old, now]): ChangedRow | [] => {
    const cells = cellsOf(at(oldRows, old), at(newRows, now));
    if (old === undefined || now === undefined)
      return { mark: old === undefined ? 'added' : 'removed', cells };
    return differs(cells) ? { mark: 'changed', cells } : [];
  });
  if (rows.length === 0 && !differs(header)) return undefined;
  return {
    header,
    rows: rows.slice(0, MOST_ROWS),
    unchanged: pairs.length - rows.length,
    omitted: Math.max(0, rows.length - MOST_ROWS),
  };
}

/** A sentence on the rows that are not shown, if there are any. */
export function rowsLeftOut({ unchanged, omitted }: TableDifference): string[] {
  const parts = [
    ...(omitted > 0 ? [count(omitted, 'more changed row')] : []),
    ...(unchanged > 0 ? [count(unchanged, 'unchanged row')] : []),
  ];
  return parts.length > 0 ? [`Not shown: ${parts.join(' and ')}.`] : [];
}

function at<Item>(items: readonly Item[] | undefined, index: number | undefined): Item | undefined {
  return index === undefined ? undefined : items?.[index];
}

function differs(cells: Words[][]): boolean {
  return cells.flat().some(({ mark }) => mark !== 'kept');
}

/** Pairs equal keys in their order. A key that stands where another went is its edit, if `isEdit` agrees. */
function align(before: string[], after: string[], isEdit: (old: number, now: number) => boolean): Pair[] {
  const runs = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { removed: true, added: false, value: before },
    { removed: false, added: true, value: after },
  ];
  const pairs: Pair[] = [];
  let [old, now] = [0, 0];
  let vacant: Pair[] = [];
  for (const { added, removed, value } of runs) {
    if (!added) vacant = [];
    for (const _ of value) {
      const pair: Pair = [added ? undefined : old++, removed ? undefined : now++];
      const edited = added ? vacant.findIndex(([from]) => isEdit(from as number, now - 1)) : -1;
      if (edited === -1) pairs.push(pair);
      else (vacant.splice(0, edited + 1).at(-1) as Pair)[1] = pair[1];
      if (removed) vacant.push(pair);
    }
  }
  return pairs;
}

function cellDifference(before: string, after: string): Words[] {
  if (before === after) return [{ mark: 'kept', text: shorten(after, LONGEST_KEPT_CELL) }];
  // A short value reads best whole, and a sentence by its words.
  const words = before.split(' ').length > 3 && after ? wordDifference(before, after) : undefined;
  if (words && isAlike(words) && differs([words])) return elide(words);
  const whole: Words[] = [
    { mark: 'removed', text: before },
    { mark: 'added', text: after },
  ];
  return whole.filter(({ text }) => text !== '');
}

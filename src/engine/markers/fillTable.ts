// `{@table}` above a hand-written table. The code decides which rows there are and what the tag's columns say.
// The order of the rows, their style and all other columns are the authors'.

import type { Value } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { listInWords } from '../../base/text/wording.js';
import type { Fault } from '../../code/facts/findCited.js';
import type { Shown } from '../../code/facts/showValue.js';
import { tableIn } from '../extract/tags/tagArgument.js';
import { alignedTable, keepAligned } from './alignTable.js';
import { isBlank, namesIn, says, shownText, spelled, styleOf } from './cellText.js';
import { contentOf, type Row, readRows, writeRows } from './tableRows.js';

/** One of the tag's columns that the page has. */
interface KeptColumn {
  inCode: number;
  onPage: number;
  isKey: boolean;
  /** What all its cells look like, such as `**x**`. A new cell follows that. */
  style: string;
}

/** Undefined for a row that the code does not have, and for the place above all rows. */
type Key = string | undefined;

const EMPTY: Shown = { text: '', isCode: false };

/**
 * `table` is whole lines, or empty where the page has none yet. Each line of a new one starts with `margin`.
 * `argument` is the tag's, and says which column holds the keys: `key`, or else the first.
 */
export function fillTable(
  table: string,
  value: Value,
  margin = '',
  argument = '',
): { text: string; warnings: string[] } | Fault {
  const { columns: titles = [], rows: wanted = [] } = value.table ?? {};
  const named = tableIn(argument)?.columns;
  const keyIndex = Math.max(0, named?.findIndex(({ key }) => key === 'key') ?? 0);
  const byKey = new Map(wanted.map((cells) => [cells[keyIndex]?.text.trim() ?? '', cells]));
  if (byKey.size < wanted.length || byKey.has('') || wanted.some((cells) => cells[keyIndex]?.isUncertain))
    return {
      fault: `cannot tell its rows apart by ${titles[keyIndex]}. Name first a column that differs in each row.`,
    };

  const [head, rule, ...body] = readRows(table);
  if (!head || !rule) {
    const rows: Shown[][] = [titles.map((text) => ({ text, isCode: false })), ...wanted];
    const contents = rows.map((cells) => cells.map((cell) => (cell.isUncertain ? '' : spelled(cell))));
    return { text: alignedTable(contents, margin), warnings: [] };
  }

  const headings = head.cells.map((cell) => shownText(contentOf(cell)));
  const positions = titles.map((title) =>
    headings.findIndex((each) => each.toLowerCase() === title.toLowerCase()),
  );
  // A tag that names no columns keeps those that the table has.
  const lacking = named ? positions.indexOf(-1) : positions[keyIndex] === -1 ? keyIndex : -1;
  const columns = positions.flatMap((onPage, inCode) =>
    onPage === -1 ? [] : { inCode, onPage, isKey: inCode === keyIndex, style: commonStyle(body, onPage) },
  );
  const keyColumn = columns.find(({ isKey }) => isKey);
  if (lacking !== -1 || !keyColumn) {
    const free = headings.find((_, index) => !positions.includes(index)) ?? 'Heading';
    return {
      fault: `finds no column "${titles[lacking]}" in the table below. Add it, or give the tag the table's heading, as in ${named?.[lacking]?.key ?? 'key'} as "${free}".`,
    };
  }

  const keyCell = ({ cells }: Row): string => contentOf(cells[keyColumn.onPage]);
  const keys = body.map((row) => namesIn(keyCell(row)).find((name) => byKey.has(name)));
  const areKeysWords = [...byKey.keys()].every((key) => !key.includes(' '));
  const orphans = body.filter(
    (row, index) => keys[index] === undefined && holdsOwnText(row, columns, areKeysWords),
  );
  if (orphans.length > 0) {
    const names = listInWords(orphans.map((row) => `"${shownText(keyCell(row))}"`));
    const [rows, them] = orphans.length === 1 ? ['row', 'it'] : ['rows', 'them'];
    return {
      fault: `would drop the ${rows} ${names}, with text of your own, since ${value.path}:${value.line} does not have ${them}. Rename or delete ${them}.`,
    };
  }

  const open = body.flatMap(({ cells }, index) =>
    columns
      .filter(({ inCode }) => byKey.get(keys[index] ?? '')?.[inCode]?.isUncertain)
      .map(({ inCode, onPage }) => ({
        content: contentOf(cells[onPage]),
        cause: `cannot work out ${titles[inCode]} for ${keys[index]} from ${value.path}. Say it in your own words, in italics.`,
      })),
  );
  // A bare value may be one that was certain once, and that nothing would keep true now.
  const unproven = open.find(({ content }) => content !== '' && !isOwnWords(content));
  if (unproven) return { fault: unproven.cause };
  const warnings = open.filter(({ content }) => content === '').map(({ cause }) => cause);

  const blank = { ...(body.at(-1) ?? head), margin: rule.margin, cells: head.cells.map(emptied) };
  const added = newKeysAfter(byKey.keys(), new Set(keys));
  const filled = (row: Row, key: string): Row => withValues(row, blank, columns, byKey.get(key) ?? []);
  const newRows = (after?: string): Row[] =>
    (added.get(after)?.splice(0) ?? []).map((key) => filled(blank, key));
  const rows = body.flatMap((row, index) => {
    const key = keys[index];
    return key === undefined ? [] : [filled(row, key), ...newRows(key)];
  });
  return { text: keepAligned(table, writeRows([head, rule, ...newRows(), ...rows])), warnings };
}

/** Italics tell the authors' words from a value. */
function isOwnWords(content: string): boolean {
  return /^([*_])(?!\1).*\1$/.test(content);
}

function commonStyle(body: readonly Row[], column: number): string {
  const contents = body.map(({ cells }) => contentOf(cells[column])).filter((content) => !isBlank(content));
  const [style = 'x', ...others] = new Set(contents.map(styleOf));
  return others.length === 0 ? style : 'x';
}

/** Whether a row has anything that could not be written again from the code. */
function holdsOwnText({ cells }: Row, columns: readonly KeptColumn[], areKeysWords: boolean): boolean {
  return cells.map(contentOf).some((content, index) => {
    const column = columns.find(({ onPage }) => onPage === index);
    if (isBlank(content)) return false;
    if (!column) return true;
    const style = styleOf(content);
    if (style === undefined || !column.isKey) return style === undefined;
    // A key in bold among plain ones heads a group of rows, and one of several words is a remark.
    return (/^[*_]/.test(style) && style !== column.style) || (areKeysWords && content.includes(' '));
  });
}

/** The keys that the page lacks, under the last key before them that it has. */
function newKeysAfter(keys: Iterable<string>, present: Set<Key>): Map<Key, string[]> {
  const runs = new Map<Key, string[]>();
  let above: Key;
  for (const key of keys) {
    if (present.has(key)) above = key;
    else addTo(runs, above, key);
  }
  return runs;
}

/** An empty cell that is spaced like this one. */
function emptied(cell: string): string {
  return /^ | $/.test(cell) ? ' ' : '';
}

function withValues(row: Row, blank: Row, columns: readonly KeptColumn[], values: readonly Shown[]): Row {
  const cells = [...row.cells];
  for (const { inCode, onPage, isKey, style } of columns) {
    const shown = values[inCode] ?? EMPTY;
    const old = contentOf(cells[onPage]);
    if (shown.isUncertain || (isKey ? old !== '' : says(old, shown))) continue;
    while (cells.length <= onPage) cells.push(blank.cells[cells.length] ?? '');
    const content = spelled(shown, isBlank(old) ? style : old);
    const gap = blank.cells[onPage] ?? '';
    const before = onPage > 0 || row.opening ? gap : '';
    const after = onPage < cells.length - 1 || row.closing ? gap : '';
    if (old && content) cells[onPage] = cells[onPage]?.replace(old, () => content) ?? content;
    else if (!content) cells[onPage] = gap;
    else cells[onPage] = before + content + after;
  }
  // Without a bar before it, an empty first cell would be lost, and the others would move left.
  return { ...row, cells, opening: row.opening || (contentOf(cells[0]) === '' ? '|' : '') };
}

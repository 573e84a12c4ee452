// The lines of a hand-written table, cut into cells so that they can be joined again byte for byte.

export interface Row {
  /** Indentation, and the marks of quotations and list items. */
  margin: string;
  /** The first bar, which authors may leave out. */
  opening: string;
  /** With the spaces around their content. */
  cells: string[];
  /** The last bar, if there is one, and the spaces after it. */
  closing: string;
}

const MARGIN = /^[ \t>]*/;
/** Only a table's first line can start a list item. */
const FIRST_MARGIN = /^(?:[ \t>]|(?:[-*+]|\d{1,9}[.)])[ \t])*/;

/** The head, the rule under it, and then the other rows. */
export function readRows(table: string): Row[] {
  return table.split('\n').map((line, index) => {
    const margin = (index === 0 ? FIRST_MARGIN : MARGIN).exec(line)?.[0] ?? '';
    const opening = line[margin.length] === '|' ? '|' : '';
    // A bar ends a cell even within a code span.
    const cells = line.slice(margin.length + opening.length).split(/(?<!\\)\|/);
    const closing = cells.length > 1 && contentOf(cells.at(-1)) === '' ? `|${cells.pop()}` : '';
    return { margin, opening, cells, closing };
  });
}

export function writeRows(rows: readonly Row[]): string {
  return rows
    .map(({ margin, opening, cells, closing }) => margin + opening + cells.join('|') + closing)
    .join('\n');
}

/** A cell without its padding. Other spaces, such as no-break ones, are content. */
export function contentOf(cell = ''): string {
  return cell.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');
}

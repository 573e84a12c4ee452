import { formatPlace } from '../../base/model/diagnostic.js';
import { printable } from '../../base/text/wording.js';
import type { Change, ChangeKind, MarkedChange, Review, StaleHint, Subject } from '../change.js';
import { changedLines, evidenceInWords, hintGroups, quotedWords } from '../hints/hintWording.js';
import { styleText } from '../styles/styleText.js';
import { adviceHeading, adviceInWords } from '../values/valueAdvice.js';
import { oldAndNew, originInWords, UNCOVERED_HEADING } from '../values/valueWording.js';
import { plainPhrase } from './phrases.js';
import { type ChangedRow, rowsLeftOut, type TableDifference } from './tableDifference.js';
import { type Piece, textDifference } from './textDifference.js';
import { INCOMPLETE_BASE, titlesOf, totals } from './totals.js';
import { withoutData } from './withoutData.js';
import { joinWords, type Words } from './wordDifference.js';

type Paint = (text: string) => string;
type Palette = Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan' | 'magenta', Paint>;

const COLORS: Record<ChangeKind, keyof Palette> = {
  added: 'green',
  removed: 'red',
  changed: 'yellow',
  renamed: 'cyan',
  moved: 'cyan',
  formatting: 'dim',
  shadowed: 'magenta',
};

const ROW_SIGNS: Record<ChangedRow['mark'], string> = { added: '+', removed: '-', changed: '~' };
const LONGEST_QUOTATION = 200;
const NO_COLOR = { red: String, green: String };

/** The review for a terminal. Changed words are marked as `git diff --word-diff` does. */
export function textReport(review: Review, palette: Palette): string {
  const title = (subject: Subject): string =>
    `${palette.bold(printable(titlesOf(subject).join(' › ')))}  ${palette.dim(printable(subject.source ? formatPlace(subject.source) : ''))}`;
  const entry = (change: Change): string[] => [
    `${palette[COLORS[change.kind]](change.kind)} ${title(change)}`,
    ...change.reasons.map((reason) => `  (${printable(withoutData(plainPhrase(reason)))})`),
    ...paintPieces(textDifference(change.before, change.after), palette),
  ];
  const { open, folded } = hintGroups(review);
  const hints = open.hints.flatMap((hint) => [
    `  ${title(hint)}`,
    ...hintLines(hint, palette).map((line) => `    ${line}`),
  ]);
  const { advice = [], marked = [], uncovered = [] } = review;
  const warnings = uncovered.map((each) => `${formatPlace(each)}: ${each.message}`);
  const list = (heading: string, items: string[]): string[] =>
    items.length > 0 ? [`${heading}:`, ...items.map((item) => `  ${printable(item)}`)] : [];
  const blocks = [
    [totals(review), ...(review.baseIncomplete && review.changes.length > 0 ? [INCOMPLETE_BASE] : [])],
    ...review.changes.map(entry),
    marked.flatMap((change) => markedLines(change, palette)),
    list(UNCOVERED_HEADING, warnings),
    ...(review.styles ? styleText(review.styles, palette) : []),
    list(adviceHeading(advice), advice.map(adviceInWords)),
    hints.length > 0 ? [open.heading, ...hints] : [],
    folded.hints.length > 0 ? [palette.dim(`${folded.heading} See --format markdown.`)] : [],
  ].filter((lines) => lines.length > 0);
  return withoutWorkflowCommands(`${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`);
}

function hintLines(hint: StaleHint, palette: Palette): string[] {
  const words = quotedWords(hint, LONGEST_QUOTATION);
  return [
    ...(words ? [`> ${printable(words)}`] : []),
    ...paintPiece({ lines: changedLines(hint) }, palette),
    ...evidenceInWords(hint).map(plainPhrase).map(printable),
  ];
}

function markedLines(change: MarkedChange, palette: Palette): string[] {
  const { page, line, difference } = change;
  const parts = [
    palette.bold(printable(formatPlace({ path: page, line }))),
    ...oldAndNew(change).map((words) => paintWords([words], palette)),
    printable(plainPhrase(originInWords(change))),
  ];
  return [parts.filter(Boolean).join(' '), ...paintPieces(difference ? [difference] : [], palette)];
}

/** In a workflow's log, GitHub's runner obeys `::name::` at the start of a line, even indented, and `##[name]` anywhere. */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:[^\n]*::)/gm, '$1\\x3a').replaceAll('##[', '##\\x5b');
}

/** A blank line sets a table off from the changes around it. */
function paintPieces(pieces: readonly Piece[], palette: Palette): string[] {
  return pieces.flatMap((piece, index) => {
    const previous = pieces[index - 1];
    const gap = previous && ('table' in previous || 'table' in piece) ? [''] : [];
    return [...gap, ...paintPiece(piece, palette).map((line) => `  ${line}`)];
  });
}

function paintPiece(piece: Piece, palette: Palette): string[] {
  if ('table' in piece) return paintTable(piece.table, palette);
  if ('words' in piece) return [paintWords(piece.words, palette)];
  const { red, green } = palette;
  return piece.lines
    .map(withoutData)
    .map(printable)
    .map((line) => (line[0] === '+' ? green(line) : line[0] === '-' ? red(line) : line));
}

function paintWords(words: readonly Words[], { red, green }: Pick<Palette, 'red' | 'green'>): string {
  return joinWords(words, ({ mark, text }) => {
    if (mark === 'kept') return printable(text);
    return mark === 'added' ? green(`{+${printable(text)}+}`) : red(`[-${printable(text)}-]`);
  });
}

/** Aligned columns. A row that came or went is marked by its sign, not cell by cell. */
function paintTable(table: TableDifference, palette: Palette): string[] {
  const unmarked = (cell: Words[]): Words[] => cell.map(({ text }) => ({ mark: 'kept', text }));
  const rows = [
    { sign: ' ', cells: table.header, paint: palette.bold },
    ...table.rows.map(({ mark, cells }) => ({
      sign: ROW_SIGNS[mark],
      cells: mark === 'changed' ? cells : cells.map(unmarked),
      paint: { added: palette.green, removed: palette.red, changed: String }[mark],
    })),
  ];
  const widthOf = (cell: Words[] = []): number => [...paintWords(cell, NO_COLOR)].length;
  const widths = table.header.map((_, column) =>
    Math.max(...rows.map(({ cells }) => widthOf(cells[column]))),
  );
  const lines = rows.map(({ sign, cells, paint }) => {
    const padded = cells.map(
      (cell, column) => paintWords(cell, palette) + ' '.repeat((widths[column] ?? 0) - widthOf(cell)),
    );
    return paint(`${sign} ${padded.join('  ')}`.trimEnd());
  });
  return [...lines, ...rowsLeftOut(table).map((sentence) => palette.dim(`  ${sentence}`))];
}

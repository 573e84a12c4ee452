import { type Diagnostic, formatPlace, type Place } from '../../base/model/diagnostic.js';
import { capitalize, count } from '../../base/text/wording.js';
import { plainTitle } from '../../markdown/headings.js';
import { fold } from '../../markdown/markdownText.js';
import type { Change, ChangeKind, MarkedChange, Review } from '../change.js';
import { styleMarkdown } from '../styles/styleMarkdown.js';
import type { CompileAdvice } from '../styles/styleWording.js';
import { adviceHeading, type ValueAdvice } from '../values/valueAdvice.js';
import { oldAndNew, originInWords, UNCOVERED_HEADING } from '../values/valueWording.js';
import { Budget, type Limit } from './budget.js';
import { hintMarkdown } from './hintMarkdown.js';
import { inert, inertCode, inertWithCode, shorten } from './inert.js';
import { diffBlock, heading, type Linking, phrase, sourceLink } from './markdownParts.js';
import { rowsLeftOut, type TableDifference } from './tableDifference.js';
import { lineDifference, type Piece, textDifference } from './textDifference.js';
import { INCOMPLETE_BASE, titlesOf, totals } from './totals.js';
import { joinWords, type Words } from './wordDifference.js';

export interface MarkdownOptions extends Linking {
  /** Tells the comments of several projects on one pull request apart. */
  name?: string | undefined;
  limit?: Limit;
  /** Markdown that says where the whole report is, for when this one is cut. */
  rest?: string;
  compileAdvice?: CompileAdvice;
}

const VISIBLE_ROWS = 15;
const MOST_LISTED = 30;
const MOST_ERRORS = 10;
const MOST_REASONS = 4;
/** A diff is shown unfolded when it is this short, until this much is shown in all. In lines. */
const SHORT_DIFF = 12;
const MOST_UNFOLDED = 40;
/** Style changes get what the documentation leaves of the limit, and at least this much. */
const ROOM_FOR_STYLES = 4000;
/** What a product manager must not miss comes first when the table is cut. */
const QUIET: ChangeKind[] = ['moved', 'formatting'];
/** A tag in a message must be fit to copy, so it is set as code. */
const TAG = /(\{@[^{}]*\})/;

/** The body of the pull request comment. Users' text is inert in it. */
export function markdownReport(review: Review, options: MarkdownOptions): string {
  const { name, limit, rest = '' } = options;
  const quiet = (change: Change): number => Number(QUIET.includes(change.kind));
  const changes = review.changes.toSorted((a, b) => quiet(a) - quiet(b));
  const rows = changes.map((change) => row(change, options));
  const budget = new Budget(limit);

  const top = budget.take(
    [
      `**Documentation${name ? ` in ${inertCode(shorten(name, 100))}` : ''}:** ${totals(review)}`,
      ...errorBlock(review, options),
      review.baseIncomplete && changes.length > 0 && INCOMPLETE_BASE,
    ].filter((block) => block !== false),
  );
  const releaseRoom = budget.hold(review.styles ? ROOM_FOR_STYLES : 0);
  // Rows with many long reasons could fill the comment alone.
  let visible = Math.min(rows.length, VISIBLE_ROWS);
  while (visible > 0 && !budget.fits(table(rows.slice(0, visible)))) visible--;
  if (visible > 0) top.push(...budget.take([table(rows.slice(0, visible))]));
  const allValues = (review.marked ?? []).map((change) => markedItem(change, options));
  const values = budget.take(allValues.slice(0, VISIBLE_ROWS));
  const allWarnings = warningBlocks(review, options);
  const warnings = budget.take(allWarnings);
  const questions = hintMarkdown(review, 'open', budget, options);
  const shown = changes.filter(({ before, after }) => before !== after);
  const diffs = budget.take(diffBlocks(shown));
  const hidden = rows.slice(visible);
  const moreRows = budget.take(hidden.length > 0 ? [fold(`${hidden.length} more`, table(hidden))] : []);
  const moreValues = budget.take(allValues.slice(VISIBLE_ROWS));
  const lostValues = allValues.length - values.length - moreValues.length;
  const folded = hintMarkdown(review, 'folded', budget, options);
  const lineDiffs = budget.take(lineDiffBlock(shown));
  releaseRoom();
  const styles = review.styles ? styleMarkdown(review.styles, budget, options) : { blocks: [], leftOut: 0 };

  const omissions = [
    hidden.length > 0 && moreRows.length === 0 && `The table leaves out ${count(hidden.length, 'row')}.`,
    lostValues > 0 && `The list leaves out ${count(lostValues, 'value')}.`,
    diffs.length < shown.length &&
      `The text of ${count(shown.length - diffs.length, 'section')} is left out for size.`,
    styles.leftOut > 0 && `The lists of styles leave out ${count(styles.leftOut, 'line')}.`,
    (warnings.length < allWarnings.length || questions.leftOut + folded.leftOut > 0) &&
      'Some hints are left out for size.',
  ].filter(Boolean);
  const note = omissions.length > 0 ? [[...omissions, rest].join(' ').trim()] : [];
  const valueBlocks = [
    ...(values.length > 0 ? [values.join('\n')] : []),
    ...(moreValues.length > 0 ? [fold(count(moreValues.length, 'more value'), moreValues.join('\n'))] : []),
  ];
  const hints = [...warnings, ...questions.blocks, ...folded.blocks];
  return `${[...top, ...moreRows, ...valueBlocks, ...diffs, ...lineDiffs, ...styles.blocks, ...hints, ...note].join('\n\n')}\n`;
}

function table(rows: string[]): string {
  return ['| Change | Section | Details | Source |', '| --- | --- | --- | --- |', ...rows].join('\n');
}

function row(change: Change, options: MarkdownOptions): string {
  const more = change.reasons.length - MOST_REASONS;
  const details = [
    ...change.reasons.slice(0, MOST_REASONS).map((parts) => phrase(parts, options)),
    ...(more > 0 ? [`and ${more} more`] : []),
  ].join('; ');
  const source = sourceLink(change, change.kind === 'removed' ? 'base' : 'head', options);
  return `| ${capitalize(change.kind)} | ${heading(change)} | ${details} | ${source} |`;
}

/** An item of a list, which holds the difference of a table or a snippet. */
function markedItem(change: MarkedChange, options: MarkdownOptions): string {
  const { page, line, difference } = change;
  const parts = [
    pageLink({ path: page, line }, options),
    ...oldAndNew(change).map((words) => marked([words])),
    phrase(originInWords(change), options),
  ];
  const item = `- ${parts.join(' ')}`;
  if (!difference) return item;
  const block = renderPiece(difference);
  const shown = heightOf(difference) > SHORT_DIFF + 1 ? fold('What changed', block) : block;
  return `${item}\n\n${shown.replace(/^(?=.)/gm, '  ')}\n`;
}

/** With the whole path, since many pages are called `README.md` or `index.md`. */
function pageLink(place: Place, options: MarkdownOptions): string {
  return phrase([{ name: formatPlace(place), place }], options, 200);
}

function diffBlocks(changes: readonly Change[]): string[] {
  let unfolded = 0;
  return changes.map((change) => {
    const pieces = textDifference(change.before, change.after);
    const height = pieces.reduce((sum, piece) => sum + heightOf(piece), 0);
    const open = height <= SHORT_DIFF && unfolded + height <= MOST_UNFOLDED;
    if (open) unfolded += height + 2;
    return fold(`${heading(change)} (${change.kind})`, pieces.map(renderPiece).join('\n\n'), open);
  });
}

function heightOf(piece: Piece): number {
  if ('table' in piece) return piece.table.rows.length + 2;
  return 'lines' in piece
    ? piece.lines.length
    : Math.ceil(piece.words.reduce((sum, { text }) => sum + text.length, 0) / 100) + 1;
}

function renderPiece(piece: Piece): string {
  if ('lines' in piece) return diffBlock(piece.lines);
  if ('table' in piece) return changedRows(piece.table);
  // Unchanged link addresses and emphasis marks are only clutter.
  return `<blockquote>${marked(piece.words, (text) => (text.includes('<') ? text : plainTitle(text)))}</blockquote>`;
}

function marked(words: readonly Words[], showKept = (text: string): string => text): string {
  return joinWords(words, ({ mark, text }) => {
    if (mark === 'kept') return inert(showKept(text));
    return mark === 'added' ? `<b><ins>${inert(text)}</ins></b>` : `<del>${inert(text)}</del>`;
  });
}

function changedRows(difference: TableDifference): string {
  const { header, rows } = difference;
  const line = (first: string, cells: Words[][]): string =>
    `| ${[first, ...cells.map((cell) => marked(cell))].join(' | ')} |`;
  const rule = `|${' --- |'.repeat(header.length + 1)}`;
  const lines = [line('', header), rule, ...rows.map(({ mark, cells }) => line(capitalize(mark), cells))];
  return [lines.join('\n'), ...rowsLeftOut(difference)].join('\n\n');
}

/** The exact lines behind the word-by-word views, for those who want them. */
function lineDiffBlock(changes: readonly Change[]): string[] {
  const lines = changes
    .filter(({ before, after }) => before && after)
    .flatMap((change) => [
      `@@ ${titlesOf(change).join(' › ').replaceAll('@', '')} @@`,
      ...lineDifference(change.before, change.after),
    ]);
  return lines.length > 0 ? [fold('The edits line by line', diffBlock(lines))] : [];
}

/** No block for no items. */
function list(title: string, items: readonly string[], most = MOST_LISTED): string[] {
  const shown = items.length > most ? [...items.slice(0, most), `and ${items.length - most} more`] : items;
  return shown.length > 0 ? [title + shown.map((item) => `- ${item}`).join('\n')] : [];
}

function errorBlock({ errors = [] }: Review, options: MarkdownOptions): string[] {
  const item = (error: (typeof errors)[number]): string =>
    `${pageLink(error, error.external ? {} : options)} **error:** ${inertWithCode(shorten(error.message, 400), TAG)}`;
  return list('', errors.map(item), MOST_ERRORS);
}

function warningBlocks({ uncovered = [], advice = [] }: Review, options: MarkdownOptions): string[] {
  const warning = (each: Diagnostic): string =>
    `${pageLink(each, options)} ${inertWithCode(shorten(each.message, 400), TAG)}`;
  const advised = ({ tag, message, ...source }: ValueAdvice): string =>
    `${inertCode(shorten(tag, 100))} in ${sourceLink({ source }, 'head', options)} ${inertWithCode(message, TAG)}`;
  return [
    ...list(`**${UNCOVERED_HEADING}:**\n\n`, uncovered.map(warning)),
    ...list(`**${adviceHeading(advice)}:**\n\n`, advice.map(advised)),
  ];
}

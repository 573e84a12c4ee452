import type { Severity } from '../../base/model/diagnostic.js';
import { type ProblemNote, problem } from '../../base/model/note.js';
import type { Span } from '../../base/model/outline.js';
import { countLeading } from '../../base/text/countLeading.js';
import type { PageLine } from '../../markdown/pageLines.js';
import { misspelledTags } from '../extract/misspelledTags.js';
import { isBlock, type ValueTag, valueTags } from '../extract/tags/valueTags.js';
import { hasTagOrSlip, MAY_HOLD_MARKER, type Marker, START, TAG_NAMES } from './marker.js';
import {
  type Comment,
  lastBefore,
  lineIndexAt,
  type ScannedPage,
  scanPage,
  spellComment,
} from './scanPage.js';
import { fittingLines } from './slots/fitLine.js';
import { leadOf, placeFault, slotBefore, slotBetween } from './slots/valueSlot.js';

const IN_FRONT_MATTER =
  "stands in front matter, where it is no comment and keeps nothing true. Give the value in the page's text.";
/** In MDX, Prettier takes two comments on adjacent lines for one paragraph. */
const UNSEEN_IGNORE = /^[ \t]*\n[ \t>]*\{\/\* prettier-ignore \*\/\}/;

/** What a comment keeps true. Or why it cannot, as a sentence that follows it. Undefined if it is no marker. */
type Reading = Omit<Marker, 'line' | 'text' | 'tags'> | string | undefined;

/** The markers of a hand-written page, in order. */
export function findMarkers(text: string, path: string): { markers: Marker[]; problems: ProblemNote[] } {
  const markers: Marker[] = [];
  const problems: ProblemNote[] = [];
  if (!hasTagOrSlip(text)) return { markers, problems };
  const page = scanPage(text, path);
  const blocksBelow = nextBlocks(page);
  const taken = new Set<number>();

  for (const comment of page.comments.filter((each) => hasTagOrSlip(each.text))) {
    const line = comment.index + 1;
    const report = (message: string, severity: Severity = 'error'): number =>
      problems.push(problem(severity, line, message));
    if (page.lines[comment.index]?.kind === 'front matter') {
      if (MAY_HOLD_MARKER.test(comment.text)) report(`${comment.text} ${IN_FRONT_MATTER}`, 'warning');
      continue;
    }
    // `-\-gap` spells `--gap`, which a comment within a line cannot hold.
    const said = comment.text.replace(/(?<=-)\\-/g, '-');
    const tags = tagsIn(said);
    const below = blocksBelow[lineIndexAt(page, comment.end)];
    // A comment of several lines that only mentions a tag is somebody's note.
    if (said.includes('\n') && !said.startsWith('{@') && below?.kind !== 'fence') continue;
    for (const { message } of misspelledTags(said, TAG_NAMES)) report(message, 'warning');
    const tagFault = tags.find(({ fault }) => fault)?.fault;
    const reading = tagFault ? undefined : read(page, comment, said, tags, below);
    const shown = comment.text.replace(/\s+/g, ' ');
    if (tagFault) report(tagFault);
    else if (typeof reading === 'string') report(`${shown} ${reading}`);
    else if (reading && reading.form !== 'covers' && taken.has(reading.slot.start))
      report(`${shown} keeps the same text true as the marker before it. Write one marker for both.`);
    else if (reading) {
      taken.add(reading.slot.start);
      markers.push({ ...reading, text: said, tags, line, ...(page.isMdx && { isMdx: true }) });
      if (UNSEEN_IGNORE.test(text.slice(comment.end, comment.end + 100)))
        report(
          `${shown} hides the prettier-ignore below it from Prettier. Put an empty line between them.`,
          'warning',
        );
    }
  }
  return { markers, problems };
}

/** A pattern may have backticks and backslashes, which would hide a tag in a note. */
function tagsIn(said: string): ValueTag[] {
  const signs = /\{ ?@[^{}]*\}|[`~\\]/g;
  return valueTags(said.replace(signs, (found) => (found.length > 1 ? found : '.')));
}

function read(
  page: ScannedPage,
  comment: Comment,
  said: string,
  tags: ValueTag[],
  below?: PageLine,
): Reading {
  const isCovers = /^\{@covers(?![\w-])/.test(said);
  const [tag] = tags;
  if (!tag && !isCovers && said !== START) return undefined;
  const fault = syntaxFault(page, comment);
  if (fault) return fault;
  if (said === START) return startFault(page, comment);

  const last = page.lines[lineIndexAt(page, comment.end)] as PageLine;
  const isAlone =
    page.lines[comment.index]?.content === comment.start &&
    page.text.slice(comment.end, last.end).trim() === '';
  if (!tag || isCovers)
    return isAlone
      ? { form: 'covers', slot: { start: comment.start, end: comment.start } }
      : 'must have a paragraph of its own. Put empty lines around it.';

  const isOneTag = tag.start === 0 && tag.end === said.length;
  if (isOneTag && !isBlock(tag)) return readValue(page, comment);
  if (!isAlone)
    return isOneTag
      ? `must stand on a line of its own, above its ${tag.name === 'table' ? 'table' : 'fence'}.`
      : 'has more than one tag, or text beside it. After a value, write one tag alone. A pattern needs a line of its own, above a fence.';
  if (!isOneTag && (said.includes('\n') || tags.some(isBlock)))
    return 'must be one tag, or the pattern of one line. Write a comment for each.';
  if (tag.name === 'table')
    return {
      form: 'table',
      slot: below?.kind === 'row' ? wholeLines(below) : { start: last.end, end: last.end },
    };

  const closing = below?.block.at(-1);
  if (below?.kind !== 'fence' || !closing) return 'has no code fence below it. Put it straight above one.';
  if (closing.kind !== 'fence end') return 'stands above a code fence that is never closed. Close the fence.';
  if (tag.name === 'snippet') return { form: 'snippet', slot: { start: below.content, end: closing.end } };
  return readLine(page, { text: said, tags }, below.block.slice(1, -1));
}

function syntaxFault({ isMdx, lines }: ScannedPage, { opener, text, index }: Comment): string | undefined {
  if (isMdx && opener === '{/_')
    return `is in a comment whose stars Prettier took for emphasis. Write ${spellComment(text, true)} on one line, and escape any lone * before it.`;
  if (isMdx && opener !== '{/*')
    return `is in a comment that MDX cannot compile. Write ${spellComment(text, true)}.`;
  if (!isMdx && opener !== '<!--')
    return `is in an MDX comment, which shows or breaks in a .md file. Write ${spellComment(text)}, or rename the page to .mdx.`;
  if (isMdx && text.includes('*/'))
    return 'holds */, which ends the comment in MDX. Put a space between the two signs, or leave them out.';
  const kind = lines[index]?.kind;
  if (kind === 'row' && text.includes('|'))
    return 'holds a bar, which splits the cell. Name a constant that needs none, or give the value outside the table.';
  if (!isMdx && kind !== 'comment' && text.includes('--'))
    return `holds two hyphens in a row, so some generators show the comment. Write ${text.replace(/(?<=-)-/g, '\\-')}.`;
  return undefined;
}

function startFault(page: ScannedPage, comment: Comment): string | undefined {
  if (leadOf(page, comment.start) === '')
    return 'starts its line, which makes the whole line raw HTML. Put a word before it, or leave it out and put the value in a code span.';
  const next = page.comments[countLeading(page.comments, ({ start }) => start < comment.end)];
  return next && startOf(page, next) === comment && /^\{@(?:value|default)/.test(next.text)
    ? undefined
    : `has no marker after it in its paragraph or cell. End the value with ${spellComment('{@value FILE#NAME}', page.isMdx)}.`;
}

/** The `{@start}` that belongs to a marker. */
function startOf(page: ScannedPage, { start, index }: Comment): Comment | undefined {
  const before = lastBefore(page.comments, start);
  const line = page.lines[index];
  if (before?.text !== START || page.lines[before.index]?.block !== line?.block) return undefined;
  return line?.kind === 'row' && /\n|(?<!\\)\|/.test(page.text.slice(before.end, start)) ? undefined : before;
}

function readValue(page: ScannedPage, comment: Comment): Reading {
  const fault = placeFault(page, comment.start);
  if (fault) return fault;
  const opening = startOf(page, comment);
  const value = opening
    ? slotBetween(page, { start: opening.end, end: comment.start })
    : slotBefore(page, comment.start);
  if (!value)
    return 'has no value straight before it. Put it after a number, a word or a code span, with no space or line break between.';
  const line = page.lines[comment.index];
  if (line?.kind === 'row') return { form: 'value', ...value, table: wholeLines(line) };
  return { form: 'value', ...value, inHtml: page.text[line?.block[0]?.content ?? 0] === '<' };
}

function readLine(page: ScannedPage, pattern: Pick<Marker, 'text' | 'tags'>, lines: PageLine[]): Reading {
  if (pattern.tags.some(({ start }, index) => start === pattern.tags[index - 1]?.end))
    return 'has two tags with nothing between them, so their values cannot be told apart. Put text between them.';
  const [line, other] = fittingLines(pattern, lines, ({ content, end }) => page.text.slice(content, end));
  if (!line)
    return 'fits no line of the fence below it. Copy the line into the comment, with a tag in place of each value.';
  if (!other) return { form: 'line', slot: { start: line.content, end: line.end } };
  const [first, second] = [line, other].map(({ start }) => lineIndexAt(page, start) + 1);
  return `fits both line ${first} and line ${second}. Copy more of the line into the comment, so that only one fits.`;
}

/** For each line, the next one that is neither empty nor only a comment, such as another marker or `prettier-ignore`. */
function nextBlocks({ lines, text }: ScannedPage): (PageLine | undefined)[] {
  const next = new Array<PageLine | undefined>(lines.length);
  for (let index = lines.length - 1; index > 0; index--) {
    const line = lines[index] as PageLine;
    const endsBlock = line.kind === 'comment' && line === line.block.at(-1);
    const said = text.slice(line.content, line.end);
    // A table that is yet to be written must not take the next marker's.
    const isPassed =
      line.kind === 'blank' ||
      (line.kind === 'comment' && !said.includes('{@table') && (!endsBlock || /(?:-->|\})\s*$/.test(said)));
    next[index - 1] = isPassed ? next[index] : line;
  }
  return next;
}

function wholeLines({ block }: PageLine): Span {
  return { start: block[0]?.start ?? 0, end: block.at(-1)?.end ?? 0 };
}

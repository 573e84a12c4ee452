import type { Value } from '../../../base/model/note.js';
import type { Span } from '../../../base/model/outline.js';
import { withWholeAddresses } from '../../../markdown/bareAddresses.js';
import { codeBlock } from '../../../markdown/markdownText.js';
import { type Edit, splice } from '../../../markdown/splice.js';
import { entityOf, type Shown, spellValue, type TextPlace } from './spellValue.js';
import { isBlock, type ValueTag, valueTags } from './valueTags.js';

/** A number or a word, which needs no escape in any place. */
const WORD = /^[\p{L}\p{N}]+(?:[.,-][\p{L}\p{N}]+)*$/u;
const MAY_HOLD_MARKUP = /[<[|*_~\t]|:\/\/|www\.| {4}/;

export interface FilledTag extends ValueTag {
  value: Value;
}

/** Those of a text's tags that have a value. The others stay on the page. */
export function tagsToFill(text: string, values: ReadonlyMap<string, Value>, isInline = false): FilledTag[] {
  return valueTags(text, isInline).flatMap((tag) => {
    const value = tag.fault ? undefined : values.get(tag.target);
    return value ? { ...tag, value } : [];
  });
}

/** Markdown with its tags replaced. Its line `i` comes from line `origins[i]` of the given text, counted from 0. */
export async function fillTags(
  markdown: string,
  tags: readonly FilledTag[],
): Promise<{ text: string; origins: number[] }> {
  const inline = tags.filter((tag) => !isBlock(tag));
  const written = splice(markdown, editsFor(markdown, inline, await placesOf(markdown, inline))).split('\n');
  const blocks = new Map(tags.filter(isBlock).map(({ index, value }) => [index, value]));
  const lines: string[] = [];
  const origins: number[] = [];
  for (const [index, line] of written.entries()) {
    const block = blocks.get(index);
    const own = block ? inPlaceOf(line, blockOf(block), lines.at(-1), written[index + 1]) : [line];
    for (const each of own) {
      lines.push(each);
      origins.push(index);
    }
  }
  return { text: lines.join('\n'), origins };
}

/** A block's lines inside the list item or quotation of the tag's line, set off from the lines around it. */
function inPlaceOf(line: string, block: string, above = '', below = ''): string[] {
  const start = line.slice(0, line.indexOf('{'));
  const indent = start.replace(/[^\s>]/g, ' ');
  const gap = indent.trimEnd();
  const [first, ...rest] = block.split('\n');
  const hasText = (other: string): boolean => /[^\s>]/.test(other);
  const startsItem = start !== indent;
  return [
    ...(hasText(above) && !startsItem ? [gap] : []),
    start + first,
    ...rest.map((each) => (each ? indent + each : gap)),
    ...(hasText(below) ? [gap] : []),
  ];
}

function blockOf({ text, table, snippet }: Value): string {
  if (!table) return codeBlock(text, snippet?.language ?? '');
  const cell = (shown: Shown): string =>
    shown.text === '' ? '' : withWholeAddresses(spellValue(shown, { kind: 'text', inCell: true }, '|'));
  const rows = [
    table.columns.map((title) => cell({ text: title, isCode: false })),
    table.columns.map(() => '---'),
    ...table.rows.map((row) => row.map(cell)),
  ];
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

/** Most notes need no parser, which takes long to load. */
async function placesOf(markdown: string, tags: readonly FilledTag[]): Promise<TextPlace[]> {
  if (tags.every(({ value }) => !value.isCode && WORD.test(value.text))) return [];
  const masks = tags.map(({ start, end }) => ({ start, end, text: '0'.repeat(end - start) }));
  const masked = splice(markdown, masks);
  if (!MAY_HOLD_MARKUP.test(masked) && !tags.some(({ value }) => /:\/\/|www\./i.test(value.text))) return [];
  const { tagPlaces } = await import('./tagPlaces.js');
  return tagPlaces(masked, tags);
}

function editsFor(markdown: string, tags: readonly FilledTag[], places: readonly TextPlace[]): Edit[] {
  const edits: Edit[] = [];
  const runs = new Map<number, { span: Span; own: Edit[] }>();
  const neighbours = new Map<number, Edit>();
  for (const [index, { value, start, end }] of tags.entries()) {
    const place = places[index] ?? { kind: 'text' };
    const before = markdown.slice(markdown.lastIndexOf('\n', start) + 1, start);
    const after = lineFrom(markdown, end);
    const edit = { start, end, text: spellValue(value, place, before, after) };
    if (place.inEmphasis)
      for (const each of besideEmphasis(edit, before, after)) neighbours.set(each.start, each);
    // No address becomes a link between square brackets.
    if (!place.run || /(?<!\\)\[[^\]]*$/.test(before)) edits.push(edit);
    else {
      const run = runs.get(place.run.start) ?? { span: place.run, own: [] };
      runs.set(place.run.start, run);
      run.own.push(edit);
    }
  }
  for (const { span, own } of runs.values()) {
    const beside = [span.start, span.end - 1].flatMap((at) => neighbours.get(at) ?? []);
    for (const { start } of beside) neighbours.delete(start);
    const text = splice(markdown, [...own, ...new Set(beside)], span);
    edits.push({ ...span, text: withWholeAddresses(text, lineFrom(markdown, span.end)) });
  }
  return [...edits, ...neighbours.values()];
}

/** As much of the rest of a line as can bear on a value. */
function lineFrom(markdown: string, offset: number): string {
  return markdown.slice(offset, offset + 200).split('\n', 1)[0] ?? '';
}

/** Emphasis cannot end between a sign and a letter, as in `**10%**s`, nor start there. An entity for the letter is a sign. */
function besideEmphasis({ start, end, text }: Edit, before: string, after: string): Edit[] {
  // An address with escapes is about to become a link in brackets.
  const opening =
    /^(?:[\p{P}\p{S}]|(?:https?:\/\/|www\.)\S*(?:\\|&#))/u.test(text) &&
    /(?=[\p{L}\p{N}])[\0-\uffff][*~]+$/u.exec(before)?.[0];
  const closing = /[\p{P}\p{S}]$/u.test(text) && /^[*~]+(?=[\p{L}\p{N}])[\0-\uffff]/u.exec(after)?.[0];
  const asEntity = (at: number, letter: string): Edit => ({ start: at, end: at + 1, text: entityOf(letter) });
  return [
    ...(opening ? [asEntity(start - opening.length, opening)] : []),
    ...(closing ? [asEntity(end + closing.length - 1, closing.slice(-1))] : []),
  ];
}

import { indentOf, isBlank } from '../base/text/indentation.js';
import { FenceTracker } from './fences.js';

/** The lines of a region's two markers, counted from 0. `end` is undefined when its second marker is missing. */
interface Region {
  name: string;
  begin: number;
  end: number | undefined;
  /** What its lines start with, to stay in the list item or quotation that it stands in. */
  indent: string;
}

const MARKER =
  /^(?:\uFEFF|\xEF\xBB\xBF)?([\s>]*(?:(?:[-*+]|\d{1,9}[.)])[ \t]+)?)(?:<!--|\{\/\*)\s*docstrata:(begin|end)(?:\s+([\w-]+))?\s*(?:-->|\*\/\})\s*$/;

const QUOTATION = /^(?:[ \t]*>)+ ?/;
const BULLET = /^[ \t]*(?:[-*+]|\d{1,9}[.)])(?:[ \t]+|$)/;

/** What `init` puts around a region, to keep formatters and linters off it. */
const GUARD = /^\s*<!-- (?:prettier-ignore-(?:start|end)|markdownlint-(?:capture|disable|restore)) -->$/;

export function isMdx(path: string): boolean {
  return /\.mdx$/i.test(path);
}

/** MDX has no HTML comments. Either form is read in any file. */
export function markerLine(kind: 'begin' | 'end', name: string, path: string): string {
  const words = `docstrata:${kind}${name && ` ${name}`}`;
  return isMdx(path) ? `{/* ${words} */}` : `<!-- ${words} -->`;
}

/** Markers in fenced code are examples. */
export function findRegions(lines: readonly string[]): Region[] {
  const fences = new FenceTracker();
  let quotedFences = new FenceTracker();
  const regions: Region[] = [];
  /** The column at which the text of each open list item starts. */
  let items: number[] = [];
  for (const [index, line] of lines.entries()) {
    const text = line.trimEnd();
    if (fences.step(text)) continue;
    if (!QUOTATION.test(text)) quotedFences = new FenceTracker();
    else if (quotedFences.step(text.replace(QUOTATION, ''))) continue;
    const [, lead = '', kind, name = ''] = MARKER.exec(text) ?? [];
    const last = regions.at(-1);
    const open = last?.end === undefined ? last : undefined;
    if (!open) items = itemsAfter(text, lines[index - 1] ?? '', items);
    if (kind === 'begin')
      regions.push({ name, begin: index, end: undefined, indent: indentFor(lead, items) });
    else if (kind && open && !BULLET.test(lead)) open.end = index;
  }
  return regions;
}

function itemsAfter(text: string, above: string, items: number[]): number[] {
  const bullet = BULLET.exec(text)?.[0];
  const continuesParagraph = !bullet && !isBlank(above.trim()) && !/^\s*[<{#>]/.test(text);
  if (text === '' || continuesParagraph) return items;
  const around = items.filter((column) => column <= indentOf(text));
  return bullet ? [...around, indentOf(bullet.replace(/\S/g, ' '))] : around;
}

/** `lead` stands before the marker. Outside a list, as in a `<div>`, indented text would turn into code. */
function indentFor(lead: string, items: readonly number[]): string {
  const indent = lead.replace(/[^\t>]/g, ' ');
  if (indent.includes('>')) return indent.replace(/>$/, '> ');
  const column = items.at(-1);
  if (column === undefined) return '';
  return indentOf(indent) < column + 4 ? indent : ' '.repeat(column);
}

/** What stands between a region's markers when it holds this text. */
export function regionBody(text: string, { indent }: Region): string {
  const lines = ['', ...text.trim().split('\n'), ''];
  return lines.map((line) => `${line ? indent + line : indent.trimEnd()}\n`).join('');
}

/** The text that a closed region holds, without the region's indentation if all its lines have that. */
export function textOfRegion(lines: readonly string[], { begin, end, indent }: Region): string {
  const own = lines.slice(begin + 1, end);
  const isIndented = own.every((line) => line.startsWith(indent) || indent.startsWith(line));
  return own.map((line) => (isIndented ? line.slice(indent.length) : line)).join('\n');
}

/** The text with its generated regions emptied, so that they are never input. Line numbers stay. */
export function withoutRegions(text: string): string {
  if (!text.includes('docstrata:begin')) return text;
  const lines = text.split('\n');
  for (const { begin, end } of findRegions(lines)) {
    if (end === undefined) continue;
    let [first, last] = [begin, end];
    while (GUARD.test(lines[first - 1] ?? '')) first--;
    while (GUARD.test(lines[last + 1] ?? '')) last++;
    lines.fill('', first, last + 1);
  }
  return lines.join('\n');
}

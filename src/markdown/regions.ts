import { FenceTracker } from './fences.js';

/** The lines of a region's two markers, counted from 0. `end` is undefined when its second marker is missing. */
interface Region {
  name: string;
  begin: number;
  end: number | undefined;
}

const MARKER =
  /^(?:\uFEFF|\xEF\xBB\xBF)?\s*(?:<!--|\{\/\*)\s*docstrata:(begin|end)(?:\s+([\w-]+))?\s*(?:-->|\*\/\})\s*$/;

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
  const regions: Region[] = [];
  for (const [index, text] of lines.entries()) {
    const [, kind, name = ''] = (!fences.step(text.trimEnd()) && MARKER.exec(text)) || [];
    const open = regions.at(-1);
    if (kind === 'begin') regions.push({ name, begin: index, end: undefined });
    else if (kind && open && open.end === undefined) open.end = index;
  }
  return regions;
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

import type { SourceLine } from '../base/model/note.js';
import { isBlank } from '../base/text/indentation.js';

/** Separates a leading YAML block from the Markdown after it. */
export function splitFrontMatter(lines: SourceLine[]): { frontMatter?: string; rest: SourceLine[] } {
  if (lines[0]?.text.trimEnd() !== '---') return { rest: lines };
  const end = lines.findIndex(({ text }, index) => index > 0 && /^(?:---|\.\.\.)\s*$/.test(text));
  const texts = lines.slice(0, end + 1).map(({ text }) => text.trimEnd());
  // Two horizontal rules with prose between them are not front matter.
  const first = texts.slice(1, -1).find((text) => !isBlank(text) && !text.startsWith('#'));
  if (end === -1 || (end > 1 && !/^["']?[\w$.-]+["']?\s*:(?:\s|$)/.test(first ?? ''))) return { rest: lines };
  return { frontMatter: texts.join('\n'), rest: lines.slice(end + 1) };
}

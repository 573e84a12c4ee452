// Tags within code spans and fences, for the setting `valuesInCode`.

import type { Nodes } from 'mdast';
import type { Value } from '../../../base/model/note.js';
import type { Span } from '../../../base/model/outline.js';
import { FACT_LIMITS } from '../../../code/facts/limits.js';
import { childrenOf, spanOf } from '../../../markdown/nodes.js';
import { type Edit, splice } from '../../../markdown/splice.js';
import type { FilledTag } from './fillTags.js';
import { isBlock, type ValueTag, valueTags } from './valueTags.js';

/** A tag with the backslashes before it. One without an argument, such as `{@value}`, is only a mention. */
const TAG = /(?<!\\)(\\*)(\{@(?:value|default|table|snippet)[ \t]+[^\s{}][^{}\n]*\})/g;

/** A code span or block. `tags` are those to fill, and `escapes` take out the backslashes that are not shown. */
interface Code extends Span {
  kind: 'span' | 'span in cell' | 'block';
  tags: ValueTag[];
  escapes: Edit[];
}

export interface FilledCode {
  /** It has the same lines as the given text. */
  text: string;
  used: FilledTag[];
  /** Why tags were left as they are. `index` is that of the line, from 0. */
  warnings: { index: number; message: string }[];
}

/** The tags in a text's code that need a value. */
export async function codeTags(markdown: string): Promise<ValueTag[]> {
  return (await findCode(markdown)).flatMap(({ tags }) => tags).filter((tag) => !isBlock(tag));
}

/** Puts values into code as plain text. Other tags stay. */
export async function fillCode(markdown: string, values: ReadonlyMap<string, Value>): Promise<FilledCode> {
  const used: FilledTag[] = [];
  const warnings: FilledCode['warnings'] = [];
  const edits = (await findCode(markdown)).map((code): Edit => {
    const own = [...code.escapes];
    for (const tag of code.tags) {
      const value = tag.fault ? undefined : values.get(tag.target);
      const cause = isBlock(tag)
        ? 'it brings a block of its own'
        : value && whyUnfit(value, tag, code, markdown);
      if (cause) {
        const written = markdown.slice(tag.start, tag.end);
        const message = `${written} is not filled within code, since ${cause}. To show the tag itself, write \\${written}.`;
        warnings.push({ index: tag.index, message });
      } else if (value) {
        used.push({ ...tag, value });
        own.push({
          ...tag,
          text: code.kind === 'span in cell' ? value.text.replaceAll('|', '\\|') : value.text,
        });
      }
    }
    const enclose = code.kind === 'block' ? asBlock : asSpan;
    return { ...code, text: enclose(markdown.slice(code.start, code.end), splice(markdown, own, code)) };
  });
  return { text: splice(markdown, edits), used, warnings };
}

function whyUnfit(
  { text, isCode, computed }: Value,
  tag: Span,
  code: Code,
  markdown: string,
): string | undefined {
  if (computed !== undefined && isCode) return 'its value is worked out only with "computeValues": true';
  if (isCode) return 'it has no plain value that could be worked out';
  if (text.endsWith('…') && [...text].length === FACT_LIMITS.shownCharacters)
    return `its value is longer than ${FACT_LIMITS.shownCharacters} characters`;
  if (code.kind === 'span in cell' && text.includes('\\|')) return 'its value would split the cell';
  const breaksFence =
    code.kind === 'block' && text.includes('`') && markdown.indexOf('\n', code.start) > tag.start;
  return breaksFence ? 'its value would break the fence' : undefined;
}

async function findCode(markdown: string): Promise<Code[]> {
  const matches = [...markdown.matchAll(TAG)];
  const inProse = new Set(matches.length > 0 ? valueTags(markdown).map(({ end }) => end) : []);
  const others = matches.filter((match) => !inProse.has(match.index + match[0].length));
  if (others.length === 0) return [];

  const { parseMarkdown } = await import('../../../markdown/parseMarkdown.js');
  const all = codeIn(parseMarkdown(markdown));
  let [position, index, counted] = [0, 0, 0];
  for (const { 1: slashes = '', 2: written = '', index: from } of others) {
    while ((all[position]?.end ?? Infinity) <= from) position++;
    const code = all[position];
    if (!code || code.start > from) continue;
    for (; counted < from; counted++) if (markdown[counted] === '\n') index++;
    // As in prose, one backslash keeps a tag as it is, and two stand for one.
    const start = from + slashes.length;
    if (slashes) code.escapes.push({ start: from, end: start, text: '\\'.repeat(slashes.length / 2) });
    const [tag] = slashes.length % 2 === 0 ? valueTags(written) : [];
    if (tag) code.tags.push({ ...tag, start, end: start + written.length, index });
  }
  return all.filter(({ tags, escapes }) => tags.length + escapes.length > 0);
}

function codeIn(node: Nodes, inCell = false): Code[] {
  if (node.type !== 'code' && node.type !== 'inlineCode')
    return childrenOf(node).flatMap((child) => codeIn(child, inCell || node.type === 'tableCell'));
  const kind = node.type === 'code' ? 'block' : inCell ? 'span in cell' : 'span';
  return [{ ...spanOf(node), kind, tags: [], escapes: [] }];
}

/** A span that was `written` and is now `filled`, between backticks that its content cannot close. */
function asSpan(written: string, filled: string): string {
  const ticks = /^`+/.exec(written)?.[0] ?? '`';
  const content = filled.slice(ticks.length, -ticks.length) || '""';
  const runs: string[] = content.match(/`+/g) ?? [];
  const own = runs.includes(ticks) ? longerThanAll(runs) : ticks;
  const padding = /^`|`$/.test(content) ? ' ' : '';
  return own + padding + content + padding + own;
}

/** A block that was `written` and is now `filled`, between fences that its content cannot close. */
function asBlock(written: string, filled: string): string {
  const fence = /^(?:`{3,}|~{3,})/.exec(written)?.[0];
  if (!fence) return filled;
  const runs = new RegExp(`${fence}+`, 'g');
  const [, closing = '', trail = ''] = new RegExp(`\\n[ \\t>]*(${fence}+)([ \\t]*)$`).exec(written) ?? [];
  const content = filled.slice(fence.length, filled.length - (closing + trail).length);
  const found: string[] = content.match(runs) ?? [];
  if (found.length === 0) return filled;
  const own = longerThanAll(found);
  return own + content + (closing && own);
}

function longerThanAll(runs: readonly string[]): string {
  const longest = runs.reduce((a, b) => (b.length > a.length ? b : a));
  return longest + longest.charAt(0);
}

// What a cell or a heading says to its readers, and how to make a cell say something else in the same style.

import type { Nodes } from 'mdast';
import { withWholeAddresses } from '../../markdown/bareAddresses.js';
import { childrenOf } from '../../markdown/nodes.js';
import { parseMarkdown } from '../../markdown/parseMarkdown.js';
import { type Shown, spellValue } from '../extract/tags/spellValue.js';

const PLAIN = /^(`?)([\p{L}\p{N}]+(?:[ _.,/-][\p{L}\p{N}]+)*)\1$/u;
const CODE = /^(`+)(?!`)((?:(?!\1).)+)\1$|^<code>([^<]*)<\/code>$/;
const EMPHASIS = /^(\*{1,3}|_{1,3})((?:(?!\1).)+|`[^`]+`)\1$/;
const LINK = /^\[([^[\]]+)\](\([^()]*\)|\[[^[\]]*\])$/;
/** A code span, which stays. Then an MDX comment, a footnote's mark, and a link by a label that is defined elsewhere. */
const NEEDS_ITS_PAGE = /(`+).*?\1|\{\/\*.*?\*\/\}|\[\^[^\]]+\]|(?<!\\)\[([^[\]]+)\]\[[^[\]]*\]/g;

/** Inline Markdown without its markup. */
export function shownText(content: string): string {
  // Most cells need no parser.
  const plain = PLAIN.exec(LINK.exec(content)?.[1] ?? EMPHASIS.exec(content)?.[2] ?? content)?.[2];
  if (plain !== undefined || content === '') return plain ?? '';
  const alone = content.replace(NEEDS_ITS_PAGE, (whole, ticks?: string, label?: string) =>
    ticks ? whole : (label ?? ''),
  );
  const textOf = (node: Nodes): string =>
    node.type === 'text' || node.type === 'inlineCode' ? node.value : childrenOf(node).map(textOf).join('');
  return textOf(parseMarkdown(`| ${alone} |\n| - |`)).trim();
}

/** What a cell or heading may be about: its whole text, or else the name in code, bold or a link that it starts with. */
export function namesIn(content: string): string[] {
  const start = /^(?:<[^<>]*>\s*)*(`[^`]+`|\*\*.+?\*\*|\[[^\]]+\](?:\([^()]*\)|\[[^\]]*\])|\[[^\]]+\]$)/.exec(
    content,
  )?.[1];
  const names = [content, start?.replace(/^\[([^\]]+)\]$/, '$1') ?? content].map(shownText);
  return [...new Set([...names, ...names.map(unquoted)])];
}

/** Whether a cell stands for "nothing". */
export function isBlank(content: string): boolean {
  return /^[-–—]?$/.test(content);
}

/** Whether a cell shows this value, in whichever style. */
export function says(content: string, shown: Shown): boolean {
  if (shown.text === '') return isBlank(content);
  if (content === spelled(shown)) return true;
  const text = shownText(content);
  return text === shown.text || (CODE.test(content) && unquoted(text) === shown.text);
}

/** A cell's content for a value, within the code span, emphasis or link that `model` has. */
export function spelled(shown: Shown, model = ''): string {
  if (shown.text === '') return '';
  const [, marks, emphasised] = EMPHASIS.exec(model) ?? [];
  if (marks) return marks + spelled(shown, emphasised) + marks;
  const [, label, target] = LINK.exec(model) ?? [];
  // A link that shows its own address would lead to the old value.
  if (label && !/:\/\/|www\.|@/.test(label)) return `[${spelled(shown, label)}]${target}`;

  const isCode = CODE.test(model);
  const quote = (isCode && !shown.isCode && /^`(["']).+\1`$/.exec(model)?.[1]) || '';
  const text = quote + shown.text + quote;
  const cell = spellValue({ text, isCode: isCode || shown.isCode }, { kind: 'text', inCell: true }, '|');
  // In MDX, a brace starts an expression.
  return cell.startsWith('`') ? cell : withWholeAddresses(cell.replaceAll('{', '\\{'));
}

/** A cell with `x` in place of its text, such as `**x**`. Undefined where it has more than one style, or a link. */
export function styleOf(content: string): string | undefined {
  const [, marks, emphasised = ''] = EMPHASIS.exec(content) ?? [];
  const inner = marks && styleOf(emphasised);
  if (marks) return inner && marks + inner + marks;
  if (CODE.test(content)) return /^`(["']).+\1`$/.test(content) ? `\`${content[1]}x${content[1]}\`` : '`x`';
  return content === spelled({ text: shownText(content), isCode: false }) || !/[`*[<{~]/.test(content)
    ? 'x'
    : undefined;
}

function unquoted(text: string): string {
  return text.replace(/^(["'])(.+)\1$/, '$2');
}

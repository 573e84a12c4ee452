import type { Code, Nodes } from 'mdast';
import { codeBlock } from '../markdownText.js';

/** A block of code as GitHub reads it, with the details of its spelling on which other parsers disagree. */
export interface CodeBlock {
  code: string;
  /** The first word of the info string, cut to the characters that all generators accept. */
  language: string;
  /** The info string as written. */
  info: string;
  /** The opening backticks or tildes. Indented code has none. */
  fence: string | undefined;
  /** The closing ones. There are none when the code ends with its list item, quotation or text. */
  closer: string | undefined;
  /** What stands before the block on its first line. */
  prefix: string;
  /** The lists, items, quotations and footnotes around it, outermost first, each with its source. */
  containers: { node: Nodes; source: string }[];
  /** The HTML elements around it. */
  elements: string[];
  /** The kind of block that ends on the line before it, if one does. */
  follows?: Nodes['type'] | undefined;
}

export type CodePlace = Pick<CodeBlock, 'prefix' | 'containers' | 'elements' | 'follows'>;

const ALONE: CodePlace = { prefix: '', containers: [], elements: [] };

export function readCodeBlock({ value: code }: Code, source: string, place = ALONE): CodeBlock {
  const [, fence, rest = ''] = /^(`{3,}|~{3,})([^\n]*)/.exec(source) ?? [];
  const lines = source.split('\n');
  const hasLineAfterCode = lines.length >= (code === '' ? 0 : code.split('\n').length) + 2;
  const last = /^[\s>]*(`+|~+)\s*$/.exec(lines.at(-1) ?? '')?.[1];
  const info = rest.trim();
  const language = /^[{ .]*([\w+#.-]*)/.exec(info)?.[1] ?? '';
  return { ...place, code, language, info, fence, closer: fence && hasLineAfterCode ? last : undefined };
}

/** The block between backticks that nothing in its code can close. */
export function refenced({ code }: CodeBlock, info: string): string {
  return codeBlock(code, '').replace('\n', () => `${info.replaceAll('`', "'")}\n`);
}

/** Code in which no Markdown parser, template engine or preprocessor finds anything to read. */
export function codeElement(code: string, language = ''): string {
  return `<code${language && ` class="language-${language}"`}>${code.replace(/[^\w ]|_/gu, entity)}</code>`;
}

/** The block as one line of HTML, for where no fence is safe. The reader sees and copies the same code. */
export function preElement({ code, language }: CodeBlock): string {
  return `<pre>${codeElement(code, language)}</pre>`;
}

export function entity(sign: string): string {
  return sign === '<' ? '&lt;' : `&#${sign.codePointAt(0)};`;
}

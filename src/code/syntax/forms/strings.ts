// String and character literals, with their escapes.

import type { Node } from 'web-tree-sitter';
import type { Expression, Form, Span } from '../../facts/model.js';
import { spanOf } from '../collector.js';

/** A string of texts and expressions. Without expressions it is a plain literal. */
export function stringOf(parts: readonly (string | Expression | undefined)[], node: Node): Form | undefined {
  if (parts.includes(undefined)) return undefined;
  if (parts.every((part) => typeof part === 'string')) return { kind: 'text', text: parts.join('') };
  const toExpression = (part: string | Expression | undefined): Expression =>
    typeof part === 'object' ? part : { kind: 'text', text: part ?? '', span: spanOf(node) };
  return { kind: 'join', parts: parts.map(toExpression) };
}

/** An expression in a string. `span` includes its delimiters, such as `${` and `}`. */
export interface Hole {
  span: Span;
  value: Expression | undefined;
}

/** A string of `holes` and the texts around them, which `literal` reads. `quotes` are the lengths of its delimiters. */
export function stringWithHoles(
  node: Node,
  source: string,
  quotes: [opening: number, closing: number],
  holes: readonly Hole[],
  literal: (written: string) => string | undefined,
): Form | undefined {
  const [start, end] = [node.startIndex + quotes[0], node.endIndex - quotes[1]];
  const textBefore = (index: number): string | undefined =>
    literal(source.slice(holes[index - 1]?.span[1] ?? start, holes[index]?.span[0] ?? end));
  const parts = holes.flatMap(({ value }, index) => [textBefore(index), value]);
  return stringOf([...parts, textBefore(holes.length)], node);
}

/** A string without holes. `text` is undefined where it is not certain. */
export function plainText(text: string | undefined): Form | undefined {
  return text === undefined ? undefined : { kind: 'text', text };
}

/** `'a'`, also after a prefix such as `b` or `L`. */
export function characterLiteral({ text: written }: Node): Form | undefined {
  const text = unescaped(written.slice(written.indexOf("'") + 1, -1));
  return text === undefined ? undefined : { kind: 'text', text, isCharacter: true };
}

const SIMPLE_ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '\n': '' };
const ESCAPE = /\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[0-7][\da-fA-F]|.)/gs;

/** Resolves the backslash escapes that languages agree on. Undefined for a text with any other. */
export function unescaped(text: string): string | undefined {
  let isKnown = true;
  const result = text.replace(ESCAPE, (_, sequence: string) => {
    if (sequence.length > 1)
      return String.fromCodePoint(Number.parseInt(sequence.replace(/[uUx{}]/g, ''), 16));
    if (!(sequence in SIMPLE_ESCAPES) && !/["'`\\$/#]/.test(sequence)) isKnown = false;
    return SIMPLE_ESCAPES[sequence] ?? sequence;
  });
  return isKnown ? result : undefined;
}

/** Like `unescaped`, for a language in which a backslash stays before each of the characters in `kept`. */
export function unescapedExcept(kept: string, text: string): string | undefined {
  return unescaped(
    text.replace(/\\(.)/gs, (pair, next: string) => (kept.includes(next) ? `\\${pair}` : pair)),
  );
}

/** Like `unescaped`, for C and C#, in which `\x` takes more than two digits if they follow. */
export function unescapedInC(text: string): string | undefined {
  return /\\x[\da-f]{3}/i.test(text) ? undefined : unescaped(text);
}

/** The text of a single-quoted string in Ruby or PHP. */
export function singleQuoted(body: string): string {
  return body.replace(/\\([\\'])/g, '$1');
}

/**
 * The text of a string that starts on the line after its quotes, without the indentation that its lines share.
 * The line of the closing quotes is one of them, except for Kotlin's `trimIndent`.
 */
export function withoutMargin(body: string, countsLastLine = true): string {
  const lines = body.replace(/^[ \t]*\n/, '').split('\n');
  const margin = lines.reduce((least, line, index) => {
    const counts = line.trim() !== '' || (countsLastLine && index === lines.length - 1);
    return counts ? Math.min(least, line.length - line.trimStart().length) : least;
  }, body.length);
  return lines.map((line) => line.slice(margin)).join('\n');
}

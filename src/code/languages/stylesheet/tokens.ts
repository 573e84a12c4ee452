import type { Span } from '../../facts/model.js';

/** A piece of a value. postcss-value-parser is of no use here: to it `$a*2` is one word, and `#{…}` is nothing. */
export interface Token {
  text: string;
  span: Span;
  followsSpace: boolean;
  /** For brackets, what is in them. `text` is then their start: `(`, `[` or `math.div(`. */
  inner?: Token[];
}

export const INTERPOLATION = /[#@]\{[^{}]*\}/;

const TOKEN = new RegExp(
  [
    /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/,
    /url\([^"'()]*\)/,
    /[\w.-]*\(/,
    /(?:[\w-]+\.)?[$@][\p{L}\w-]+/u,
    new RegExp(String.raw`(?:${INTERPOLATION.source}|[\p{L}\w#%.-])+`, 'u'),
    /\S/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gsu',
);

/** Undefined where brackets do not match, or nest deeper than `nesting`. */
export function tokensIn(code: string, [from, to]: Span, nesting: number): Token[] | undefined {
  const top: Token[] = [];
  const open: Token[] = [];
  for (const { 0: text, index } of code.slice(from, to).matchAll(TOKEN)) {
    const span: Span = [from + index, from + index + text.length];
    const token: Token = { text, span, followsSpace: /\s/.test(code.charAt(span[0] - 1)) };
    if (text === ')' || text === ']') {
      const closed = open.pop();
      if (!closed) return undefined;
      closed.span[1] = span[1];
      continue;
    }
    (open.at(-1)?.inner ?? top).push(token);
    if (!text.endsWith('(') && text !== '[') continue;
    token.inner = [];
    if (open.push(token) > nesting) return undefined;
  }
  return open.length === 0 ? top : undefined;
}

/** The runs of tokens between separators. A separator at the end starts no run. */
export function splitAt(separator: string, tokens: readonly Token[]): Token[][] {
  const runs: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) runs.push([]);
    else runs.at(-1)?.push(token);
  }
  return runs.at(-1)?.length === 0 ? runs.slice(0, -1) : runs;
}

export function spanOfAll(tokens: readonly Token[]): Span {
  return [tokens[0]?.span[0] ?? 0, tokens.at(-1)?.span[1] ?? 0];
}

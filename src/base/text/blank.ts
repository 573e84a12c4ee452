// Hides from a parser what it would fail on. Every offset stays as it is.

export function blank(code: string): string {
  return ' '.repeat(code.length);
}

/** Blanks each line, and keeps the line ends. */
export function blankLines(code: string): string {
  return code.replace(/[^\n]+/g, blank);
}

/** The spans are in order, and do not overlap. */
export function blankSpans(
  text: string,
  spans: readonly [from: number, to: number][],
  hide: (code: string) => string,
): string {
  let result = '';
  for (const [from, to] of spans) result += text.slice(result.length, from) + hide(text.slice(from, to));
  return result + text.slice(result.length);
}

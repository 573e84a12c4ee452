// The rule for quoting code in a message or a review. A value that no page shows may be quoted only if the
// change touches its line, and it does not look like a credential. Logs and comments have more readers than the code.

import { isStylesheet, languageOf } from '../comments/languages.js';
import { HIDDEN, looksLikeCredential, withoutCredentials } from './credentials.js';

/** In these a bare word is a name. In any other, such as YAML or the shell, it may be a value. */
const QUOTES_ITS_TEXTS =
  /^(?:[jt]sx?|c|cpp|objectivec|csharp|java|kotlin|scala|swift|dart|go|rust|php|python|ruby|lua|elixir)$/;

// Each of these matches the start of a line, up to where a value could begin.
const BEFORE_VALUE = /^(?:[\p{L}_$][\p{L}\p{N}_$]*<?|->|::|:(?!\w)|[\s.,;()[\]{}>*&?!|@#])*(?::?=)?/u;
const BEFORE_STYLE_VALUE = /^(?:[\p{L}_-][\p{L}\p{N}_-]*|:(?=\S[^{]*\{\s*$)|[\s.,;()[\]}>+~*&$@#%])*[:={]?/u;
const BEFORE_BARE_VALUE =
  /^\s*(?:(?:(?:export|local|readonly|const|let|var|function|ENV|ARG)\s+)+[\w$]+(?:\s*[:=])?|(?:-\s+)?"?[\w.$-]+"?\s*(?:[:=]|\(\)(?:\s*\{)?))/;

/** The rule itself, for code that no page shows. */
export function mayQuote(code: string, isTouched: boolean): boolean {
  return isTouched && !looksLikeCredential(code);
}

/** A line of the file at `path` as a message may show it: whole, or else up to its first value, as in `API_KEY = …`. */
export function quoteLine(line: string, path: string, isTouched: boolean): string {
  if (mayQuote(line, isTouched)) return line;
  const start = patternFor(path).exec(line)?.[0] ?? '';
  const rest = line.slice(start.length);
  return withoutCredentials(start) + (rest.trim() && (/^\s/.test(rest) ? ` ${HIDDEN}` : HIDDEN));
}

function patternFor(path: string): RegExp {
  if (isStylesheet(path)) return BEFORE_STYLE_VALUE;
  return QUOTES_ITS_TEXTS.test(languageOf(path)?.name ?? '') ? BEFORE_VALUE : BEFORE_BARE_VALUE;
}

/**
 * Tells whether a change touches a line of `lines`, which are one side of it. It does if the other side has that line less
 * often, so a line that only moved or was indented counts as untouched.
 */
export function touchedAmong(
  lines: readonly string[],
  otherSide: readonly string[],
): (line: string) => boolean {
  const surplus = new Map<string, number>();
  for (const line of lines) surplus.set(unspaced(line), (surplus.get(unspaced(line)) ?? 0) + 1);
  for (const line of otherSide) surplus.set(unspaced(line), (surplus.get(unspaced(line)) ?? 0) - 1);
  return (line) => (surplus.get(unspaced(line)) ?? 0) > 0;
}

export function unspaced(code: string): string {
  return code.replace(/\s/g, '');
}

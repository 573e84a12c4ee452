import patches from '@csstools/css-syntax-patches-for-csstree' with { type: 'json' };
import { fork, type Lexer } from 'css-tree';
import { ignoringErrors } from '../../base/model/errors.js';
import { cached } from '../../base/text/cached.js';
import { isCustom, isStandard } from './properties.js';

/** The grammar does not look into these functions, so it passes `calc(100%-1px)`. */
export const MATH = /\b(?:calc|min|max|clamp|round|mod|rem|abs)\(/i;
const PREFIXED_WORD = /(?:^|[\s,(])-(?:webkit|moz|ms|o)-/i;
/** Bounds the memory of a process that compares many times. */
const MOST_REMEMBERED = 100_000;

let lexer: Lexer | undefined;
const verdicts = new Map<string, boolean>();

/** Whether the grammar of CSS allows a value. It allows none with `var()`. */
export function isValid(property: string, value: string): boolean {
  if (verdicts.size > MOST_REMEMBERED) verdicts.clear();
  return cached(verdicts, `${property}:${value}`, () => {
    lexer ??= fork(patches.next).lexer;
    return ignoringErrors(() => lexer?.matchProperty(property, value).error) === null;
  });
}

/** Whether browsers are sure to accept a declaration. Where one does not, the next weaker declaration wins. */
export function isAccepted(property: string, value: string): boolean {
  if (isCustom(property)) return true;
  if (!isStandard(property)) return false;
  // A value with `var()` is checked only after it has won.
  if (/\bvar\(/i.test(value)) return !/!|var\((?!\s*--[\w-]+\s*[,)])/i.test(value);
  return !MATH.test(value) && !PREFIXED_WORD.test(value) && isValid(property, value);
}

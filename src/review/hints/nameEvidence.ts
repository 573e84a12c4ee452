import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { isName, isText, type Token } from '../../code/syntax/tokens.js';
import type { Evidence } from '../change.js';
import { type Case, mayHaveDelegated, textsOf } from './codeChange.js';
import { type Documented, wordsInStrings } from './codeFile.js';

/** No sentence has these by chance: `free_from`, `freeFrom`, `$total`. */
const UNLIKE_A_WORD = /[_$]|\p{Ll}\p{Lu}|\p{L}\d/u;

/** The parameters that a note names and the signature lost, and the other names that it gives and the code lost. */
export function nameEvidence(found: Case): Evidence[] {
  const { comment, old, current } = found;
  const hasDelegated = mayHaveDelegated(found);
  const left = new Set([...textsOf(current.all), ...wordsInStrings(current.all)]);
  const parameters = new Set(textsOf(current.tokens.filter((token) => isOwnParameter(token, current))));
  // A parameter that the body still names may now come in `**options` or `...rest`.
  const takesAny = /\*\*|\.\.\./.test([...parameters].join(' '));
  const isLost = (token: Token): boolean => {
    const { text, role, depth } = token;
    if (isOwnParameter(token, old))
      return (
        !parameters.has(text) && !(takesAny && left.has(text)) && !(hasDelegated && parameters.size === 0)
      );
    if (left.has(text)) return false;
    const isOwnName = !role && depth === old.tokens[0]?.depth;
    return (
      isOwnName ||
      !(hasDelegated || current.source.counts.has(text) || current.source.wordsInStrings().has(text))
    );
  };
  const lost = old.tokens.filter((token) => isName(token.text) && isLost(token));
  return [...new Set(textsOf(lost))]
    .filter((name) => namesCode(comment, name))
    .map((text) => ({ kind: 'name', text }));
}

function isOwnParameter({ role, depth }: Token, { tokens }: Documented): boolean {
  return role === 'parameter' && depth === tokens[0]?.depth;
}

/** Whether a note means the identifier, as opposed to sharing a plain word with the code. */
function namesCode(comment: string, name: string): boolean {
  if (!comment.includes(name)) return false;
  const word = `(?<![\\w-])${escapeRegExp(name)}(?![\\w-])`;
  if (UNLIKE_A_WORD.test(name)) return new RegExp(word).test(comment);
  const spellings = [
    `(?:\`|<(?:tt|code)>|\\{@(?:code|link) )[\\w.#:$*]*${word}`,
    `\\+${word}\\+|\\$${word}|${word}\\((?!s\\))`,
    `[@:\\\\]param(?: +\\{[^{}\\n]*\\})? +\\[?${word}`,
    `${word} (?:parameter|argument)|(?:parameter|argument) ${word}`,
  ];
  return new RegExp(spellings.join('|')).test(comment);
}

/** The names and values that a note mentions and the file no longer has. */
export function goneFromFile(comment: string, old: Documented, { source }: Documented): string[] {
  return [...new Set(textsOf(old.tokens))].filter((token) => {
    // Sass spells `.card__title` as `&__title` inside `.card`.
    const suffix = /^\..+?((?:--|__)[a-z\d]+(?:-[a-z\d]+)*)$/i.exec(token)?.[1];
    if (source.counts.has(token) || (suffix && source.counts.has(`&${suffix}`))) return false;
    if (!source.stylesheet && isName(token))
      return !source.wordsInStrings().has(token) && namesCode(comment, token);
    const name = token.replace(/^[.&]|^"|"$/g, '');
    const isDistinctive = source.stylesheet
      ? /^[$@.&#]|^--/.test(token)
      : /^\d\d/.test(token) || (isText(token) && (/[^\p{Ll} ]/u.test(name) || comment.includes(token)));
    if (!isDistinctive || name.length < 2) return false;
    const start = token.startsWith('&') ? '' : '(?<![\\w-])';
    return new RegExp(`${start}${escapeRegExp(name)}(?![\\w-])`).test(comment);
  });
}

import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { looksLikeCredential } from '../../code/facts/credentials.js';
import { isName, isNumber, isText } from '../../code/syntax/tokens.js';
import type { Evidence } from '../change.js';
import { type Case, mayHaveDelegated, textsOf } from './codeChange.js';
import { type Documented, wordsInStrings } from './codeFile.js';
import { splitStyles } from './tokenizeFile.js';

const STYLE_VARIABLE = /^\s*((?:[$@]|--)[\w-]+)\s*:\s*([^;!]+)/;
const NUMBER_WORDS = 'two three four five six seven eight nine ten eleven twelve'.split(' ');

/** The values that a note cites and its code lost. */
export function valueEvidence(found: Case): Evidence[] {
  const { comment, old, current } = found;
  const { stylesheet } = current.source;
  const [before, after] = [constantsOf(old), constantsOf(current)];
  const holders = new Map<string, string>();
  for (const [name, value] of before)
    if (after.has(name) && after.get(name) !== value) holders.set(value, name);
  // The numbers of a list and of sample markup are not about the code.
  const prose = comment.replace(/^\s*\d+[.)] /gm, '').replace(/<[a-z][^<>]*>/gi, '');
  const lost = stylesheet ? lostFromStyles(found, holders) : [...holders.keys(), ...lostFromCode(found)];
  return [...new Set(lost)].flatMap((token): Evidence | [] => {
    const text = stylesheet ? citation(prose, token) : citationInProse(prose, token);
    const name = holders.get(token);
    if (!text || (stylesheet && text.length < 2 && regionTokens(current).has(token))) return [];
    // A tag would put the new credential on the page.
    const isFitToCite = name && !looksLikeCredential(`${name} = ${after.get(name)}`);
    return { kind: 'value', text, ...(isFitToCite && { tag: `{@value ${name}}` }) };
  });
}

function regionTokens({ region }: Documented): Set<string> {
  return new Set(region().flatMap(splitStyles));
}

function lostFromStyles({ old, current }: Case, holders: Map<string, string>): string[] {
  const left = regionTokens(current);
  const isValue = (token: string): boolean => /^#[\da-f]+$|^\.?\d[\d.]*[a-z%]/.test(token);
  return [...holders.keys(), ...textsOf(old.tokens).filter((token) => isValue(token) && !left.has(token))];
}

/** A number that became another, and any longer value that left the code and did not turn up elsewhere in the file. */
function lostFromCode(found: Case): string[] {
  const { old, current, edits } = found;
  const amount = (text: string): number => Number.parseFloat(text.replaceAll('_', ''));
  const replaced = edits.flatMap(({ removed, added }) => {
    const [was, now] = [removed, added].map((tokens) => textsOf(tokens).filter(isNumber));
    const [number = '', successor = ''] = [was?.[0], now?.[0]];
    const isSwap = was?.length === 1 && now?.length === 1 && removed.length + added.length <= 6;
    return isSwap && amount(number) !== amount(successor) ? number : [];
  });
  if (mayHaveDelegated(found)) return replaced;
  // A constant of another file may hold the value that it replaced.
  const named = edits.filter(
    ({ removed, added }) =>
      removed.length === 1 &&
      added.length > 0 &&
      added.every(({ text }) => isName(text) || /^(?:\.|::)$/.test(text)),
  );
  const left = new Set([
    ...textsOf(named.flatMap(({ removed }) => removed)),
    ...textsOf(current.tokens),
    ...wordsInStrings(current.tokens),
  ]);
  const amounts = new Set([...left].filter(isNumber).map(amount));
  const isGone = (text: string): boolean =>
    (isNumber(text)
      ? text.length > 1 && !amounts.has(amount(text))
      : isText(text) && !left.has(text.slice(1, -1))) &&
    !left.has(text) &&
    (current.source.counts.get(text) ?? 0) < (old.source.counts.get(text) ?? 0);
  return [...replaced, ...textsOf(old.tokens).filter(isGone)];
}

/** The names that hold one literal. A note often heads a run of constants or variables, and cites any of them. */
function constantsOf(code: Documented): Map<string, string> {
  const { source, range, span, shown } = code;
  const { tokens } = source.code;
  const constants = new Map<string, string>();
  if (source.stylesheet) {
    const shownLines = new Set(code.untilNextNote().flatMap((token) => (shown.has(token) ? token.line : [])));
    for (const [index, line] of code.region().entries()) {
      const [, name, value = ''] = STYLE_VARIABLE.exec(line) ?? [];
      const [token = '', ...rest] = splitStyles(value);
      const isLiteral = rest.length === 0 && /^(?:\.?\d|#|"..)/.test(token);
      if (name && isLiteral && !shownLines.has(span[0] + index + 1)) constants.set(name, token);
    }
    return constants;
  }
  for (let [from, to] = range; from < to; [from, to] = source.code.declarationAt(to)) {
    const declaration = tokens.slice(from, to).filter(({ isSilent }) => !isSilent);
    const texts = textsOf(declaration);
    const sign = texts.includes('#define') ? 2 : texts.findIndex((text) => /^:?=$/.test(text));
    if (sign < 1 || declaration.some(({ depth }) => depth !== declaration[0]?.depth)) break;
    const names = texts.slice(0, sign).filter((text) => isName(text) && !/^(?:const|var)$/.test(text));
    // Go has the type after the name.
    const name = source.path.endsWith('.go') ? names[0] : names.at(-1);
    const [value, ...rest] = declaration.slice(texts[0] === '#define' ? sign : sign + 1);
    const isLiteral =
      value && /^(?:\.?\d|"..)/.test(value.text) && /^(?:\.freeze|,)?$/.test(textsOf(rest).join(''));
    if (name && isLiteral && !shown.has(value) && !texts.slice(0, sign).includes('('))
      constants.set(name, value.text);
    const [last, next] = [tokens[to - 1]?.line ?? 0, tokens[to]?.line ?? 0];
    if (next !== last + 1 || next > span[1]) break;
  }
  return constants;
}

/** A note has an ordinary word whatever the code's strings are, so it cites one only in quotes. */
function citationInProse(prose: string, token: string): string | undefined {
  if (!isText(token)) {
    const word = NUMBER_WORDS[Number(token) - 2];
    return citation(prose, token) ?? (word && new RegExp(`\\b${word}\\b`, 'i').exec(prose)?.[0]);
  }
  const text = token.slice(1, -1);
  if (!text.trim()) return undefined;
  if (new RegExp(`(["'\`])${escapeRegExp(text)}\\1|“${escapeRegExp(text)}”`).test(prose)) return text;
  const isOrdinary = /^[^\p{L}\p{N}]*(?:\p{Lu}?\p{Ll}*(?: \p{Ll}+)*)[^\p{L}\p{N}]*$/u.test(text);
  return isOrdinary || text.length < 2 ? undefined : citation(prose, token);
}

/** A literal as the comment spells it: `10_000L` may be 10,000. */
function citation(prose: string, token: string): string | undefined {
  const number = /^(\d[\d_]*)(\.\d+)?(?:[LlFfDdMmnUu]{1,2}|_?[iuf](?:8|16|32|64|size))?$/.exec(token);
  const digits = number?.[1]?.replaceAll('_', '').replace(/\B(?=(?:\d{3}){1,6}$)/g, '[,_ ]?');
  const fraction = number?.[2]?.replace(/\.?0*$/, '');
  const pattern = digits
    ? digits + (fraction ? `${escapeRegExp(fraction)}0*` : '(?:\\.0+)?')
    : escapeRegExp(token.replace(/^"|"$/g, '')).replace(/^\\\./, '0?\\.');
  const flags = token.startsWith('#') ? 'i' : '';
  return new RegExp(`(?<![\\w-]|\\d[.,])${pattern}(?!\\w|[.,]\\d)`, flags).exec(prose)?.[0];
}

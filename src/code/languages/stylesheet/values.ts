// Reads what follows the colon of a variable or custom property.

import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Expression, Form, Span } from '../../facts/model.js';
import { listOf } from '../../syntax/forms/collections.js';
import { at, binary, derived, impliedNumber, unary } from '../../syntax/forms/forms.js';
import { unescaped } from '../../syntax/forms/strings.js';
import { builtInCall, type Flavour, keyTypeOf } from './functions.js';
import { INTERPOLATION, spanOfAll, splitAt, type Token, tokensIn } from './tokens.js';

export interface Context {
  code: string;
  flavour: Flavour;
  /** What the tokens stand in, which decides whether operators count. */
  within?: 'brackets' | 'calculation' | undefined;
  /** Set for a custom property in Sass, which is CSS but for its `#{…}`. */
  interpolates?: boolean;
  /** The functions that the file defines. They replace built-in ones. */
  ownFunctions?: ReadonlySet<string>;
}

const NUMBER = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d{1,3})?)([a-z]+|%)?$/i;
/** Such as `1px solid #fff`. */
const PLAIN_WORDS = /^[\w#%.\s-]+$/;
/** `1-1` and `5%2` look like one word, but are not to a compiler. */
const RUN_TOGETHER = /(?:^|\s)-?[\d.]+(?:[a-z%]*-|%)[\d.]/;
const SASS_KEYWORD = /^(?:and|or|not)$/;
const PRECEDENCE = [/^[-+]$/, /^[*/%]$/];

export function readValue(span: Span, context: Context): Expression {
  const tokens = tokensIn(context.code, span, FACT_LIMITS.nesting);
  return at(span, tokens && readCommaList(tokens, context));
}

function readCommaList(tokens: Token[], context: Context): Form {
  if (!tokens.some(({ text }) => text === ',')) return readSpaceList(tokens, context);
  return listOf(splitAt(',', tokens).map((item) => readSpaceList(item, context)));
}

/** `0 $gap * 2` is two terms. They become one text, since a page shows them with the spaces. */
function readSpaceList(tokens: Token[], context: Context): Expression {
  const span = spanOfAll(tokens);
  const unknown = at(span, undefined);
  if (context.flavour === 'sass' && tokens.some(({ text }) => SASS_KEYWORD.test(text))) return unknown;
  const written = context.code.slice(...span);
  const isPlain = PLAIN_WORDS.test(written) && !/\s[-%]\s/.test(written) && !runsTogether(written, context);
  if (tokens.length > 1 && isPlain) return { kind: 'text', text: written, span };
  if (tokens.length === 0 || tokens.length > FACT_LIMITS.nesting) return unknown;

  const terms: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    const goesOn = isOperator(token) || isOperator(tokens[index - 1]) || !token.followsSpace;
    if (index > 0 && goesOn) terms.at(-1)?.push(token);
    else terms.push([token]);
  }
  if (terms.length === 1) return readTerm(tokens, context);
  // Brackets around a list do not make its slashes divide.
  const parts = terms.map((term) => readTerm(term, { ...context, within: undefined }));
  const space: Expression = { kind: 'text', text: ' ', span };
  return { kind: 'join', parts: parts.flatMap((part) => [space, part]).slice(1), span };
}

function runsTogether(text: string, { flavour, within }: Context): boolean {
  return (flavour !== 'css' || within !== undefined) && RUN_TOGETHER.test(text);
}

function isOperator(token: Token | undefined): boolean {
  return PRECEDENCE.some((signs) => signs.test(token?.text ?? ''));
}

function readTerm(tokens: Token[], context: Context): Expression {
  return at(spanOfAll(tokens), readArithmetic(tokens, context));
}

function readArithmetic(tokens: Token[], context: Context): Form | undefined {
  const [first, second, third] = tokens;
  if (!first || !second) return first && readToken(first, context);
  if (first.text === '+' && !third && NUMBER.test(`+${second.text}`)) return numberOf(`+${second.text}`);
  if (context.flavour === 'css' && context.within !== 'calculation') return undefined;

  for (const signs of PRECEDENCE) {
    const place = tokens.findLastIndex(
      ({ text }, index) => index > 0 && signs.test(text) && !isOperator(tokens[index - 1]),
    );
    const [sign, next] = [tokens[place], tokens[place + 1]];
    if (!sign || !next) continue;
    // `$a -$b` is a subtraction to some compilers, and a list to others.
    if (/[-+%]/.test(sign.text) && sign.followsSpace !== next.followsSpace) return undefined;
    const left = readTerm(tokens.slice(0, place), context);
    return operation(sign.text, left, readTerm(tokens.slice(place + 1), context), context);
  }
  const isNegation = first.text === '-' && !third && !(context.flavour === 'less' && second.followsSpace);
  return isNegation ? unary('-', readTerm([second], context)) : undefined;
}

function operation(sign: string, left: Expression, right: Expression, context: Context): Form | undefined {
  const { flavour, within } = context;
  if (sign === '-' || sign === '*') return binary(sign, left, right);
  if (sign === '%') return flavour === 'sass' ? binary('modulo', left, right) : undefined;
  if (sign === '+') {
    const joinsText =
      flavour === 'sass' && within !== 'calculation' && [left, right].some(({ kind }) => kind === 'text');
    // Subtracting the negative adds numbers only. `+` would join two colours as if they were texts.
    return joinsText ? binary('+', left, right) : binary('-', left, unary('-', right));
  }
  if (within === 'calculation' || (within && flavour === 'sass')) return binary('divide', left, right);
  // Less keeps the unit in `8px / 4px`. A power refuses a unit, so such a division stays as written.
  if (within) return binary('divide', left, binary('**', right, impliedNumber(1, right.span)));
  // Outside brackets a slash may be a separator, as in `12px/1.5`. Sass divides next to a variable.
  const hasVariable = [left, right].some(
    ({ kind, span }) => kind === 'name' && context.code[span[0]] === '$',
  );
  return flavour === 'sass' && hasVariable ? binary('divide', left, right) : undefined;
}

function numberOf(spelling: string): Form {
  const [, signed = '', unit] = NUMBER.exec(spelling) ?? [];
  const digits = signed.replace(/^\+/, '');
  return { kind: 'number', digits, type: 'number', spelling, ...(unit && { unit }) };
}

function readToken(token: Token, context: Context): Form | undefined {
  const { text, span, inner } = token;
  if (inner) return text === '[' ? undefined : readBrackets(text.slice(0, -1), inner, context);
  // Less has no exponents.
  if (NUMBER.test(text))
    return context.flavour === 'less' && /\de[-+]?\d/i.test(text) ? undefined : numberOf(text);
  if (/^(?:true|false|null)$/.test(text)) return { kind: 'word', text };
  if (/^["']./s.test(text)) return readText([span[0] + 1, span[1] - 1], context);
  if (/^(?:[\w-]+\.)?[$@][^{]/.test(text))
    return context.flavour === 'css' ? undefined : { kind: 'name', path: text.split('.') };
  const isWord = /^(?:[\p{L}\w#.]|-.|@\{)/u.test(text) && !text.endsWith(')');
  return isWord && !runsTogether(text, context) ? readText(span, context) : undefined;
}

function readBrackets(name: string, inner: Token[], context: Context): Form | undefined {
  if (name === '' || name === '-') {
    const within = context.within ?? 'brackets';
    const isMap = inner.some(({ text }) => text === ':');
    const value = isMap ? readMap(inner, context) : readCommaList(inner, { ...context, within });
    return name === '' ? value : value && unary('-', at(spanOfAll(inner), value));
  }
  const within = /^(?:calc|min|max)$/.test(name) ? 'calculation' : undefined;
  const values = splitAt(',', inner).map((value) => readSpaceList(value, { ...context, within }));
  const isBuiltIn = values.length <= FACT_LIMITS.nesting && !context.ownFunctions?.has(name);
  return isBuiltIn ? derived(builtInCall(name, values, context.flavour)) : undefined;
}

function readMap(inner: Token[], context: Context): Form | undefined {
  const members: Declaration[] = [];
  for (const entry of splitAt(',', inner)) {
    const [keyTokens, valueTokens, extra] = splitAt(':', entry);
    if (!keyTokens || !valueTokens || extra) return undefined;
    const key = readSpaceList(keyTokens, context);
    const name =
      key.kind === 'text' || key.kind === 'word' ? key.text : key.kind === 'number' && key.spelling;
    const member = { at: key.span[0], span: spanOfAll(entry), value: readSpaceList(valueTokens, context) };
    members.push(name ? { name, ...member, ...keyTypeOf(key) } : { name: '', key, ...member });
  }
  // Members go by name, which cannot tell 1 from "1".
  const names = new Set(members.map(({ name }, index) => name || index));
  return names.size < members.length ? undefined : { kind: 'record', members };
}

/** A string or a word, which may hold `#{$a}` or `@{a}`. */
function readText([from, to]: Span, context: Context): Form | undefined {
  const { code, interpolates } = context;
  const flavour = interpolates ? 'sass' : context.flavour;
  const opener = { css: undefined, sass: '#{', less: '@{' }[flavour];
  const parts: Expression[] = [];
  let start = from;
  for (const piece of code.slice(from, to).split(new RegExp(`(${INTERPOLATION.source})`))) {
    const span: Span = [start, start + piece.length];
    start = span[1];
    if (opener && piece.startsWith(opener) && piece.endsWith('}')) {
      const variable: Expression = { kind: 'name', path: [`@${piece.slice(2, -1)}`], span };
      parts.push(flavour === 'less' ? variable : readValue([span[0] + 2, span[1] - 1], { code, flavour }));
      continue;
    }
    // In CSS a backslash before a letter or digit starts a code point, or means that letter.
    const text = /\\\w/.test(piece) || (opener && piece.includes(opener)) ? undefined : unescaped(piece);
    if (text === undefined) return undefined;
    parts.push({ kind: 'text', text, span });
  }
  return parts.length === 1 ? parts[0] : { kind: 'join', parts };
}

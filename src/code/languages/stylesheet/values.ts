// Reads what follows the colon of a variable or custom property.

import { FACT_LIMITS } from '../../facts/limits.js';
import type { Declaration, Expression, Form, Span } from '../../facts/model.js';
import { binary, impliedNumber, listItem, unary } from '../../syntax/forms/forms.js';
import { unescaped } from '../../syntax/forms/strings.js';
import { callOf, type Flavour, keyTypeOf } from './functions.js';
import { INTERPOLATION, spanOfAll, splitAt, type Token, tokensIn } from './tokens.js';

export interface Context {
  code: string;
  flavour: Flavour;
  /** What the tokens stand in, which decides whether operators count. */
  within?: 'brackets' | 'calculation';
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
  return { ...(tokens ? readCommaList(tokens, context) : { kind: 'unknown' }), span };
}

function readCommaList(tokens: Token[], context: Context): Expression {
  const span = spanOfAll(tokens);
  if (!tokens.some(({ text }) => text === ',')) return readSpaceList(tokens, context);
  const members = splitAt(',', tokens).map((item) => listItem(readSpaceList(item, context)));
  return { kind: 'list', members, span };
}

/** `0 $gap * 2` is two terms. They become one text, since a page shows them with the spaces. */
function readSpaceList(tokens: Token[], context: Context): Expression {
  const span = spanOfAll(tokens);
  const unknown: Expression = { kind: 'unknown', span };
  if (context.flavour === 'sass' && tokens.some(({ text }) => SASS_KEYWORD.test(text))) return unknown;
  const written = context.code.slice(...span);
  if (
    tokens.length > 1 &&
    PLAIN_WORDS.test(written) &&
    !/\s[-%]\s/.test(written) &&
    !runsTogether(written, context)
  )
    return { kind: 'text', text: written, span };
  if (tokens.length === 0 || tokens.length > FACT_LIMITS.nesting) return unknown;

  const terms: Token[][] = [];
  for (const [index, token] of tokens.entries()) {
    const goesOn = isOperator(token) || isOperator(tokens[index - 1]) || !token.followsSpace;
    if (index > 0 && goesOn) terms.at(-1)?.push(token);
    else terms.push([token]);
  }
  // Brackets around a list do not make its slashes divide.
  const { within: _, ...outside } = context;
  const parts = terms.map((term) => readArithmetic(term, terms.length > 1 ? outside : context));
  if (parts.length === 1) return parts[0] ?? unknown;
  const space: Expression = { kind: 'text', text: ' ', span };
  return { kind: 'join', parts: parts.flatMap((part) => [space, part]).slice(1), span };
}

function runsTogether(text: string, { flavour, within }: Context): boolean {
  return (flavour !== 'css' || within !== undefined) && RUN_TOGETHER.test(text);
}

function isOperator(token: Token | undefined): boolean {
  return PRECEDENCE.some((signs) => signs.test(token?.text ?? ''));
}

function readArithmetic(tokens: Token[], context: Context): Expression {
  const span = spanOfAll(tokens);
  const [first, second] = tokens;
  if (first && !second) return { ...(readToken(first, context) ?? { kind: 'unknown' }), span };
  if (first?.text === '+' && second && tokens.length === 2 && NUMBER.test(`+${second.text}`))
    return { ...numberOf(`+${second.text}`), span };
  if (context.flavour === 'css' && context.within !== 'calculation') return { kind: 'unknown', span };

  for (const signs of PRECEDENCE) {
    const at = tokens.findLastIndex(
      ({ text }, index) => index > 0 && signs.test(text) && !isOperator(tokens[index - 1]),
    );
    const [sign, next] = [tokens[at], tokens[at + 1]];
    if (!sign || !next) continue;
    // `$a -$b` is a subtraction to some compilers, and a list to others.
    if (/[-+%]/.test(sign.text) && sign.followsSpace !== next.followsSpace) return { kind: 'unknown', span };
    const left = readArithmetic(tokens.slice(0, at), context);
    const right = readArithmetic(tokens.slice(at + 1), context);
    return { ...(operation(sign.text, left, right, context) ?? { kind: 'unknown' }), span };
  }
  const isNegation =
    first?.text === '-' && tokens.length === 2 && !(context.flavour === 'less' && second?.followsSpace);
  return {
    ...(isNegation ? unary('-', readArithmetic(tokens.slice(1), context)) : { kind: 'unknown' }),
    span,
  };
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
  const [, digits = '', unit] = NUMBER.exec(spelling) ?? [];
  return {
    kind: 'number',
    digits: digits.replace(/^\+/, ''),
    type: 'number',
    spelling,
    ...(unit && { unit }),
  };
}

function readToken(token: Token, context: Context): Form | Expression | undefined {
  const { text, span, inner } = token;
  if (inner) return text === '[' ? undefined : readBrackets(text.slice(0, -1), inner, context);
  // Less has no exponents.
  if (NUMBER.test(text))
    return context.flavour === 'less' && /\de[-+]?\d/i.test(text) ? undefined : numberOf(text);
  if (/^(?:true|false|null)$/.test(text)) return { kind: 'word', text };
  if (/^["']./s.test(text)) return readText([span[0] + 1, span[1] - 1], context);
  if (/^(?:[\w-]+\.)?[$@][^{]/.test(text))
    return context.flavour === 'css' ? undefined : { kind: 'name', path: text.split('.') };
  return /^(?:[\p{L}\w#.]|-.|@\{)/u.test(text) && !text.endsWith(')') && !runsTogether(text, context)
    ? readText(span, context)
    : undefined;
}

function readBrackets(name: string, inner: Token[], context: Context): Form | Expression | undefined {
  if (name === '' || name === '-') {
    const within = context.within ?? 'brackets';
    const isMap = inner.some(({ text }) => text === ':');
    const value = isMap ? readMap(inner, context) : readCommaList(inner, { ...context, within });
    return name === '' ? value : value && unary('-', { ...value, span: spanOfAll(inner) });
  }
  const { within: _, ...outside } = context;
  const inside: Context = /^(?:calc|min|max)$/.test(name) ? { ...context, within: 'calculation' } : outside;
  const values = splitAt(',', inner).map((value) => readSpaceList(value, inside));
  const isBuiltIn = values.length <= FACT_LIMITS.nesting && !context.ownFunctions?.has(name);
  const call = isBuiltIn ? callOf(name, values, context.flavour) : undefined;
  return call && { ...call, span: spanOfAll(inner), isDerived: true };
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
  return new Set(members.map(({ name }, index) => name || index)).size < members.length
    ? undefined
    : { kind: 'record', members };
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

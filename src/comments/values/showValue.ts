import type { Grammar } from './grammars.js';
import { MAX_DEPTH, type Range, type Source, split, trim, type Value } from './source.js';

const NUMBER =
  /^([-+]?(?:0x[\da-f_]+|0[bo][\d_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?))(?:[iuf](?:8|16|32|64|128|size)|[ul]{1,3}|[fdmn])?$/i;
const WORD = /^(?:true|false|null|nil|none|undefined)$/i;
/** What says how a value is held, and not what it is. */
const TRAILER = /(?:\s(?:as const|satisfies [\w.<>[\], |]{1,200})|\.freeze|!(?:default|global|important))$/;
const LIST =
  /^(?:&|vec!|new ?[\w.]*(?:<[\w, ]*>|\[\])\s*|\[[\d.]*\]\w+|array|(?:list|set|array)Of|(?:List|Set)\.of|Arrays\.asList|Object\.freeze|frozenset)?[[({]/;
const ESCAPES: Record<string, string> = { n: ' ', r: ' ', t: ' ', '\n': '' };

export function showValue(source: Source, range: Range, grammar: Grammar): Value {
  const bare = withoutTrailers(source, range);
  const text = literal(source, bare, grammar, 0);
  return { text: text ?? source.code.slice(...bare).replaceAll('\\\n', ' '), isCode: text === undefined };
}

function withoutTrailers(source: Source, range: Range): Range {
  let [from, to] = trim(source, range);
  for (let round = 0; round < 3; round++) {
    const trailer = TRAILER.exec(source.shape.slice(from, to));
    if (trailer) [from, to] = trim(source, [from, from + trailer.index]);
  }
  return [from, to];
}

function literal(source: Source, range: Range, grammar: Grammar, depth: number): string | undefined {
  if (depth > MAX_DEPTH) return undefined;
  const [from, to] = range;
  const shape = source.shape.slice(from, to);
  const code = source.code.slice(from, to);
  if (/^(?:[a-z$@]{1,2}|u8)?"~*$/i.test(shape) && !/^\$"/.test(grammar.family ? shape : ''))
    return unquote(code, grammar);
  const number = NUMBER.exec(code)?.[1];
  if (number) return grammar.family ? code : number.replaceAll('_', '');
  if (WORD.test(code)) return code;
  if (/^:\w+$/.test(code)) return code.slice(1);
  if (/^%[wi][[(][^\])]*[\])]$/.test(code)) return code.slice(3, -1).trim().split(/\s+/).join(', ');

  const opener = LIST.exec(shape)?.[0];
  const isWrapped = opener && source.closers.get(from + opener.length - 1) === to - 1;
  const inside: Range = isWrapped ? [from + opener.length, to - 1] : range;
  const items = split(source, inside, grammar.family === 'shell' ? ' \t\n' : ',');
  if (isWrapped || items.length > 1) {
    const texts = items.map((item) => literal(source, withoutTrailers(source, item), grammar, depth + 1));
    const isNested = items.length > 1 && items.some(([start]) => source.closers.has(start));
    return texts.length === 0 || isNested || texts.includes(undefined) ? undefined : texts.join(', ');
  }
  if (grammar.family === 'shell') return /^[^$`"(]*$/.test(shape) ? code : undefined;
  return grammar.family && /^[\w#%.\s-]+$/.test(shape) && !/\s-\s/.test(shape) ? code : undefined;
}

function unquote(code: string, { interpolated, raw }: Grammar): string | undefined {
  const [, prefix, , body] = /^((?:[rbuftl$@]|u8){0,2}#{0,2})("""|'''|["'`])(.*)\2#{0,2}$/is.exec(code) ?? [];
  if (body === undefined || interpolated?.test(code) || (prefix && code.endsWith('`'))) return undefined;
  if (raw?.test(code)) return code.startsWith("'") ? body.replaceAll("\\'", "'") : body;
  let isKnown = true;
  const text = body.replace(
    /\\(u\{[\da-fA-F]{1,5}\}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|x[0-7][\da-fA-F]|.)/gs,
    (_, sequence: string) => {
      if (sequence.length > 1)
        return String.fromCodePoint(Number.parseInt(sequence.replace(/[uUx{}]/g, ''), 16));
      // Languages disagree on the other letters and on digits.
      if (!(sequence in ESCAPES) && !/["'`\\$/#]/.test(sequence)) isKnown = false;
      return ESCAPES[sequence] ?? sequence;
    },
  );
  return isKnown ? text : undefined;
}

import type { Expression, Form, Operator, UnaryOperator } from '../../facts/model.js';
import { binary, entryOf, listItem, unary } from '../../syntax/forms/forms.js';

type BuiltIn = (first: Expression, others: Expression[]) => Form | undefined;

const ofOne =
  (operator: UnaryOperator): BuiltIn =>
  (first, others) =>
    others.length === 0 ? unary(operator, first) : undefined;

const ofMany =
  (operator: Operator): BuiltIn =>
  (first, others) =>
    others.length > 0 ? others.reduce((a, b) => binary(operator, a, b), first) : undefined;

const percentage: BuiltIn = (first) =>
  binary('*', first, { kind: 'number', digits: '100', type: 'number', unit: '%', span: first.span });

/** A bare `red`, `#f00` or `true` is no string, so such a word matches only one that is written alike. */
export function keyTypeOf(key: Expression): { keyType?: string } {
  if (key.kind === 'number' || key.kind === 'word') return { keyType: key.kind };
  if (key.kind !== 'text' || !/^(?:[a-z]{3,}|#\w+)$/i.test(key.text)) return { keyType: 'text' };
  return { keyType: key.span[1] - key.span[0] > key.text.length ? 'quoted' : 'bare' };
}

const mapGet: BuiltIn = (map, keys) =>
  keys.reduce((of, key): Expression => ({ kind: 'member', of, key, ...keyTypeOf(key), span: map.span }), map);

const mapMerge: BuiltIn = (first, [second, ...others]) =>
  second && others.length === 0
    ? { kind: 'record', members: [listItem(first, true), listItem(second, true)] }
    : undefined;

const OF_CSS: Record<string, BuiltIn> = {
  calc: (first, others) => (others.length === 0 ? first : undefined),
  min: ofMany('min'),
  max: ofMany('max'),
  var: (name) => (name.kind === 'text' ? { kind: 'name', path: [name.text] } : undefined),
};

const OF_LESS = { ...OF_CSS, floor: ofOne('floor'), ceil: ofOne('ceil'), abs: ofOne('abs'), percentage };

const BUILT_INS: Record<Flavour, Record<string, BuiltIn>> = {
  css: OF_CSS,
  less: OF_LESS,
  sass: {
    ...OF_LESS,
    'math.div': ofMany('divide'),
    'math.min': ofMany('min'),
    'math.max': ofMany('max'),
    'math.floor': ofOne('floor'),
    'math.ceil': ofOne('ceil'),
    'math.abs': ofOne('abs'),
    'math.percentage': percentage,
    'map.get': mapGet,
    'map-get': mapGet,
    'map.merge': mapMerge,
    'map-merge': mapMerge,
  },
};

export type Flavour = 'css' | 'less' | 'sass';

/** Undefined for any other function, such as those for colours. */
export function callOf(name: string, [first, ...others]: Expression[], flavour: Flavour): Form | undefined {
  return first && entryOf(BUILT_INS[flavour], name)?.(first, others);
}

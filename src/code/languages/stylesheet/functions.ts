// The built-in functions that have a certain value.

import type { Expression, Form } from '../../facts/model.js';
import { mathFunction } from '../../syntax/forms/calls.js';
import { listItem } from '../../syntax/forms/collections.js';
import { binary, chain } from '../../syntax/forms/forms.js';

export type Flavour = 'css' | 'less' | 'sass';

const OF_CSS = ['calc', 'min', 'max', 'var'];
const OF_LESS = [...OF_CSS, 'floor', 'ceil', 'abs', 'percentage'];
const OF_MATH = ['div', 'min', 'max', 'floor', 'ceil', 'abs', 'percentage'].map((name) => `math.${name}`);
const OF_SASS = [...OF_LESS, ...OF_MATH, 'map.get', 'map-get', 'map.merge', 'map-merge'];
const BUILT_INS: Record<Flavour, string[]> = { css: OF_CSS, less: OF_LESS, sass: OF_SASS };

/** Undefined for any other function, such as those for colours. */
export function builtInCall(written: string, values: Expression[], flavour: Flavour): Form | undefined {
  const [first, second, third] = values;
  if (!first || !BUILT_INS[flavour].includes(written)) return undefined;
  const name = written.replace(/^(?:math|map)[.-]/, '');
  if (name === 'calc') return second ? undefined : first;
  if (name === 'var') return first.kind === 'text' ? { kind: 'name', path: [first.text] } : undefined;
  if (name === 'div') return second && chain('divide', values);
  if (name === 'percentage')
    return binary('*', first, { kind: 'number', digits: '100', type: 'number', unit: '%', span: first.span });
  if (name === 'get')
    return values.reduce((of, key) => ({ kind: 'member', of, key, ...keyTypeOf(key), span: first.span }));
  if (name === 'merge' && second && !third)
    return { kind: 'record', members: [listItem(first, true), listItem(second, true)] };
  return mathFunction(name, values);
}

/** A bare `red`, `#f00` or `true` is no string, so such a word matches only one that is written alike. */
export function keyTypeOf(key: Expression): { keyType?: string } {
  if (key.kind === 'number' || key.kind === 'word') return { keyType: key.kind };
  if (key.kind !== 'text' || !/^(?:[a-z]{3,}|#\w+)$/i.test(key.text)) return { keyType: 'text' };
  return { keyType: key.span[1] - key.span[0] > key.text.length ? 'quoted' : 'bare' };
}

// Calls: their parts, their named arguments, and the functions that every library has.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { textIn } from '../readers.js';
import { partsOf, type Read } from '../readTree.js';
import { recordMember, valuesOf } from './collections.js';
import { binary, chain, converted, unary } from './forms.js';

/** A call, taken apart. `Duration.ofDays(1)` has the `owner` "Duration" and the `method` "ofDays". */
export interface Call {
  receiver: Expression | undefined;
  /** The last part of the receiver's name, or empty. */
  owner: string;
  method: string;
  values: Expression[];
  members: Declaration[];
}

/** The arguments in a list, where each may have the field `name` and ends with its value. */
export function argumentsIn(list: Node | null | undefined, read: Read): Declaration[] {
  return partsOf(list).map((each) => recordMember(textIn(each, 'name'), read(each.lastNamedChild), each));
}

export function callOf(callee: Expression, members: Declaration[]): Call {
  const call = { receiver: undefined, owner: '', method: '', values: valuesOf(members), members };
  if (callee.kind === 'member' && callee.key.kind === 'text')
    return { ...call, receiver: callee.of, method: callee.key.text };
  if (callee.kind !== 'name') return call;
  const path = callee.path.slice(0, -1);
  const receiver = path.length > 0 ? { ...callee, path } : undefined;
  return { ...call, receiver, owner: path.at(-1) ?? '', method: callee.path.at(-1) ?? '' };
}

/** `abs`, `floor` and `ceil` of one value, and `pow`, `min` and `max` of more. */
export function mathFunction(name: string, values: readonly Expression[]): Expression | undefined {
  const [first, second] = values;
  if (!first) return undefined;
  if (!second) return name === 'abs' || name === 'floor' || name === 'ceil' ? unary(name, first) : undefined;
  if (name === 'pow') return binary('**', first, second);
  return name === 'min' || name === 'max' ? chain(name, values) : undefined;
}

/** A method of `Math` in Java or .NET, however it is capitalised. Their `pow` always gives a fraction. */
export function mathCall({ method, values }: Call): Expression | undefined {
  const name = method.toLowerCase().replace('ceiling', 'ceil');
  const [base] = values;
  return mathFunction(name, name === 'pow' && base ? values.with(0, converted('f64', base)) : values);
}

/** Any other call has no value, but its named arguments can be cited. */
export function callWith(named: Declaration[]): Form | undefined {
  return named.length > 0 ? { kind: 'call', members: named } : undefined;
}

/** A call whose named arguments may set properties, as a constructor's do. */
export function namedArguments(members: readonly Declaration[]): Form | undefined {
  return callWith(members.filter(({ name }) => name).map(asArgument));
}

/** It can be cited, but the property of its name may hold another value, or the same in another type. */
export function asArgument(member: Declaration): Declaration {
  return { ...member, isOverridable: true };
}

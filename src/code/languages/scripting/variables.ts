// For languages in which the first assignment declares a name: Python, Ruby, PHP and shell.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Change, Declaration } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf } from '../../syntax/readTree.js';

/** The scope that has declared a variable so far. A block sees the variables around it, but a function does not. */
export function holderOf(scope: Collector, name: string): Collector | undefined {
  if (scope.own(name)) return scope;
  return scope.scope.role === 'block' && scope.parent ? holderOf(scope.parent, name) : undefined;
}

/** Declares a variable. If it is a parameter or loop variable already, this value is only one of several. */
export function setVariable(scope: Collector, declaration: Declaration): void {
  const earlier = scope.own(declaration.name);
  if (earlier?.isParameter) declaration.changes = [{ at: earlier.at, keys: [] }];
  scope.declare(declaration);
}

const ROW = /^(?:(?:pattern|expression|(?:left|right)_assignment)_list|(?:tuple|list)(?:_pattern)?|array)$/;

/** Each target of an assignment, with its value. In `A = B = 1`, that of both assignments is the last part. */
export function assignedPairs(assignment: Node): [target: Node, value: Node][] {
  const left = assignment.childForFieldName('left');
  let right = assignment.childForFieldName('right');
  while (right?.type === 'assignment') right = right.childForFieldName('right');
  return left && right ? paired(left, right) : [];
}

/** `A, B = 1, 2` */
function paired(left: Node, right: Node): [target: Node, value: Node][] {
  if (!ROW.test(left.type) || !ROW.test(right.type)) return [[left, right]];
  const [targets, values] = [partsOf(left), partsOf(right)];
  const hasSplat = [...targets, ...values].some(({ type }) => type.includes('splat'));
  if (hasSplat || targets.length !== values.length) return [[left, right]];
  return targets.flatMap((target, index) => paired(target, values[index] as Node));
}

const changesByValue = oncePer(() => new Map<number, Change[]>());

/** In `A = B = []` both names have the same list, so they share their changes. */
export function sharedInChain(declaration: Declaration, assignment: Node, { file }: Collector): Declaration {
  const { value } = declaration;
  if (value?.kind !== 'list' && value?.kind !== 'record') return declaration;
  if (![assignment.parent?.type, assignment.lastNamedChild?.type].includes('assignment')) return declaration;
  return { ...declaration, changes: cached(changesByValue(file), value.span[0], () => []) };
}

/** Gives a variable a value that cannot be known, as a loop does. */
export function setUnknown(scope: Collector, name: Node): void {
  if (scope.own(name.text)) scope.assign([name.text], name);
  else scope.hide(name.text, name);
}

interface Field {
  first?: { written: string; at: number };
  changes: Change[];
}

const fieldsOf = oncePer(() => new Map<string, Field>());

function fieldOf(owner: Collector, name: string): Field {
  return cached(fieldsOf(owner), name, () => ({ changes: [] }));
}

/**
 * A field is a variable that any function of its owner may set, such as `self.size`. It is declared where
 * it is set, since its value may use the names there. Its changes are gathered in one shared list.
 */
export function asField(owner: Collector, declaration: Declaration): Declaration {
  const field = fieldOf(owner, declaration.name);
  const written = owner.file.text.slice(...(declaration.value ?? declaration).span);
  field.first ??= { written, at: declaration.at };
  if (written === field.first.written) return { ...declaration, changes: field.changes };
  field.changes.push({ at: declaration.at, keys: [] });
  return { ...declaration, changes: [{ at: field.first.at, keys: [] }] };
}

export function changeField(owner: Collector, name: string, node: Node): void {
  fieldOf(owner, name).changes.push({ at: node.startIndex, keys: [] });
}

// For languages in which the first assignment declares a name: Python, Ruby, PHP and shell.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import type { Change, Declaration, Span } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';

/** Something that a reader remembers about a scope or a file while it walks. */
export function remembered<T>(create: () => T): (owner: object) => T {
  const values = new WeakMap<object, T>();
  return (owner) => {
    if (!values.has(owner)) values.set(owner, create());
    return values.get(owner) as T;
  };
}

export function topOf(scope: Collector): Collector {
  return scope.nearest(() => false);
}

/** What a scope has declared under a name so far. */
export function ownDeclaration({ scope }: Collector, name: string): Declaration | undefined {
  return scope.members.findLast((member) => member.name === name);
}

/** What the nearest scope that has a name has declared under it so far. */
export function nearestDeclaration(scope: Collector, name: string): Declaration | undefined {
  return ownDeclaration(scope, name) ?? (scope.parent && nearestDeclaration(scope.parent, name));
}

/** The scope that has declared a variable so far. A block sees the variables around it, but a function does not. */
export function holderOf(scope: Collector, name: string): Collector | undefined {
  if (ownDeclaration(scope, name)) return scope;
  return scope.scope.role === 'block' && scope.parent ? holderOf(scope.parent, name) : undefined;
}

/** Declares a variable. If it is a parameter or loop variable already, this value is only one of several. */
export function setVariable(scope: Collector, declaration: Declaration): void {
  const earlier = ownDeclaration(scope, declaration.name);
  if (earlier?.isParameter) declaration.changes = [{ at: earlier.at, keys: [] }];
  scope.declare(declaration);
}

/** The stretch around a statement that may not run. Each pattern is for node types, and `body` ends the search. */
export function branchAround(statement: Node, branch: RegExp, body: RegExp): { branch?: Span } {
  for (let node = statement.parent; node && !body.test(node.type); node = node.parent)
    if (branch.test(node.type)) return { branch: spanOf(node) };
  return {};
}

const changesByValue = remembered(() => new Map<number, Change[]>());

/** In `A = B = []` both names have the same list, so they share their changes. */
export function sharedInChain(declaration: Declaration, assignment: Node, { file }: Collector): Declaration {
  const { value } = declaration;
  if (!value || !/^(?:list|record)$/.test(value.kind)) return declaration;
  const isChained = [assignment.parent, assignment.lastNamedChild].some(
    (node) => node?.type === 'assignment',
  );
  return isChained
    ? { ...declaration, changes: cached(changesByValue(file), value.span[0], () => []) }
    : declaration;
}

/** Gives a variable a value that cannot be known, as a loop does. */
export function setUnknown(scope: Collector, name: Node): void {
  if (ownDeclaration(scope, name.text)) scope.assign([name.text], name);
  else scope.hide(name.text, name);
}

interface Field {
  first?: { written: string; at: number };
  changes: Change[];
}

const fieldsOf = remembered(() => new Map<string, Field>());

function fieldOf(owner: Collector, name: string): Field {
  const field = fieldsOf(owner).get(name) ?? { changes: [] };
  fieldsOf(owner).set(name, field);
  return field;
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

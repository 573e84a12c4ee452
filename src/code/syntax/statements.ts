// The pieces from which each language builds its table of statements.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../facts/model.js';
import { type Collector, type Stretch, spanOf } from './collector.js';
import { declarationOf, type Read } from './readTree.js';

/** The same reader for several types of node, which are separated by spaces. */
export function each<Reader>(types: string, reader: Reader): Record<string, Reader> {
  return Object.fromEntries(types.split(/\s+/).map((type) => [type, reader]));
}

/** The name that a statement declares. It is empty for a lambda or an anonymous class. */
export function nameIn(node: Node): string {
  return node.childForFieldName('name')?.text ?? '';
}

export function openBlock(node: Node, scope: Collector): Collector {
  return scope.open('', node, 'block');
}

/** Declares parameters or loop variables, and returns their scope. */
export function hideAll(names: readonly Node[] | undefined, scope: Collector): Collector {
  for (const name of names ?? []) scope.hide(name.text, name);
  return scope;
}

/** A declaration whose name is not the text of one node, as that of an import. */
export function declarationNamed(name: string, whole: Stretch, value: Expression): Declaration {
  return { name, at: whole.startIndex, span: spanOf(whole), value };
}

/** What `path` names in a module, whose file is found later. */
export function imported(specifier: string, path: string[], node: Node): Expression {
  return { kind: 'import', files: [], specifier, path, span: spanOf(node) };
}

/** `A` or `A = 1` in an enum. Some grammars give a member without a value no node but its name. */
export function enumMemberOf(member: Node, read: Read): Declaration {
  const value = member.childForFieldName('value');
  return declarationOf(member.childForFieldName('name') ?? member, member, value ? read(value) : undefined);
}

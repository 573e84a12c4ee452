// Readers of the statements that open a scope or hide a name in Java, Kotlin, C# and Swift.

import type { Node } from 'web-tree-sitter';
import type { Collector } from '../../syntax/collector.js';
import { childOfType } from '../../syntax/nodes.js';
import type { StatementReader } from '../../syntax/readTree.js';
import { hideAll } from '../../syntax/statements.js';

/** A constructor or lambda. It has no name of its own. */
export const openUnnamedFunction: StatementReader = (node, scope) => scope.open('', node, 'function');

export function openFunction(node: Node, scope: Collector): Collector {
  const name = node.childForFieldName('name') ?? childOfType(node, 'simple_identifier', 'type_identifier');
  return scope.open(name?.text ?? '', node, 'function');
}

export function hideName(node: Node, scope: Collector): Collector {
  const names = node.childrenForFieldName('name').filter(({ type }) => type.endsWith('identifier'));
  return hideAll(names, scope);
}

/** An enum's fields and methods stand in a scope of their own, so that its table has only its members. */
export function openEnumBody(node: Node, scope: Collector): Collector {
  return scope.open('', node, 'container', 'outside');
}

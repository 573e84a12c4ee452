// What is known of the types and modifiers that Java, Kotlin, C# and Swift have in common.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf } from '../../syntax/readTree.js';

export function hasModifier(node: Node, pattern: RegExp): boolean {
  const modifiers = node.namedChildren.flatMap((child) =>
    child.type === 'modifiers' ? child.children : child.type === 'modifier' ? child : [],
  );
  return modifiers.some(({ text }) => pattern.test(text));
}

/** Gives a scope the members of these types too. */
export function withBases(types: readonly Node[], inner: Collector): Collector {
  if (types.length > 0) inner.scope.bases = types.map(typeName);
  return inner;
}

/** `A.B<T>` as the name `A.B`. */
export function typeName(node: Node): Expression & { kind: 'name' } {
  return { kind: 'name', path: node.text.replace(/[<(].*|\s/gs, '').split('.'), span: spanOf(node) };
}

const TYPE_DECLARATION =
  /\b(?:class|enum|interface|record|struct|object)\s+(\w+)\s*(?:[{<(:]|extends|implements|permits)/g;
const ownTypes = oncePer(
  ({ text }: Collector['file']) => new Set([...text.matchAll(TYPE_DECLARATION)].map((match) => match[1])),
);

/** Whether the file declares a type of this name anywhere. That hides one of the library, such as `Math`. */
export function isOwnType(name: string | undefined, { file }: Collector): boolean {
  return ownTypes(file).has(name);
}

const nestedWords = new WeakMap<Collector, Set<string>>();

/** Whether a name stands in one of those classes, within a class's body, that pass a test. One test serves a language. */
export function isNamedInNested(
  name: string,
  body: Node | null,
  test: (nested: Node) => boolean,
  scope: Collector,
): boolean {
  const words = () => new Set(partsOf(body).flatMap((part) => (test(part) ? part.text.split(/\W+/) : [])));
  return cached(nestedWords, scope, words).has(name);
}

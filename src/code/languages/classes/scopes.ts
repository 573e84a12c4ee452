// Declarations and scopes that Java, Kotlin, C# and Swift have in common.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration, DeclaredType, Expression, NumberType } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { at, converted, impliedNumber } from '../../syntax/forms/forms.js';
import { declarationOf, partsOf, type StatementReader } from '../../syntax/readTree.js';
import { hideAll } from '../../syntax/statements.js';

export function childOfType(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return node?.namedChildren.find(({ type }) => types.includes(type));
}

export function hasModifier(node: Node, pattern: RegExp): boolean {
  const modifiers = node.namedChildren.flatMap((child) =>
    child.type === 'modifiers' ? child.children : child.type === 'modifier' ? child : [],
  );
  return modifiers.some(({ text }) => pattern.test(text));
}

/** A constructor or lambda. It has no name of its own. */
export const openUnnamedFunction: StatementReader = (node, scope) => scope.open('', node, 'function');

export const openFunction: StatementReader = (node, scope) => {
  const name = node.childForFieldName('name') ?? childOfType(node, 'simple_identifier', 'type_identifier');
  return scope.open(name?.text ?? '', node, 'function');
};

export function hideName(node: Node, scope: Collector): Collector {
  const names = node.childrenForFieldName('name').filter(({ type }) => type.endsWith('identifier'));
  return hideAll(names, scope);
}

/** An enum's fields and methods stand in a scope of their own, so that its table has only its members. */
export function openEnumBody(node: Node, scope: Collector): Collector {
  return scope.open('', node, 'container', 'outside');
}

/** `A.B<T>` as the name `A.B`. */
export function typeName(node: Node): Expression & { kind: 'name' } {
  return { kind: 'name', path: node.text.replace(/[<(].*|\s/gs, '').split('.'), span: spanOf(node) };
}

/** A field, property or variable. `whole` is its statement, which holds the modifiers. */
export function declareVariable(
  name: Node,
  whole: Node,
  value: Expression | undefined,
  type: NumberType | undefined,
  scope: Collector,
): Declaration {
  const declaration = declarationOf(name, whole, value && asHeld(value, type, scope));
  if (type) declaration.type = type;
  if (hasModifier(whole, /^(?:file)?private$/)) declaration.isPrivate = true;
  return scope.declare(declaration);
}

/** A character that is put in a number becomes its code. */
export function asHeld(value: Expression, type: DeclaredType | undefined, scope: Collector): Expression {
  if (hasCondition(value.span, scope)) return at(value.span, undefined);
  if (type && (value.kind === 'name' || value.kind === 'import')) return converted(type, value);
  const isCode = type && value.kind === 'text' && value.isCharacter;
  return isCode ? impliedNumber(value.text.charCodeAt(0), value.span) : value;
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

/** `char C = 65` holds a letter, so its number is shown but not used. */
export function asCharacter(value: Expression): Expression {
  if (value.kind === 'text') return value;
  return at(
    value.span,
    value.kind === 'number' && value.spelling ? { kind: 'word', text: value.spelling } : undefined,
  );
}

/** Marks a value, and the items in it, with what a type such as `char`, `int[]` or `List<int>` holds. */
export function heldIn(type: string | undefined, value: Expression): Expression {
  const item = type?.split(/\W+/).findLast(Boolean) ?? '';
  const isNumber = /^(?:s?byte|u?(?:short|int\d*|long)|integer|float|single|double|decimal)$/i.test(item);
  if (!isNumber && !/^char(?:acter)?$/i.test(item)) return value;
  if (value.kind === 'list' || value.kind === 'record' || value.kind === 'call') {
    const members = value.members.map((each) =>
      each.value ? { ...each, value: heldIn(item, each.value) } : each,
    );
    return { ...value, members, dependsOnType: members.some((each) => each.value?.dependsOnType) };
  }
  const dependsOnType = isNumber === (value.kind === 'text');
  return { ...value, heldAs: isNumber ? 'number' : 'character', dependsOnType };
}

export function hasCondition(span: readonly [number, number], { file }: Collector): boolean {
  return /\n[ \t]*#[ \t]*(?:if|el)/.test(file.text.slice(...span));
}

/** The one expression that a getter or lambda consists of. */
export function soleExpression(body: Node | undefined): Node | undefined {
  const [only, ...others] = partsOf(body);
  if (!only || others.length > 0) return undefined;
  if (/^(?:statements|block|function_body)$/.test(only.type)) return soleExpression(only);
  return only.firstChild?.type === 'return' ? partsOf(only)[0] : only;
}

// Declarations and scopes that Java, Kotlin, C# and Swift have in common.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, NumberType } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { impliedNumber } from '../../syntax/forms.js';
import { declarationOf, partsOf, type StatementReader } from '../../syntax/readTree.js';
import { at } from './forms.js';

export function childOfType(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return node?.namedChildren.find(({ type }) => types.includes(type));
}

export function hasModifier(node: Node, pattern: RegExp): boolean {
  const modifiers = node.namedChildren.flatMap((child) =>
    child.type === 'modifiers' ? child.children : child.type === 'modifier' ? child : [],
  );
  return modifiers.some(({ text }) => pattern.test(text));
}

/** The same reader for several types of node. */
export function each<Reader>(types: string, reader: Reader): Record<string, Reader> {
  return Object.fromEntries(types.split(/\s+/).map((type) => [type, reader]));
}

export const openBlock: StatementReader = (node, scope) => scope.open('', node, 'block');

/** A constructor or lambda. It has no name of its own. */
export const openUnnamedFunction: StatementReader = (node, scope) => scope.open('', node, 'function');

export const openFunction: StatementReader = (node, scope) => {
  const name = node.childForFieldName('name') ?? childOfType(node, 'simple_identifier', 'type_identifier');
  return scope.open(name?.text ?? '', node, 'function');
};

export const hideName: StatementReader = (node, scope) => {
  for (const name of node.childrenForFieldName('name'))
    if (name.type.endsWith('identifier')) scope.hide(name.text, name);
};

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

function asHeld(value: Expression, type: NumberType | undefined, scope: Collector): Expression {
  if (hasCondition(value.span, scope)) return at(value.span, undefined);
  const isCode = type && value.kind === 'text' && value.isCharacter;
  return isCode ? impliedNumber(value.text.charCodeAt(0), value.span) : value;
}

/** `char C = 65` holds a letter, so its number is shown but not used. */
export function asCharacter(value: Expression): Expression {
  if (value.kind === 'text') return value;
  return at(
    value.span,
    value.kind === 'number' && value.spelling ? { kind: 'word', text: value.spelling } : undefined,
  );
}

export function hasCondition(span: readonly [number, number], { file }: Collector): boolean {
  return /\n[ \t]*#[ \t]*(?:if|el)/.test(file.text.slice(...span));
}

export interface Parameter {
  name: string;
  type: NumberType | undefined;
}

/** A member of an enum in Java or Kotlin. Its value is its arguments, labelled by the constructor's parameters. */
export function declareEnumMember(
  name: Node,
  whole: Node,
  items: readonly Declaration[],
  parameters: readonly Parameter[],
  scope: Collector,
): void {
  const members = items.map((item, index): Declaration => {
    const parameter = item.name ? parameters.find(({ name }) => name === item.name) : parameters[index];
    return { ...item, name: parameter?.name ?? item.name, ...(parameter?.type && { type: parameter.type }) };
  });
  const [first, last] = [members[0], members.at(-1)];
  const value = first && last && at([first.span[0], last.span[1]], { kind: 'list', members });
  scope.declare({ ...declarationOf(name, whole, value), isSymbol: true });
}

/** The one expression that a getter or lambda consists of. */
export function soleExpression(body: Node | undefined): Node | undefined {
  const [only, ...others] = partsOf(body);
  if (!only || others.length > 0) return undefined;
  if (/^(?:statements|block|function_body)$/.test(only.type)) return soleExpression(only);
  return only.firstChild?.type === 'return' ? partsOf(only)[0] : only;
}

import type { Node } from 'web-tree-sitter';
import { packageIn } from '../../facts/modules/classFile.js';
import { declaredIn, isLocalScope, membersNamed, scopeOf } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { childOfType, childrenOfType, hasChild } from '../../syntax/nodes.js';
import type { StatementReader, Syntax } from '../../syntax/readTree.js';
import { each, openBlock } from '../../syntax/statements.js';
import { readAssignment, recordMutation, recordStep } from '../classes/changes.js';
import { putInOrder } from '../classes/fieldOrder.js';
import { hasModifier, isNamedInNested, typeName, withBases } from '../classes/scopes.js';
import { openEnumBody, openUnnamedFunction } from '../classes/statements.js';
import { declareVariable, soleExpression } from '../classes/variables.js';
import { readImport } from '../java/imports.js';
import { declareEntry } from './enums.js';
import { expressions, importLast } from './expressions.js';
import { typeOf } from './library.js';
import { prepare } from './prepare.js';

const openClass: StatementReader = (node, scope) => {
  const name = childOfType(node, 'type_identifier')?.text ?? '';
  const outer = node.type === 'object_literal' ? scope.open('', node, 'block') : besideMembers(node, scope);
  const role = childOfType(node, 'enum_class_body') ? 'enum' : 'container';
  const inner = outer.open(name, node, role, node.type === 'companion_object' ? 'outside' : 'inside');
  const bases = childrenOfType(node, 'delegation_specifier');
  for (const base of bases) importLast(typeName(base).path[0] ?? '', base, scope);
  return withBases(bases, inner);
};

/** The scope for what stands in a class, unless it is a member of an enum. */
function besideMembers(node: Node, scope: Collector): Collector {
  return scope.scope.role === 'enum' ? openEnumBody(node, scope) : scope;
}

/** In `fun Limits.f()`, `with(Limits) { … }` and `Limits.apply { … }`, the members of `Limits` need no prefix. */
function withReceiver(inner: Collector, receiver: Node | null | undefined): Collector {
  const isNamed = receiver && /^[\w.]+(?:<.*>)?$/.test(receiver.text) && receiver.text !== 'this';
  return withBases(isNamed ? [receiver] : [], inner);
}

const openNamedFunction: StatementReader = (node, scope) => {
  const name = childOfType(node, 'simple_identifier', 'type_identifier');
  const receiver = name?.previousSibling?.type === '.' ? name.previousNamedSibling : undefined;
  return withReceiver(scope.open(name?.text ?? '', node, 'function'), receiver);
};

const openLambda: StatementReader = (node, scope) => {
  const suffix = node.parent?.parent;
  const callee = suffix?.type === 'call_suffix' ? suffix.previousNamedSibling : undefined;
  const inner = scope.open('', node, 'function');
  if (callee?.text.startsWith('with('))
    return withReceiver(inner, callee.descendantsOfType('value_argument')[0]);
  const isScopeFunction = /^\??\.(?:apply|run)$/.test(callee?.lastChild?.text ?? '');
  return isScopeFunction ? withReceiver(inner, callee?.firstChild) : inner;
};

/** A getter decides what a property gives. On a line of its own, the grammar puts it after the property. */
function writtenValue(node: Node): Node | null | undefined {
  let next = node.nextNamedSibling;
  while (next && /comment$|^setter$/.test(next.type)) next = next.nextNamedSibling;
  const getter = childOfType(node, 'getter') ?? (next?.type === 'getter' ? next : undefined);
  const body = childOfType(getter, 'function_body');
  if (body) return soleExpression(body) ?? body;
  const delegate = childOfType(node, 'property_delegate');
  if (delegate)
    return /^by\s+lazy\s*\{/.test(delegate.text)
      ? soleExpression(delegate.descendantsOfType('lambda_literal')[0])
      : undefined;
  const parts = node.children.filter(({ type }) => !type.endsWith('comment'));
  const sign = parts.findIndex(({ type }) => type === '=');
  return sign === -1 ? undefined : parts[sign + 1];
}

/**
 * Whether code that has the name of a property may mean something else: the constructor's parameter, the namesake in
 * the class or its companion, or a top-level one that a nested class sees in its place.
 */
function hasNamesake(name: string, node: Node, scope: Collector): boolean {
  const owner = node.parent?.parent;
  if (owner?.type === 'companion_object') return hidesCompanion(name, scope.parent);
  if (owner?.type !== 'class_declaration') return false;
  const isNested = (part: Node): boolean =>
    /^(?:class_declaration|object_declaration|companion_object)$/.test(part.type) &&
    !hasModifier(part, /^inner$/);
  const namesakes = declaredIn(scope.scope, name).map(({ declaration }) => declaration);
  if (namesakes.length > 1) for (const each of namesakes) each.isOverridable = true;
  if (namesakes.some(({ isParameter }) => isParameter)) return true;
  return isNamedInNested(name, node.parent, isNested, scope);
}

/** What a class inherits comes before the members of its companion. */
function hidesCompanion(name: string, scope: Collector | undefined): boolean {
  return (scope?.scope.bases ?? []).some((base) => {
    const declared = scope && base.kind === 'name' ? scope.lookUpFirst(base.path[0] ?? '') : undefined;
    return declared && membersNamed(scopeOf(declared)?.members ?? [], name).length > 0;
  });
}

const declareProperty: StatementReader = (node, scope, read) => {
  const variable = childOfType(node, 'variable_declaration');
  const [name, value] = [variable?.firstNamedChild, writtenValue(node)];
  if (!name) return scope;
  const holder = besideMembers(node, scope);
  const declaration = declareVariable(name, node, value ? read(value) : undefined, typeOf(variable), holder);
  const isStored = hasChild(node, '=');
  putInOrder(declaration, isStored ? 'instance' : 'when read', holder, hasModifier(node, /^const$/));
  if (isLocalScope(holder.scope)) declaration.visibleFrom = node.endIndex;
  if (!isStored) declaration.isGetter = true;
  const owner = node.parent?.parent;
  const isInOpenClass =
    owner && (hasModifier(owner, /^(?:open|abstract|sealed|enum)$/) || hasChild(owner, 'interface'));
  const isExtension = variable?.previousSibling?.type === '.';
  const isOpen =
    hasModifier(node, /^open$/) || (isInOpenClass && (hasModifier(node, /^override$/) || !isStored));
  if (isExtension || hasNamesake(name.text, node, holder) || isOpen) declaration.isOverridable = true;
  return holder;
};

function hideFirstName(node: Node, scope: Collector): Collector {
  const name = childOfType(node, 'simple_identifier');
  if (name) besideMembers(node, scope).hide(name.text, name);
  return scope;
}

const statements: Record<string, StatementReader> = {
  ...each('class_declaration object_declaration companion_object object_literal', openClass),
  ...each('control_structure_body for_statement when_expression try_expression', openBlock),
  ...each('secondary_constructor anonymous_initializer', openUnnamedFunction),
  ...each('anonymous_function getter setter', openUnnamedFunction),
  ...each('function_declaration type_alias', openNamedFunction),
  lambda_literal: openLambda,
  ...each('parameter class_parameter parameter_with_optional_type', hideFirstName),
  ...each('prefix_expression postfix_expression', recordStep),
  source_file: (_node, scope) => {
    scope.file.facts.package = packageIn(scope.file.text);
  },
  import_header: readImport,
  property_declaration: declareProperty,
  variable_declaration: (node, scope) => {
    if (node.parent?.type !== 'property_declaration') hideFirstName(node, scope);
  },
  catch_block: (node, scope) => hideFirstName(node, openBlock(node, scope)),
  enum_entry: declareEntry,
  assignment: readAssignment,
  call_expression: recordMutation,
};

export const KOTLIN: Syntax = { grammar: 'kotlin', statements, expressions, prepare };

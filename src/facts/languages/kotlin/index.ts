import type { Node } from 'web-tree-sitter';
import type { Collector } from '../../syntax/collector.js';
import { partsOf, type StatementReader, type Syntax } from '../../syntax/readTree.js';
import { recordAssignment, recordMutation, recordPlainAssignment, recordStep } from '../classes/changes.js';
import { promoted } from '../classes/forms.js';
import {
  childOfType,
  declareEnumMember,
  declareVariable,
  each,
  hasModifier,
  openBlock,
  openEnumBody,
  openFunction,
  openUnnamedFunction,
  soleExpression,
  typeName,
} from '../classes/scopes.js';
import { packageOf, readImport } from '../java/imports.js';
import { argumentsIn, expressions } from './expressions.js';
import { kotlinType } from './library.js';

const STRING_COMMENT_OR_GAP =
  /"""[\s\S]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])+'|`.*?`|\/\/.*|\/\*[\s\S]*?\*\/| \}/g;

/** The grammar wants a line break between a class's last member and its closing brace. */
function breakBeforeBraces(text: string): string {
  return text.replace(STRING_COMMENT_OR_GAP, (match) => (match === ' }' ? '\n}' : match));
}

const openClass: StatementReader = (node, scope) => {
  const name = childOfType(node, 'type_identifier')?.text ?? '';
  const outer = node.type === 'object_literal' ? scope.open('', node, 'block') : besideMembers(node, scope);
  const role = childOfType(node, 'enum_class_body') ? 'enum' : 'container';
  const inner = outer.open(name, node, role, node.type === 'companion_object' ? 'outside' : 'inside');
  const bases = partsOf(node).filter(({ type }) => type === 'delegation_specifier');
  if (bases.length > 0) inner.scope.bases = bases.map(typeName);
  return inner;
};

/** The scope for what stands in a class, unless it is a member of an enum. */
function besideMembers(node: Node, scope: Collector): Collector {
  return scope.scope.role === 'enum' ? openEnumBody(node, scope) : scope;
}

function typeOf(variable: Node | undefined): ReturnType<typeof kotlinType> {
  return promoted(kotlinType(childOfType(variable, 'user_type', 'nullable_type')?.text));
}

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

const declareProperty: StatementReader = (node, scope, read) => {
  const variable = childOfType(node, 'variable_declaration');
  const [name, value] = [variable?.firstNamedChild, writtenValue(node)];
  if (!name) return scope;
  const holder = besideMembers(node, scope);
  const declaration = declareVariable(name, node, value ? read(value) : undefined, typeOf(variable), holder);
  const isStored = node.children.some(({ type }) => type === '=');
  if (!isStored) declaration.isGetter = true;
  const owner = node.parent?.parent;
  const isInOpenClass =
    owner &&
    (hasModifier(owner, /^(?:open|abstract|sealed|enum)$/) ||
      owner.children.some(({ type }) => type === 'interface'));
  const isExtension = variable?.previousSibling?.type === '.';
  if (
    isExtension ||
    hasModifier(node, /^open$/) ||
    (isInOpenClass && (hasModifier(node, /^override$/) || !isStored))
  )
    declaration.isOverridable = true;
  return holder;
};

const hideFirstName: StatementReader = (node, scope) => {
  const name = childOfType(node, 'simple_identifier');
  if (name) besideMembers(node, scope).hide(name.text, name);
};

const statements: Record<string, StatementReader> = {
  ...each('class_declaration object_declaration companion_object object_literal', openClass),
  ...each('control_structure_body for_statement when_expression try_expression', openBlock),
  ...each(
    'secondary_constructor anonymous_initializer anonymous_function lambda_literal getter setter',
    openUnnamedFunction,
  ),
  ...each('function_declaration type_alias', openFunction),
  ...each('parameter class_parameter parameter_with_optional_type', hideFirstName),
  ...each('prefix_expression postfix_expression', recordStep),
  source_file: (_node, scope) => {
    scope.file.facts.package = packageOf(scope);
  },
  import_header: readImport,
  property_declaration: declareProperty,
  variable_declaration: (node, scope, read) => {
    if (node.parent?.type !== 'property_declaration') hideFirstName(node, scope, read);
  },
  catch_block: (node, scope, read) => {
    const inner = scope.open('', node, 'block');
    hideFirstName(node, inner, read);
    return inner;
  },
  enum_entry: (node, scope, read) => {
    const parameters = partsOf(childOfType(node.parent?.parent, 'primary_constructor'))
      .filter(({ type }) => type === 'class_parameter')
      .map((each) => ({ name: childOfType(each, 'simple_identifier')?.text ?? '', type: typeOf(each) }));
    const name = childOfType(node, 'simple_identifier');
    if (name)
      declareEnumMember(
        name,
        node,
        argumentsIn(childOfType(node, 'value_arguments'), read),
        parameters,
        scope,
      );
    return childOfType(node, 'class_body') ? scope.open('', node, 'block') : scope;
  },
  assignment: (node, scope, read) => {
    const left = node.firstChild;
    if (left && node.child(1)?.type === '=')
      recordPlainAssignment(left, read(node.lastChild), node.parent?.parent, scope);
    else recordAssignment(left, scope);
  },
  call_expression: (node, scope) => recordMutation(node, node.lastChild, scope),
};

export const KOTLIN: Syntax = { grammar: 'kotlin', statements, expressions, prepare: breakBeforeBraces };

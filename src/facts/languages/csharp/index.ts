import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { countMembers } from '../../syntax/forms.js';
import { declarationOf, partsOf, type StatementReader, type Syntax } from '../../syntax/readTree.js';
import { recordAssignment, recordMutation, recordPlainAssignment, recordStep } from '../classes/changes.js';
import { withoutConditions } from '../classes/directives.js';
import { at, promoted } from '../classes/forms.js';
import {
  asCharacter,
  childOfType,
  declareVariable,
  each,
  hasCondition,
  hasModifier,
  hideName,
  openBlock,
  openFunction,
  openUnnamedFunction,
  soleExpression,
  typeName,
} from '../classes/scopes.js';
import { expressions } from './expressions.js';
import { numberType } from './library.js';

function openNamespace(node: Node | undefined, whole: Node, scope: Collector): Collector {
  const names = node?.childForFieldName('name')?.text.split('.') ?? [];
  return names.reduce((outer, name) => outer.open(name, whole, 'container'), scope);
}

const openClass: StatementReader = (node, scope) => {
  const inner = scope.open(node.childForFieldName('name')?.text ?? '', node, 'container');
  const bases = partsOf(childOfType(node, 'base_list'));
  if (bases.length > 0) inner.scope.bases = bases.map(typeName);
  return inner;
};

function declareMember(
  name: Node,
  whole: Node,
  type: Node | null,
  value: Expression | undefined,
  scope: Collector,
): Declaration {
  const held = value && type?.text === 'char' ? asCharacter(value) : value;
  const declaration = declareVariable(name, whole, held, promoted(numberType(type?.text)), scope);
  if (hasModifier(whole, /^(?:virtual|override)$/)) declaration.isOverridable = true;
  if (!hasModifier(whole, /^(?:public|protected|internal)$/)) declaration.isPrivate = true;
  return declaration;
}

/** Static fields are set from top to bottom, so one that names a later field sees 0 or null. */
function forgetEarlierUses(name: Node, whole: Node, scope: Collector): void {
  if (!hasModifier(whole, /^static$/)) return;
  const { text } = scope.file;
  for (const member of scope.scope.members) {
    if (!member.value || /^(?:scope|text|number)$/.test(member.value.kind)) continue;
    const { span } = member.value;
    const head = text.slice(member.span[0], span[0]);
    const isStored = /\bstatic\b/.test(head) && /=\s*$/.test(head);
    if (
      isStored &&
      text
        .slice(...span)
        .split(/\W+/)
        .includes(name.text)
    )
      member.value = at(span, undefined);
  }
}

const declareVariables: StatementReader = (node, scope, read) => {
  const whole = /^(?:field_declaration|local_declaration_statement)$/.test(node.parent?.type ?? '')
    ? (node.parent as Node)
    : node;
  for (const declarator of partsOf(node).filter(({ type }) => type === 'variable_declarator')) {
    const name = declarator.childForFieldName('name');
    if (!name) continue;
    const hasValue = declarator.children.some(({ type }) => type === '=');
    forgetEarlierUses(name, whole, scope);
    declareMember(
      name,
      whole,
      node.childForFieldName('type'),
      hasValue ? read(declarator.lastChild) : undefined,
      scope,
    );
  }
};

const declareProperty: StatementReader = (node, scope, read) => {
  const name = node.childForFieldName('name');
  const getter = partsOf(node.childForFieldName('accessors')).find(
    (each) => each.childForFieldName('name')?.text === 'get',
  );
  const body = getter?.childForFieldName('body') ?? childOfType(node, 'arrow_expression_clause');
  const value = body ? soleExpression(body) : node.childForFieldName('value');
  if (!name) return;
  if (!body) forgetEarlierUses(name, node, scope);
  const type = node.childForFieldName('type');
  const declaration = declareMember(name, node, type, value ? read(value) : undefined, scope);
  if (body) declaration.isGetter = true;
};

const declareEnum: StatementReader = (node, scope, read) => {
  const inner = scope.open(node.childForFieldName('name')?.text ?? '', node, 'enum');
  const type = promoted(numberType(childOfType(node, 'base_list')?.lastNamedChild?.text)) ?? 'i32';
  const members = partsOf(node.childForFieldName('body')).flatMap((member) => {
    const [name, value] = [member.childForFieldName('name'), member.childForFieldName('value')];
    return name
      ? inner.declare({
          ...declarationOf(name, member, value ? read(value) : undefined),
          type,
          isSymbol: true,
        })
      : [];
  });
  // Which members there are to count depends on the build.
  if (!hasCondition(spanOf(node), scope)) countMembers(members);
};

const statements: Record<string, StatementReader> = {
  ...each('class_declaration struct_declaration interface_declaration record_declaration', openClass),
  ...each('method_declaration local_function_statement delegate_declaration', openFunction),
  ...each(
    'constructor_declaration operator_declaration conversion_operator_declaration indexer_declaration accessor_declaration lambda_expression anonymous_method_expression',
    openUnnamedFunction,
  ),
  ...each('block switch_body for_statement using_statement catch_clause', openBlock),
  ...each(
    'parameter parameter_list catch_declaration declaration_expression declaration_pattern tuple_pattern',
    hideName,
  ),
  ...each('prefix_unary_expression postfix_unary_expression', recordStep),
  compilation_unit: (node, scope) => {
    // Namespaces are scopes, so all files of a folder count as one package.
    scope.file.facts.package = '';
    return openNamespace(childOfType(node, 'file_scoped_namespace_declaration'), node, scope);
  },
  namespace_declaration: (node, scope) => openNamespace(node, node, scope),
  using_directive: (node, scope) => {
    const [alias, target, { root }] = [node.childForFieldName('name'), node.lastNamedChild, scope.file.facts];
    if (!target) return;
    if (alias)
      scope.declare({ ...declarationOf(alias, node, typeName(target)), isParameter: true, isPrivate: true });
    else if (/\bstatic\s/.test(node.text)) root.bases = [...(root.bases ?? []), typeName(target)];
  },
  variable_declaration: declareVariables,
  property_declaration: declareProperty,
  enum_declaration: declareEnum,
  implicit_parameter: (node, scope) => scope.hide(node.text, node),
  foreach_statement: (node, scope) => {
    const inner = scope.open('', node, 'block');
    inner.hide(node.childForFieldName('left')?.text ?? '', node);
    return inner;
  },
  assignment_expression: (node, scope, read) => {
    const left = node.childForFieldName('left');
    // `new Plan { Seats = 5 }` sets a property of the new object.
    if (!left || node.parent?.type === 'initializer_expression') return;
    if (node.childForFieldName('operator')?.text !== '=') recordAssignment(left, scope);
    else recordPlainAssignment(left, read(node.childForFieldName('right')), node.parent?.parent, scope);
  },
  argument: (node, scope) => {
    const isWritten = node.children.some(({ type }) => type === 'ref' || type === 'out');
    if (isWritten && node.lastChild?.type !== 'declaration_expression')
      recordAssignment(node.lastChild, scope);
  },
  invocation_expression: (node, scope) => {
    // LINQ's `Append` gives a new sequence.
    if (!node.firstChild?.text.endsWith('.Append'))
      recordMutation(node, node.childForFieldName('arguments'), scope);
  },
};

export const CSHARP: Syntax = { grammar: 'csharp', statements, expressions, prepare: withoutConditions };

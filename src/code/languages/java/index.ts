import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { promoted } from '../../syntax/forms/numbers.js';
import { childOfType } from '../../syntax/nodes.js';
import { partsOf, type StatementReader, type Syntax } from '../../syntax/readTree.js';
import { each, hideAll, nameIn, openBlock } from '../../syntax/statements.js';
import { readAssignment, recordMutation, recordStep } from '../classes/changes.js';
import { putInOrder } from '../classes/fieldOrder.js';
import { hasModifier, typeName, withBases } from '../classes/scopes.js';
import { hideName, openEnumBody, openFunction, openUnnamedFunction } from '../classes/statements.js';
import { asCharacter, declareVariable, heldIn } from '../classes/variables.js';
import { declareConstant } from './enums.js';
import { expressions } from './expressions.js';
import { importImplicitly, readImport } from './imports.js';
import { numberType } from './library.js';

const openClass: StatementReader = (node, scope) => {
  const role = node.type === 'enum_declaration' ? 'enum' : 'container';
  const inner = scope.open(nameIn(node), node, role);
  markAccess(scope.scope.members.at(-1), node);
  const interfaces = childOfType(node, 'super_interfaces', 'extends_interfaces')?.firstNamedChild;
  return inherit([...partsOf(node.childForFieldName('superclass')), ...partsOf(interfaces)], inner);
};

function markAccess(declaration: Declaration | undefined, node: Node): void {
  const isInClass = /^(?:class_body|enum_body_declarations)$/.test(node.parent?.type ?? '');
  if (declaration && isInClass && !hasModifier(node, /^(?:public|protected)$/))
    declaration.isPackagePrivate = true;
}

function inherit(types: readonly Node[], inner: Collector): Collector {
  for (const type of types) importImplicitly(typeName(type).path[0] ?? '', type, inner);
  return withBases(types, inner);
}

const declareVariables: StatementReader = (node, scope, read) => {
  const type = node.childForFieldName('type')?.text;
  for (const declarator of node.childrenForFieldName('declarator')) {
    const [name, written] = [declarator.childForFieldName('name'), declarator.childForFieldName('value')];
    const value = written ? read(written) : undefined;
    const isCharacter = /^(?:char|Character)$/.test(type ?? '') && value?.kind !== 'list';
    if (!name) continue;
    const held = value && heldIn(type, isCharacter ? asCharacter(value) : value);
    const declaration = declareVariable(name, node, held, promoted(numberType(type)), scope);
    markAccess(declaration, node);
    const isInInterface = node.type === 'constant_declaration';
    const isFinal = isInInterface || hasModifier(node, /^final$/);
    const isConstant = isFinal && /^(?:[a-z]+|String)$/.test(type ?? '') && !/\w\(/.test(written?.text ?? '');
    if (node.type === 'local_variable_declaration') declaration.visibleFrom = name.startIndex;
    const moment = isInInterface || hasModifier(node, /^static$/) ? 'static' : 'instance';
    putInOrder(declaration, moment, scope, isConstant);
  }
};

const statements: Record<string, StatementReader> = {
  ...each('class_declaration record_declaration enum_declaration', openClass),
  ...each('interface_declaration annotation_type_declaration', openClass),
  ...each('field_declaration constant_declaration local_variable_declaration', declareVariables),
  ...each('formal_parameter catch_formal_parameter resource instanceof_expression', hideName),
  ...each('block switch_block for_statement catch_clause try_with_resources_statement', openBlock),
  ...each('constructor_declaration compact_constructor_declaration', openUnnamedFunction),
  import_declaration: readImport,
  method_declaration: openFunction,
  enum_body_declarations: openEnumBody,
  enum_constant: declareConstant,
  class_body: (node, scope) => {
    if (node.parent?.type.endsWith('_declaration')) return scope;
    const anonymous = scope.open('', node, 'block').open('', node, 'container');
    return inherit(node.parent?.childrenForFieldName('type') ?? [], anonymous);
  },
  ...each<StatementReader>('spread_parameter type_pattern record_pattern_component', (node, scope) =>
    scope.hide(node.lastNamedChild?.text ?? '', node),
  ),
  enhanced_for_statement: (node, scope) => hideName(node, openBlock(node, scope)),
  lambda_expression: (node, scope) => {
    const list = node.childForFieldName('parameters');
    const names = (list ? [list, ...partsOf(list)] : []).filter(({ type }) => type === 'identifier');
    return hideAll(names, scope.open('', node, 'function'));
  },
  assignment_expression: readAssignment,
  update_expression: recordStep,
  method_invocation: recordMutation,
};

export const JAVA: Syntax = { grammar: 'java', statements, expressions };

import type { Node } from 'web-tree-sitter';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import type { Declaration, Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { childOfType, wrapperOf } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { declarationNamed, each, enumMemberOf, nameIn } from '../../syntax/statements.js';
import { notePaths } from '../scripting/includes.js';
import { setVariable } from '../scripting/variables.js';
import { bare, branchOf, noteReturn } from './branches.js';
import { BUILT_IN, RESERVED } from './builtIn.js';
import { changes, noteReferenceParameters, outerVariables, overwrite, readCallChanges } from './changes.js';
import { openClass, readUse } from './classes.js';
import { argumentsOf, calleeOf, expressions } from './expressions.js';
import { pathsIn, readInclude } from './includes.js';

const statements: Syntax['statements'] = {
  program: (node, scope) => {
    scope.file.facts.package = '';
    scope.file.facts.packageChanges = [];
    noteReferenceParameters(node, scope);
  },
  namespace_definition: (node, scope) => {
    scope.file.facts.package = nameIn(node);
    return node.childForFieldName('body')
      ? scope.open(nameIn(node).split('\\')[0] ?? '', node, 'container')
      : scope;
  },
  namespace_use_clause: readUse,
  ...each('require_expression require_once_expression', readInclude),
  ...each('include_expression include_once_expression', readInclude),
  ...each('class_declaration anonymous_class enum_declaration', openClass),
  ...each('interface_declaration trait_declaration', openClass),
  ...each('function_definition method_declaration anonymous_function arrow_function', openFunction),
  ...each('const_element property_element static_variable_declaration', declareElement),
  enum_case: (node, scope, read) => {
    if (node.childForFieldName('name')) scope.declare(enumMemberOf(node, read));
  },
  // A settings file returns its array.
  return_statement: (node, scope, read) => {
    noteReturn(node, scope);
    const value = node.parent?.type === 'program' ? read(partsOf(node)[0]) : undefined;
    if (value?.kind === 'record' || value?.kind === 'list')
      scope.declare({ ...declarationNamed('return', node, value), isDefault: true });
  },
  assignment_expression: (node, scope, read) => {
    const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')];
    if (left?.type === 'list_literal' && left.text.includes('&')) overwrite(right, scope);
    if (left?.type !== 'variable_name') return overwrite(left, scope);
    outerVariables(scope).get(left.text)?.assign([left.text], left);
    const declaration = declarationOf(left, wrapperOf(node, 'expression_statement'), read(right));
    setVariable(scope, { ...declaration, ...branchOf(node, scope), isPrivate: true });
    notePaths(left.text, pathsIn(right, scope), scope);
  },
  foreach_statement: (node, scope) => {
    const [items, variables] = partsOf(node);
    overwrite(variables, scope);
    notePaths(variables?.text ?? '', pathsIn(items, scope), scope);
    if (variables?.text.includes('&')) overwrite(items, scope);
  },
  function_call_expression: (node, scope, read) => {
    if (calleeOf(node) === 'define') define(node, scope, read);
    else readCallChanges(node, scope);
  },
  ...changes,
};

export const PHP: Syntax = { grammar: 'php', statements, expressions };

function openFunction(node: Node, scope: Collector): Collector {
  const inner = scope.open(nameIn(node), node, 'function');
  for (const parameter of partsOf(node.childForFieldName('parameters')))
    inner.hide(nameIn(parameter), parameter);
  for (const used of partsOf(childOfType(node, 'anonymous_function_use_clause'))) {
    const name = used.text.replace(/^&\s*/, '');
    inner.hide(name, used);
    if (used.type === 'by_ref') outerVariables(inner).set(name, scope);
  }
  return inner;
}

/** One of the names after `const`, `static` or a property's modifiers. */
function declareElement(node: Node, scope: Collector, read: Read): void {
  const [name, value] = partsOf(node);
  if (!name || !value) return;
  const declaration = declarationOf(name, node.parent ?? node, read(value));
  if (scope.parent || node.type !== 'const_element') scope.declare(declaration);
  else declareConstant({ ...declaration, ...branchOf(node, scope) }, value, scope);
}

function define(call: Node, scope: Collector, read: Read): void {
  const [name, given] = argumentsOf(call).map(({ lastNamedChild }) => lastNamedChild);
  const key = read(name);
  if (!name || !given || key.kind !== 'text') return;
  // The constant belongs to the file, where a function's variables mean nothing.
  const usesLocals = scope.parent && given.text.includes('$') && given.type !== 'string';
  const isStandIn = RESERVED.test(key.text) || Object.hasOwn(BUILT_IN, key.text);
  const value: Expression = usesLocals || isStandIn ? { kind: 'unknown', span: spanOf(given) } : read(given);
  const guard = new RegExp(`^!?defined${escapeRegExp(bare(key.text))}$`);
  const declaration = { ...declarationOf(name, call, value), name: key.text };
  declareConstant({ ...declaration, ...branchOf(call, scope, guard) }, given, scope);
}

/** A constant keeps its first value, so one that an earlier file has defined wins. */
function declareConstant(declaration: Declaration, value: Node, scope: Collector): void {
  scope.top.declare({ ...declaration, isFallback: true });
  notePaths(declaration.name, pathsIn(value, scope), scope);
}

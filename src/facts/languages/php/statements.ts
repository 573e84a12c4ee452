import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { standingFor } from '../../syntax/forms.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import { ownDeclaration, remembered, setUnknown, setVariable, topOf } from '../scripting/variables.js';
import { classAround, importOf } from './classes.js';
import { argumentsOf, calleeOf } from './expressions.js';

const MUTATING_FUNCTION =
  /^(?:array_(?:push|pop|shift|unshift|splice|walk)|(?:u?[ak]?r?|nat|natcase)sort|shuffle|settype)$/;
const INCLUDED_FILE = /^\w+[\s(]*(?:__DIR__|dirname\(\s*__FILE__\s*\))\s*\.\s*["']\/([\w./-]+)["'][\s)]*$/;

/** For each variable that a function shares by `global` or `use (&$a)`, the scope that has it. */
const outerVariables = remembered(() => new Map<string, Collector>());

const nameIn = (node: Node): string => node.childForFieldName('name')?.text ?? '';

const openClass: StatementReader = (node, scope) =>
  scope.open(nameIn(node), node, node.type === 'enum_declaration' ? 'enum' : 'container', 'nowhere');

const openFunction: StatementReader = (node, scope) => {
  const inner = scope.open(nameIn(node), node, 'function');
  for (const parameter of partsOf(node.childForFieldName('parameters')))
    inner.hide(nameIn(parameter), parameter);
  for (const used of partsOf(partsOf(node).find(({ type }) => type === 'anonymous_function_use_clause'))) {
    const name = used.text.replace(/^&\s*/, '');
    inner.hide(name, used);
    if (used.type === 'by_ref') outerVariables(inner).set(name, scope);
  }
  return inner;
};

/** One of the names after `const`, `static` or a property's modifiers. */
const declareElement: StatementReader = (node, scope, read) => {
  const [name, value] = partsOf(node);
  if (name && value) scope.declare(declarationOf(name, node.parent ?? node, read(value)));
};

const include: StatementReader = (node, scope) => {
  const path = INCLUDED_FILE.exec(node.text)?.[1];
  if (path)
    scope.file.facts.includes.push({ files: [scope.beside(path)], at: node.startIndex, overrides: true });
};

export const statements: Record<string, StatementReader> = {
  program: (_node, scope) => {
    scope.file.facts.package = '';
  },
  namespace_definition: (node, scope) => {
    scope.file.facts.package = nameIn(node);
    return node.childForFieldName('body')
      ? scope.open(nameIn(node).split('\\')[0] ?? '', node, 'container')
      : scope;
  },
  namespace_use_clause: (node, scope) => {
    const group = node.parent?.type === 'namespace_use_group' ? node.parent.previousNamedSibling?.text : '';
    const fullName = `${group}\\${node.firstNamedChild?.text}`;
    const name = node.childForFieldName('alias')?.text ?? fullName.split('\\').at(-1) ?? '';
    const value = standingFor(node, importOf(fullName, scope));
    scope.declare({ ...declarationOf(node, node, value), name, isImplicit: true });
  },
  require_expression: include,
  require_once_expression: include,
  include_expression: include,
  include_once_expression: include,
  class_declaration: openClass,
  anonymous_class: openClass,
  interface_declaration: openClass,
  trait_declaration: openClass,
  enum_declaration: openClass,
  function_definition: openFunction,
  method_declaration: openFunction,
  anonymous_function: openFunction,
  arrow_function: openFunction,
  const_element: declareElement,
  property_element: declareElement,
  static_variable_declaration: declareElement,
  enum_case: (node, scope, read) => {
    const [name, value] = [node.childForFieldName('name'), node.childForFieldName('value')];
    if (name) scope.declare(declarationOf(name, node, value ? read(value) : undefined));
  },
  global_declaration: (node, scope) => {
    if (scope.parent) for (const { text } of partsOf(node)) outerVariables(scope).set(text, topOf(scope));
  },
  // A settings file returns its array.
  return_statement: (node, scope, read) => {
    const value = node.parent?.type === 'program' ? read(partsOf(node)[0]) : undefined;
    if (value?.kind === 'record' || value?.kind === 'list')
      scope.declare({ name: 'return', at: node.startIndex, span: spanOf(node), value, isDefault: true });
  },
  assignment_expression: (node, scope, read) => {
    const left = node.childForFieldName('left');
    if (left?.type !== 'variable_name') return overwrite(left, scope);
    outerVariables(scope).get(left.text)?.assign([left.text], left);
    const whole = node.parent?.type === 'expression_statement' ? node.parent : node;
    setVariable(scope, declarationOf(left, whole, read(node.childForFieldName('right'))));
  },
  augmented_assignment_expression: (node, scope) => overwrite(node.childForFieldName('left'), scope),
  update_expression: (node, scope) => overwrite(node.childForFieldName('argument'), scope),
  reference_assignment_expression: overwriteParts,
  unset_statement: overwriteParts,
  foreach_statement: (node, scope) => {
    const [items, variables] = partsOf(node);
    overwrite(variables, scope);
    if (variables?.text.includes('&')) overwrite(items, scope);
  },
  function_call_expression: (node, scope, read) => {
    const callee = calleeOf(node);
    if (callee === 'define') define(node, scope, read);
    else if (MUTATING_FUNCTION.test(callee)) overwrite(argumentsOf(node)[0]?.lastNamedChild, scope);
  },
};

function define(call: Node, scope: Collector, read: Read): void {
  const [name, given] = argumentsOf(call).map(({ lastNamedChild }) => lastNamedChild);
  const key = read(name);
  if (!name || !given || key.kind !== 'text') return;
  // The constant belongs to the file, where a function's variables mean nothing.
  const usesLocals = scope.parent && given.text.includes('$') && given.type !== 'string';
  const value: Expression = usesLocals ? { kind: 'unknown', span: spanOf(given) } : read(given);
  topOf(scope).declare({ ...declarationOf(name, call, value), name: key.text });
}

function overwriteParts(node: Node, scope: Collector): void {
  for (const part of partsOf(node)) overwrite(part, scope);
}

/** Records that a variable or property, or a part of one, gets a value which is not known. */
function overwrite(target: Node | null | undefined, scope: Collector, keys: string[] = []): void {
  if (!target) return;
  const [owner, part] = partsOf(target);
  if (/^(?:list_literal|pair|by_ref)$/.test(target.type)) overwriteParts(target, scope);
  else if (target.type === 'subscript_expression') {
    const key = /^(["'])([\w .-]+)\1$/.exec(part?.text ?? '')?.[2];
    if (key && owner?.text === '$GLOBALS') topOf(scope).assign([`$${key}`, ...keys], target);
    else overwrite(owner, scope, key ? [key, ...keys] : []);
  } else if (target.type === 'variable_name') {
    outerVariables(scope)
      .get(target.text)
      ?.assign([target.text, ...keys], target);
    if (keys.length > 0 && ownDeclaration(scope, target.text)) scope.assign([target.text, ...keys], target);
    else setUnknown(scope, target);
  } else if (owner && part && /^(?:member|scoped_property)_access_expression$/.test(target.type)) {
    const className = /^(?:\$this|self|static)$/.test(owner.text) ? classAround(scope).name : owner.text;
    if (!className.startsWith('$'))
      scope.assign([className, part.text.replace(/^\$?/, '$'), ...keys], target);
  }
}

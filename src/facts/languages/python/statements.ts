import type { Node } from 'web-tree-sitter';
import type { Expression } from '../../model.js';
import type { Collector } from '../../syntax/collector.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import {
  asField,
  changeField,
  ownDeclaration,
  remembered,
  setUnknown,
  setVariable,
  topOf,
} from '../scripting/variables.js';
import { asEnumMember, openClass } from './enums.js';
import { readImport, readImportFrom } from './modules.js';

const MUTATING_METHOD =
  /^(?:append|extend|insert|remove|pop|popitem|clear|sort|reverse|add|discard|setdefault|(?:\w+_)?update)$/;
const GROUP =
  /^(?:(?:pattern|expression)_list|(?:tuple|list)(?:_pattern)?|parenthesized_expression|as_pattern_target)$|splat/;
const DOTTED_NAME = /^[\p{L}\w]+(?:\.[\p{L}\w]+)*$/u;

/** For each name that a function lists after `global` or `nonlocal`, the scope that has it. */
const outerNames = remembered(() => new Map<string, Collector>());

const openFunction: StatementReader = (node, scope) => {
  const inner = scope.open(node.childForFieldName('name')?.text ?? '', withDecorators(node), 'function');
  for (const parameter of partsOf(node.childForFieldName('parameters'))) {
    const [name] = parameter.descendantsOfType('identifier');
    if (name) inner.hide(name.text, name);
  }
  return inner;
};

const shareNames: StatementReader = (node, scope) => {
  const outer = node.type === 'global_statement' ? topOf(scope) : scope.parent;
  if (scope.parent && outer) for (const { text } of partsOf(node)) outerNames(scope).set(text, outer);
};

export const statements: Record<string, StatementReader> = {
  import_statement: readImport,
  import_from_statement: readImportFrom,
  class_definition: (node, scope) => openClass(node, withDecorators(node), scope),
  function_definition: openFunction,
  lambda: openFunction,
  global_statement: shareNames,
  nonlocal_statement: shareNames,
  assignment: (node, scope, read) => {
    let right = node.childForFieldName('right');
    while (right?.type === 'assignment') right = right.childForFieldName('right');
    const left = node.childForFieldName('left');
    if (left && right) assign(left, right, node, scope, read);
  },
  augmented_assignment: (node, scope) => {
    const left = node.childForFieldName('left');
    // `+=` alters a list in place, and so alters its other names too.
    const isInPlace = /^(?:list|tuple|set|dictionary)/.test(node.childForFieldName('right')?.type ?? '');
    if (left && isInPlace) mutate(left, scope);
    overwrite(left, scope);
  },
  named_expression: (node, scope) => overwrite(node.childForFieldName('name'), scope),
  for_statement: (node, scope) => overwrite(node.childForFieldName('left'), scope),
  as_pattern: (node, scope) => overwrite(node.lastNamedChild, scope),
  delete_statement: (node, scope) => overwrite(node.firstNamedChild, scope),
  case_pattern: (node, scope) => {
    const capture = node.firstNamedChild;
    if (capture?.type === 'dotted_name' && capture.namedChildCount === 1) setUnknown(scope, capture);
  },
  call: (node, scope) => {
    const callee = node.childForFieldName('function');
    const owner = callee?.childForFieldName('object');
    if (owner && MUTATING_METHOD.test(callee?.childForFieldName('attribute')?.text ?? ''))
      mutate(owner, scope);
  },
};

function withDecorators(node: Node): Node {
  return node.parent?.type === 'decorated_definition' ? node.parent : node;
}

function classAround(scope: Collector): Collector {
  return scope.nearest(({ reach }) => reach === 'body');
}

function assign(left: Node, right: Node, whole: Node, scope: Collector, read: Read): void {
  if (left.type === 'identifier') {
    outerNames(scope).get(left.text)?.assign([left.text], left);
    setVariable(scope, declarationOf(left, whole, asEnumMember(left.text, read(right), right, scope)));
  } else if (left.type === 'attribute' && DOTTED_NAME.test(left.text))
    setAttribute(left, read(right), whole, scope);
  else if (arePaired(left, right)) {
    const values = partsOf(right);
    for (const [index, part] of partsOf(left).entries())
      assign(part, values[index] as Node, whole, scope, read);
  } else overwrite(left, scope);
}

/** `A, B = 1, 2` */
function arePaired(left: Node, right: Node): boolean {
  const isPlainGroup = (node: Node): boolean =>
    /list|tuple/.test(node.type) &&
    GROUP.test(node.type) &&
    !partsOf(node).some(({ type }) => /splat/.test(type));
  return isPlainGroup(left) && isPlainGroup(right) && partsOf(left).length === partsOf(right).length;
}

/** `self.size = 1` is cited as `size`, and `app.size = 1` as that or `app.size`. */
function setAttribute(left: Node, value: Expression, whole: Node, scope: Collector): void {
  const { owner, name } = fieldFor(left, scope);
  const declaration = asField(owner, { ...declarationOf(left, whole, value), name });
  if (left.text.startsWith('self.')) {
    // A block of its own keeps it from being taken for a variable. An instance's value leaves the class's alone.
    scope.open('', whole, 'block', 'nowhere').declare(declaration);
  } else {
    scope.declare(declaration);
    changeAt(left.text.split('.'), left, scope);
  }
}

function fieldFor({ text }: Node, scope: Collector): { owner: Collector; name: string } {
  return text.startsWith('self.')
    ? { owner: classAround(scope), name: text.slice('self.'.length) }
    : { owner: topOf(scope), name: text };
}

/** Records that a target gets a value which is not known. */
function overwrite(target: Node | null, scope: Collector): void {
  if (!target) return;
  if (GROUP.test(target.type)) for (const part of partsOf(target)) overwrite(part, scope);
  else if (target.type !== 'identifier') mutate(target, scope);
  else {
    outerNames(scope).get(target.text)?.assign([target.text], target);
    setUnknown(scope, target);
  }
}

/** Records a change to what `A`, `A.b` or `A["b"]` names. In `A[i].b`, any part of `A` may change. */
function mutate(target: Node, scope: Collector): void {
  let keys: string[] = [];
  let node: Node | null = target;
  while (node && !DOTTED_NAME.test(node.text)) {
    const key = /^(["'])([\w .-]+)\1$/.exec(node.childForFieldName('subscript')?.text ?? '')?.[2];
    keys = key ? [key, ...keys] : [];
    node = /^(?:subscript|attribute)$/.test(node.type) ? node.firstNamedChild : null;
  }
  if (!node) return;
  const { owner, name } = fieldFor(node, scope);
  changeField(owner, name, target);
  changeAt([...node.text.split('.'), ...keys], target, scope);
}

function changeAt(path: string[], node: Node, scope: Collector): void {
  const [head, ...rest] = path;
  const owner = classAround(scope);
  // Instances share a list or dictionary of their class, but not its numbers or a model's fields.
  const kind = head === 'self' && ownDeclaration(owner, rest[0] ?? '')?.value?.kind;
  const isShared = head === 'cls' || kind === 'list' || kind === 'record';
  if (isShared && rest.length > 0) owner.mutate(rest, node);
  else scope.mutate(path, node);
}

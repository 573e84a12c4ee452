import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../../model.js';
import type { Collector } from '../../syntax/collector.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import {
  asField,
  changeField,
  holderOf,
  nearestDeclaration,
  ownDeclaration,
  setUnknown,
  setVariable,
  topOf,
} from '../scripting/variables.js';
import { ancestorsOf, isInAnyOpening, moduleAround, pathOf } from './constants.js';

const MUTATING_METHOD =
  /!$|^(?:push|append|prepend|unshift|insert|concat|pop|shift|delete(?:_at|_if)?|keep_if|clear|replace|fill|store|update|add)$/;
const GROUP = /^(?:left_assignment_list|destructured_\w+|rest_assignment)$/;
const FIELD = /^(?:instance|class|global)_variable$/;

const openModule: StatementReader = (node, scope) => {
  const name = node.childForFieldName('name');
  const path = (name && pathOf(name)) ?? [''];
  // In `class A::B`, the constants of `A` are not in reach.
  const inner = path.reduce(
    (outer, part, index) =>
      outer.open(part, node, 'container', index < path.length - 1 ? 'nowhere' : 'inside'),
    scope,
  );
  ancestorsOf(inner).push(...partsOf(node.childForFieldName('superclass')).map(({ text }) => text));
  return inner;
};

function opener(role: 'function' | 'block'): StatementReader {
  return (node, scope) => {
    // A tag names `ban!` as `ban`.
    const inner = scope.open(
      node.childForFieldName('name')?.text.replace(/(?<=\w)[!?=]$/, '') ?? '',
      node,
      role,
    );
    for (const parameter of partsOf(node.childForFieldName('parameters'))) {
      const name = parameter.childForFieldName('name') ?? parameter;
      for (const each of name.descendantsOfType('identifier')) inner.hide(each.text, each);
    }
    return inner;
  };
}

export const statements: Record<string, StatementReader> = {
  // Constants are global, so the files of a folder are searched for those that this one lacks.
  program: (_node, scope) => {
    scope.file.facts.package = '';
  },
  class: openModule,
  module: openModule,
  method: opener('function'),
  singleton_method: opener('function'),
  lambda: opener('block'),
  block: opener('block'),
  do_block: opener('block'),
  assignment: readAssignment,
  operator_assignment: (node, scope, read) => {
    const left = node.childForFieldName('left');
    const isDefault = left?.type === 'constant' && node.childForFieldName('operator')?.text === '||=';
    if (isDefault && !nearestDeclaration(scope, left.text)) readAssignment(node, scope, read);
    else overwrite(left, scope);
  },
  for: (node, scope) => overwrite(node.childForFieldName('pattern'), scope),
  exception_variable: (node, scope) => overwrite(node.firstNamedChild, scope),
  binary: (node, scope) => {
    const left = node.childForFieldName('left');
    if (left && node.childForFieldName('operator')?.text === '<<' && appends(node, left, scope))
      mutate(left, scope);
  },
  call: (node, scope, read) => {
    const [receiver, method] = [
      node.childForFieldName('receiver'),
      node.childForFieldName('method')?.text ?? '',
    ];
    const [first] = partsOf(node.childForFieldName('arguments'));
    if (receiver && MUTATING_METHOD.test(method)) mutate(receiver, scope);
    if (receiver || !first) return;
    if (method === 'include') ancestorsOf(scope).unshift(first.text);
    const required = method === 'require_relative' ? read(first) : undefined;
    if (required?.kind === 'text') {
      const files = [scope.beside(`${required.text.replace(/\.rb$/, '')}.rb`)];
      scope.file.facts.includes.push({ files, at: node.startIndex, overrides: true });
    }
  },
};

/** `<<` appends to a list or text, and shifts a number. For other values, a result that is not used tells. */
function appends(node: Node, left: Node, scope: Collector): boolean {
  const kind = nearestDeclaration(scope, left.text)?.value?.kind;
  if (kind === 'number') return false;
  if (kind === 'list' || kind === 'text' || node.childForFieldName('right')?.type.match(/string|symbol/))
    return true;
  return /^(?:program|body_statement|block_body|then|else|do|begin|\w+_modifier)$/.test(
    node.parent?.type ?? '',
  );
}

function readAssignment(node: Node, scope: Collector, read: Read): void {
  let right = node.childForFieldName('right');
  while (right?.type === 'assignment') right = right.childForFieldName('right');
  const left = node.childForFieldName('left');
  if (!left || !right) return;
  const [targets, values] = [partsOf(left), partsOf(right)];
  const arePaired =
    left.type === 'left_assignment_list' &&
    /^(?:right_assignment_list|array)$/.test(right.type) &&
    targets.length === values.length &&
    !values.some(({ type }) => type === 'splat_argument');
  if (!arePaired) assign(left, right, node, scope, read);
  else
    for (const [index, target] of targets.entries()) assign(target, values[index] as Node, node, scope, read);
}

function assign(left: Node, right: Node, whole: Node, scope: Collector, read: Read): void {
  const declaration = declarationOf(left, whole, read(right));
  if (left.type === 'constant') {
    const module = moduleAround(scope);
    const isSetElsewhere = !ownDeclaration(module, left.text) && isInAnyOpening(module, left.text);
    if (isSetElsewhere) module.assign([module.name, left.text], left);
    module.declare(declaration);
  } else if (left.type === 'identifier') {
    const holder = holderOf(scope, left.text) ?? scope;
    if (holder !== scope) holder.assign([left.text], left);
    else setVariable(scope, declaration);
  } else if (FIELD.test(left.type)) setField(left, declaration, scope);
  else if (/^[@$]?(?:\w+(?:\.|::))+\w+$/.test(left.text)) {
    // `config.time_zone = "UTC"` and `Shop::MAX = 1` are cited by their dotted names.
    const name = left.text.replaceAll('::', '.').replace(/^self\./, '');
    scope.declare(asField(moduleAround(scope), { ...declaration, name }));
    if (!left.text.startsWith('self.')) scope.assign(name.split('.'), left);
  } else overwrite(left, scope);
}

/** A first value is uncertain if any method replaces it. What another method sets holds for that method. */
function setField(left: Node, declaration: Declaration, scope: Collector): void {
  const field = asField(ownerOf(left, scope), declaration);
  const method = scope.nearest(({ role }) => role === 'function');
  const isFirstValue = !method.parent || method.name === 'initialize';
  if (isFirstValue) scope.declare(field);
  else method.declare(declaration);
}

function ownerOf(field: Node, scope: Collector): Collector {
  return field.type === 'global_variable' ? topOf(scope) : moduleAround(scope);
}

/** Records that a target gets a value which is not known. */
function overwrite(target: Node | null, scope: Collector): void {
  if (!target) return;
  if (GROUP.test(target.type)) for (const part of partsOf(target)) overwrite(part, scope);
  else if (target.type === 'identifier') setUnknown(holderOf(scope, target.text) ?? scope, target);
  else if (target.type === 'constant' && !ownDeclaration(scope, target.text)) scope.hide(target.text, target);
  else mutate(target, scope);
}

/** Records a change to what `A`, `A::B` or `A[:b]` names. In `A[i].b`, any part of `A` may change. */
function mutate(target: Node, scope: Collector): void {
  let keys: string[] = [];
  let node: Node | null = target;
  while (node?.type === 'element_reference' || node?.type === 'call') {
    if (node.type === 'call') changeField(moduleAround(scope), node.text.replace(/^self\./, ''), target);
    // Most methods give a copy, as in `A.dup.push(1)`.
    if (
      node.type === 'call' &&
      !/^(?:first|last|fetch|dig)$/.test(node.childForFieldName('method')?.text ?? '')
    )
      return;
    const key =
      node.type === 'call' ? undefined : /^[:"']([\w-]+)["']?$/.exec(partsOf(node)[1]?.text ?? '')?.[1];
    keys = key ? [key, ...keys] : [];
    node = node.firstNamedChild;
  }
  if (!node) return;
  if (FIELD.test(node.type)) changeField(ownerOf(node, scope), node.text, target);
  const path = holderOf(scope, node.text) ? [node.text] : pathOf(node);
  if (path) scope.mutate([...path, ...keys], target);
}

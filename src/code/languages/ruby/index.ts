import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { each, hideAll, nameIn } from '../../syntax/statements.js';
import { targetIn } from '../../syntax/targets.js';
import { branchAround } from '../scripting/branches.js';
import {
  asField,
  assignedPairs,
  changeField,
  holderOf,
  setUnknown,
  setVariable,
  sharedInChain,
} from '../scripting/variables.js';
import { addAncestors, moduleAround, pathOf, readRequire } from './constants.js';
import { expressions } from './expressions.js';

const MUTATING_METHOD =
  /!$|^(?:<<|push|append|prepend|unshift|insert|concat|pop|shift|delete(?:_at|_if)?|keep_if|clear|replace|fill|store|update|add)$/;
/** What stands in one of these is a statement, whose result is not used. */
const STATEMENTS = /^(?:program|body_statement|block_body|then|else|do|begin|\w+_modifier)$/;
const GROUP = /^(?:left_assignment_list|destructured_\w+|rest_assignment)$/;
/** These may not run. The constants in `class << self` are not the class's own either. */
const BRANCH = /^(?:then|else|do|rescue|conditional|binary|singleton_class|\w+_modifier)$/;
const BODY = /^(?:class|module|method|singleton_method)$/;
const FIELD = /^(?:instance|class|global)_variable$/;

const statements: Syntax['statements'] = {
  program: (_node, { file: { facts } }) => {
    facts.globals = 'constants';
    facts.packageChanges = [];
  },
  ...each('class module', openModule),
  ...each('method singleton_method lambda block do_block', openCallable),
  assignment: readAssignment,
  operator_assignment: (node, scope, read) => {
    const left = node.childForFieldName('left');
    const isDefault = left?.type === 'constant' && node.childForFieldName('operator')?.text === '||=';
    if (isDefault && !scope.lookUp(left.text)) readAssignment(node, scope, read);
    else overwrite(left, scope);
  },
  for: (node, scope) => overwrite(node.childForFieldName('pattern'), scope),
  exception_variable: (node, scope) => overwrite(node.firstNamedChild, scope),
  ...each('in_clause match_pattern test_pattern', matchPattern),
  binary: (node, scope) => {
    const [left, sign] = [node.childForFieldName('left'), node.childForFieldName('operator')?.text];
    if (left && sign === '<<' && appends(node, left, scope)) mutate(left, scope);
    if (left?.type === 'regex' && sign === '=~')
      for (const [, name = ''] of left.text.matchAll(/\(\?<(\w+)>/g))
        holderOf(scope, name)?.assign([name], left);
  },
  call: readCallStatement,
};

export const RUBY: Syntax = { grammar: 'ruby', statements, expressions, runsInOrder: true };

function openModule(node: Node, scope: Collector, read: Read): Collector {
  const name = node.childForFieldName('name');
  const path = (name && pathOf(name)) ?? [''];
  // In `class A::B`, the constants of `A` are not in reach.
  let inner = name?.text.startsWith('::') ? scope.top : scope;
  for (const [index, part] of path.entries())
    inner = inner.open(part, node, 'container', index < path.length - 1 ? 'nowhere' : 'inside');
  addAncestors(partsOf(node.childForFieldName('superclass')).map(read), inner);
  return inner;
}

/** A method, lambda or block. */
function openCallable(node: Node, scope: Collector): Collector {
  const role = node.type.endsWith('method') ? 'function' : 'block';
  // A tag names `ban!` as `ban`.
  const inner = scope.open(nameIn(node).replace(/(?<=\w)[!?=]$/, ''), withVisibility(node), role);
  for (const parameter of partsOf(node.childForFieldName('parameters')))
    hideAll((parameter.childForFieldName('name') ?? parameter).descendantsOfType('identifier'), inner);
  return inner;
}

function matchPattern(node: Node, scope: Collector): void {
  const pattern = node.childForFieldName('pattern');
  for (const part of pattern?.descendantsOfType(['identifier', 'hash_key_symbol']) ?? []) {
    const isName = part.type === 'identifier';
    if (isName ? part.parent?.type !== 'variable_reference_pattern' : !part.nextNamedSibling)
      setUnknown(holderOf(scope, part.text) ?? scope, part);
  }
}

/** `private def ban … end` is one declaration. */
function withVisibility(node: Node): Node {
  const list = node.type.endsWith('method') ? node.parent : null;
  return (list?.type === 'argument_list' && list.namedChildCount === 1 && list.parent) || node;
}

function readCallStatement(node: Node, scope: Collector, read: Read): void {
  const receiver = node.childForFieldName('receiver');
  const method = node.childForFieldName('method')?.text ?? '';
  const given = partsOf(node.childForFieldName('arguments'));
  const [first] = given;
  // `send(:push, 1)` and `each(&:strip!)` name the method that they call.
  const named = /send$|^each/.test(method) ? /^&?:(.+)/.exec(first?.text ?? '')?.[1] : undefined;
  if (receiver && MUTATING_METHOD.test(named ?? method)) mutate(receiver, scope);
  if (!first) return;
  if (method === 'each_with_object') mutate(first, scope);
  if (method === 'const_set') setConstant(receiver, read(first), node, scope);
  if (receiver) return;
  if (method === 'include' || method === 'prepend')
    addAncestors(given.map(read), scope, method === 'prepend');
  if (/^(?:require|require_relative|load)$/.test(method)) readRequire(method, first, scope, read);
}

function setConstant(receiver: Node | null, name: Expression, call: Node, scope: Collector): void {
  if (name.kind !== 'text') return;
  const owner = receiver && pathOf(receiver);
  if (owner) changeConstant([...owner.filter((part) => part !== 'Object'), name.text], call, scope);
  else moduleAround(scope).hide(name.text, call);
}

/** For a constant that may be in any opening of its module, in any file. */
function changeConstant([name = '', ...keys]: readonly string[], node: Node, { file }: Collector): void {
  file.facts.packageChanges?.push({ name, at: node.startIndex, keys });
}

/** `<<` appends to a list or text, and shifts a number. For other values, a result that is not used tells. */
function appends(node: Node, left: Node, scope: Collector): boolean {
  const { value } = scope.lookUp(left.text) ?? {};
  const kind = (value?.kind === 'name' ? scope.lookUp(value.path.join())?.value : value)?.kind;
  if (kind === 'number') return false;
  const addsText = /string|symbol/.test(node.childForFieldName('right')?.type ?? '');
  return kind === 'list' || kind === 'text' || addsText || STATEMENTS.test(node.parent?.type ?? '');
}

function readAssignment(node: Node, scope: Collector, read: Read): void {
  for (const [left, right] of assignedPairs(node)) assign(left, right, node, scope, read);
}

function assign(left: Node, right: Node, whole: Node, scope: Collector, read: Read): void {
  const declaration = sharedInChain(declarationOf(left, whole, read(right)), whole, scope);
  // `A ||= 1` sets `A` only if nothing else has.
  const branch = whole.type === 'assignment' ? branchAround(whole, BRANCH, BODY) : { branch: spanOf(whole) };
  if (left.type === 'constant') moduleAround(scope).declare({ ...declaration, ...branch });
  else if (left.type === 'identifier') {
    const holder = holderOf(scope, left.text) ?? scope;
    if (holder !== scope) holder.assign([left.text], left);
    else setVariable(scope, { ...declaration, ...branch });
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
  return field.type === 'global_variable' ? scope.top : moduleAround(scope);
}

/** Records that a target gets a value which is not known. */
function overwrite(target: Node | null, scope: Collector): void {
  if (!target) return;
  if (GROUP.test(target.type)) for (const part of partsOf(target)) overwrite(part, scope);
  else if (target.type === 'identifier') setUnknown(holderOf(scope, target.text) ?? scope, target);
  else if (target.type === 'constant' && !scope.own(target.text)) scope.hide(target.text, target);
  else mutate(target, scope);
}

/** Records a change to what `A`, `A::B` or `A[:b]` names. In `A[i].b`, any part of `A` may change. */
function mutate(target: Node, scope: Collector): void {
  const found = targetIn(target, (part) => {
    if (part.type === 'element_reference') {
      const [of, key] = partsOf(part);
      return { of, key: /^[:"']([\w-]+)["']?$/.exec(key?.text ?? '')?.[1] };
    }
    if (part.type !== 'call') return undefined;
    changeField(moduleAround(scope), part.text.replace(/^self\./, ''), target);
    // Most methods give a copy, as in `A.dup.push(1)`.
    const givesMember = /^(?:first|last|fetch|dig)$/.test(part.childForFieldName('method')?.text ?? '');
    return { of: givesMember ? part.firstNamedChild : null };
  });
  if (!found) return;
  const { root: node, keys } = found;
  if (FIELD.test(node.type)) changeField(ownerOf(node, scope), node.text, target);
  const owned = /^self(?:\.class)?::(\w+)$/.exec(node.text)?.slice(1);
  const isVariable = holderOf(scope, node.text) || /^(?:_1|it)$/.test(node.text);
  const path = isVariable ? [node.text] : (owned ?? pathOf(node));
  if (path) scope.mutate([...path, ...keys], target);
  if (path && path.length > 1) changeConstant([...path, ...keys], target, scope);
}

// Statements that alter a value. Their targets are written alike in Java, Kotlin, C# and Swift.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../facts/model.js';
import { declaredIn, scopeOf } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { at } from '../../syntax/forms/forms.js';
import { childrenOfType, hasChild } from '../../syntax/nodes.js';
import { partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import { classAround } from './expressions.js';
import { asHeld } from './variables.js';

const TARGET =
  /^[(\s]*(?:global::)?((?:this|self|Self|super|base)(?:@\w+)?\??\.)?@?([\p{L}\w$]+(?:[?!]*\.[\p{L}\w$]+)*)(.?)/su;
const METHOD_CALL = /^(?:(.+?)[?!]*\s*\.)?(\w)(\w*)$/s;
const MUTATING_METHOD =
  /^(?:(?:add|put|remove|retain|append|insert|pop|push|offer|poll|compute|tryAdd|form)(?:[A-Z]\w*)?|set|clear|sort|sortBy|reverse|shuffle|fill|merge|replaceAll|updateValue|toggle|swapAt|unionWith)$/;
/** Texts and other objects have methods of these names too, so they count only on a list or record. */
const COLLECTION_METHOD =
  /^(?:replace|replaceSubrange|sort[A-Z]\w*|getOrPut|setValue|(?:en|de)queue|(?:except|symmetricExcept|intersect)With|subtract|partition|negate)$/;
const MUTATING_FUNCTION =
  /^(?:[\w.]+\.)?(?:Collections|Arrays?)\.(?:addAll|(?:parallel)?(?:sort|setAll)|reverse|shuffle|fill|swap|clear|rotate|replaceAll)$/i;
/** Which argument a call fills. */
const DESTINATIONS: [callee: RegExp, positions: number[]][] = [
  [/\bSystem\.arraycopy$/, [2]],
  [/\bArray\.Copy$/, [1, 2]],
  [
    /\.(?:(?:map|flatMap|filter|associate|groupBy|drain|[cC]opy)\w*To|toCollection|copyInto)$|\bCollections\.copy$/,
    [0],
  ],
];
/** A change to one of these views is a change to the collection. */
const VIEW = /\.(?:(?:keySet|values|entrySet|subList|AsSpan)\([^()]*\)|keys|values|entries)$/;
const CURSOR = /([\w.]+?)(?:\.(?:keySet|values)\(\))?\.(?:iterator|listIterator|entrySet|entries)\b/g;
const CONSTRUCTOR = /^(?:constructor_declaration|init_declaration|\w+_initializer)$/;
const IMMUTABLE: Expression['kind'][] = ['text', 'number', 'duration', 'convert', 'binary', 'join', 'call'];

interface Target {
  /** Where the search for the name starts. */
  scope: Collector;
  path: string[];
  /** False for `A[i]`, which alters a part of `A`. */
  isExact: boolean;
}

function targetOf(written: string, scope: Collector): Target | undefined {
  const [, self, dotted, next] = TARGET.exec(written.replace(/\s*\.\s*/g, '.')) ?? [];
  if (!dotted) return undefined;
  const path = dotted.split(/[?!]*\./).filter((part) => part !== 'this' && part !== 'Companion');
  // In Kotlin, `this` may be the receiver of a function or lambda.
  const start = self ? scope.nearest((each) => each === classAround(scope).scope || !!each.bases) : scope;
  return { scope: pastMethods(path[0] ?? '', start), path, isExact: !next };
}

/** A method does not hide a field of its name in a class around its own. */
function pastMethods(name: string, scope: Collector): Collector {
  const { scope: holder, parent } = scope.nearest((each) => declaredIn(each, name).length > 0);
  const isMethod = declaredIn(holder, name).every((each) => scopeOf(each.declaration)?.role === 'function');
  return isMethod && parent?.lookUpFirst(name) ? pastMethods(name, parent) : scope;
}

/** The paths that a written one may stand for. */
function meaningsOf(path: string[], scope: Collector): string[][] {
  const declared = scope.lookUpFirst(path[0] ?? '');
  if (declared) return [path, ...throughBases(scopeOf(declared)?.bases, path.slice(1), scope)];
  // The field may be declared in another part of the class, or in a type that this extends.
  const { name } = classAround(scope);
  const paths = [path, ...(name ? [[name, ...path]] : [])];
  for (let around: Collector | undefined = scope; around; around = around.parent)
    paths.push(...throughBases(around.scope.bases, path, scope));
  // What comes before one of the file's classes is its package.
  const start = path.findIndex((part) => scope.lookUpFirst(part)?.value?.kind === 'scope');
  return start > 0 && /^[A-Z]/.test(path[start] ?? '') ? [...paths, path.slice(start)] : paths;
}

function throughBases(
  bases: readonly Expression[] | undefined,
  path: readonly string[],
  scope: Collector,
  seen = new Set<Expression>(),
): string[][] {
  return (bases ?? []).flatMap((base) => {
    if (base.kind !== 'name' || seen.has(base)) return [];
    seen.add(base);
    const declared = scope.lookUpFirst(base.path[0] ?? '');
    const inherited = throughBases(declared && scopeOf(declared)?.bases, path, scope, seen);
    return [[...base.path, ...path], ...inherited];
  });
}

function record({ scope, path, isExact }: Target, node: Node): void {
  for (const each of meaningsOf(path, scope)) scope.assign(each, node, isExact);
}

export function recordAssignment(left: Node | null | undefined, scope: Collector): void {
  if (!left) return;
  const isTuple = /^\(.*,.*\)$/s.test(left.text);
  for (const written of isTuple ? left.text.slice(1, -1).split(',') : [left.text]) {
    const target = targetOf(written, scope);
    if (target) record(target, left);
  }
}

/** `A++` and `--A`. */
export const recordStep: StatementReader = (node, scope) => {
  if (hasChild(node, '++', '--')) recordAssignment(node.firstNamedChild, scope);
};

/** `A.add(1)` and `Collections.sort(A)`. */
export function recordMutation(call: Node, scope: Collector): void {
  // The arguments, with their brackets.
  const list = call.lastChild;
  if (!list) return;
  const callee = call.text.slice(0, list.startIndex - call.startIndex).trim();
  const [, written, initial = '', rest] = METHOD_CALL.exec(callee) ?? [];
  const method = initial.toLowerCase() + rest;
  const receiver = written && written !== 'this' ? written : implicitReceiver(scope);
  if (MUTATING_FUNCTION.test(callee)) alter(list.text, call, scope);
  else if (MUTATING_METHOD.test(method)) alter(receiver, call, scope);
  else if (COLLECTION_METHOD.test(method)) alterCollection(receiver, call, scope);

  for (const position of DESTINATIONS.find(([pattern]) => pattern.test(callee))?.[1] ?? []) {
    const given = partsOf(list.type === 'call_suffix' ? list.firstNamedChild : list);
    alterCollection(given[position]?.text, call, scope);
  }
  // An iterator or an entry alters the collection that it came from, earlier in the function.
  if (method !== 'setValue' && !(method === 'remove' && list.text === '()')) return;
  const start = scope.nearest(({ role }) => role === 'function').parent?.scope.members.at(-1)?.span[0];
  const before = scope.file.text.slice(Math.max(start ?? 0, call.startIndex - 2000), call.startIndex);
  for (const [, source] of before.matchAll(CURSOR)) alterCollection(source, call, scope);
}

/** What a bare `add(1)` works on, in Kotlin's `A.apply { … }`. */
function implicitReceiver(scope: Collector): string | undefined {
  const { role, bases = [] } = scope.nearest((each) => each.bases !== undefined).scope;
  return role === 'function' && bases[0]?.kind === 'name' ? bases[0].path.join('.') : undefined;
}

function alter(written: string | undefined, call: Node, scope: Collector): void {
  const whole = written?.replace(VIEW, '');
  // In `A.copy().add(1)`, it is the copy that changes.
  const target = whole && !/.\(/s.test(whole) && targetOf(whole, scope);
  if (!target) return;
  // `Add` on a duration or a decimal gives a new one, and no method alters the arguments that an object was made with.
  const value = target.scope.lookUpFirst(target.path[0] ?? '')?.value;
  if (!value || !IMMUTABLE.includes(value.kind)) record({ ...target, isExact: false }, call);
}

export function alterCollection(written: string | undefined, statement: Node, scope: Collector): void {
  const target = targetOf(written?.replace(VIEW, '') ?? '', scope);
  const [name = '', ...keys] = target?.path ?? [];
  let value = target?.scope.lookUpFirst(name)?.value;
  for (const key of keys) if (value?.kind === 'scope') value = declaredIn(value, key)[0]?.declaration.value;
  if (value?.kind === 'list' || value?.kind === 'record') alter(written, statement, scope);
}

/** `A = 1` and `A += 1`. */
export function readAssignment(statement: Node, scope: Collector, read: Read): void {
  const left = statement.firstChild;
  const value =
    hasChild(statement, '=') && read(statement.childForFieldName('result') ?? statement.lastChild);
  if (!left || !value || !setsFirstValue(statement, left, value, scope)) recordAssignment(left, scope);
}

/** A field without a value takes its first from the body of the class's only constructor. */
function setsFirstValue(statement: Node, left: Node, value: Expression, scope: Collector): boolean {
  const body = statement.parent?.parent;
  const owner = /^(?:function_body|block|constructor_body)$/.test(body?.type ?? '') ? body?.parent : body;
  if (!owner || !CONSTRUCTOR.test(owner.type) || childrenOfType(owner.parent, owner.type).length !== 1)
    return false;
  const target = targetOf(left.text, scope);
  const field = target?.isExact && target.scope.lookUpFirst(target.path.join('.'));
  if (!field || field.value || field.isParameter || !isSureToSet(owner, left, field, scope)) return false;
  // The names in any other value belong to the constructor, where they may be parameters.
  const isLiteral = /^(?:number|text|word)$/.test(value.kind);
  field.value = isLiteral ? asHeld(value, field.type, scope) : at(value.span, undefined);
  // The other fields may get their values before the constructor has run.
  field.isOverridable = true;
  return true;
}

/** Not after a `return`, nor through a setter, nor for a static field when only a new object sets it. */
function isSureToSet(owner: Node, left: Node, field: Declaration, { file }: Collector): boolean {
  const before = file.text.slice(owner.startIndex, left.startIndex);
  const declared = file.text.slice(...field.span);
  const waitsForObject = /\bstatic\b/.test(declared) && !/^[^{]*\bstatic\b/.test(before);
  return !waitsForObject && !/\breturn\b/.test(before) && !/\b[gs]et\s*[{(=]/.test(declared);
}

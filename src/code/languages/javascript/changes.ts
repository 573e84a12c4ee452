// Statements that alter a value after its declaration.

import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../../facts/limits.js';
import type { Collector } from '../../syntax/collector.js';
import { firstField } from '../../syntax/nodes.js';
import { partsOf } from '../../syntax/readTree.js';
import { type Step, targetIn } from '../../syntax/targets.js';
import { thisIn } from './expressions.js';

const MUTATING_METHOD =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|set|delete|clear)$/;
const MUTATING_FUNCTION = /^(?:Object\.(?:assign|definePropert(?:y|ies))|Reflect\.(?:set|deleteProperty))$/;
const WRAPPERS = /^(?:parenthesized|non_null|as|satisfies)_expression$/;

interface Target {
  path: string[];
  isExact: boolean;
}

/** `A.push(1)`, `A.push.apply(A, …)` and `Object.assign(A, …)`. */
export function recordMutation(call: Node, scope: Collector): void {
  const callee = call.childForFieldName('function');
  const owner = callee?.childForFieldName('object');
  if (!callee || !owner) return;
  const isBorrowed = /^(?:call|apply)$/.test(keyIn(callee)) && MUTATING_METHOD.test(keyIn(owner));
  const changed =
    isBorrowed || MUTATING_FUNCTION.test(callee.text)
      ? partsOf(call.childForFieldName('arguments'))[0]
      : (MUTATING_METHOD.test(keyIn(callee)) || writesToWholeList(call, scope)) && owner;
  const target = changed && targetOf(changed, scope);
  if (target) recordChange({ ...target, isExact: false }, call, scope);
}

/** `A.forEach((item, index, all) => { all[index] = 1 })`, whose third parameter is the list itself. */
function writesToWholeList(call: Node, scope: Collector): boolean {
  const callback = call.childForFieldName('arguments')?.firstNamedChild;
  const whole = partsOf(callback?.childForFieldName('parameters'))[2]?.firstNamedChild?.text;
  if (!callback || !whole) return false;
  return callback
    .descendantsOfType(['assignment_expression', 'augmented_assignment_expression', 'update_expression'])
    .some(({ firstNamedChild: left }) => left && targetOf(left, scope)?.path[0] === whole);
}

/** The `b` of `a.b` or `a['b']`. */
function keyIn(access: Node): string {
  const index = access.childForFieldName('index');
  if (index?.type === 'string') return index.text.slice(1, -1);
  return access.childForFieldName('property')?.text ?? '';
}

export function recordAssignment(left: Node | null, scope: Collector): void {
  for (const written of targetsIn(left)) {
    const target = targetOf(written, scope);
    if (target) recordChange(target, written, scope);
  }
}

/** What a pattern or a list of parameters gives values to. Anything else is its own target. */
export function targetsIn(pattern: Node | null): Node[] {
  if (!pattern) return [];
  if (!/_(?:pattern|parameters?)$/.test(pattern.type) || pattern.namedChildCount === 0) return [pattern];
  const inner = firstField(pattern, 'pattern', 'value', 'left');
  return (inner ? [inner] : partsOf(pattern)).flatMap(targetsIn);
}

function recordChange({ path, isExact }: Target, node: Node, scope: Collector): void {
  const keys = withoutExports(path);
  // `exports = other` leaves what the module exports as it is.
  if (keys !== path && path.length <= FACT_LIMITS.nesting && !(isExact && path.length === 1))
    for (const exported of exportedAt(keys, scope)) recordChange({ path: exported, isExact }, node, scope);
  scope.assign(path, node, isExact);
  // What `declareProperty` declares has dots in its name.
  for (let length = 2; length <= Math.min(path.length, FACT_LIMITS.nesting); length++)
    scope.assign([path.slice(0, length).join('.'), ...path.slice(length)], node);
}

/** `exports.A` and `module.exports.A` are the file's `A`. Any other path is returned itself. */
export function withoutExports(path: string[]): string[] {
  const start = path[0] === 'module' ? 1 : 0;
  return path[start] === 'exports' ? path.slice(start + 1) : path;
}

/** The declarations that a write to `module.exports`, or to the part of it at `keys`, may concern. */
function exportedAt(keys: string[], { file }: Collector): string[][] {
  if (keys.length > 0) return [keys, ['default', ...keys]];
  const named = file.facts.root.members.filter(({ at }) => file.text.endsWith('exports.', at));
  return [['default'], ...named.map(({ name }) => [name])];
}

/** The dotted name that an assignment alters. In `A[i].b` it is `A`, and then not exact. */
export function targetOf(node: Node, scope: Collector): Target | undefined {
  const target = targetIn(unwrapped(node), stepIn);
  if (!target) return undefined;
  const { root, keys, isExact } = target;
  const start = root.type === 'this' ? thisIn(root, scope)?.path : [root.text];
  return start && { path: [...start, ...keys], isExact };
}

function stepIn(node: Node): Step | undefined {
  if (/identifier|^this$/.test(node.type)) return undefined;
  const key = node.childForFieldName('property')?.text;
  // To set a list's length drops items.
  return { of: unwrapped(node.childForFieldName('object')), key: key === 'length' ? undefined : key };
}

function unwrapped(node: Node | null): Node | null {
  return node && WRAPPERS.test(node.type) ? unwrapped(node.firstNamedChild) : node;
}

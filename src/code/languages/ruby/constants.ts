// What a file says about where its constants come from. `evaluate/constants.ts` does the search.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Expression, Form } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf, type Read } from '../../syntax/readTree.js';

export function moduleAround(scope: Collector): Collector {
  return scope.nearest(({ role }) => role === 'container');
}

/** `A`, `A::B` or `::A`. Undefined for `self.class::A`, which a subclass may replace. */
export function pathOf({ text }: Node): string[] | undefined {
  return /^(?:::)?\p{Lu}[\p{L}\w]*(?:::\p{Lu}[\p{L}\w]*)*$/u.test(text)
    ? text.split('::').filter(Boolean)
    : undefined;
}

export function readConstant(node: Node): Form | undefined {
  const path = pathOf(node);
  return path && { kind: 'name', path: node.text.startsWith('::') ? ['Object', ...path] : path };
}

/** How many of a module's ancestors are prepended. */
const prepended = oncePer(() => ({ count: 0 }));

/** Records a superclass or mixins. Ruby searches what is prepended first, and a later mixin before an earlier. */
export function addAncestors(names: Expression[], { scope }: Collector, isPrepended = false): void {
  scope.ancestors ??= [];
  scope.ancestors.splice(isPrepended ? 0 : prepended(scope).count, 0, ...names);
  if (isPrepended) prepended(scope).count += names.length;
}

/** Only `require_relative` says where its file is. The load path, or a worked-out folder, may be any. */
export function readRequire(method: string, given: Node, scope: Collector, read: Read): void {
  const whole = read(given);
  const last = given.descendantsOfType('string').findLast((each) => /\w/.test(each.text));
  const piece = partsOf(last).at(-1);
  if (piece?.type !== 'string_content') return;
  const path = `${piece.text.replace(/\.rb$/, '')}.rb`;
  const where =
    method === 'require_relative' && whole.kind === 'text'
      ? { files: [scope.beside(path)] }
      : { files: [], endings: [path.replace(/^(?:\.{0,2}\/)+/, '')] };
  scope.file.facts.includes.push({ ...where, at: given.startIndex, overrides: true });
}

// A script's statement may not run. Its `branch` is then the stretch in which it is sure to have run.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Span } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';

export interface InBranch {
  branch?: Span;
}

/** Where a file may have stopped, at a `return` outside its functions. */
const stops = oncePer((): { at?: number } => ({}));

export function noteStop(statement: Node, { file }: Collector): void {
  stops(file).at ??= statement.endIndex;
}

/** The innermost branch that `branchIn` finds around a statement, or else what follows the file's first `return`. */
export function innermostBranch(
  statement: Node,
  { file }: Collector,
  branchIn: (parent: Node, child: Node) => Span | undefined,
): InBranch {
  for (let node = statement, { parent } = node; parent; node = parent, { parent } = node) {
    const branch = branchIn(parent, node);
    if (branch) return { branch };
  }
  const { at } = stops(file);
  return at === undefined ? {} : { branch: [at, file.text.length] };
}

/** The nearest node around a statement whose type fits `branch`. A type that fits `body` ends the search. */
export function branchAround(statement: Node, branch: RegExp, body: RegExp): InBranch {
  for (let node = statement.parent; node && !body.test(node.type); node = node.parent)
    if (branch.test(node.type)) return { branch: spanOf(node) };
  return {};
}

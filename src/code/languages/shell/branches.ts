import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Span } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { type InBranch, innermostBranch, noteStop } from '../scripting/branches.js';

/** What may not run, or runs in a shell of its own, whose variables are lost. */
const BRANCH =
  /^(?:elif_clause|else_clause|case_item|do_group|subshell|(?:command|process)_substitution|function_definition)$/;
const FILE_TEST = /^(?:if\s+)?(?:\[\[?|test)\s+-[efrs]\s+(.+?)(?:\s+\]\]?)?\s*(?:;|&&|\n)/;

/** For each `if`, what starts and ends its parts. A long one would be slow to search for each of its statements. */
const keywordsOf = oncePer(() => new Map<number, Node[]>());

/**
 * The stretch around a statement that runs only under a condition, if there is one. A test of whether the file
 * `sourced` exists is no condition, since its names are only used if it does.
 */
export function branchOf(statement: Node, scope: Collector, sourced?: string): InBranch {
  return innermostBranch(statement, scope, (parent, child) => {
    const branch = branchIn(parent, child, scope.file);
    return branch && sourced && FILE_TEST.exec(parent.text)?.[1] === sourced ? undefined : branch;
  });
}

function branchIn(parent: Node, child: Node, file: object): Span | undefined {
  if (BRANCH.test(child.type) || parent.type === 'pipeline' || child.nextSibling?.type === '&')
    return spanOf(child);
  if (parent.type === 'list') return child.previousSibling ? spanOf(child) : undefined;
  if (parent.type !== 'if_statement') return undefined;
  const [start, end] = cached(keywordsOf(file), parent.id, () =>
    parent.children.filter(({ type }) => /^(?:then|fi|el\w+_clause)$/.test(type)),
  );
  return start && end && child.startIndex > start.startIndex ? [start.endIndex, end.startIndex] : undefined;
}

/** Notes a `return`, unless it only keeps the file from being read twice: then the file sets what it tests. */
export function readReturn(command: Node, scope: Collector): void {
  if (scope.parent) return;
  const { text } = scope.file;
  const test = text.slice(command.parent?.startIndex, command.startIndex);
  const tested = /\$\{?([A-Za-z_]\w*)/.exec(test)?.[1];
  if (!tested || !text.includes(`${tested}=`, command.endIndex)) noteStop(command, scope);
}

import type { Node } from 'web-tree-sitter';
import type { FileFacts } from '../facts/model.js';
import { Aliases } from './aliases.js';
import { Collector, spanOf } from './collector.js';
import { parserFor } from './grammars.js';
import { type Read, readerFor, type Syntax } from './readTree.js';
import type { Grammar } from './wasmFiles.js';

/** These copy a list or record when it gets another name, or say so where they share it. Their readers see to that. */
const COPYING: readonly Grammar[] = ['php', 'rust', 'swift', 'bash'];
/** The grammars name these nodes alike: `if_statement`, `unless_modifier`, `preproc_ifdef`, `catch_clause`. */
const BRANCH =
  /(?:^|_)(?:if|ifdef|unless|case|switch|when|match|guard|conditional|ternary|catch|except|rescue)(?:_|$)/;
const MENTIONS_ENVIRONMENT = /env/i;
/** Longer expressions are not searched for a read of the environment as a whole, but their parts are. */
const LONGEST_ENVIRONMENT_READ = 500;

export async function walkTree(path: string, text: string, syntax: Syntax): Promise<FileFacts> {
  const file = Collector.forFile(path, text);
  const { facts } = file.file;
  facts.branches = [];
  if (syntax.runsInOrder) facts.runsInOrder = true;
  const tree = (await parserFor(syntax.grammar)).parse(syntax.prepare?.(text) ?? text);
  if (!tree) throw new Error('The parser gave no tree.');
  const aliases = COPYING.includes(syntax.grammar) ? undefined : new Aliases();
  try {
    // A list instead of recursion, since generated code can nest deeper than the stack allows.
    const waiting: [Node, Collector][] = [[tree.rootNode, file]];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const [node, scope] = next;
      const inner = visit(node, scope, syntax, aliases);
      if (inner === 'skip children') continue;
      for (const child of node.namedChildren.toReversed()) waiting.push([child, inner]);
    }
    aliases?.finish();
  } finally {
    tree.delete();
  }
  return file.finish();
}

function visit(node: Node, scope: Collector, syntax: Syntax, aliases?: Aliases): Collector | 'skip children' {
  const { type } = node;
  if (type.endsWith('comment')) {
    scope.file.facts.comments.push(spanOf(node));
    return 'skip children';
  }
  if (BRANCH.test(type)) scope.file.facts.branches?.push(spanOf(node));
  const read = readerFor(syntax, scope);
  if (Object.hasOwn(syntax.expressions, type)) recordEnvironmentRead(node, scope, read);
  const changesBefore = scope.file.changes.length;
  const inner =
    (Object.hasOwn(syntax.statements, type) && syntax.statements[type]?.(node, scope, read)) || scope;
  if (inner !== 'skip children') aliases?.visit(node, type, inner, scope.file.changes.length > changesBefore);
  return inner;
}

/** `{@default PORT}` may name a variable that is read in the middle of any statement. */
function recordEnvironmentRead(node: Node, scope: Collector, read: Read): void {
  const { text, facts } = scope.file;
  const span = spanOf(node);
  if (span[1] - span[0] > LONGEST_ENVIRONMENT_READ || !MENTIONS_ENVIRONMENT.test(text.slice(...span))) return;
  const value = read(node);
  if (value.kind !== 'environment' || !value.fallback) return;
  // In `A ?? B ?? 1`, or in brackets, the outermost node has given the same read already.
  const last = facts.environment.at(-1);
  if (last?.name === value.variable && last.span[1] >= span[1]) return;
  facts.environment.push({ name: value.variable, at: span[0], span, value });
}

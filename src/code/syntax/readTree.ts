import type { Node } from 'web-tree-sitter';
import { FACT_LIMITS } from '../facts/limits.js';
import type { Declaration, Expression, FileFacts, Form } from '../facts/model.js';
import { Aliases } from './aliases.js';
import { Collector, spanOf } from './collector.js';
import { parserFor } from './grammars.js';
import type { Grammar } from './wasmFiles.js';

export { partsOf } from './nodes.js';

/** Reads a part of an expression. A node that is absent, broken or not understood gives an unknown one. */
export type Read = (node: Node | null | undefined) => Expression;

/** Records what a statement declares or changes. It returns the scope of its children, if that is a new one. */
export type StatementReader = (
  node: Node,
  scope: Collector,
  read: Read,
  // biome-ignore lint/suspicious/noConfusingVoidType: most readers return nothing
) => Collector | 'skip children' | void;

/** Undefined means unknown. The result stands for the whole node, unless it has a span of its own. */
export type ExpressionReader = (node: Node, read: Read, scope: Collector) => Form | Expression | undefined;

/** All that is particular to a language that tree-sitter parses. The tables are keyed by node type. */
export interface Syntax {
  grammar: Grammar;
  statements: Record<string, StatementReader>;
  expressions: Record<string, ExpressionReader>;
  /** Rewrites the text for the parser. Every offset must stay as it is. */
  prepare?(text: string): string;
  runsInOrder?: boolean;
}

/** These copy a list or record when it gets another name, or say so where they share it. Their readers see to that. */
const COPYING: readonly Grammar[] = ['php', 'rust', 'swift', 'bash'];
/** The grammars name these nodes alike: `if_statement`, `unless_modifier`, `preproc_ifdef`, `catch_clause`. */
const BRANCH =
  /(?:^|_)(?:if|ifdef|unless|case|switch|when|match|guard|conditional|ternary|catch|except|rescue)(?:_|$)/;
const MENTIONS_ENVIRONMENT = /env/i;
/** Longer expressions are not searched for a read of the environment as a whole, but their parts are. */
const LONGEST_ENVIRONMENT_READ = 500;

export async function readTree(path: string, text: string, syntax: Syntax): Promise<FileFacts> {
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

export function readerFor({ expressions }: Syntax, scope: Collector): Read {
  let depth = 0;
  // A reader may read a part twice, which would double the work at each level of `f({ a: f({ … }) })`.
  const parts = new Map<number, Expression>();
  const read: Read = (node) => {
    if (!node) return { kind: 'unknown', span: [0, 0] };
    const known = parts.get(node.id);
    if (known) return known;
    const isReadable = !node.hasError && depth < FACT_LIMITS.nesting && Object.hasOwn(expressions, node.type);
    depth++;
    const form = isReadable ? expressions[node.type]?.(node, read, scope) : undefined;
    depth--;
    const expression: Expression = { span: spanOf(node), ...(form ?? { kind: 'unknown' }) };
    if (depth === 0) parts.clear();
    else parts.set(node.id, expression);
    return expression;
  };
  return read;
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

/** A declaration whose name is the text of a node. `whole` is the statement that a snippet shows. */
export function declarationOf(name: Node, whole: Node, value?: Expression): Declaration {
  const declaration: Declaration = { name: name.text, at: name.startIndex, span: spanOf(whole) };
  if (value) declaration.value = value;
  if (isBroken(whole, value)) declaration.isBroken = true;
  return declaration;
}

/** An error that follows on the same line may be the rest of the value. */
function isBroken(node: Node, value: Expression | undefined): boolean {
  const next = node.nextSibling;
  if (next?.isError && next.startPosition.row === node.endPosition.row) return true;
  return node.hasError && value?.kind !== 'unknown';
}

import type { Node } from 'web-tree-sitter';
import { cached } from '../../base/text/cached.js';
import type { FileFacts } from '../facts/model.js';
import { Aliases, concernsAliases } from './aliases.js';
import { Collector, spanOf } from './collector.js';
import { entryOf } from './forms/forms.js';
import { parserFor } from './grammars.js';
import { isAssignedTo, type Read, readerFor, type Syntax } from './readTree.js';
import type { Grammar } from './wasmFiles.js';

/** These copy a list or record when it gets another name, or say so where they share it. Their readers see to that. */
const COPYING: readonly Grammar[] = ['php', 'rust', 'swift', 'bash'];
/** The grammars name these nodes alike: `if_statement`, `unless_modifier`, `preproc_ifdef`, `catch_clause`. */
const BRANCH =
  /(?:^|_)(?:if|ifdef|unless|case|switch|when|match|guard|conditional|ternary|catch|except|rescue)(?:_|$)/;
const MENTIONS_ENVIRONMENT = /env/i;
/** Longer expressions are not searched for a read of the environment as a whole, but their parts are. */
const LONGEST_ENVIRONMENT_READ = 500;

interface Opened {
  node: Node;
  end: number;
  inner: Collector | 'skip children';
}

const typesThatMatter = new Map<Grammar, string[]>();

/** Parses a file, and gives each of its nodes to the language's reader for that type. */
export async function walkTree(path: string, text: string, syntax: Syntax): Promise<FileFacts> {
  const file = Collector.forFile(path, text);
  const { facts } = file.file;
  facts.branches = [];
  if (syntax.runsInOrder) facts.runsInOrder = true;
  const tree = (await parserFor(syntax.grammar)).parse(syntax.prepare?.(text) ?? text);
  if (!tree) throw new Error('The parser gave no tree.');
  try {
    const root = tree.rootNode;
    const aliases = COPYING.includes(syntax.grammar) ? undefined : new Aliases(root);
    // The nodes around the present one that have a scope of their own, from the outside in.
    const around: Opened[] = [];
    for (const node of nodesThatMatter(root, text, syntax)) {
      while (hasLeft(node, around.at(-1))) around.pop();
      const scope = around.at(-1)?.inner ?? file;
      if (scope === 'skip children') continue;
      const inner = visit(node, scope, syntax, aliases);
      if (inner !== scope) around.push({ node, end: node.endIndex, inner });
    }
    aliases?.finish();
  } finally {
    tree.delete();
  }
  return file.finish();
}

/** Outer nodes come first. Tree-sitter picks them itself, since each node that it hands over costs several calls. */
function nodesThatMatter(
  root: Node,
  text: string,
  { grammar, statements, expressions, watchers = {} }: Syntax,
): Node[] {
  const always = cached(typesThatMatter, grammar, () =>
    root.tree.language.types.filter((type) => isComment(type) || BRANCH.test(type) || concernsAliases(type)),
  );
  const readable = MENTIONS_ENVIRONMENT.test(text) ? Object.keys(expressions) : [];
  const found = root.descendantsOfType([
    ...always,
    ...Object.keys({ ...statements, ...watchers }),
    ...readable,
  ]);
  // An empty file's root is not found, and a keyword may have the same type as the statement that it starts.
  return [root, ...found.filter((node) => node.isNamed && !node.equals(root))];
}

/** Whether a later node lies outside the opened one. Offsets cannot tell that for an empty node at its end. */
function hasLeft(node: Node, opened: Opened | undefined): boolean {
  if (!opened || node.startIndex < opened.end) return false;
  if (node.endIndex > opened.end) return true;
  let outer = node.parent;
  while (outer && !outer.equals(opened.node)) outer = outer.parent;
  return !outer;
}

function isComment(type: string): boolean {
  return type.endsWith('comment');
}

function visit(node: Node, scope: Collector, syntax: Syntax, aliases?: Aliases): Collector | 'skip children' {
  const { type } = node;
  if (isComment(type)) {
    scope.file.facts.comments.push(spanOf(node));
    return 'skip children';
  }
  if (BRANCH.test(type)) scope.file.facts.branches?.push(spanOf(node));
  const read = readerFor(syntax, scope);
  if (Object.hasOwn(syntax.expressions, type)) recordEnvironmentRead(node, scope, read);
  entryOf(syntax.watchers ?? {}, type)?.(node, scope, read);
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
  if (value.kind !== 'environment') return;
  if (!value.fallback) {
    facts.bareReads ??= [];
    if (value.variable && !isAssignedTo(node)) facts.bareReads.push({ name: value.variable, at: span[0] });
    return;
  }
  // In `A ?? B ?? 1`, or in brackets, the outermost node has given the same read already.
  const last = facts.environment.at(-1);
  if (last?.name === value.variable && last.span[1] >= span[1]) return;
  facts.environment.push({ name: value.variable, at: span[0], span, value });
}

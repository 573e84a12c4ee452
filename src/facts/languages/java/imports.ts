// Java and Kotlin name a class's file after it, in folders that are named after its package.

import type { Node } from 'web-tree-sitter';
import { joinPath, parentOf } from '../../../text/paths.js';
import type { Expression } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';

export function packageOf({ file }: Collector): string {
  return /^\s*package\s+([\w.]+)/m.exec(file.text)?.[1] ?? '';
}

/** The files that may hold a class, given its package's parts and its name. */
function filesFor(parts: readonly string[], scope: Collector): string[] {
  const own = packageOf(scope).split('.').filter(Boolean);
  const folders = parentOf(scope.file.path).split('/').filter(Boolean);
  // Kotlin projects may leave out the folders that all their packages start with.
  let leftOut = own.length;
  while (leftOut > 0 && folders.at(-1) === own[leftOut - 1]) {
    folders.pop();
    leftOut--;
  }
  if (own.slice(0, leftOut).some((part, index) => part !== parts[index])) return [];
  const root = folders.join('/');
  const roots = new Set([root, root.replace(/(?<=(?:^|\/)src\/)\w+(?=\/(?:java|kotlin)$)/, 'main')]);
  return [...roots].flatMap((each) =>
    ['java', 'kt'].map((end) => `${joinPath(each, ...parts.slice(leftOut))}.${end}`),
  );
}

/** `a.b.Limits.MAX`, in which the first part with a capital is the class. */
export function qualifiedName(parts: readonly string[], node: Node, scope: Collector): Expression {
  const start = parts.findIndex((part) => /^[A-Z]/.test(part));
  const files = start > 0 ? filesFor(parts.slice(0, start + 1), scope) : [];
  const path = parts.slice(start).filter((part) => part !== 'Companion');
  return { kind: 'import', files, path, span: spanOf(node) };
}

/** `import a.b.Limits`, `import static a.b.Limits.MAX` and `import static a.b.Limits.*`. */
export function readImport(node: Node, scope: Collector): void {
  const [, dotted = '', star, alias] =
    /^import\s+(?:static\s+)?(\w+(?:\.\w+)*)(\.\*)?(?:\s+as\s+(\w+))?/.exec(node.text) ?? [];
  const parts = dotted.split('.');
  const value = qualifiedName(parts, node, scope);
  const name = alias ?? parts.at(-1) ?? '';
  if (!star)
    scope.declare({
      name,
      at: node.startIndex,
      span: spanOf(node),
      value,
      isImplicit: true,
      isPrivate: true,
    });
  else if (/^[A-Z]/.test(name)) scope.scope.bases = [...(scope.scope.bases ?? []), value];
}

/** A class that Java code names without importing it is in its own package, or in one imported with `*`. */
export function importImplicitly(name: string, node: Node, scope: Collector): void {
  const { text, facts } = scope.file;
  if (!/^[A-Z]\w*$/.test(name) || facts.root.members.some((member) => member.name === name)) return;
  if (
    new RegExp(`\\b(?:class|enum|interface|record)\\s+${name}\\s*(?:[{<(]|extends|implements|permits)`).test(
      text,
    )
  )
    return;
  const starred = [...text.matchAll(/^import\s+([a-z\d_.]+)\.\*/gm)];
  const others = starred.flatMap(([, dotted = '']) => filesFor([...dotted.split('.'), name], scope));
  const span = spanOf(node);
  const value: Expression = {
    kind: 'import',
    files: [scope.beside(`${name}.java`), ...others],
    path: [name],
    span,
  };
  facts.root.members.push({ name, at: span[0], span, value, isParameter: true, isPrivate: true });
}

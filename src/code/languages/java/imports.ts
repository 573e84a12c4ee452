// What Java and Kotlin take from other files. `modules/classFile.ts` finds those.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Declaration, Expression } from '../../facts/model.js';
import { packageIn } from '../../facts/modules/classFile.js';
import type { Collector } from '../../syntax/collector.js';
import { declarationNamed, imported } from '../../syntax/statements.js';
import { isOwnType } from '../classes/scopes.js';

const IMPORT = /^import\s+(?:static\s+)?(\w+(?:\.\w+)*)(\.\*)?(?:\s+as\s+(\w+))?/;

/** `a.b.Limits.MAX`, in which the first part with a capital, or else the last, stands at the top of a file. */
export function qualifiedName(parts: readonly string[], node: Node): Expression {
  const top = parts.findIndex((part, index) => /^[A-Z]/.test(part) || index === parts.length - 1);
  const path = parts.slice(top).filter((part) => part !== 'Companion');
  return imported(parts.slice(0, top + 1).join('.'), path, node);
}

/** `import a.b.Limits`, `import static a.b.Limits.MAX` and `import static a.b.Limits.*`. */
export function readImport(node: Node, scope: Collector): void {
  const [, dotted = '', star, alias] = IMPORT.exec(node.text.replaceAll('`', '')) ?? [];
  const parts = dotted.split('.');
  const value = qualifiedName(parts, node);
  const name = alias ?? parts.at(-1) ?? '';
  if (!star) scope.declare({ ...declarationNamed(name, node, value), isImplicit: true, isPrivate: true });
  else if (/^[A-Z]/.test(name)) scope.scope.bases = [...(scope.scope.bases ?? []), value];
}

/** The packages whose names a file uses without importing each, and the names that have been looked for in them. */
const searchIn = oncePer(({ text, facts }: Collector['file']) => {
  const starred = [...text.matchAll(/^import\s+([a-z\d_.]+)\.\*/gm)].map(([, dotted = '']) => dotted);
  const explicit = facts.root.members.filter(({ isImplicit }) => isImplicit);
  return { packages: [packageIn(text), ...starred], names: new Set(explicit.map(({ name }) => name)) };
});

/** A name that is not imported is in the file's own package, or in one imported with `*`. Each is given once. */
export function implicitImport(name: string, node: Node, { file }: Collector): Declaration | undefined {
  const { packages, names } = searchIn(file);
  if (!/^[A-Z]\w*$/.test(name) || names.has(name)) return undefined;
  names.add(name);
  const specifier = packages.map((each) => (each ? `${each}.${name}` : name)).join(' ');
  return declarationNamed(name, node, imported(specifier, [name], node));
}

/** For a name that Java code uses as a class. */
export function importImplicitly(name: string, node: Node, scope: Collector): void {
  const declaration = isOwnType(name, scope) ? undefined : implicitImport(name, node, scope);
  if (declaration) scope.file.facts.root.members.push({ ...declaration, isParameter: true, isPrivate: true });
}

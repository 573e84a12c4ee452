import type { Node } from 'web-tree-sitter';
import type { Declaration, Form } from '../../model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';

const EXTENSIONS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.json'];

/** The files that a relative specifier may mean. A package's name means none, since packages are not read. */
export function filesFor(source: Node | null | undefined, scope: Collector): string[] {
  const specifier = source?.type === 'string' ? source.text.slice(1, -1) : '';
  if (!/^\.\.?(?:\/|$)/.test(specifier)) return [];
  const path = scope.beside(specifier);
  // TypeScript names a module by the file that it compiles to.
  if (/\.[cm]?jsx?$/.test(path)) return [path.replace(/js(x?)$/, 'ts$1'), path.replace(/js$/, 'tsx'), path];
  if (/\.(?:[cm]?tsx?|json|vue|svelte)$/.test(path)) return [path];
  return [path, `${path}/index`].flatMap((start) => EXTENSIONS.map((extension) => start + extension));
}

function implicit(name: Node, statement: Node, form: Form): Declaration {
  return { ...declarationOf(name, statement, { ...form, span: spanOf(name) }), isImplicit: true };
}

export function readImport(node: Node, scope: Collector): void {
  const files = filesFor(node.childForFieldName('source'), scope);
  const declare = (name: Node | null | undefined, path: string[]): void => {
    if (name) scope.declare(implicit(name, node, { kind: 'import', files, path }));
  };
  for (const part of partsOf(partsOf(node).find(({ type }) => type === 'import_clause'))) {
    if (part.type === 'identifier') declare(part, ['default']);
    else if (part.type === 'namespace_import') declare(part.lastNamedChild, []);
    else for (const { local, original } of specifiersIn(part)) declare(local, [original]);
  }
}

/** `export { A as B }`, `export { A } from` and `export * from`. */
export function readReexport(node: Node, scope: Collector): void {
  const source = node.childForFieldName('source');
  const files = filesFor(source, scope);
  const clause = partsOf(node).find(({ type }) => type === 'export_clause' || type === 'namespace_export');
  if (!clause) {
    if (source) scope.file.facts.includes.push({ files, at: node.startIndex });
  } else if (clause.type === 'namespace_export') {
    if (clause.lastNamedChild)
      scope.declare(implicit(clause.lastNamedChild, node, { kind: 'import', files, path: [] }));
  } else {
    for (const { local, original } of specifiersIn(clause)) {
      if (source) scope.declare(implicit(local, node, { kind: 'import', files, path: [original] }));
      else if (local.text !== original)
        scope.declare(implicit(local, node, { kind: 'name', path: [original] }));
    }
  }
}

function specifiersIn(clause: Node): { local: Node; original: string }[] {
  return partsOf(clause).flatMap((specifier) => {
    const name = specifier.childForFieldName('name');
    return name ? { local: specifier.childForFieldName('alias') ?? name, original: name.text } : [];
  });
}

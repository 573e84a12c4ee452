import type { Node } from 'web-tree-sitter';
import type { Declaration, Form, Imported } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';

/** The module that the text after `from`, or in `require()`, names. */
export function moduleIn(source: Node | null | undefined): Imported {
  return { files: [], ...(source?.type === 'string' && { specifier: source.text.slice(1, -1) }) };
}

function implicit(name: Node, statement: Node, form: Form): Declaration {
  return { ...declarationOf(name, statement, { ...form, span: spanOf(name) }), isImplicit: true };
}

export function readImport(node: Node, scope: Collector): void {
  const from = moduleIn(node.childForFieldName('source'));
  const declare = (name: Node | null | undefined, path: string[]): void => {
    if (name) scope.declare(implicit(name, node, { kind: 'import', ...from, path }));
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
  const from = moduleIn(source);
  const clause = partsOf(node).find(({ type }) => type === 'export_clause' || type === 'namespace_export');
  if (!clause) {
    if (source) scope.file.facts.includes.push({ ...from, at: node.startIndex });
  } else if (clause.type === 'namespace_export') {
    if (clause.lastNamedChild)
      scope.declare(implicit(clause.lastNamedChild, node, { kind: 'import', ...from, path: [] }));
  } else {
    for (const { local, original } of specifiersIn(clause)) {
      if (source) scope.declare(implicit(local, node, { kind: 'import', ...from, path: [original] }));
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

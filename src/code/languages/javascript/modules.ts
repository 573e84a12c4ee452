import type { Node } from 'web-tree-sitter';
import type { Form, Imported } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { standingFor } from '../../syntax/forms/forms.js';
import { childOfType, childrenOfType } from '../../syntax/nodes.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';

/** The module that the text after `from`, or in `require()`, names. */
export function moduleIn(source: Node | null | undefined): Imported {
  return { files: [], ...(source?.type === 'string' && { specifier: source.text.slice(1, -1) }) };
}

/** `import A, { B as C } from`, `export { A as B }`, `export { A } from` and `export * from`. */
export function readImportOrExport(node: Node, scope: Collector): void {
  const source = node.childForFieldName('source');
  const from = moduleIn(source);
  const isImport = node.type === 'import_statement';
  const clauses = isImport
    ? partsOf(childOfType(node, 'import_clause'))
    : childrenOfType(node, 'export_clause', 'namespace_export');
  if (!isImport && source && clauses.length === 0)
    scope.file.facts.includes.push({ ...from, at: node.startIndex });
  for (const [name, path] of clauses.flatMap(namesIn)) {
    const form: Form = isImport || source ? { kind: 'import', ...from, path } : { kind: 'name', path };
    if (form.kind === 'import' || name.text !== path[0])
      scope.declare({ ...declarationOf(name, node, standingFor(name, form)), isImplicit: true });
  }
}

/** Each name that a clause gives, with what it stands for in the module. */
function namesIn(clause: Node): [name: Node, path: string[]][] {
  if (clause.type === 'identifier') return [[clause, ['default']]];
  if (clause.type.startsWith('namespace_')) return clause.lastNamedChild ? [[clause.lastNamedChild, []]] : [];
  const original = clause.childForFieldName('name');
  if (original) return [[clause.childForFieldName('alias') ?? original, [original.text]]];
  return childrenOfType(clause, 'import_specifier', 'export_specifier').flatMap(namesIn);
}

import type { Node } from 'web-tree-sitter';
import type { Form } from '../../model.js';
import type { Collector } from '../../syntax/collector.js';

export function classAround(scope: Collector): Collector {
  return scope.nearest(({ reach }) => reach === 'nowhere');
}

/** A class by its full name. Composer has folders follow namespaces, so the path starts from this file. */
export function importOf(fullName: string, scope: Collector): Form {
  const parts = fullName.split('\\').filter(Boolean);
  const own = scope.file.facts.package?.split('\\') ?? [];
  let shared = 0;
  while (shared < parts.length - 1 && parts[shared] === own[shared]) shared++;
  const relative = [...own.slice(shared).map(() => '..'), ...parts.slice(shared)].join('/');
  return {
    kind: 'import',
    files: shared > 0 ? [scope.beside(`${relative}.php`)] : [],
    path: parts.slice(-1),
  };
}

/** What stands before `::`. `static` is unknown, since a subclass may replace what it leads to. */
export function classNamed(node: Node | undefined, scope: Collector): Form | undefined {
  if (node?.type === 'name') return { kind: 'name', path: [node.text] };
  if (node?.type === 'qualified_name' && node.text.startsWith('\\')) return importOf(node.text, scope);
  const { name } = classAround(scope);
  return node?.text === 'self' && name ? { kind: 'name', path: [name] } : undefined;
}

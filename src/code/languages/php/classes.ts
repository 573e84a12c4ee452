import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Expression, Form } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { standingFor } from '../../syntax/forms/forms.js';
import { childOfType, childrenOfType, hasChild } from '../../syntax/nodes.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';

const CLASS = /\b(?:class|interface|trait|enum)\s+(\w+)/g;

/** For a file, the full name of each class or namespace that `use` has given a short one. */
const fullNames = oncePer(() => new Map<string, string>());
/** For a file, the classes that it seems to declare, also further down. */
const ownClasses = oncePer(
  ({ text }: Collector['file']) => new Set(Array.from(text.matchAll(CLASS), ([, name]) => name)),
);
const kinOf = oncePer((): { parent?: Form | undefined; isFinal?: boolean } => ({}));

export function classAround(scope: Collector): Collector {
  return scope.nearest(({ reach }) => reach === 'nowhere');
}

/** Two classes of one name are alternatives, so they share a scope, in which their constants must agree. */
export function openClass(node: Node, scope: Collector): Collector {
  const name = node.childForFieldName('name')?.text;
  const role = node.type === 'enum_declaration' ? 'enum' : 'container';
  const inner = name ? scope.reopen(name, node, role, 'nowhere') : scope.open('', node, role, 'nowhere');
  const parents = partsOf(childOfType(node, 'base_clause'));
  const traits = childrenOfType(node.childForFieldName('body'), 'use_declaration').flatMap(partsOf);
  const bases = [...traits, ...parents, ...partsOf(childOfType(node, 'class_interface_clause'))];
  inner.scope.bases = bases.flatMap((base): Expression | [] => {
    const form = classNamed(base, scope);
    return form ? standingFor(base, form) : [];
  });
  kinOf(inner).parent = classNamed(parents[0], scope);
  kinOf(inner).isFinal = role === 'enum' || hasChild(node, 'final_modifier');
  return inner;
}

/** One name after `use`. */
export function readUse(clause: Node, scope: Collector): void {
  const group = clause.parent?.type === 'namespace_use_group' ? clause.parent.previousNamedSibling?.text : '';
  const fullName = `${group}\\${clause.firstNamedChild?.text}`;
  const name = clause.childForFieldName('alias')?.text ?? fullName.split('\\').at(-1) ?? '';
  fullNames(scope.file).set(name, fullName);
  const value = standingFor(clause, importOf(fullName, scope));
  scope.declare({ ...declarationOf(clause, clause, value), name, isImplicit: true, isPrivate: true });
}

/** A class by its full name. Composer has folders follow namespaces, so the likely path starts from this file. */
function importOf(fullName: string, scope: Collector): Form {
  const parts = fullName.split('\\').filter(Boolean);
  const own = scope.file.facts.package?.split('\\').filter(Boolean) ?? [];
  let shared = 0;
  while (shared < parts.length - 1 && parts[shared] === own[shared]) shared++;
  const relative = [...own.slice(shared).map(() => '..'), ...parts.slice(shared)].join('/');
  const files = [scope.beside(`${relative}.php`)];
  return { kind: 'import', files, specifier: parts.join('\\'), path: parts.slice(-1) };
}

/** What stands before `::`. `static` is unknown where a subclass may replace what it leads to. */
export function classNamed(node: Node | undefined, scope: Collector): Form | undefined {
  const { file } = scope;
  if (node?.type === 'relative_scope') {
    const around = classAround(scope);
    if (node.text === 'parent') return kinOf(around).parent;
    const isOwn = node.text === 'self' || kinOf(around).isFinal;
    return isOwn && around.name ? { kind: 'name', path: [around.name] } : undefined;
  }
  if (node?.type !== 'name' && node?.type !== 'qualified_name') return undefined;
  const [first = '', ...rest] = node.text.split('\\');
  if (first === '') return importOf(node.text, scope);
  const imported = fullNames(file).get(first);
  if (!imported && rest.length === 0 && ownClasses(file).has(first)) return { kind: 'name', path: [first] };
  return importOf([imported ?? `${file.facts.package}\\${first}`, ...rest].join('\\'), scope);
}

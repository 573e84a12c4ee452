// Where Ruby looks for a constant, besides the modules around its use.

import type { Node } from 'web-tree-sitter';
import type { Form, Scope } from '../../model.js';
import { scopeOf } from '../../scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { nearestDeclaration, ownDeclaration, remembered } from '../scripting/variables.js';

/** The names of a class's superclass and included modules, in the order in which Ruby searches them. */
export const ancestorsOf = remembered((): string[] => []);

export function moduleAround(scope: Collector): Collector {
  return scope.nearest(({ role }) => role === 'container');
}

/** `A`, `A::B` or `::A`. Undefined for `self.class::A`, which a subclass may replace. */
export function pathOf({ text }: Node): string[] | undefined {
  return /^(?:::)?\p{Lu}[\p{L}\w]*(?:::\p{Lu}[\p{L}\w]*)*$/u.test(text)
    ? text.split('::').filter(Boolean)
    : undefined;
}

export function readConstant(node: Node, scope: Collector): Form | undefined {
  const path = pathOf(node);
  if (!path) return undefined;
  includeAutoloaded(path.slice(0, -1), node, scope);
  if (node.text.startsWith('::')) return { kind: 'import', files: [scope.file.path], path };
  return { kind: 'name', path: [...ownerOf(path[0] ?? '', scope), ...path] };
}

/** A module may be opened many times. This gives each of its openings so far. */
function openingsOf({ parent, name, scope }: Collector): Scope[] {
  if (!parent || scope.role !== 'container') return [scope];
  return openingsOf(parent).flatMap(({ members }) =>
    members.flatMap((member) => (member.name === name && scopeOf(member)) || []),
  );
}

export function isInAnyOpening(module: Collector, name: string): boolean {
  return openingsOf(module).some(({ members }) => members.some((member) => member.name === name));
}

/**
 * The module that has a constant, if that is an earlier opening or an ancestor. An ancestor's constant wins
 * over one at the top of the file, but not over one in a module around the use.
 */
function ownerOf(name: string, scope: Collector): string[] {
  for (let outer = scope; outer.parent; outer = outer.parent) {
    if (ownDeclaration(outer, name)) return [];
    if (outer.scope.reach === 'inside' && isInAnyOpening(outer, name)) return [outer.name];
  }
  const ancestor = ancestorsOf(moduleAround(scope)).find((each) => {
    const declaration = nearestDeclaration(scope, each);
    return declaration && scopeOf(declaration)?.members.some((member) => member.name === name);
  });
  return ancestor ? [ancestor] : [];
}

/** Rails loads `Shop::LineItem` from `shop/line_item.rb` without being told to. */
function includeAutoloaded(owner: readonly string[], node: Node, { file }: Collector): void {
  const root = /^(|.*?\/)(?:app|config|lib)\//.exec(file.path)?.[1];
  if (root === undefined || owner.length === 0) return;
  const name = owner
    .join('/')
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_')
    .toLowerCase();
  const files = ['app/models', 'lib'].map((folder) => `${root}${folder}/${name}.rb`);
  if (!file.facts.includes.some((include) => include.files[0] === files[0]))
    file.facts.includes.push({ files, at: node.startIndex });
}

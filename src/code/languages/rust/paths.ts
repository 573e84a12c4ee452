// Rust's modules: what a path such as `super::limits::MAX` means, and which files hold it.

import type { Node } from 'web-tree-sitter';
import { ancestorsOf, joinPath, nameOf, parentOf } from '../../../base/text/paths.js';
import type { Form } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { standingFor } from '../../syntax/forms/forms.js';
import { partsOf } from '../../syntax/readTree.js';

const ROOTS = ['lib.rs', 'main.rs'];

export function segmentsOf(node: Node | null | undefined): string[] {
  return node?.text.replace(/\s/g, '').split('::') ?? [];
}

export function referenceTo(segments: readonly string[], scope: Collector): Form {
  const [first, ...rest] = segments;
  const { path: file } = scope.file;
  if (first === 'Self') {
    // In a trait, each type may set the constant anew.
    const owner = scope.nearest(({ role, reach }) => role === 'container' && reach !== 'inside');
    if (owner.scope.reach !== 'nowhere') return { kind: 'unknown' };
    return { kind: 'name', path: [owner.name, ...rest] };
  }
  if (first === 'crate') return { kind: 'import', files: rootsOf(file), path: rest };
  if (first !== 'self' && first !== 'super') return { kind: 'name', path: [...segments] };

  const path = segments.filter((segment) => segment !== 'self' && segment !== 'super');
  const inline = inlineModules(scope);
  const depth = inline.length - segments.filter((segment) => segment === 'super').length;
  if (depth >= 0) return { kind: 'import', files: [file], path: [...inline.slice(0, depth), ...path] };
  return { kind: 'import', files: filesOfModule(joinPath(folderOf(file), '../'.repeat(-depth))), path };
}

/** The names of the `mod name { … }` blocks around a scope. */
function inlineModules({ parent, scope, name }: Collector): string[] {
  if (!parent) return [];
  const outer = inlineModules(parent);
  return scope.role === 'container' && scope.reach === 'inside' ? [...outer, name] : outer;
}

/** The folder that holds a file's child modules. */
function folderOf(file: string): string {
  return /(?:^|\/)(?:mod|lib|main)\.rs$/.test(file) ? parentOf(file) : file.replace(/\.rs$/, '');
}

function filesOfModule(folder: string): string[] {
  return [`${folder}.rs`, ...['mod.rs', ...ROOTS].map((name) => joinPath(folder, name))];
}

/** Where Cargo looks for the root of the crate. A program in `src/bin` is a crate of its own. */
function rootsOf(file: string): string[] {
  if (ROOTS.includes(nameOf(file)) || nameOf(parentOf(file)) === 'bin') return [file];
  const source = ancestorsOf(file).findLast((folder) => /^(?:src|bin)$/.test(nameOf(folder)));
  return source ? ROOTS.map((name) => joinPath(source, name)) : [];
}

/** The files that `mod name;` may mean. */
export function filesOfChild(name: string, scope: Collector): string[] {
  const folder = joinPath(folderOf(scope.file.path), ...inlineModules(scope), name);
  return [`${folder}.rs`, `${folder}/mod.rs`];
}

/** Declares the names that a `use` brings in, given the part of it that follows `prefix`. */
export function declareUsed(node: Node | null, prefix: string[], statement: Node, scope: Collector): void {
  if (!node) return;
  const path = [...prefix, ...segmentsOf(node.childForFieldName('path'))];
  if (node.type === 'scoped_use_list') declareUsed(node.childForFieldName('list'), path, statement, scope);
  else if (node.type === 'use_list')
    for (const part of partsOf(node)) declareUsed(part, prefix, statement, scope);
  else if (node.type === 'use_wildcard')
    includeAll([...prefix, ...segmentsOf(partsOf(node)[0])], node, scope);
  else {
    const alias = node.childForFieldName('alias')?.text;
    const whole = alias ? path : [...prefix, ...segmentsOf(node)];
    const segments = whole.at(-1) === 'self' ? whole.slice(0, -1) : whole;
    const value = standingFor(statement, referenceTo(segments, scope));
    const name = alias ?? segments.at(-1) ?? '';
    scope.declare({ name, at: node.startIndex, span: value.span, value, isImplicit: true });
  }
}

/** `use super::*`, where the module is a file. */
function includeAll(segments: string[], node: Node, scope: Collector): void {
  const module = referenceTo(segments, scope);
  // In `mod name { … }`, another module's names may hide those around it.
  if (scope.scope.role === 'container' && segments.join('::') !== 'super')
    for (const { name } of scope.parent?.scope.members ?? []) scope.hide(name, node);
  if (isLocalScope(scope.scope))
    scope.scope.bases = [...(scope.scope.bases ?? []), { ...module, span: spanOf(node) }];
  if (scope.parent || !('path' in module)) return;
  const files = module.kind === 'import' ? module.files : [scope.file.path];
  const [start] = files;
  if (!start) return;
  const named = module.path.length > 0 ? filesOfModule(joinPath(folderOf(start), ...module.path)) : files;
  scope.file.facts.includes.push({ files: named, at: node.startIndex });
}

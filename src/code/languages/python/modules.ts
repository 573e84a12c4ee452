import type { Node } from 'web-tree-sitter';
import { joinPath } from '../../../base/text/paths.js';
import type { Expression, Include } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';
import { imported } from '../../syntax/statements.js';
import { changeOuter, origins, patched } from './changes.js';

/** A dotted name with its import written out. It is empty for what the file defines itself. */
export function fullName(node: Node | null | undefined, scope: Collector): string {
  const [head = '', ...rest] = node?.text.split('.') ?? [];
  const declaration = scope.lookUp(head);
  const origin = declaration ? origins(declaration).name : head;
  return origin ? [origin, ...rest].join('.') : '';
}

/** For `import *`: the files that it may mean, with the likeliest first. */
function includeOf(module: string, scope: Collector): Pick<Include, 'files' | 'endings'> {
  const dots = /^\.*/.exec(module)?.[0].length ?? 0;
  const parts = module.slice(dots).split('.').filter(Boolean);
  const filesAt = (path: string): string[] => [joinPath(path, '__init__.py'), `${path}.py`];
  if (dots > 0)
    return { files: filesAt(scope.beside(['.', ...Array(dots - 1).fill('..'), ...parts].join('/'))) };
  const folders = scope.file.path.split('/').slice(0, -1);
  const roots = [...folders.map((_, length) => folders.slice(0, length).join('/')).reverse(), '', 'src'];
  const endings = filesAt(parts.join('/'));
  return {
    files: [...new Set(roots)].flatMap((root) => endings.map((ending) => joinPath(root, ending))),
    endings,
  };
}

/** `origin` is the full name of what is imported. */
function declareImport(name: Node, origin: string, value: Expression, scope: Collector): void {
  const earlier = scope.own(name.text);
  // Two imports under one name are alternatives, as in `try` and `except ImportError`.
  if (earlier && origins(earlier).name !== origin) scope.assign([name.text], name);
  changeOuter(name, scope);
  origins(scope.declare({ ...declarationOf(name, name, value), isImplicit: true })).name = origin;
}

export function readImport(node: Node, scope: Collector): void {
  for (const part of partsOf(node)) {
    const alias = part.childForFieldName('alias');
    const name = alias ?? part.firstNamedChild;
    const module = (alias ? part.childForFieldName('name') : name)?.text;
    if (name && module) declareImport(name, module, imported(module, [], name), scope);
  }
}

export function readImportFrom(node: Node, scope: Collector): void {
  const [source, ...parts] = partsOf(node);
  const module = source?.text ?? '';
  const changed = patched(scope.file).get(module.split('.').at(-1) ?? '') ?? [];
  for (const part of parts) {
    if (part.type === 'wildcard_import') {
      scope.file.facts.includes.push({ ...includeOf(module, scope), at: node.startIndex, overrides: true });
      for (const name of changed) scope.assign([name], part);
      continue;
    }
    const original = (part.childForFieldName('name') ?? part).text;
    const origin = module.endsWith('.') ? module + original : `${module}.${original}`;
    const name = part.childForFieldName('alias') ?? part;
    // `from shop import limits` may mean a module. By convention, a module's name is in lower case.
    const isModule = /^_*[a-z][a-z\d_]*$/.test(original) && scope.file.text.includes(`${name.text}.`);
    const value = isModule ? imported(`${module}:${original}`, [], name) : imported(module, [original], name);
    declareImport(name, origin, value, scope);
    if (changed.includes(original)) scope.assign([name.text], name);
  }
}

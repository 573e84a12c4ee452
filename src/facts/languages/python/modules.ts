import type { Node } from 'web-tree-sitter';
import { joinPath, parentOf } from '../../../text/paths.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';
import { nearestDeclaration, ownDeclaration, remembered } from '../scripting/variables.js';

/** The full name of each import, such as `datetime.timedelta`. */
const origins = remembered<{ name?: string }>(() => ({}));

/** A dotted name with its import written out. It is empty for what the file defines itself. */
export function fullName(node: Node | null | undefined, scope: Collector): string {
  const [head = '', ...rest] = node?.text.split('.') ?? [];
  const declaration = nearestDeclaration(scope, head);
  const origin = declaration ? origins(declaration).name : head;
  return origin ? [origin, ...rest].join('.') : '';
}

/** The paths, without an extension, at which a module may be. */
function pathsOf(module: string, scope: Collector): string[] {
  const dots = /^\.*/.exec(module)?.[0].length ?? 0;
  const parts = module.slice(dots).split('.').filter(Boolean);
  if (dots > 0) return [scope.beside(['.', ...Array(dots - 1).fill('..'), ...parts].join('/'))];
  // An absolute import starts beside the file's own package, or else at the top of the project.
  const folders = parentOf(scope.file.path).split('/');
  const besidePackage = folders.flatMap((name, index) =>
    name === parts[0] ? folders.slice(0, index).join('/') : [],
  );
  const aboveApp = folders.slice(0, -1).join('/');
  const roots = [...besidePackage, ...(parts.length > 1 ? [aboveApp] : []), '', 'src'];
  return [...new Set(roots)].map((root) => joinPath(root, parts.join('/')));
}

function filesOf(module: string, scope: Collector): string[] {
  return pathsOf(module, scope).flatMap((path) => [joinPath(path, '__init__.py'), `${path}.py`]);
}

function declareImport(name: Node, origin: string, files: string[], path: string[], scope: Collector): void {
  const earlier = ownDeclaration(scope, name.text);
  // Two imports under one name are alternatives, as in `try` and `except ImportError`.
  if (earlier && origins(earlier).name !== origin) scope.assign([name.text], name);
  const declaration = declarationOf(name, name, { kind: 'import', files, path, span: spanOf(name) });
  origins(scope.declare({ ...declaration, isImplicit: true })).name = origin;
}

export function readImport(node: Node, scope: Collector): void {
  for (const part of partsOf(node)) {
    const alias = part.childForFieldName('alias');
    const name = alias ?? part.firstNamedChild;
    const module = (alias ? part.childForFieldName('name') : name)?.text;
    if (name && module) declareImport(name, module, filesOf(module, scope), [], scope);
  }
}

export function readImportFrom(node: Node, scope: Collector): void {
  const [source, ...parts] = partsOf(node);
  const module = source?.text ?? '';
  const files = filesOf(module, scope);
  for (const part of parts) {
    if (part.type === 'wildcard_import') {
      scope.file.facts.includes.push({ files, at: node.startIndex, overrides: true });
      continue;
    }
    const original = (part.childForFieldName('name') ?? part).text;
    const origin = module.endsWith('.') ? module + original : `${module}.${original}`;
    const name = part.childForFieldName('alias') ?? part;
    // `from shop import limits` may mean a module. By convention, a module's name is in lower case.
    const isModule = /^_*[a-z][a-z\d_]*$/.test(original) && isUsedAsOwner(name.text, scope);
    if (isModule) declareImport(name, origin, filesOf(origin, scope), [], scope);
    else declareImport(name, origin, files, [original], scope);
  }
}

function isUsedAsOwner(name: string, { file }: Collector): boolean {
  return file.text.includes(`${name}.`);
}

// Finds a Python module. Which folders are on `sys.path` depends on how the project is run, so the layout must tell.

import { joinPath, nameOf, parentOf } from '../../../base/text/paths.js';
import type { CodeFile, CodeFiles } from '../model.js';
import { membersNamed } from '../scopes.js';

/** A project runs from, or is installed from, the folder that has one of these. */
const PROJECT_FILES = ['manage.py', 'pyproject.toml', 'setup.py', 'setup.cfg'];

/**
 * The file that `shop.limits` or `..limits` means in `from`. Undefined unless exactly one can be meant.
 * `shop:limits` stands for `from shop import limits`, where a name that the package sets wins over its module.
 */
export async function pythonModule(
  files: CodeFiles,
  from: string,
  specifier: string,
): Promise<CodeFile | undefined> {
  const [, dots = '', dotted = ''] = /^(\.*)(.*)$/s.exec(specifier) ?? [];
  const parts = dotted.split(/[.:]/).filter(Boolean);
  const roots = dots
    ? [joinPath(parentOf(from), ['.', ...Array(dots.length - 1).fill('..')].join('/'))]
    : await rootsFor(files, from, parts);
  if (roots.length !== 1) return undefined;
  const path = joinPath(roots[0] ?? '', parts.join('/') || '.');
  const file = (await files.open(joinPath(path, '__init__.py'))) ?? (await files.open(`${path}.py`));
  const isHidden = file && dotted.includes(':') && (await isSetByPackage(files, path));
  return isHidden ? undefined : file;
}

async function isSetByPackage(files: CodeFiles, module: string): Promise<boolean> {
  const name = nameOf(module);
  const owner = await files.open(joinPath(parentOf(module), '__init__.py'));
  const itself = [`.:${name}`, `${nameOf(parentOf(module))}:${name}`];
  return membersNamed(owner?.facts.root.members ?? [], name).some(
    ({ value }) => !(value?.kind === 'import' && itself.some((end) => value.specifier?.endsWith(end))),
  );
}

/** The folders in which an absolute import may find its module. Those around the file come before other projects. */
async function rootsFor(files: CodeFiles, from: string, parts: readonly string[]): Promise<string[]> {
  const holders = new Set<string>();
  for (const ending of [`/${parts.join('/')}.py`, `/${parts.join('/')}/__init__.py`])
    for (const path of await files.endingIn(ending)) holders.add(`/${path}`.slice(1, -ending.length));

  const has = async (folder: string, name: string): Promise<boolean> =>
    (await files.endingIn(`/${name}`)).includes(joinPath(folder, name));
  const isAround = (folder: string): boolean => folder === '' || from.startsWith(`${folder}/`);
  const [own, near, far]: [string[], string[], string[]] = [[], [], []];
  for (const root of holders) {
    const project = nameOf(root) === 'src' ? parentOf(root) : root;
    const isProject = (await Promise.all(PROJECT_FILES.map((name) => has(project, name)))).includes(true);
    // `import signal` does not mean `shop/signal.py`, even beside it.
    if (project !== '' && !isProject && (await has(root, '__init__.py'))) continue;
    if (isAround(joinPath(root, parts[0] ?? ''))) own.push(root);
    else if (isAround(project)) near.push(root);
    else if (isProject) far.push(root);
  }
  return [own, near, far].find((roots) => roots.length > 0) ?? [];
}

// Finds Go's packages within the module, and within the modules that its go.mod replaces with a folder.

import { oncePer } from '../../../base/text/oncePer.js';
import { below, isWithin, joinPath } from '../../../base/text/paths.js';
import type { PlacedChange } from '../evaluate/place.js';
import type { CodeFile, CodeFiles, Scope } from '../model.js';
import { foldersAbove } from './lookAround.js';

/** Stands for the name of a folder's one package that is neither a program nor a test. */
export const IMPORTABLE = 'importable';

type GoModule = { folder: string; text: string };

const MODULE = /^\s*module\s+"?([^\s"]+)/m;
const REPLACED_BY_FOLDER = /^\s*(?:replace\s+)?([^\s/]\S*)\s+=>\s+(\.\.?(?:\/\S*)?)(?=\s|$)/gm;

/**
 * A package, as an empty file in its folder. Its names are then looked for in all files beside that one, so a
 * name that each platform declares in its own file stays uncertain.
 */
export async function goPackage(files: CodeFiles, from: string, name: string): Promise<CodeFile | undefined> {
  const folder = await folderOf(files, from, name);
  if (folder === undefined) return undefined;
  const root: Scope = { kind: 'scope', role: 'container', reach: 'inside', members: [] };
  const facts = { root, comments: [], includes: [], environment: [], package: IMPORTABLE };
  return { path: joinPath(folder, 'whole package.go'), text: '', facts };
}

const changedImports = oncePer((importers: CodeFile[]) =>
  importers
    .filter(({ path }) => !path.endsWith('_test.go'))
    .flatMap((file) =>
      file.facts.root.members.flatMap(({ value, changes }) =>
        changes && value?.kind === 'import' && value.specifier
          ? { file, specifier: value.specifier, changes }
          : [],
      ),
    ),
);

/** What other packages do to a variable that a file exports, as in `config.Port = 80`. */
export async function changesByImporters(
  files: CodeFiles,
  owner: CodeFile,
  name: string,
): Promise<PlacedChange[]> {
  const found: PlacedChange[] = [];
  if (!owner.path.endsWith('.go') || owner.facts.package !== IMPORTABLE || !/^\p{Lu}/u.test(name))
    return found;
  for (const { file, specifier, changes } of changedImports(await files.holding('.go', `.${name}`))) {
    const own = changes.filter(({ keys }) => keys[0] === name);
    const imported = own.length > 0 && (await goPackage(files, file.path, specifier));
    if (!imported || !(await files.beside(imported.path, name)).includes(owner)) continue;
    for (const { at, keys } of own) found.push({ file, at, keys: keys.slice(1) });
  }
  return found;
}

async function folderOf(files: CodeFiles, from: string, name: string): Promise<string | undefined> {
  const home = await moduleOf(files, from);
  if (!home) return undefined;
  const modules = [...home.text.matchAll(REPLACED_BY_FOLDER)]
    .map(([, prefix = '', folder = '']) => ({ prefix, folder: joinPath(home.folder, folder) }))
    .concat({ prefix: MODULE.exec(home.text)?.[1] ?? '', folder: home.folder });
  const [owner] = modules
    .filter(({ prefix }) => prefix && isWithin(prefix, name))
    .sort((a, b) => b.prefix.length - a.prefix.length);
  if (!owner) return undefined;
  const folder = joinPath(owner.folder, below(owner.prefix, name));
  // A folder with its own go.mod is another module, of which Go fetches a released version.
  return (await moduleOf(files, joinPath(folder, 'go.mod')))?.folder === owner.folder ? folder : undefined;
}

async function moduleOf(files: CodeFiles, path: string): Promise<GoModule | undefined> {
  for (const folder of foldersAbove(path)) {
    const text = await files.read(joinPath(folder, 'go.mod'));
    if (text !== undefined) return { folder, text };
  }
  return undefined;
}

import { joinPath, parentOf } from '../../../base/text/paths.js';
import type { CodeFiles } from '../model.js';
import { asRecord, asTexts, entryFor, readSettings, type Settings } from './jsonSettings.js';
import { foldersAbove } from './lookAround.js';
import { linkedPackage } from './packages.js';

/** What a tsconfig.json or jsconfig.json says of files, with all that it extends. Paths start at the project folder. */
export interface Tsconfig {
  baseUrl?: string;
  rootDir?: string;
  outDir?: string;
  /** Its targets start at `baseUrl`, or else at `folder`. */
  paths?: { table: Settings; folder: string };
  /** The folders in which `include` and `files` name something. */
  include?: string[];
  files?: string[];
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: TypeScript's own placeholder
const OWN_FOLDER = '${configDir}';

/** The paths that a file's settings give for a module's name, to be tried in order. One list for each project that has the file. */
export async function aliasesOf(files: CodeFiles, from: string, name: string): Promise<string[][]> {
  return (await projectsOf(files, from)).map(({ home, baseUrl, paths }) => {
    const entry = paths && entryFor(paths.table, name);
    if (!entry) return baseUrl === undefined ? [] : [pathIn(baseUrl, name, home)];
    return asTexts(entry.target).map((target) =>
      pathIn(baseUrl ?? paths.folder, target.split('*').join(entry.star), home),
    );
  });
}

/** The nearest settings that include a file. Those may leave it to others beside them, by `references`. */
async function projectsOf(files: CodeFiles, from: string): Promise<(Tsconfig & { home: string })[]> {
  for (const folder of foldersAbove(from)) {
    for (const name of ['tsconfig.json', 'jsconfig.json']) {
      const path = joinPath(folder, name);
      const settings = await readSettings(files, path);
      if (!settings) continue;
      const referenced = [settings.references]
        .flat()
        .flatMap((reference) => asTexts(asRecord(reference).path))
        .map((other) => joinPath(folder, other.endsWith('.json') ? other : `${other}/tsconfig.json`));
      const projects = [];
      for (const each of [path, ...referenced]) {
        const [project, home] = [await readTsconfig(files, each), parentOf(each)];
        const named = project?.include || project?.files ? [project.include, project.files].flat() : [home];
        const holds = (other?: string): boolean => other !== undefined && foldersAbove(from).includes(other);
        if (project && named.some(holds)) projects.push({ ...project, home });
      }
      if (projects.length > 0) return projects;
    }
  }
  return [];
}

/** `home` is the folder of the file that extends all the others. */
export async function readTsconfig(
  files: CodeFiles,
  path: string,
  home = parentOf(path),
  seen = new Set<string>(),
): Promise<Tsconfig | undefined> {
  const settings = seen.has(path) ? undefined : await readSettings(files, path);
  if (!settings) return undefined;
  seen.add(path);
  const folder = parentOf(path);
  const config: Tsconfig = {};
  for (const base of asTexts(settings.extends))
    Object.assign(config, await readTsconfig(files, await extendedFile(files, path, base), home, seen));
  seen.delete(path);

  const options = asRecord(settings.compilerOptions);
  for (const key of ['baseUrl', 'rootDir', 'outDir'] as const)
    if (key in options) [config[key]] = asTexts(options[key]).map((each) => pathIn(folder, each, home));
  if ('paths' in options) config.paths = { table: asRecord(options.paths), folder };
  for (const key of ['include', 'files'] as const)
    if (key in settings)
      config[key] = asTexts(settings[key]).map((each) => pathIn(folder, folderIn(each), home));
  return config;
}

/** A base in an installed package is not read. Those set no paths of the project. */
async function extendedFile(files: CodeFiles, from: string, written: string): Promise<string> {
  const linked = written.startsWith('.') ? undefined : await linkedPackage(files, from, written);
  const path = joinPath(linked?.folder ?? parentOf(from), linked?.subpath ?? written);
  if (linked?.subpath === '.') return joinPath(path, 'tsconfig.json');
  return path.endsWith('.json') ? path : `${path}.json`;
}

/** The part of a pattern before its first wildcard or file name. */
function folderIn(pattern: string): string {
  return pattern.replace(/[^/]*[*?].*|[^/]*\.(?:[cm]?[jt]sx?|json|vue|svelte)$/, '');
}

function pathIn(folder: string, written: string, home: string): string {
  return written.startsWith(OWN_FOLDER)
    ? joinPath(home, `.${written.slice(OWN_FOLDER.length)}`)
    : joinPath(folder, written);
}

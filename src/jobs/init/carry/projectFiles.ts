import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareCodeUnits } from '../../../base/text/compareNames.js';
import { isWithinAny, leadsOutside } from '../../../base/text/paths.js';
import type { Project } from '../../../engine/config/project.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { diskListing } from '../../../repository/snapshot/diskSnapshot.js';
import { isInPackage } from '../../../repository/traverse/uses.js';
import { dependenciesOf, installedAt, packageOf, readManifest, upwards } from '../packages.js';

/** The project's own files and those of its sources in packages, by their paths from the project folder. */
export interface ProjectFiles {
  /** Nearest to the top first. */
  paths: string[];
  /** The folders that `docstrata site` wrote. Their files are copies, so they are not among the project's. */
  ownSites: string[];
  has(path: string): boolean;
  /** Whether a file or folder of the repository lies there. */
  exists(path: string): boolean;
  /** Whether a path in node_modules is there, or awaits the install of a package that the project depends on. */
  inPackage(path: string): 'installed' | 'awaited' | undefined;
  /** The texts of those that are text files, in the given order. */
  read(paths: readonly string[]): Promise<Map<string, string>>;
  /** The texts of all that pass a test. */
  readAll(test: (path: string) => boolean): Promise<Map<string, string>>;
}

const FOREIGN = /(?:^|\/)(?:node_modules|bower_components|\.[^/]+)\//;
/** A deployment may have dropped the dot file. */
const OWN_SITE = /^(.+)\/(?:\.docstrata-site\.json|model\.js)$/;

export async function projectFiles({ workspace, snapshot, config }: Project): Promise<ProjectFiles> {
  const listing = await snapshot.list();
  const packaged = new Set<string>();
  for (const source of config.sources.filter(isInPackage).map((path) => workspace.toRoot(path)))
    for (const path of diskListing(workspace.root, source).filesIn(source))
      packaged.add(workspace.toProject(path));
  const kindOf = (path: string): string | undefined => {
    if (packaged.has(path)) return 'file';
    return leadsOutside(workspace.toRoot(path)) ? undefined : listing.kind(workspace.toRoot(path));
  };
  const declared = upwards(workspace.toRoot('.')).flatMap((folder) =>
    Object.keys(dependenciesOf(readManifest(workspace.root, folder))),
  );
  const listed = listing
    .filesIn(workspace.toRoot('.'))
    .map((path) => workspace.toProject(path))
    .filter((path) => !FOREIGN.test(path))
    .concat([...packaged])
    .map((path) => ({ path, depth: path.split('/').length }))
    .sort((a, b) => a.depth - b.depth || compareCodeUnits(a.path, b.path))
    .map(({ path }) => path);
  const ownSites = [...new Set(listed.flatMap((path) => OWN_SITE.exec(path)?.[1] ?? []))].filter(
    (folder) => kindOf(`${folder}/static/site.css`) === 'file',
  );
  const isCopy = (path: string): boolean => isWithinAny(ownSites, path);
  const has = (path: string): boolean => kindOf(path) === 'file' && !isCopy(path);
  const files: ProjectFiles = {
    paths: listed.filter((path) => !isCopy(path)),
    ownSites,
    has,
    exists: (path) => path === '' || kindOf(path) !== undefined,
    inPackage(path) {
      if (!isInPackage(path) || leadsOutside(workspace.toRoot(path))) return undefined;
      if (existsSync(join(workspace.directory, path))) return 'installed';
      const { name } = packageOf(path);
      return declared.includes(name) && !installedAt(workspace, name) ? 'awaited' : undefined;
    },
    async read(wanted) {
      const present = wanted.filter(has);
      const contents = await snapshot.read(
        present.flatMap((path) => (packaged.has(path) ? [] : workspace.toRoot(path))),
      );
      const texts = new Map<string, string>();
      for (const path of present) {
        const bytes = packaged.has(path)
          ? readFileSync(join(workspace.directory, path))
          : contents.get(workspace.toRoot(path));
        const text = bytes && decodeText(bytes);
        if (text !== undefined) texts.set(path, text);
      }
      return texts;
    },
    readAll: (test) => files.read(files.paths.filter(test)),
  };
  return files;
}

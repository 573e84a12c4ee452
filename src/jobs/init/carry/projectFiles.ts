import { compareCodeUnits } from '../../../base/text/compareNames.js';
import { isWithin, leadsOutside } from '../../../base/text/paths.js';
import type { Project } from '../../../engine/config/project.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';

/** The project's own files, by their paths from the project folder. */
export interface ProjectFiles {
  /** Nearest to the top first. */
  paths: string[];
  /** The folders that `docstrata site` wrote. Their files are copies, so they are not among the project's. */
  ownSites: string[];
  has(path: string): boolean;
  /** Whether a file or folder of the repository lies there. */
  exists(path: string): boolean;
  /** The texts of those that are text files, in the given order. */
  read(paths: readonly string[]): Promise<Map<string, string>>;
}

const FOREIGN = /(?:^|\/)(?:node_modules|bower_components|\.[^/]+)\//;
/** A deployment may have dropped the dot file. */
const OWN_SITE = /^(.+)\/(?:\.docstrata-site\.json|model\.js)$/;

export async function projectFiles({ workspace, snapshot }: Project): Promise<ProjectFiles> {
  const listing = await snapshot.list();
  const kindOf = (path: string): string | undefined =>
    leadsOutside(workspace.toRoot(path)) ? undefined : listing.kind(workspace.toRoot(path));
  const listed = listing
    .filesIn(workspace.toRoot('.'))
    .map((path) => workspace.toProject(path))
    .filter((path) => !FOREIGN.test(path))
    .map((path) => ({ path, depth: path.split('/').length }))
    .sort((a, b) => a.depth - b.depth || compareCodeUnits(a.path, b.path))
    .map(({ path }) => path);
  const ownSites = [...new Set(listed.flatMap((path) => OWN_SITE.exec(path)?.[1] ?? []))].filter(
    (folder) => kindOf(`${folder}/static/site.css`) === 'file',
  );
  const isCopy = (path: string): boolean => ownSites.some((folder) => isWithin(folder, path));
  const has = (path: string): boolean => kindOf(path) === 'file' && !isCopy(path);
  return {
    paths: listed.filter((path) => !isCopy(path)),
    ownSites,
    has,
    exists: (path) => path === '' || kindOf(path) !== undefined,
    async read(wanted) {
      const present = wanted.filter(has);
      const contents = await snapshot.read(present.map((path) => workspace.toRoot(path)));
      return new Map(
        present.flatMap((path) => {
          const bytes = contents.get(workspace.toRoot(path));
          const text = bytes && decodeText(bytes);
          return text === undefined ? [] : [[path, text]];
        }),
      );
    },
  };
}

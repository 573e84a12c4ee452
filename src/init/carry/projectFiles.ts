import type { Project } from '../../config/project.js';
import { decodeText } from '../../snapshot/decodeText.js';
import { compareCodeUnits } from '../../text/compareNames.js';
import { leadsOutside } from '../../text/paths.js';

/** The project's own files, by their paths from the project folder. */
export interface ProjectFiles {
  /** Nearest to the top first. */
  paths: string[];
  has(path: string): boolean;
  /** Whether a file or folder of the repository lies there. */
  exists(path: string): boolean;
  /** The texts of those that are text files, in the given order. */
  read(paths: readonly string[]): Promise<Map<string, string>>;
}

const FOREIGN = /(?:^|\/)(?:node_modules|bower_components|\.[^/]+)\//;

export async function projectFiles({ workspace, snapshot }: Project): Promise<ProjectFiles> {
  const listing = await snapshot.list();
  const kindOf = (path: string): string | undefined =>
    leadsOutside(workspace.toRoot(path)) ? undefined : listing.kind(workspace.toRoot(path));
  const paths = listing
    .filesIn(workspace.toRoot('.'))
    .map((path) => workspace.toProject(path))
    .filter((path) => !FOREIGN.test(path))
    .map((path) => ({ path, depth: path.split('/').length }))
    .sort((a, b) => a.depth - b.depth || compareCodeUnits(a.path, b.path))
    .map(({ path }) => path);
  const has = (path: string): boolean => kindOf(path) === 'file';
  return {
    paths,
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

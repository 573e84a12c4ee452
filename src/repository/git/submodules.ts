import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { errorMessage } from '../../base/model/errors.js';
import { commonFolder } from './gitFolder.js';
import { missingObjects } from './partialClone.js';
import { Remote } from './remote.js';
import type { Repository } from './repository.js';
import { splitOnNul, tryGit } from './runGit.js';
import { readSetting } from './settings.js';

/** These variables describe the outer repository. Git sets some of them for hooks and merge drivers. */
const OUTER_VARIABLES =
  /^GIT_(?:INDEX_FILE|COMMON_DIR|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|QUARANTINE_PATH|GRAFT_FILE|SHALLOW_FILE|REPLACE_REF_BASE|NAMESPACE|CONFIG)$/;

/** `missing` says whether there is no clone at all, or only none with the commit. */
type Lookup = { clone: Repository } | { missing: 'clone' | 'commit'; fetchFailure?: string };

/**
 * Finds a clone of the submodule at `path` that has `commit`. The checkout is tried first. With `gitmodules`,
 * the blob id of that file, the clones that Git keeps for other worktrees and for removed submodules count too.
 */
export async function findSubmodule(
  outer: Repository,
  path: string,
  commit: string,
  gitmodules: string | undefined,
): Promise<Lookup> {
  let first: Repository | undefined;
  for await (const gitDir of gitFoldersOf(outer, path, gitmodules)) {
    if (!existsSync(join(gitDir, 'HEAD'))) continue;
    const clone = openClone(outer, path, gitDir);
    if ((await missingObjects(clone, 'commit', [commit])).length === 0) return { clone };
    first ??= clone;
  }
  if (!first) return { missing: 'clone' };
  if (!outer.authorize) return { missing: 'commit' };

  // A private submodule may have been checked out with a key of its own, which our token would replace.
  let fetchFailure = '';
  for (const clone of [first, outer.authorize(first)]) {
    try {
      await new Remote(clone).fetchCommits([commit]);
      return { clone };
    } catch (error) {
      fetchFailure = errorMessage(error);
    }
  }
  return { missing: 'commit', fetchFailure };
}

async function* gitFoldersOf(
  outer: Repository,
  path: string,
  gitmodules: string | undefined,
): AsyncGenerator<string> {
  yield gitFolderOf(join(outer.root, path));
  if (gitmodules === undefined) return;
  const common = commonFolder(outer);
  const name = await nameOfSubmodule(outer, path, gitmodules);
  const mainWorktree = common !== outer.gitDir && basename(common) === '.git' ? [dirname(common)] : [];
  if (name !== undefined) {
    // Git writes this setting under `extensions.submodulePathConfig`. It starts at the top of a worktree.
    const configured = await readSetting(outer, `submodule.${name}.gitdir`);
    if (configured) yield* [outer.root, ...mainWorktree].map((top) => resolve(top, configured));
    // `git submodule deinit` deletes the setting, and leaves the clone under the name that Git chose: `vendor%2flib`.
    const encoded = encodeURIComponent(name).replace(/%../g, (code) => code.toLowerCase());
    for (const folder of new Set([outer.gitDir, common]))
      for (const spelling of new Set([name, encoded])) yield join(folder, 'modules', spelling);
  }
  yield* mainWorktree.map((top) => gitFolderOf(join(top, path)));
}

/** A checkout's `.git` is its Git folder, or a file that says where that is. */
function gitFolderOf(checkout: string): string {
  const dotGit = join(checkout, '.git');
  if (!existsSync(dotGit) || !statSync(dotGit).isFile()) return dotGit;
  return resolve(checkout, /^gitdir: (.+)/.exec(readFileSync(dotGit, 'utf8'))?.[1] ?? '.git');
}

async function nameOfSubmodule(outer: Repository, path: string, blob: string): Promise<string | undefined> {
  const args = ['config', '-z', '--blob', blob, '--get-regexp', String.raw`^submodule\..*\.path$`];
  const setting = splitOnNul((await tryGit(outer, args)).stdout).find((each) => each.endsWith(`\n${path}`));
  const name = setting?.slice('submodule.'.length, -`.path\n${path}`.length);
  // Git refuses such a name too: it would lead out of `modules`, to a folder whose settings anyone can commit.
  return name?.split(/[/\\]/).includes('..') ? undefined : name;
}

function openClone(outer: Repository, path: string, gitDir: string): Repository {
  const checkout = join(outer.root, path);
  // Git needs a folder to run in, and the clone's own `core.worktree` may name one that is gone.
  const root = existsSync(join(checkout, '.git')) ? checkout : gitDir;
  const inherited = Object.entries(outer.env).filter(([name]) => !OUTER_VARIABLES.test(name));
  return {
    ...outer,
    root,
    gitDir,
    indexFile: join(gitDir, 'index'),
    env: { ...Object.fromEntries(inherited), GIT_DIR: gitDir, GIT_WORK_TREE: root },
    head: undefined,
    isPicking: false,
  };
}

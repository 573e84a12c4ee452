import { cached } from '../../base/text/cached.js';
import type { Repository } from './repository.js';
import { gitList, splitOnNul, tryGit } from './runGit.js';

/** For each path that differs, its new `MODE ID`. Both are zeros for a deleted path; a conflict is `unmerged`. */
export type Changes = Map<string, string>;

type Target = 'index' | { commit: string };

const OPTIONS = ['-z', '--raw', '--no-abbrev', '--no-renames'];

const asked = new WeakMap<Repository, Map<string, Promise<Changes | undefined>>>();

/**
 * How the index or a commit differs from `commit`. Undefined when Git no longer has that commit.
 * Git is asked once in a run, so the answer is about the index before anything was staged.
 */
export function changesSince(
  repository: Repository,
  commit: string,
  target: Target,
): Promise<Changes | undefined> {
  if (target !== 'index' && target.commit === commit) return Promise.resolve(new Map());
  const answers = cached(asked, repository, () => new Map());
  const key = `${commit} ${target === 'index' ? target : target.commit}`;
  const options = [...OPTIONS, '--ignore-submodules=none'];
  const args =
    target === 'index'
      ? ['diff-index', '--cached', '--ita-invisible-in-index', ...options, commit, '--']
      : ['diff-tree', '-r', ...options, commit, target.commit, '--'];
  return cached(answers, key, () => diff(repository, args));
}

async function diff(repository: Repository, args: string[]): Promise<Changes | undefined> {
  const { exitCode, stdout } = await tryGit(repository, args);
  if (exitCode !== 0) return undefined;
  const fields = splitOnNul(stdout);
  const changes: Changes = new Map();
  for (let index = 0; index < fields.length; index += 2) {
    const [, mode, , id, status] = (fields[index] ?? '').split(' ');
    changes.set(fields[index + 1] ?? '', status === 'U' ? 'unmerged' : `${mode} ${id}`);
  }
  return changes;
}

/**
 * How the disk differs from a commit. An id of zeros says that the index cannot vouch for the file: Git
 * compares the content of one that is too young for its time to tell, and lists one that was merely touched.
 */
export function changesOnDisk(repository: Repository, commit: string): Promise<Changes | undefined> {
  return diff(repository, ['diff-index', ...OPTIONS, '--ignore-submodules=all', commit, '--']);
}

/** The tracked files that Git changes by more than their line ends when it checks them out. */
export function convertedFiles(repository: Repository): Promise<string[]> {
  return gitList(repository, [
    'ls-files',
    '-z',
    '--',
    ':(exclude,attr:!filter !ident !working-tree-encoding)',
  ]);
}

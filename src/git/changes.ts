import type { Repository } from './repository.js';
import { runGit, splitOnNul, tryGit } from './runGit.js';

/** For each path that differs, its new `MODE ID`. Both are zeros for a deleted path; a conflict is `unmerged`. */
export type Changes = Map<string, string>;

type Target = 'index' | { commit: string };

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
  const answers = asked.get(repository) ?? new Map();
  const key = `${commit} ${target === 'index' ? target : target.commit}`;
  asked.set(repository, answers);
  if (!answers.has(key)) answers.set(key, diff(repository, commit, target));
  return answers.get(key);
}

async function diff(repository: Repository, commit: string, target: Target): Promise<Changes | undefined> {
  const options = ['-z', '--raw', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];
  const args =
    target === 'index'
      ? ['diff-index', '--cached', '--ita-invisible-in-index', ...options, commit, '--']
      : ['diff-tree', '-r', ...options, commit, target.commit, '--'];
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
 * The tracked files whose bytes on disk may differ from their blobs by more than line ends. Git compares
 * the content of a file that is too young for its time to tell, and lists one that was merely touched.
 */
export async function unlikeIndex(repository: Repository): Promise<string[]> {
  const outputs = await Promise.all([
    runGit(repository, ['diff-files', '-z', '--name-only', '--ignore-submodules']),
    runGit(repository, ['ls-files', '-z', '--', ':(exclude,attr:!filter !ident !working-tree-encoding)']),
  ]);
  return outputs.flatMap(splitOnNul);
}

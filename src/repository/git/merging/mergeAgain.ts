import { mergeBase } from '../history.js';
import type { Repository } from '../repository.js';
import { tryGit } from '../runGit.js';
import { type FileContent, treeWith, withCopies } from '../stage.js';
import type { RunningMerge } from './runningMerge.js';

/**
 * The merged `tree`, in which some files are merged again. Each is given by its path from the top of the repository,
 * with what is done to its versions first. One that conflicts, or that a side lacks, stays. No ref, index or file changes.
 */
export async function mergeAgain(
  repository: Repository,
  merge: RunningMerge,
  tree: string,
  files: readonly { path: string; prepare(bytes: Buffer): Buffer }[],
): Promise<string> {
  const base = merge.base ?? (await mergeBase(repository, 'HEAD', merge.theirs));
  if (!base) return tree;
  const merged: FileContent[] = [];
  for (const { path, prepare } of files) {
    const versions = await Promise.all(
      ['HEAD', base, merge.theirs].map((side) => tryGit(repository, ['cat-file', 'blob', `${side}:${path}`])),
    );
    if (versions.some(({ exitCode }) => exitCode !== 0)) continue;
    const texts = versions.map(({ stdout }) => prepare(stdout));
    const result = await withCopies(texts, (paths) =>
      tryGit(repository, ['merge-file', '--stdout', ...paths]),
    );
    if (result.exitCode === 0)
      merged.push({ rootPath: path, after: result.stdout.toString(), content: result.stdout });
  }
  return treeWith(repository, tree, merged);
}

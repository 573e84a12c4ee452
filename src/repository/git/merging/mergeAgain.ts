import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mergeBase } from '../history.js';
import { type Repository, withIndex } from '../repository.js';
import { gitValue, runGit, tryGit } from '../runGit.js';
import type { RunningMerge } from './runningMerge.js';

/** A file from the top of the repository, and what is done to each of its versions before they are merged. */
export interface Preparation {
  path: string;
  prepare(bytes: Buffer): Buffer;
}

/** The merged `tree`, in which these files are merged again from their prepared versions. No ref, index or file changes. */
export async function mergeAgain(
  repository: Repository,
  merge: RunningMerge,
  tree: string,
  files: readonly Preparation[],
): Promise<string> {
  const base = merge.base ?? (await mergeBase(repository, 'HEAD', merge.theirs));
  if (!base) return tree;
  const folder = mkdtempSync(join(repository.gitDir, 'docstrata-merge-'));
  try {
    const scratch = withIndex(repository, join(folder, 'index'));
    await runGit(scratch, ['read-tree', tree]);
    for (const file of files) {
      const input = await mergedText(repository, ['HEAD', base, merge.theirs], file, folder);
      if (!input) continue;
      const blob = await gitValue(repository, ['hash-object', '-w', '--stdin'], { input });
      await runGit(scratch, ['update-index', '--add', '--cacheinfo', '100644', blob, file.path]);
    }
    return await gitValue(scratch, ['write-tree', '--missing-ok']);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Undefined for a conflict, and when a commit lacks the file. */
async function mergedText(
  repository: Repository,
  commits: readonly string[],
  { path, prepare }: Preparation,
  folder: string,
): Promise<Buffer | undefined> {
  const copies: string[] = [];
  for (const commit of commits) {
    const { exitCode, stdout } = await tryGit(repository, ['cat-file', 'blob', `${commit}:${path}`]);
    if (exitCode !== 0) return undefined;
    const copy = join(folder, String(copies.length));
    writeFileSync(copy, prepare(stdout));
    copies.push(copy);
  }
  const { exitCode, stdout } = await tryGit(repository, ['merge-file', '--stdout', ...copies]);
  return exitCode === 0 ? stdout : undefined;
}

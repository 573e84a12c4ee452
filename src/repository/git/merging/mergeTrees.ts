import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Repository, withIndex } from '../repository.js';
import { gitValue, tryGit } from '../runGit.js';
import { commitTree } from '../stage.js';
import type { RunningMerge } from './runningMerge.js';

const NOBODY = { message: 'docstrata', name: 'docstrata', email: 'docstrata' };

/** `merge-tree --write-tree` came with Git 2.38. */
export async function canMergeTrees(repository: Repository): Promise<boolean> {
  const { stdout, stderr } = await tryGit(repository, ['merge-tree', '-h']);
  return /--(?:\[no-\])?write-tree/.test(`${stdout}${stderr}`);
}

/**
 * The tree that the running merge will give, with conflict markers where it will stop. Undefined when
 * Git cannot tell. No ref, index or file changes.
 */
export async function mergedTree(
  repository: Repository,
  { base, theirs }: RunningMerge,
): Promise<string | undefined> {
  let sides = ['HEAD', theirs];
  if (base !== undefined) {
    // Two children of the base force it to be the merge base. `--merge-base` does that from Git 2.40 on.
    const root = await commitTree(repository, `${base}^{tree}`, [], NOBODY);
    const trees = [await treeOfIndex(repository), `${theirs}^{tree}`];
    sides = await Promise.all(trees.map((tree) => commitTree(repository, tree, [root], NOBODY)));
  }
  // Our own driver must not run again. Pages and regions are no input, but marked pages are, and conflict markers
  // would hide their own markers. So our side wins in the files that the driver will merge.
  const config = { 'merge.docstrata.driver': 'git merge-file --ours %A %O %B' };
  const args = ['merge-tree', '--write-tree', '--no-messages', '--allow-unrelated-histories', ...sides];
  const { exitCode, stdout } = await tryGit(repository, args, { config });
  return exitCode > 1 ? undefined : /^[0-9a-f]+$/m.exec(stdout.toString())?.[0];
}

/** A stash and `cherry-pick -n` merge into the index, not into HEAD. Git holds its lock, so a copy serves. */
async function treeOfIndex(repository: Repository): Promise<string> {
  const copy = join(repository.gitDir, `docstrata-index-${process.pid}`);
  try {
    copyFileSync(repository.indexFile, copy);
    return await gitValue(withIndex(repository, copy), ['write-tree', '--missing-ok']);
  } finally {
    rmSync(copy, { force: true });
  }
}

import { existsSync, renameSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import { OperationError } from '../../base/model/errors.js';
import { checkIgnore } from '../../repository/git/checkIgnore.js';
import type { Entries, Entry } from '../../repository/git/entries.js';
import { type Repository, withIndex } from '../../repository/git/repository.js';
import { markSparse, stageFiles, stageFromDisk, storeFiles } from '../../repository/git/stage.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { discard, keepAs, sweep, temporaryIn } from './disk/temporaries.js';
import { whenFree } from './disk/whenFree.js';
import { cannotWrite } from './disk/writeAtomically.js';
import type { PageChange } from './planPages.js';

/**
 * `git commit FILE` hands hooks a throwaway index and keeps the next real one in `index.lock`.
 * That one needs the pages too, or they would show as changed after the commit.
 */
export function indexAfterCommit(repository: Repository): Repository | undefined {
  const pending = join(repository.gitDir, 'index.lock');
  const partial = /^next-index-\d+\.lock$/.test(basename(repository.indexFile)) && existsSync(pending);
  return partial ? withIndex(repository, pending) : undefined;
}

export function assertUnlocked({ indexFile }: Repository): void {
  if (!existsSync(`${indexFile}.lock`)) return;
  throw new OperationError(
    `the index is locked by ${indexFile}.lock. Wait for the other Git process, or delete that file if none is running. Nothing was changed.`,
  );
}

/** New pages that Git ignores would be committed against the repository's own rules. */
export async function findIgnoredPages(
  workspace: Workspace,
  repository: Repository,
  changes: readonly PageChange[],
): Promise<Diagnostic[]> {
  const created = changes.filter(({ before }) => before === undefined).map(({ rootPath }) => rootPath);
  const [first] = await checkIgnore(repository, created);
  if (!first) return [];
  const [page, { path, line, pattern }] = first;
  const message = `the rule ${pattern} makes Git ignore ${workspace.toProject(page)}, so the pages cannot be committed. Remove the rule, or choose another output folder.`;
  return [errorAt({ path: workspace.toProject(path), line }, message)];
}

/**
 * Stages pages that were just written to disk. Taking them from there lets Git record their file
 * times, without which some commands take them for modified. Removals, pages that Git would not look
 * at on disk, files that may have unstaged edits around their regions, and the `unwritten` go by
 * object id. A failure leaves the index as it was.
 */
export async function stagePages(
  index: Repository,
  changes: readonly PageChange[],
  entries: Entries,
  unwritten: ReadonlySet<string> = new Set(),
): Promise<void> {
  const stateOf = (path: string): Entry['state'] => entries.get(path)?.state;
  const fromDisk = new Set(
    changes.filter(
      ({ rootPath, after, region }) =>
        after !== undefined && !region && !stateOf(rootPath) && !unwritten.has(rootPath),
    ),
  );
  const byId = changes.filter((change) => !fromDisk.has(change));
  const stored = await storeFiles(index, byId);
  const sparse = stored.flatMap(({ path, id }) => (id && stateOf(path) === 'sparse' ? path : []));
  const written = [...fromDisk].map(({ rootPath }) => rootPath);
  await inSteps(index, [
    ...(stored.length > 0 ? [() => stageFiles(index, stored, entries)] : []),
    ...(sparse.length > 0 ? [() => markSparse(index, sparse)] : []),
    ...(written.length > 0 ? [() => stageFromDisk(index, written)] : []),
  ]);
}

/** Git takes each step whole or not at all, so only a failure after the first needs the old index back. */
async function inSteps({ indexFile }: Repository, [first, ...rest]: (() => Promise<void>)[]): Promise<void> {
  if (rest.length === 0) return first?.();
  const backup = temporaryIn(dirname(indexFile));
  sweep(dirname(indexFile));
  try {
    try {
      keepAs(backup, indexFile);
    } catch (error) {
      throw cannotWrite(indexFile, error);
    }
    await first?.();
    try {
      for (const step of rest) await step();
    } catch (error) {
      whenFree(() => renameSync(backup, indexFile));
      throw error;
    }
  } finally {
    discard([backup]);
  }
}

import { type Diagnostic, hasErrors, warningAt } from '../../base/model/diagnostic.js';
import type { Entries } from '../../repository/git/entries.js';
import { readShared } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import { indexSnapshot, type StoredSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import type { History } from './handEdits.js';
import { outputOnDisk, planStagedFiles, type Source } from './plan.js';
import type { PageChange } from './planPages.js';
import { protectEdits } from './protectEdits.js';
import { assertUnlocked, indexAfterCommit, stagePages } from './stagePages.js';
import { sweepBeside, writePages } from './writePages.js';

const LEFT_ON_DISK =
  'lefthook has set aside unstaged edits to this file, so only its staged copy was updated. Run docstrata build to update it on disk.';

/** Puts the pages that change in the index there, and on disk. */
export async function applyToIndex(
  source: Source,
  index: StoredSnapshot,
  changes: PageChange[],
  history: History,
): Promise<Diagnostic[]> {
  const { project } = source;
  const { workspace } = project;
  const repository = workspace.requireRepository('docstrata hook');
  const entries = await index.entries();
  const disk = outputOnDisk(project);
  const listing = await disk.list();
  const hidden = withHiddenEdits(repository, entries, changes);
  const checkedOut = changes.filter(
    ({ rootPath }) =>
      !hidden.has(rootPath) && (entries.get(rootPath)?.state !== 'sparse' || listing.kind(rootPath)),
  );
  const onDisk = await planStagedFiles(source, disk, checkedOut);
  if (hasErrors(onDisk.diagnostics)) return onDisk.diagnostics;

  const pending = indexAfterCommit(repository);
  const next = pending && indexSnapshot(pending);
  const inPending = next ? (await planStagedFiles(source, next, changes)).changes : [];
  assertUnlocked(repository);
  const warnings = await protectEdits(source, [...changes, ...inPending, ...onDisk.changes], history);

  const paths = checkedOut.map(({ rootPath }) => rootPath);
  sweepBeside(workspace.root, paths);
  // The index goes last: a run killed before that leaves it stale, which the next run notices.
  const written = writePages(workspace.root, onDisk.changes, entries);
  try {
    // Git throws the pending index away when the hook fails, so that one needs no undoing.
    if (pending && next) await stagePages(pending, inPending, await next.entries(), hidden);
    await stagePages(repository, changes, entries, hidden);
  } catch (error) {
    throw written.undo(error);
  }
  written.keep();
  return [
    ...warnings,
    ...[...hidden].map((path) => warningAt({ path: workspace.toProject(path), line: 1 }, LEFT_ON_DISK)),
  ];
}

/**
 * While its jobs run, lefthook keeps the unstaged edits of partly staged files in a patch without
 * context. If such a file changes on disk, the patch lands on the wrong lines, or fails, and then
 * lefthook may discard the unstaged edits of every file.
 */
function withHiddenEdits(repository: Repository, entries: Entries, changes: PageChange[]): Set<string> {
  const patch = readShared(repository, 'info/lefthook-unstaged.patch');
  // By the staged blob and not by name, so that a patch left from an earlier commit counts for nothing.
  const bases = patch.match(/(?<=\nindex )[0-9a-f]+(?=\.\.)/g) ?? [];
  const paths = changes.map(({ rootPath }) => rootPath);
  return new Set(paths.filter((path) => bases.some((base) => entries.get(path)?.id.startsWith(base))));
}

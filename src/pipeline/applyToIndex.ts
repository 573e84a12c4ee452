import { type Diagnostic, hasErrors } from '../model/diagnostic.js';
import type { PageChange } from '../output/planPages.js';
import { assertUnlocked, indexAfterCommit, stagePages } from '../output/stagePages.js';
import { sweepBeside, writePages } from '../output/writePages.js';
import { indexSnapshot, type StoredSnapshot } from '../snapshot/storedSnapshot.js';
import type { Generated } from './generate.js';
import { outputOnDisk, planAlong, type Rendered } from './pages.js';
import { protectEdits } from './protectEdits.js';

/** Puts the pages that change in the index there, and on disk. */
export async function applyToIndex(
  generated: Generated,
  rendered: Rendered,
  index: StoredSnapshot,
  changes: PageChange[],
): Promise<Diagnostic[]> {
  const { workspace } = generated.project;
  const repository = workspace.requireRepository('docstrata hook');
  const entries = await index.entries();
  const disk = outputOnDisk(generated.project);
  const listing = await disk.list();
  const checkedOut = changes.filter(
    ({ rootPath }) => entries.get(rootPath)?.state !== 'sparse' || listing.kind(rootPath),
  );
  const onDisk = await planAlong(generated, rendered, disk, checkedOut);
  if (hasErrors(onDisk.diagnostics)) return onDisk.diagnostics;

  const pending = indexAfterCommit(repository);
  const inPending = pending
    ? (await planAlong(generated, rendered, indexSnapshot(pending), changes)).changes
    : [];
  assertUnlocked(repository);
  const warnings = await protectEdits(generated, rendered, [...changes, ...inPending, ...onDisk.changes]);

  sweepBeside(
    workspace.root,
    checkedOut.map(({ rootPath }) => rootPath),
  );
  // The index goes last: a run killed before that leaves it stale, which the next run notices.
  const undo = writePages(workspace.root, onDisk.changes);
  try {
    if (pending) await stagePages(pending, inPending, entries);
    await stagePages(repository, changes, entries);
  } catch (error) {
    undo();
    throw error;
  }
  return warnings;
}

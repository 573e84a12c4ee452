import type { VerifiedIndex } from '../cache/verifiedIndex.js';
import { type Diagnostic, hasErrors } from '../model/diagnostic.js';
import { UsageError } from '../model/errors.js';
import type { PageChange, Plan } from '../output/planPages.js';
import { assertUnlocked, findIgnoredPages, indexAfterCommit, stagePages } from '../output/stagePages.js';
import { sweepBeside, writePages } from '../output/writePages.js';
import { indexSnapshot, type StoredSnapshot } from '../snapshot/storedSnapshot.js';
import type { Workspace } from '../snapshot/workspace.js';
import { leadsOutside } from '../text/paths.js';
import { type Generated, generate } from './generate.js';
import { outputOnDisk, planAlong, planFor, type Rendered, renderAll } from './pages.js';
import { type Options, projectAt } from './project.js';
import { protectEdits } from './protectEdits.js';
import { describeVerified } from './rememberHook.js';

export interface HookOptions extends Options {
  /** Report stale pages instead of staging new ones. */
  check?: boolean;
}

/**
 * Makes the pages in the index match the sources in the index. The working tree is never an input,
 * and only those pages on disk are touched that change in the index.
 */
export async function hook(
  workspace: Workspace,
  options: HookOptions,
  verified?: VerifiedIndex,
): Promise<Plan> {
  const repository = workspace.requireRepository('docstrata hook');
  const index = indexSnapshot(repository);
  const project = await projectAt(workspace, index, options);
  if (leadsOutside(workspace.toRoot(project.config.out))) {
    throw new UsageError('the output folder lies outside the repository, so its pages cannot be committed.');
  }
  const generated = await generate(project);
  const rendered = await renderAll(generated);
  const { changes, diagnostics } = await planFor(generated, rendered, index);
  diagnostics.push(...(await findIgnoredPages(workspace, repository, changes)));
  if (hasErrors(diagnostics)) return { changes: [], diagnostics };
  if (options.check && changes.length > 0) return { changes, diagnostics };
  const described = verified && (await describeVerified(generated, index, repository, changes));
  const next = verified?.isUndisturbed() ? described : undefined;
  if (changes.length > 0) diagnostics.push(...(await apply(generated, rendered, index, changes)));
  if (hasErrors(diagnostics)) return { changes: [], diagnostics };
  if (next) verified?.record(next);
  return { changes, diagnostics };
}

async function apply(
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

import { hasErrors } from '../base/model/diagnostic.js';
import { UsageError } from '../base/model/errors.js';
import { leadsOutside } from '../base/text/paths.js';
import { describeVerified } from '../engine/cache/describeVerified.js';
import type { VerifiedIndex } from '../engine/cache/verifiedIndex.js';
import { keepsPages } from '../engine/config/keepsPages.js';
import { type Options, projectAt, type Watched } from '../engine/config/project.js';
import { generate } from '../engine/generate.js';
import { applyToIndex } from '../engine/output/applyToIndex.js';
import { planFor } from '../engine/output/plan.js';
import { explainCorrections } from '../engine/output/protectEdits.js';
import { findIgnoredPages } from '../engine/output/stagePages.js';
import { readStamp } from '../markdown/generatedBy.js';
import { currentBranch } from '../repository/git/branches.js';
import { readUnmerged, UnmergedError } from '../repository/git/merging/unmerged.js';
import { markResolved } from '../repository/git/stage.js';
import { decodeText } from '../repository/snapshot/decodeText.js';
import { indexSnapshot, type StoredSnapshot } from '../repository/snapshot/storedSnapshot.js';
import { openWorkspace, type Workspace } from '../repository/snapshot/workspace.js';
import { adviceOnCommit } from './adviceOnCommit.js';
import type { Advised } from './build.js';
import { historyOf } from './history.js';

export interface HookOptions extends Options, Watched {
  /** Report stale pages instead of staging new ones. */
  check?: boolean;
  /** The Git operation that has just committed without running the pre-commit hook. */
  after?: 'merge' | 'rebase' | 'pick';
}

/**
 * Makes the pages in the index match the sources in the index. The working tree is never an input,
 * and only those pages on disk are touched that change in the index.
 */
export async function hook(
  workspace: Workspace,
  index: StoredSnapshot,
  options: HookOptions,
  verified?: VerifiedIndex,
): Promise<Advised> {
  try {
    return await updateIndex(workspace, index, options, verified);
  } catch (error) {
    if (!(error instanceof UnmergedError) || options.check) throw error;
  }
  // If only generated pages conflict, resolve them by building again. Git leaves such conflicts when one side
  // deleted a page, and in clones that have no merge driver.
  const repository = workspace.requireRepository('docstrata hook');
  const unmerged = await readUnmerged(repository);
  const sources = [...unmerged].filter(
    ([, sides]) => !sides.every((side) => readStamp(decodeText(side) ?? '')),
  );
  if (sources.length > 0) throw new UnmergedError(sources.map(([path]) => path));
  await markResolved(repository, [...unmerged.keys()]);
  const again = await openWorkspace(workspace.directory);
  return updateIndex(again, indexSnapshot(again.repository ?? repository), options, undefined, true);
}

async function updateIndex(
  workspace: Workspace,
  index: StoredSnapshot,
  options: HookOptions,
  verified: VerifiedIndex | undefined,
  onAnyBranch = false,
): Promise<Advised> {
  const repository = workspace.requireRepository('docstrata hook');
  const project = await projectAt(workspace, index, options);
  const { out, branches } = project.config;
  if (leadsOutside(workspace.toRoot(out))) {
    throw new UsageError('the output folder lies outside the repository, so its pages cannot be committed.');
  }
  const branch = branches && (await currentBranch(repository));
  const wanted = onAnyBranch || (await keepsPages(branches, branch));
  const documentation = await generate(project);
  const rendered = await documentation.rendered();
  const plan = await planFor(documentation, index);
  const { changes, diagnostics } = wanted ? plan : { ...plan, changes: [] };
  diagnostics.push(...(await findIgnoredPages(workspace, repository, changes)));
  if (hasErrors(diagnostics)) return { changes: [], diagnostics };
  if (options.check && changes.length > 0)
    return { changes, diagnostics: [...diagnostics, ...(await explainCorrections(documentation, changes))] };
  const described = verified && (await describeVerified(documentation, rendered, index, changes));
  // If something else wrote to the index during this run, the description would not be of that index.
  const next = verified?.isUndisturbed() ? described : undefined;
  const history = { ...historyOf(documentation), afterMerge: options.after !== undefined };
  if (changes.length > 0) diagnostics.push(...(await applyToIndex(documentation, index, changes, history)));
  if (hasErrors(diagnostics)) return { changes: [], diagnostics };
  if (next) verified?.record(wanted ? next : { ...next, onlyOn: branch ?? '' });
  return { changes, diagnostics, advice: await adviceOnCommit(documentation, index) };
}

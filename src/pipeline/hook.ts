import type { VerifiedIndex } from '../cache/verifiedIndex.js';
import { hasErrors } from '../model/diagnostic.js';
import { UsageError } from '../model/errors.js';
import type { Plan } from '../output/planPages.js';
import { findIgnoredPages } from '../output/stagePages.js';
import { indexSnapshot } from '../snapshot/storedSnapshot.js';
import type { Workspace } from '../snapshot/workspace.js';
import { leadsOutside } from '../text/paths.js';
import { applyToIndex } from './applyToIndex.js';
import { generate } from './generate.js';
import { planFor, renderAll } from './pages.js';
import { type Options, projectAt } from './project.js';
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
  if (changes.length > 0) diagnostics.push(...(await applyToIndex(generated, rendered, index, changes)));
  if (hasErrors(diagnostics)) return { changes: [], diagnostics };
  if (next) verified?.record(next);
  return { changes, diagnostics };
}

import { ignoreUsageError } from '../base/model/errors.js';
import { listInWords } from '../base/text/wording.js';
import { keepsPages } from '../engine/config/keepsPages.js';
import { loadConfig } from '../engine/config/loadConfig.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import type { Run } from './run.js';

/**
 * Why the setting `branches` wants no pages where this run is; undefined when it wants them.
 * A fork's branch, a merge queue and a tag are none of the repository's branches, whatever their names.
 */
async function whyNoPages({ event }: Run, branches?: readonly string[]): Promise<string | undefined> {
  const branch = 'branch' in event.target ? event.target.branch : undefined;
  if (branches === undefined || (await keepsPages(branches, branch))) return undefined;
  const here = branch ?? (event.pullRequest ? "a fork's branch" : 'a tag or in a merge queue');
  return `the setting branches keeps pages on ${listInWords([...branches])}, not on ${here}.`;
}

/** Says why, when the settings in `commit` want no pages here. Errors in its documentation fail the job either way. */
export async function skipsPages(run: Run, commit: string, outcome: string): Promise<boolean> {
  const cause = await whyNoPages(run, (await run.generateAt(commit)).project.config.branches);
  if (cause) run.reporter.info(`${outcome}: ${cause}`);
  return cause !== undefined;
}

/** For an event with no branch to write to. That deserves a warning only where pages are wanted. */
export async function reportNoBranch(run: Run, outcome: string, refusal: string): Promise<undefined> {
  const { workspace, repository, inputs, reporter } = run;
  const head = commitSnapshot(repository, 'HEAD');
  const config = await loadConfig(workspace, head, inputs.overrides).catch(ignoreUsageError);
  const cause = await whyNoPages(run, config?.branches);
  if (cause) reporter.info(`${outcome}: ${cause}`);
  else reporter.warn(`${outcome}: ${refusal}`);
}

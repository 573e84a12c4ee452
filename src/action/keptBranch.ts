import { ignoreUsageError } from '../base/model/errors.js';
import { listInWords } from '../base/text/wording.js';
import { keepsPages } from '../engine/config/keepsPages.js';
import { loadConfig } from '../engine/config/loadConfig.js';
import { branchOf } from './event.js';
import type { Run } from './run.js';

/** A project's folder, and its setting `branches`. */
type Wish = [folder: string, branches: readonly string[] | undefined];

/** Says which projects want no pages where this run is, and why. True when that is all of them. */
async function wantsNoPages(
  { event, inputs, reporter }: Run,
  wishes: Wish[],
  outcome: string,
): Promise<boolean> {
  const branch = branchOf(event);
  const here = branch ?? (event.pullRequest ? "a fork's branch" : 'a tag or in a merge queue');
  let skipped = 0;
  for (const [folder, branches] of wishes) {
    if (branches === undefined || (await keepsPages(branches, branch))) continue;
    reporter.info(
      `${inputs.all ? `in ${folder || '.'}, ` : ''}${outcome}: the setting branches keeps pages on ${listInWords([...branches])}, not on ${here}.`,
    );
    skipped++;
  }
  return skipped > 0 && skipped === wishes.length;
}

/** Whether the settings in `commit` want no pages here. Errors in its documentation fail the job either way. */
export async function skipsPages(run: Run, commit: string, outcome: string): Promise<boolean> {
  const { built } = await run.generateAt(commit);
  const wishes = built.map(
    ({ folder, documentation }): Wish => [folder, documentation.project.config.branches],
  );
  return wantsNoPages(run, wishes, outcome);
}

/** For an event with no branch to write to. That deserves a warning only where pages are wanted. */
export async function reportNoBranch(run: Run, outcome: string, refusal: string): Promise<undefined> {
  const scope = await run.scopeOf('HEAD');
  const wishes: Wish[] = [];
  for (const member of scope.members) {
    const config = await loadConfig(member.workspace, scope.snapshot, scope.overrides).catch(
      ignoreUsageError,
    );
    wishes.push([member.folder, config?.branches]);
  }
  if (!(await wantsNoPages(run, wishes, outcome))) run.reporter.warn(`${outcome}: ${refusal}`);
}

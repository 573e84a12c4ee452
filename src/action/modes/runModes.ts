import { automaticMode } from '../event.js';
import type { Mode } from '../inputs.js';
import { createRun, type Run, type Surroundings } from '../run.js';
import { refuseUntrustedCode } from '../trustedCheckout.js';
import { pullRequestsOf } from '../workflowRun.js';
import { checkMode } from './checkMode.js';
import { commentMode } from './commentMode.js';
import { commitMode } from './commitMode.js';
import { pullRequestMode } from './pullRequestMode.js';
import { siteMode } from './siteMode.js';

/** Runs the modes once, or under `workflow_run` once for each pull request to comment on. */
export async function runModes(surroundings: Surroundings): Promise<void> {
  const { inputs, event, reporter } = surroundings;
  const modes = inputs.modes === 'auto' ? [automaticMode(event)] : inputs.modes;
  const earlier = event.earlierRun?.event === 'pull_request' ? event.earlierRun : undefined;
  if (earlier && inputs.modes === 'auto')
    reporter.info(
      'this checks the commit that is checked out. To review the pull request, set mode: comment.',
    );
  const events = earlier && modes.includes('comment') ? await pullRequestsOf(surroundings, earlier) : [event];
  const runs = events.map((each) => createRun({ ...surroundings, event: each }));

  for (const run of runs) await refuseUntrustedCode(run);
  const failures: unknown[] = [];
  const keepFailure = (error: unknown): number => failures.push(error);
  if (runs[0] && inputs.site !== undefined) await siteMode(runs[0], inputs.site).catch(keepFailure);
  // A site that fails stops all that would write to the repository, but not the review.
  const remaining = failures.length > 0 ? modes.filter((mode) => mode === 'comment') : modes;
  // Each base has its own settings, so one pull request's errors say nothing of the next.
  for (const run of runs) await runInOrder(run, remaining).catch(keepFailure);
  if (failures.length > 0) throw failures[0];
}

async function runInOrder(run: Run, modes: readonly Mode[]): Promise<void> {
  if (modes.includes('comment')) {
    // A merge group gets no comment, but its errors fail the job as a pull request's do.
    if (run.event.name === 'merge_group') await run.generateAt(run.event.commit);
    await commentMode(run);
  }
  const committed = modes.includes('commit') ? await commitMode(run) : undefined;
  if (modes.includes('pull-request')) await pullRequestMode(run);
  if (modes.includes('check')) await checkMode(run, committed);
}

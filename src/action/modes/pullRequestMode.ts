import { OperationError } from '../../base/model/errors.js';
import { describeChanges } from '../../engine/output/describeChanges.js';
import { findIgnoredPages } from '../../engine/output/stagePages.js';
import { shorten } from '../../review/report/inert.js';
import { explainRefusal, isQueueRefusal } from '../explainRefusal.js';
import { GitHub } from '../github.js';
import { reportNoBranch, skipsPages } from '../keptBranch.js';
import { BRANCH_PREFIX, pagesBranchFor, readOwnProposal, updateBranch } from '../pagesBranch.js';
import { jobName } from '../publishReview.js';
import { pullRequestBody } from '../pullRequestBody.js';
import { type Run, withRootPaths } from '../run.js';
import { StickyPullRequest } from '../stickyPullRequest.js';

const MOST_TRIES = 5;
const NOT_OPENED = 'no pull request was opened';

/** Keeps one pull request that brings the pages of the event's branch up to date. */
export async function pullRequestMode(run: Run): Promise<void> {
  const { event, inputs, reporter, remote } = run;
  if (event.pullRequest)
    return reporter.info(`${NOT_OPENED}: that is left to the push that merges this one.`);
  if ('refusal' in event.target) return reportNoBranch(run, NOT_OPENED, event.target.refusal);
  const base = event.target.branch;
  if (base.startsWith(BRANCH_PREFIX))
    return reporter.info(`${NOT_OPENED}: ${base} is docstrata's own branch.`);

  const branch = pagesBranchFor(base, jobName(run));
  const pull = new StickyPullRequest(new GitHub(inputs.token), branch, base);
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    // In this order, a run that knows a newer base can only have pushed after our look, which voids our lease.
    const seen = await remote.tipOf(branch);
    const tip = await remote.tipOf(base);
    if (tip === undefined) return reporter.warn(`${NOT_OPENED}: the branch ${base} no longer exists.`);
    if (await skipsPages(run, tip, NOT_OPENED)) return;
    if ((await propose(run, pull, seen, tip)) === 'overtaken') continue;
    // The run for a newer base may have looked before we wrote, and found nothing to correct.
    if (tries === MOST_TRIES || (await remote.tipOf(base)) === tip) return;
  }
  throw new OperationError(
    `${branch} kept moving while the pages were being committed. Run the job again when the branch is quiet.`,
  );
}

async function propose(
  run: Run,
  pull: StickyPullRequest,
  seen: string | undefined,
  tip: string,
): Promise<'done' | 'overtaken'> {
  const { reporter, remote, repository, workspace } = run;
  const { branch, base } = pull;
  const { files, projects, outs } = await run.stalePagesAt(tip);
  const open = await pull.find();
  reporter.outputs['pull-request-url'] = open?.url ?? '';

  if (seen && !(await isReplaceable(run, pull, seen, tip))) {
    reporter.addPages(withRootPaths(files));
    const state = files.length > 0 ? 'are stale' : 'are up to date';
    reporter.warn(
      `the pages on ${base} ${state}, but ${branch} is left alone, because it has commits that docstrata did not make. Merge its pull request or delete the branch, and updates resume.`,
    );
    return 'done';
  }

  if (files.length === 0) {
    // The branch goes first, because only that step can be made to fail when someone has just pushed.
    if (seen && !(await remote.replace(branch, seen, undefined)).pushed) {
      if ((await remote.tipOf(branch)) !== seen) return 'overtaken';
    }
    if (open) await pull.close(open, `The pages on the base branch are up to date as of ${tip}.`);
    Object.assign(reporter.outputs, { 'pull-request-url': '', 'commit-sha': '' });
    reporter.info(`the pages on ${base} are up to date${open ? `, so ${open.url} was closed` : ''}.`);
    return 'done';
  }

  run.report(await findIgnoredPages(workspace, repository, files));
  const body = await pullRequestBody(run, tip, files, projects);
  const outcome = await updateBranch(run, { branch, seen, parent: tip, outs, files });
  if ('refusal' in outcome && (await remote.tipOf(branch)) !== seen) return 'overtaken';
  reporter.addPages(withRootPaths(files));
  if ('refusal' in outcome) {
    await reportRefusal(run, pull, outcome.refusal);
    return 'done';
  }

  const pushed = outcome.commit !== seen;
  if (pushed) reporter.outputs['commit-sha'] = outcome.commit;
  const { url } = await pull.keep(titleOf(run), body);
  reporter.outputs['pull-request-url'] = url;
  const action = url !== open?.url ? 'opened' : pushed ? 'updated' : 'nothing to push to';
  reporter.info(`${action} ${url}: ${describeChanges(withRootPaths(files))}.`);
  return 'done';
}

/** A merge queue's lock passes by itself, so it is a warning. Any other refusal fails the job. */
async function reportRefusal(run: Run, { branch, base }: StickyPullRequest, refusal: string): Promise<void> {
  const { remote, reporter } = run;
  if (isQueueRefusal(refusal)) {
    return reporter.warn(
      `the pages on ${base} are stale, but ${branch} cannot change while its pull request is in the merge queue. The run that follows the merge proposes what is still missing.`,
    );
  }
  const obstacle = await remote.branchInTheWayOf(branch);
  throw new OperationError(
    obstacle
      ? `the branch ${obstacle} blocks ${branch}, which is to hold the pages: Git cannot use one name for both a branch and a folder of branches. Rename or delete ${obstacle} on GitHub, and run the job again.`
      : explainRefusal(run, branch, refusal),
  );
}

/** Whether no one's work is lost with `commit`. After a squash or a rebase, only GitHub knows that it was merged. */
async function isReplaceable(
  run: Run,
  pull: StickyPullRequest,
  commit: string,
  base: string,
): Promise<boolean> {
  if (await readOwnProposal(run, commit)) return true;
  return (await pull.wasMergedAt(commit)) || run.remote.isAncestor(commit, base);
}

function titleOf(run: Run): string {
  const [headline = ''] = run.inputs.commit.message.split('\n');
  const name = jobName(run);
  return shorten(headline, 150) + (name ? ` (${shorten(name, 100)})` : '');
}

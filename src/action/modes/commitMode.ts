import { setTimeout as sleep } from 'node:timers/promises';
import { OperationError } from '../../base/model/errors.js';
import { describeChanges } from '../../engine/output/describeChanges.js';
import type { PageChange } from '../../engine/output/planPages.js';
import { findIgnoredPages } from '../../engine/output/stagePages.js';
import { commitFiles } from '../../repository/git/stage.js';
import { commitMessage } from '../commitMessage.js';
import { explainRefusal, isPermissionRefusal, isQueueRefusal } from '../explainRefusal.js';
import { reportNoBranch, skipsPages } from '../keptBranch.js';
import { sourceOfOwnCommit, trailersFor } from '../ownCommits.js';
import { type Run, withRootPaths } from '../run.js';
import { commitThroughApi, type Outcome, refuseExecutables } from '../signedCommits.js';

const MOST_TRIES = 5;
const NOT_COMMITTED = 'nothing was committed';

interface Attempt {
  branch: string;
  parent: string;
  message: string;
  files: PageChange[];
}

/** Commits the pages on top of the branch's tip. Returns the commit that then has current pages, if any. */
export async function commitMode(run: Run): Promise<string | undefined> {
  const { event, inputs, reporter, remote, repository, workspace } = run;
  if ('refusal' in event.target) return reportNoBranch(run, NOT_COMMITTED, event.target.refusal);
  const { branch } = event.target;

  let tip = await remote.tipOf(branch);
  for (let tries = 1; tries <= MOST_TRIES; tries++) {
    if (tip === undefined) return refuse(run, `the branch ${branch} no longer exists.`);
    if (await skipsPages(run, tip, NOT_COMMITTED)) return undefined;
    const { files, outs } = await run.stalePagesAt(tip);
    if (files.length === 0) {
      reporter.info(`the pages on ${branch} are up to date.`);
      return tip;
    }
    if (tip === event.arrived && (await sourceOfOwnCommit(repository, tip, outs))) {
      return refuse(
        run,
        'this run was started by a commit of generated pages, yet they differ again, and another commit could loop. Check whether two workflows build the same output folder with different inputs.',
      );
    }
    run.report(await findIgnoredPages(workspace, repository, files));

    const attempt = {
      branch,
      parent: tip,
      files,
      message: await commitMessage(run, trailersFor(tip, outs)),
    };
    if (inputs.signCommits) await refuseExecutables(run, attempt);
    const outcome = await (inputs.signCommits ? commitThroughApi(run, attempt) : commitAndPush(run, attempt));
    if ('commit' in outcome) return committed(run, attempt, outcome.commit);

    // Whatever the message says, a branch that has moved is a race, and one that has not is a refusal.
    const previous: string = tip;
    await sleep(Math.random() * 200 * tries);
    tip = await remote.tipOf(branch);
    if (tip === undefined) continue;
    if (tip === previous) {
      reporter.addPages(withRootPaths(files));
      if (isQueueRefusal(outcome.refusal)) {
        return refuse(
          run,
          `the pull request of ${branch} is in a merge queue, where its branch cannot change. To add the pages to it, take it out of the queue and run this job again.`,
        );
      }
      const cause = explainRefusal(run, branch, outcome.refusal);
      if (event.startedByDependabot && isPermissionRefusal(outcome.refusal)) return refuse(run, cause);
      throw new OperationError(cause);
    }
    // A commit can land although its reply is lost.
    await remote.fetchCommits([tip]);
    if ((await sourceOfOwnCommit(repository, tip, outs)) === previous) return committed(run, attempt, tip);
  }
  throw new OperationError(
    `${branch} moved ${MOST_TRIES} times while the pages were being committed. Run the job again when the branch is quiet.`,
  );
}

async function commitAndPush(
  { repository, remote, inputs }: Run,
  { branch, parent, message, files }: Attempt,
): Promise<Outcome> {
  const commit = await commitFiles(repository, parent, files, { ...inputs.commit, message });
  const result = await remote.push(commit, branch);
  return result.pushed ? { commit } : { refusal: result.output };
}

function committed({ reporter }: Run, { branch, files }: Attempt, commit: string): string {
  reporter.outputs['commit-sha'] = commit;
  reporter.addPages(withRootPaths(files));
  reporter.info(`committed ${commit.slice(0, 7)} to ${branch}: ${describeChanges(withRootPaths(files))}.`);
  return commit;
}

function refuse({ reporter }: Run, cause: string): undefined {
  reporter.warn(`${NOT_COMMITTED}: ${cause}`);
}

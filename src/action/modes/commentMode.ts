import type { Documentation } from '../../engine/generate.js';
import { changedPages, generateBase, review } from '../../jobs/review.js';
import { commitSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import { hasChanges } from '../../review/change.js';
import { hasStyleChanges } from '../../review/styles/styleReview.js';
import type { PullRequest } from '../event.js';
import { GitHub } from '../github.js';
import { isSameWork } from '../ownCommits.js';
import { jobName, publishReview } from '../publishReview.js';
import { isForbidden } from '../retry.js';
import type { Run } from '../run.js';
import { keepComment, markerFor, type Posted } from '../stickyComment.js';

const OUTCOMES: Record<Posted['outcome'], string> = {
  created: 'posted the comment.',
  updated: 'updated the comment.',
  unchanged: 'the comment is up to date.',
  'not needed': 'no documentation changes, so no comment.',
  outdated: 'the pull request has newer commits, so the comment is left to their run.',
};

export async function commentMode(run: Run): Promise<void> {
  const { event, reporter, workspace } = run;
  const pull = event.pullRequest;
  if (!pull)
    return reporter.info(
      `a ${event.earlierRun?.event ?? event.name} event has no pull request to comment on.`,
    );

  const head = await run.readAt(pull.head);
  reporter.annotate(head.diagnostics, (path) => workspace.toRoot(path));
  await postReview(run, pull, head);
  // Errors fail the job only now, so that they do not hide the rest of the review.
  run.report(head.diagnostics);
}

async function postReview(run: Run, pull: PullRequest, head: Documentation): Promise<void> {
  const { inputs, reporter, repository } = run;
  const commits = { head: pull.head, base: await findBase(run, pull) };
  const base = await generateBase(commitSnapshot(repository, commits.base), head);
  const result = await review(base, head, inputs.compile);

  reporter.changed ||= hasChanges(result);
  const errors = (result.errors ?? []).map((error) => ({
    ...error,
    message: reporter.masked(error.message),
  }));
  // With errors there are no pages to show a diff of.
  if (errors.length === 0) reporter.addPages(await changedPages(base, head));

  if (result.styles?.needCompiling.length || result.styles?.problems.length)
    reporter.info('some styles were not compared. The review in the job summary says why.');

  const marker = markerFor(jobName(run) ?? 'default');
  const body = publishReview(run, { ...result, errors }, commits, `${marker}\n`);
  const hasHints = result.stale.length > 0 || Boolean(result.uncovered?.length);
  const github = new GitHub(inputs.token);
  try {
    const { outcome, url } = await keepComment(github, {
      number: pull.number,
      marker,
      body,
      worthPosting: errors.length > 0 || hasChanges(result) || hasHints || hasStyleChanges(result.styles),
      isCurrent: async () => isSameWork(run, pull.head, (await github.currentHead(pull.number)) ?? pull.head),
    });
    if (url) reporter.outputs['comment-url'] = url;
    reporter.info(OUTCOMES[outcome]);
  } catch (error) {
    if (!isForbidden(error)) throw error;
    reporter.warn(
      'the token is read-only, so the review is in the job summary instead of a comment. That is usual for forks and Dependabot; otherwise give the job the permission pull-requests: write.',
    );
  }
}

/**
 * The event's base commit can be older than what the pull request has since merged in, so the base
 * branch's tip counts too. Once the pull request is itself merged, only the event's commit is of use.
 */
async function findBase({ remote }: Run, { head, base, baseBranch }: PullRequest): Promise<string> {
  const tip = (await remote.tipOf(baseBranch)) ?? base;
  const found = await remote.fetchMergeBase(head, [base, tip]);
  return found === head && tip !== base ? remote.fetchMergeBase(head, [base]) : found;
}

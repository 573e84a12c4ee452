import { without } from '../../engine/config/scope.js';
import { problemsOf } from '../../jobs/projects/generateEach.js';
import { projectsBelow } from '../../jobs/projects/projectsBelow.js';
import { type Reviewed, reviewEach } from '../../jobs/projects/reviewEach.js';
import { changedPages } from '../../jobs/review.js';
import { hasChanges } from '../../review/change.js';
import { isNews, NO_CHANGES } from '../../review/report/projectsReport.js';
import type { PullRequest } from '../event.js';
import { GitHub } from '../github.js';
import { isSameWork } from '../ownCommits.js';
import { jobName, publishReview } from '../publishReview.js';
import { isForbidden } from '../retry.js';
import type { Run } from '../run.js';
import { keepComment, markerFor, type Posted } from '../stickyComment.js';
import { trustedBaseOf } from '../trustedCheckout.js';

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
  const problems = problemsOf(head);
  reporter.annotate(problems, (path) => workspace.toRoot(path));
  const below = await projectsBelow(head);
  if (below) reporter.info(`${below} To review each project with its own, set all: true.`);
  await postReview(run, pull);
  // Errors fail the job only now, so that they do not hide the rest of the review.
  run.report(problems);
}

async function reviewSince(run: Run, pull: PullRequest, mergeBase: string): Promise<Reviewed[]> {
  const [base, head] = [await run.scopeOf(mergeBase), await run.readAt(pull.head)];
  // A fork chooses its merge base, so the settings there may name no source outside the repository.
  const trustedBase = pull.untrustedHead
    ? trustedBaseOf(run, (await run.scopeOf(pull.base)).snapshot, [])
    : undefined;
  const members = without(base.members, head.untrusted);
  const unread = without(head.untrusted, base.members).map(
    (member): Reviewed => ({ ...member, status: 'untrusted', review: NO_CHANGES }),
  );
  return [...(await reviewEach({ ...base, members }, head, run.inputs.compile, trustedBase)), ...unread];
}

async function postReview(run: Run, pull: PullRequest): Promise<void> {
  const { inputs, reporter } = run;
  const commits = { head: pull.head, base: await findBase(run, pull) };
  const projects = await reviewSince(run, pull, commits.base);
  for (const { review, sides } of projects) {
    reporter.changed ||= hasChanges(review);
    for (const error of review.errors ?? []) error.message = reporter.masked(error.message);
    // With errors there are no pages to show a diff of.
    if (sides && !review.errors?.length) reporter.addPages(await changedPages(...sides));
  }
  if (projects.some(({ review: { styles } }) => styles?.needCompiling.length || styles?.problems.length))
    reporter.info('some styles were not compared. The review in the job summary says why.');

  const marker = markerFor(jobName(run) ?? 'default');
  const body = publishReview(run, projects, commits, `${marker}\n`);
  const github = new GitHub(inputs.token);
  try {
    const { outcome, url } = await keepComment(github, {
      number: pull.number,
      marker,
      body,
      worthPosting: projects.some(isNews),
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

import { changedPages, generateBase, review } from '../pipeline/review.js';
import { markdownReport } from '../review/markdownReport.js';
import { sourceLinks } from '../review/sourceLinks.js';
import { commitSnapshot } from '../snapshot/storedSnapshot.js';
import type { PullRequest } from './event.js';
import { GitHub } from './github.js';
import { sourceOfOwnCommit } from './ownCommits.js';
import { REVIEW_SUMMARY_LIMIT } from './reporter.js';
import { isForbidden } from './retry.js';
import type { Run } from './run.js';
import { keepComment, markerFor, type Posted } from './stickyComment.js';

const COMMENT_CHARACTERS = 65_536;
const MOST_OWN_COMMITS = 50;

const OUTCOMES: Record<Posted['outcome'], string> = {
  created: 'posted the comment.',
  updated: 'updated the comment.',
  unchanged: 'the comment is up to date.',
  'not needed': 'no documentation changes, so no comment.',
  outdated: 'the pull request has newer commits, so the comment is left to their run.',
};

export async function commentMode(run: Run): Promise<void> {
  const { event, inputs, reporter, workspace, repository } = run;
  const pull = event.pullRequest;
  if (!pull) return reporter.info(`a ${event.name} event has no pull request to comment on.`);

  const head = await run.generateAt(pull.head);
  const commits = { head: pull.head, base: await findBase(run, pull) };
  const base = await generateBase(commitSnapshot(repository, commits.base), head);
  const result = await review(base, head);

  const name = inputs.commentId ?? defaultId(run);
  const link = sourceLinks(event.repositoryUrl, commits, (path) => workspace.toRoot(path));
  reporter.changed ||= result.changes.length > 0;
  reporter.addPages(await changedPages(base, head));
  reporter.review = markdownReport(result, {
    name,
    link,
    limit: REVIEW_SUMMARY_LIMIT,
    rest: 'The `diff-file` output has the whole diff.',
  });

  const marker = markerFor(name ?? 'default');
  const limit = { most: COMMENT_CHARACTERS - marker.length - 1, unit: 'characters' } as const;
  const github = new GitHub(inputs.token);
  try {
    const { outcome, url } = await keepComment(github, {
      number: pull.number,
      marker,
      body: markdownReport(result, {
        name,
        link,
        limit,
        rest: `The [job summary](${event.runUrl}) has more.`,
      }),
      worthPosting: result.changes.length > 0 || result.stale.length > 0,
      isCurrent: async () => isCurrent(run, pull.head, await github.currentHead(pull.number)),
    });
    reporter.outputs['comment-url'] = url ?? '';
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

/** The jobs of a matrix differ in at least one of these. */
function defaultId({ workspace, inputs }: Run): string | undefined {
  const { config, out, sources = [], dialects = [] } = inputs.overrides;
  return [workspace.toRoot('.'), config, out, ...sources, ...dialects].filter(Boolean).join(' ') || undefined;
}

/** Commits of pages start no workflow, so no later run would comment in this one's place. */
async function isCurrent(
  { remote, repository }: Run,
  head: string,
  current: string | undefined,
): Promise<boolean> {
  let commit: string | undefined = current ?? head;
  for (let steps = 0; commit !== undefined && commit !== head && steps < MOST_OWN_COMMITS; steps++) {
    const fetched: boolean = await remote.fetchCommits([commit]).then(
      () => true,
      () => false,
    );
    commit = fetched ? await sourceOfOwnCommit(repository, commit) : undefined;
  }
  return commit === head;
}

import { context } from '@actions/github';
import { UsageError } from '../model/errors.js';
import type { Mode } from './inputs.js';

export interface PullRequest {
  number: number;
  head: string;
  base: string;
  baseBranch: string;
  /** Set under `pull_request_target`, where the token can write and the head must stay mere data. */
  untrustedHead: boolean;
}

/** Where pages would be committed, or why they cannot be. */
export type CommitTarget = { branch: string } | { refusal: string };

export interface Event {
  name: string;
  pullRequest: PullRequest | undefined;
  /** The commit whose arrival started the run, for events that a commit of ours could cause. */
  arrived: string | undefined;
  target: CommitTarget;
  /** The token is read-only by GitHub's design, not by a mistake in the workflow. */
  restricted: boolean;
  branchDeleted: boolean;
  serverUrl: string;
  repositoryUrl: string;
  runUrl: string;
}

export function readEvent(): Event {
  const { eventName: name, payload, serverUrl, repo, runId } = context;
  const repositoryUrl = `${serverUrl.replace(/\/$/, '')}/${repo.owner}/${repo.repo}`;
  const common = {
    name,
    serverUrl,
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions${runId ? `/runs/${runId}` : ''}`,
    branchDeleted: name === 'push' && payload.deleted === true,
    restricted: context.actor === 'dependabot[bot]',
  };
  const pull = payload.pull_request;
  if (!pull) {
    return {
      ...common,
      pullRequest: undefined,
      arrived: name === 'push' ? context.sha : undefined,
      target: targetOfRef(context.ref ?? ''),
    };
  }

  // A deleted fork has no repository at all.
  const origin: string | null | undefined = pull.head?.repo === null ? null : pull.head?.repo?.full_name;
  const fork =
    origin === null ||
    (origin !== undefined && origin.toLowerCase() !== `${repo.owner}/${repo.repo}`.toLowerCase());
  const refusal =
    'this pull request comes from a fork, which the workflow cannot push to. Its author can run docstrata build and commit the result, or the pages can be committed on the push that follows the merge.';
  const pullRequest = {
    number: pull.number,
    head: commitId(pull.head?.sha),
    base: commitId(pull.base?.sha),
    baseBranch: String(pull.base?.ref),
    untrustedHead: name === 'pull_request_target',
  };
  return {
    ...common,
    pullRequest,
    arrived: pullRequest.head,
    target: fork ? { refusal } : { branch: String(pull.head?.ref) },
  };
}

function targetOfRef(ref: string): CommitTarget {
  if (ref.startsWith('refs/heads/gh-readonly-queue/')) {
    return {
      refusal: 'a merge queue branch is read-only. Commit on the pull request, and use mode: check here.',
    };
  }
  if (ref.startsWith('refs/heads/')) return { branch: ref.slice('refs/heads/'.length) };
  const what = ref.startsWith('refs/tags/')
    ? `${ref.slice('refs/tags/'.length)} is a tag`
    : `${ref} is not a branch`;
  return {
    refusal: `${what}, which cannot take a commit. Run the workflow on a branch, or use mode: check here.`,
  };
}

function commitId(value: unknown): string {
  if (typeof value === 'string' && /^[0-9a-f]{40,64}$/.test(value)) return value;
  throw new UsageError('the event does not name the commits of its pull request.');
}

export function automaticMode({ name, pullRequest, target }: Event): Mode {
  if (pullRequest) return 'comment';
  return name === 'push' && 'branch' in target ? 'commit' : 'check';
}

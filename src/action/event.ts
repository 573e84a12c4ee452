import { context } from '@actions/github';
import { UsageError } from '../base/model/errors.js';
import type { Mode } from './inputs.js';

const DEPENDABOT = 'dependabot[bot]';

export interface PullRequest {
  number: number;
  head: string;
  base: string;
  baseBranch: string;
  /** Set under `pull_request_target` and `workflow_run`, where the token can write and the head must stay mere data. */
  untrustedHead: boolean;
}

/** A pull request as events and the API give it. A deleted fork has no repository at all. */
interface RawPullRequest {
  number: number;
  user?: { login?: string } | null;
  head?: { sha?: string; ref?: string; repo?: { full_name?: string } | null };
  base?: { sha?: string; ref?: string };
}

/** The run that started this one, under `workflow_run`. A deleted fork has no name or id. */
export interface EarlierRun {
  event: string;
  head: string;
  branch: string | undefined;
  repository: string | undefined;
  repositoryId: number | undefined;
  fork: boolean;
}

/** Where pages would be committed, or why they cannot be. */
export type CommitTarget = { branch: string } | { refusal: string };

export interface Event {
  name: string;
  /** What actions/checkout gives by default. */
  commit: string;
  branch: string | undefined;
  pullRequest: PullRequest | undefined;
  earlierRun: EarlierRun | undefined;
  /** The commit whose arrival started the run, for events that a commit of ours could cause. */
  arrived: string | undefined;
  target: CommitTarget;
  /** Dependabot's runs get a read-only token, unless the workflow's `permissions` ask for more. */
  startedByDependabot: boolean;
  /** Whether `target` is a branch that Dependabot keeps, whoever started the run. */
  onDependabotBranch: boolean;
  branchDeleted: boolean;
  serverUrl: string;
  repositoryUrl: string;
  runUrl: string;
}

export function readEvent(): Event {
  const { eventName: name, payload, serverUrl, repo, runId } = context;
  const repositoryUrl = `${serverUrl.replace(/\/$/, '')}/${repo.owner}/${repo.repo}`;
  const target = targetOfRef(context.ref ?? '');
  const branch = 'branch' in target ? target.branch : undefined;
  const event = {
    name,
    commit: context.sha,
    branch,
    pullRequest: undefined,
    earlierRun: name === 'workflow_run' ? readEarlierRun() : undefined,
    arrived: name === 'push' ? context.sha : undefined,
    target,
    serverUrl,
    repositoryUrl,
    runUrl: `${repositoryUrl}/actions${runId ? `/runs/${runId}` : ''}`,
    branchDeleted: name === 'push' && payload.deleted === true,
    startedByDependabot: context.actor === DEPENDABOT,
    onDependabotBranch: isDependabotBranch(branch),
  };
  return payload.pull_request ? aboutPullRequest(event, payload.pull_request) : event;
}

function readEarlierRun(): EarlierRun | undefined {
  const run = context.payload.workflow_run;
  if (!run) return undefined;
  return {
    event: String(run.event),
    head: commitId(run.head_sha),
    branch: run.head_branch ?? undefined,
    repository: run.head_repository?.full_name,
    repositoryId: run.head_repository?.id,
    fork: isFork(run.head_repository),
  };
}

/** Dependabot also pushes to the default branch, when it merges. The separator in its branch names is a setting. */
function isDependabotBranch(branch = ''): boolean {
  const { actor, payload } = context;
  return (
    /^dependabot[/_-]/.test(branch) || (actor === DEPENDABOT && branch !== payload.repository?.default_branch)
  );
}

function isFork(origin: { full_name?: string } | null | undefined): boolean {
  const own = `${context.repo.owner}/${context.repo.repo}`;
  return origin === null || (origin?.full_name ?? own).toLowerCase() !== own.toLowerCase();
}

export function aboutPullRequest(event: Event, pull: RawPullRequest): Event {
  const refusal =
    'this pull request comes from a fork, which the workflow cannot push to. Its author can run docstrata build and commit the result, or the pages can be committed on the push that follows the merge.';
  const pullRequest = {
    number: pull.number,
    head: commitId(pull.head?.sha),
    base: commitId(pull.base?.sha),
    baseBranch: String(pull.base?.ref),
    untrustedHead: event.name === 'pull_request_target' || event.name === 'workflow_run',
  };
  return {
    ...event,
    pullRequest,
    arrived: pullRequest.head,
    onDependabotBranch: pull.user?.login === DEPENDABOT || isDependabotBranch(pull.head?.ref),
    target: isFork(pull.head?.repo) ? { refusal } : { branch: String(pull.head?.ref) },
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

/** A fork's branch, a merge queue and a tag are none of the repository's branches, whatever their names. */
export function branchOf({ target }: Event): string | undefined {
  return 'branch' in target ? target.branch : undefined;
}

import { context, getOctokit } from '@actions/github';
import { UsageError } from '../base/model/errors.js';
import type { FileContent } from '../repository/git/stage.js';
import { isForbidden } from './retry.js';

const REQUEST_TIMEOUT_MS = 30_000;

export interface IssueComment {
  id: number;
  url: string;
  body: string;
  author: { login: string; bot: boolean };
}

interface RawComment {
  id: number;
  html_url: string;
  body?: string | undefined;
  user: { login: string; type: string } | null;
}

export interface Pull {
  number: number;
  url: string;
  body: string;
  head: string;
  merged: boolean;
}

interface RawPull {
  number: number;
  html_url: string;
  body: string | null;
  head: { sha: string };
  merged_at: string | null;
}

export interface OpenPull {
  number: number;
  head: { sha: string; ref: string; repo: { id: number; full_name: string } | null };
  base: { sha: string; ref: string };
}

export interface ApiCommit {
  branch: string;
  parent: string;
  message: string;
  files: readonly FileContent[];
}

/** The requests we make, each tried once. */
export class GitHub {
  readonly #octokit: ReturnType<typeof getOctokit>;

  constructor(token: string) {
    if (!token)
      throw new UsageError('the input token is empty. Leave it out to use the token of the workflow.');
    const quiet = (): void => {};
    this.#octokit = getOctokit(token, { log: { debug: quiet, info: quiet, warn: quiet, error: quiet } });
    this.#octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    // Octokit turns a body that breaks off into empty data, which would read as "no comments yet".
    this.#octokit.hook.after('request', ({ data }) => {
      if (typeof data !== 'object')
        throw Object.assign(new Error('the response broke off'), { name: 'CutResponse' });
    });
  }

  async listComments(number: number): Promise<IssueComment[]> {
    const { paginate, rest } = this.#octokit;
    return (
      await paginate(rest.issues.listComments, { ...context.repo, issue_number: number, per_page: 100 })
    ).map(toComment);
  }

  async createComment(number: number, body: string): Promise<IssueComment> {
    return toComment(
      (await this.#octokit.rest.issues.createComment({ ...context.repo, issue_number: number, body })).data,
    );
  }

  async updateComment(id: number, body: string): Promise<IssueComment> {
    return toComment(
      (await this.#octokit.rest.issues.updateComment({ ...context.repo, comment_id: id, body })).data,
    );
  }

  /** Undefined when the token may not see it. */
  async currentHead(number: number): Promise<string | undefined> {
    const pull = await unlessForbidden(
      this.#octokit.rest.pulls.get({ ...context.repo, pull_number: number }),
    );
    return pull?.data.head?.sha;
  }

  /** The newest first. Naming the owner leaves out forks' branches of the same name. */
  async listPulls(branch: string, base: string, state: 'open' | 'closed'): Promise<Pull[]> {
    const head = `${context.repo.owner}:${branch}`;
    return (await this.#octokit.rest.pulls.list({ ...context.repo, head, base, state })).data.map(toPull);
  }

  /** The newest first. `head` is OWNER:BRANCH. */
  listOpenPulls(head?: string): Promise<OpenPull[]> {
    const { paginate, rest } = this.#octokit;
    return paginate(rest.pulls.list, {
      ...context.repo,
      ...(head && { head }),
      state: 'open',
      per_page: 100,
    });
  }

  async createPull(pull: Record<'head' | 'base' | 'title' | 'body', string>): Promise<Pull> {
    return toPull((await this.#octokit.rest.pulls.create({ ...context.repo, ...pull })).data);
  }

  async updatePull(number: number, change: { body: string; state?: 'closed' }): Promise<Pull> {
    return toPull(
      (await this.#octokit.rest.pulls.update({ ...context.repo, pull_number: number, ...change })).data,
    );
  }

  /** Whose token this is. REST tells only for a person's; for an app's, GraphQL does. */
  async login(): Promise<string | undefined> {
    const user = await unlessForbidden(this.#octokit.rest.users.getAuthenticated());
    if (user) return user.data.login;
    const answer = await unlessForbidden(
      this.#graphql<{ viewer?: { login: string } } | undefined>('query { viewer { login } }'),
    );
    return answer?.viewer?.login.replace(/(?:\[bot\])?$/, '[bot]');
  }

  /** GitHub signs the commit, and refuses it unless the branch still points at `parent`. */
  async createCommit({ branch, parent, message, files }: ApiCommit): Promise<string> {
    const [headline, ...body] = message.split('\n');
    const input = {
      branch: { repositoryNameWithOwner: `${context.repo.owner}/${context.repo.repo}`, branchName: branch },
      expectedHeadOid: parent,
      message: { headline, body: body.join('\n').trim() },
      fileChanges: {
        additions: files.flatMap(({ rootPath, after, content }) =>
          after === undefined
            ? []
            : { path: rootPath, contents: (content ?? Buffer.from(after)).toString('base64') },
        ),
        deletions: files.flatMap(({ rootPath, after }) => (after === undefined ? { path: rootPath } : [])),
      },
    };
    const mutation =
      'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';
    return (await this.#graphql<{ createCommitOnBranch: { commit: { oid: string } } }>(mutation, { input }))
      .createCommitOnBranch.commit.oid;
  }

  #graphql<T>(query: string, variables: object = {}): Promise<T> {
    const url = process.env.GITHUB_GRAPHQL_URL;
    // Octokit appends /graphql to a base URL; without one it derives the address from GITHUB_API_URL.
    return this.#octokit.graphql<T>(query, {
      ...variables,
      ...(url && { baseUrl: url.replace(/\/graphql\/?$/, '') }),
    });
  }
}

function toPull({ number, html_url, body, head, merged_at }: RawPull): Pull {
  return { number, url: html_url, body: body ?? '', head: head.sha, merged: Boolean(merged_at) };
}

function toComment({ id, html_url, body, user }: RawComment): IssueComment {
  const login = user?.login ?? '';
  return {
    id,
    url: html_url,
    body: body ?? '',
    author: { login, bot: user?.type === 'Bot' || login.endsWith('[bot]') },
  };
}

async function unlessForbidden<T>(request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (isForbidden(error)) return undefined;
    throw error;
  }
}

/** GitHub may hand a body back with other line ends, and trimmed. */
export function isSameBody(stored: string, wanted: string): boolean {
  return stored.replaceAll('\r\n', '\n').trim() === wanted.trim();
}

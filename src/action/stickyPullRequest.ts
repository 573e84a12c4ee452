import { errorMessage, OperationError } from '../base/model/errors.js';
import { type GitHub, isSameBody, type Pull } from './github.js';
import { isForbidden, withRetries } from './retry.js';

/** The one open pull request from a branch of this repository into another. */
export class StickyPullRequest {
  readonly #github: GitHub;
  readonly branch: string;
  readonly base: string;

  constructor(github: GitHub, branch: string, base: string) {
    this.#github = github;
    this.branch = branch;
    this.base = base;
  }

  async find(): Promise<Pull | undefined> {
    return (await request(() => this.#list('open')))[0];
  }

  async wasMergedAt(commit: string): Promise<boolean> {
    return (await request(() => this.#list('closed'))).some(({ merged, head }) => merged && head === commit);
  }

  /** Every try starts by looking, so a lost reply cannot make a second one. The title is people's to change. */
  keep(title: string, body: string): Promise<Pull> {
    const attempt = async (): Promise<Pull> => {
      const [open] = await this.#list('open');
      if (!open) return this.#github.createPull({ head: this.branch, base: this.base, title, body });
      return isSameBody(open.body, body) ? open : this.#github.updatePull(open.number, { body });
    };
    return request(() =>
      attempt().catch((error: unknown) => {
        if (!/pull request already exists/i.test(errorMessage(error))) throw error;
        return attempt();
      }),
    );
  }

  async close({ number }: Pull, body: string): Promise<void> {
    await request(() => this.#github.updatePull(number, { state: 'closed', body }));
  }

  #list(state: 'open' | 'closed'): Promise<Pull[]> {
    return this.#github.listPulls(this.branch, this.base, state);
  }
}

async function request<T>(attempt: () => Promise<T>): Promise<T> {
  try {
    return await withRetries(attempt);
  } catch (error) {
    if (/not permitted to create or approve pull requests/i.test(errorMessage(error))) {
      throw new OperationError(
        'this repository does not let Actions open pull requests. Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General (an organization must allow it first), or pass an app\'s token.',
      );
    }
    if (!isForbidden(error)) throw error;
    throw new OperationError(
      `the token may not manage pull requests. Give the job the permission pull-requests: write. GitHub said: ${errorMessage(error)}`,
    );
  }
}

import { encodePath } from '../markdown/markdownText.js';
import { type GitHub, type IssueComment, isSameBody } from './github.js';
import { withRetries } from './retry.js';

interface Sticky {
  number: number;
  marker: string;
  /** Starts with the marker. */
  body: string;
  /** With nothing to say, an earlier comment is corrected but no new one is made. */
  worthPosting: boolean;
  /** Asked just before writing. */
  isCurrent(): Promise<boolean>;
}

export interface Posted {
  outcome: 'created' | 'updated' | 'unchanged' | 'not needed' | 'outdated';
  url: string | undefined;
}

export function markerFor(id: string): string {
  return `<!-- docstrata:${encodePath(id).replaceAll('--', '-%2D')} -->`;
}

/** Keeps one comment on a pull request. Every try starts by looking, so a lost reply cannot make a second one. */
export function keepComment(
  github: GitHub,
  { number, marker, body, worthPosting, isCurrent }: Sticky,
): Promise<Posted> {
  return withRetries(async () => {
    const existing = await findOwn(github, await github.listComments(number), marker);
    if (!existing && !worthPosting) return { outcome: 'not needed', url: undefined };
    if (existing && isSameBody(existing.body, body)) return { outcome: 'unchanged', url: existing.url };
    if (!(await isCurrent())) return { outcome: 'outdated', url: existing?.url };
    if (existing) return { outcome: 'updated', url: (await github.updateComment(existing.id, body)).url };
    return { outcome: 'created', url: (await github.createComment(number, body)).url };
  });
}

/** Anyone can paste the marker, so the author must match too. */
async function findOwn(
  github: GitHub,
  comments: IssueComment[],
  marker: string,
): Promise<IssueComment | undefined> {
  const marked = comments.filter(({ body }) => body.startsWith(marker));
  if (marked.length === 0) return undefined;
  const login = await github.login();
  return marked.find(({ author }) => (login === undefined ? author.bot : author.login === login));
}

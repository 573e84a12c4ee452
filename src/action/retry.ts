import { setTimeout as sleep } from 'node:timers/promises';

const MOST_TRIES = 5;
const MOST_WAITING_MS = 180_000;

/** What Octokit's REST and GraphQL errors carry. */
export interface ApiError {
  name?: string;
  message: string;
  status?: number;
  response?: { headers?: Record<string, string | undefined> };
  headers?: Record<string, string | undefined>;
  errors?: { type?: string; message?: string }[];
}

/**
 * Repeats `attempt` after server errors, dropped connections and rate limits. A failed request may
 * have taken effect all the same, so `attempt` must look before it writes.
 */
export async function withRetries<T>(attempt: () => Promise<T>): Promise<T> {
  let waited = 0;
  for (let tries = 1; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      const delay =
        rateLimitDelay(error as ApiError) ?? (isTransient(error as ApiError) ? 250 * 2 ** tries : undefined);
      if (delay === undefined || tries === MOST_TRIES || waited + delay > MOST_WAITING_MS) throw error;
      waited += delay;
      await sleep(delay);
    }
  }
}

/** Octokit reports a failed connection as status 500. */
function isTransient({ status = 0, name = '' }: ApiError): boolean {
  return status >= 500 || status === 408 || ['AbortError', 'TimeoutError', 'CutResponse'].includes(name);
}

/** How long GitHub asks us to wait, in milliseconds; undefined when it does not. */
export function rateLimitDelay({
  status,
  message,
  response,
  headers: own,
  errors,
}: ApiError): number | undefined {
  const headers = response?.headers ?? own ?? {};
  const retryAfter = headers['retry-after'];
  if (retryAfter !== undefined) {
    const delay = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
    return Number.isNaN(delay) ? 60_000 : Math.max(0, delay);
  }
  const refused =
    status === 403 || status === 429 || errors?.some(({ type }) => type?.startsWith('RATE_LIMIT'));
  if (!refused) return undefined;
  if (headers['x-ratelimit-remaining'] === '0') {
    return Math.max(1000, Number(headers['x-ratelimit-reset'] ?? 0) * 1000 - Date.now());
  }
  return status === 429 || /rate limit/i.test(message) ? 60_000 : undefined;
}

/** GitHub answers 404 as well as 403 to a token that may not do something. */
export function isForbidden(error: unknown): boolean {
  const { status, errors } = error as ApiError;
  const refused = status === 403 || status === 404 || errors?.some(({ type }) => type === 'FORBIDDEN');
  return Boolean(refused) && rateLimitDelay(error as ApiError) === undefined;
}

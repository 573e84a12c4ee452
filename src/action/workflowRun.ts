import { errorMessage, OperationError } from '../base/model/errors.js';
import { aboutPullRequest, type EarlierRun, type Event } from './event.js';
import { GitHub, type OpenPull } from './github.js';
import { isSameWork } from './ownCommits.js';
import { isForbidden, withRetries } from './retry.js';
import type { Surroundings } from './run.js';

/**
 * An event for each open pull request that the earlier run was about. A branch can have one for each base,
 * and the run does not say which started it. Its own list is empty for forks, and its artifacts are the fork's to write.
 */
export async function pullRequestsOf(surroundings: Surroundings, earlier: EarlierRun): Promise<Event[]> {
  const { event, inputs, reporter } = surroundings;
  const pulls = await findPulls(new GitHub(inputs.token), earlier);
  if (pulls.length === 0) {
    reporter.info(
      `no open pull request comes from ${earlier.repository ?? 'a deleted fork'} at ${earlier.head.slice(0, 7)}, so there is nothing to do.`,
    );
  }
  const events: Event[] = [];
  for (const pull of pulls) {
    if (await isSameWork(surroundings, earlier.head, pull.head.sha))
      events.push(aboutPullRequest(event, { ...pull, head: { ...pull.head, sha: earlier.head } }));
    else reporter.info(`pull request ${pull.number} has newer commits, so it is left to their run.`);
  }
  return events;
}

async function findPulls(github: GitHub, earlier: EarlierRun): Promise<OpenPull[]> {
  const list = async (head?: string): Promise<OpenPull[]> =>
    (await withRetries(() => github.listOpenPulls(head))).filter((pull) => comesFrom(pull, earlier));
  const owner = earlier.repository?.split('/')[0];
  try {
    const named = owner && earlier.branch ? await list(`${owner}:${earlier.branch}`) : [];
    // The owner's name is no guide to a fork that has since been deleted or transferred.
    return named.length > 0 ? named : await list();
  } catch (error) {
    if (!isForbidden(error)) throw error;
    throw new OperationError(
      `the token may not look for the pull request. Give the job the permission pull-requests: write. GitHub said: ${errorMessage(error)}`,
    );
  }
}

/** Anyone can push the same commit to a fork of their own, so the commit decides only where the repository is gone. */
function comesFrom({ head }: OpenPull, earlier: EarlierRun): boolean {
  if (earlier.branch !== undefined && head.ref !== earlier.branch) return false;
  if (!head.repo) return earlier.fork && head.sha === earlier.head;
  return head.repo.id === earlier.repositoryId && (earlier.branch !== undefined || head.sha === earlier.head);
}

import { OperationError } from '../../base/model/errors.js';
import { oncePer } from '../../base/text/oncePer.js';
import { count } from '../../base/text/wording.js';
import { readShared } from './gitFolder.js';
import type { Repository } from './repository.js';
import { causeOf, gitValue, optionalGitValue, tryGitOnline } from './runGit.js';

/** Whether objects may be missing on purpose. Git writes the sign into this file, so other clones pay no process. */
export function isPartialClone(repository: Repository): boolean {
  return /^\s*(?:promisor|partialclone)\b/im.test(readShared(repository, 'config'));
}

/** The ids that Git need not be asked about again in this run. */
export const presentObjects = oncePer(({ head }: Repository) => new Set(head ? [head] : []));

/** Which of the full `ids` the clone lacks. Any other way to ask would make a partial clone fetch each. */
export async function missingObjects(
  repository: Repository,
  type: 'blob' | 'commit',
  ids: readonly string[],
): Promise<string[]> {
  if (type === 'blob' && (ids.length === 0 || !isPartialClone(repository))) return [];
  const present = presentObjects(repository);
  const unknown = [...new Set(ids)].filter((id) => !present.has(id));
  if (unknown.length === 0) return [];
  const listing = type === 'blob' ? '--objects' : '--no-walk';
  const args = ['rev-list', listing, '--missing=allow-any', '--ignore-missing', '--stdin'];
  const found = await gitValue(repository, args, { input: `${unknown.join('\n')}\n` });
  for (const id of found.split(/\s+/)) present.add(id);
  return unknown.filter((id) => !present.has(id));
}

/** Fetches what a partial clone lacks of these blobs in one request. Left to itself, Git makes one for each. */
export async function fetchBlobs(repository: Repository, ids: readonly string[]): Promise<void> {
  const missing = await missingObjects(repository, 'blob', ids);
  if (missing.length === 0) return;
  let cause = 'it has no remote to fetch from';
  for (const remote of await promisorRemotes(repository)) {
    // Without negotiation, the server does not conclude from our commits that we have their blobs.
    const config = { 'fetch.negotiationAlgorithm': 'noop' };
    const options = ['--no-tags', '--no-write-fetch-head', '--no-recurse-submodules', '--no-auto-gc'];
    const args = ['fetch', '--quiet', ...options, '--filter=blob:none', '--stdin', remote];
    const result = await tryGitOnline(repository, args, { input: `${missing.join('\n')}\n`, config });
    if (result.exitCode === 0) {
      for (const id of missing) presentObjects(repository).add(id);
      return;
    }
    cause = `git fetch failed: ${causeOf(result).replace(/\.$/, '')}`;
  }
  throw new OperationError(
    `this partial clone lacks ${count(missing.length, 'file')} that the documentation depends on, and ${cause}. Try again when the remote can be reached. Until then, git commit --no-verify commits without the pages, and the next commit brings them up to date.`,
  );
}

async function promisorRemotes(repository: Repository): Promise<Set<string>> {
  const keys = String.raw`^remote\..*\.promisor$|^extensions\.partialclone$`;
  const settings = (await optionalGitValue(repository, ['config', '--get-regexp', keys])) ?? '';
  const found = settings.matchAll(/^remote\.(.+)\.promisor(?! false)|^extensions\.partialclone (.+)/gm);
  return new Set([...found].map(([, marked, named]) => marked ?? named ?? ''));
}

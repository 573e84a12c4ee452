import type { Repository } from '../repository.js';
import { gitValue } from '../runGit.js';

export function treeOf(repository: Repository, commit: string): Promise<string> {
  return gitValue(repository, ['rev-parse', `${commit}^{tree}`]);
}

/** Up to `most` states that a branch has been in, newest first. With `paths`, only those that changed one of them. */
export async function firstParents(
  repository: Repository,
  tip: string,
  most: number,
  paths: readonly string[] = [],
): Promise<string[]> {
  // There can be more paths than a command line holds.
  const input = [tip, '--', ...paths.map((path) => `:(literal)${path}`), ''].join('\n');
  const args = ['rev-list', '--first-parent', `--max-count=${most}`, '--stdin'];
  return (await gitValue(repository, args, { input })).split('\n').filter(Boolean);
}

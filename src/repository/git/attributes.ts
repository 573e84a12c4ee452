import type { Repository } from './repository.js';
import { splitOnNul, tryGit } from './runGit.js';

/** Those of the paths for which no attributes file says how they merge. */
export async function withoutMergeAttribute(
  repository: Repository,
  paths: readonly string[],
): Promise<string[]> {
  if (paths.length === 0) return [];
  const input = paths.map((path) => `${path}\0`).join('');
  const { stdout } = await tryGit(repository, ['check-attr', '-z', '--stdin', 'merge'], { input });
  const fields = splitOnNul(stdout);
  return paths.filter((_, index) => fields[index * 3 + 2] === 'unspecified');
}

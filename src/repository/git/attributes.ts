import type { Repository } from './repository.js';
import { splitOnNul, tryGit } from './runGit.js';

/** Those of the paths for which no attributes file says how they merge. */
export async function withoutMergeAttribute(
  repository: Repository,
  paths: readonly string[],
): Promise<string[]> {
  const values = await attribute(repository, 'merge', paths);
  return paths.filter((_, index) => values[index] === 'unspecified');
}

/** Whether `.gitattributes` sends the file at this path to Git LFS. The file need not exist. */
export async function isInLfs(repository: Repository, path: string): Promise<boolean> {
  return (await attribute(repository, 'filter', [path]))[0] === 'lfs';
}

async function attribute(repository: Repository, name: string, paths: readonly string[]): Promise<string[]> {
  if (paths.length === 0) return [];
  const input = `${paths.join('\0')}\0`;
  const { stdout } = await tryGit(repository, ['check-attr', '-z', '--stdin', name], { input });
  return splitOnNul(stdout).filter((_, index) => index % 3 === 2);
}

import type { Repository } from './repository.js';
import { splitOnNul, tryGit } from './runGit.js';

/** Whether `.gitattributes` sends the file at this path to Git LFS. The file need not exist. */
export async function isInLfs(repository: Repository, path: string): Promise<boolean> {
  const { stdout } = await tryGit(repository, ['check-attr', '-z', 'filter', '--', path]);
  return splitOnNul(stdout)[2] === 'lfs';
}

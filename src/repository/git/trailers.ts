import type { Repository } from './repository.js';
import { gitValue } from './runGit.js';

/**
 * Adds trailers to a commit message. Git reads trailers from the last paragraph alone, so they join a
 * block that is already there: a paragraph of their own would hide a `Signed-off-by:` above it.
 */
export async function withTrailers(
  repository: Repository,
  message: string,
  trailers: readonly string[],
): Promise<string> {
  // Git is only asked to parse. If it added the lines, the `trailer.*` settings could reword or drop them.
  const existing = await gitValue(repository, ['interpret-trailers', '--parse', '--no-divider'], {
    input: `${message}\n`,
  });
  return [message, ...(existing ? [] : ['']), ...trailers].join('\n');
}

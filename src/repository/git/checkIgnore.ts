import type { Repository } from './repository.js';
import { splitOnNul, tryGit } from './runGit.js';

interface IgnoreMatch {
  path: string;
  line: number;
  pattern: string;
}

/** The rule by which Git ignores each path, personal rules such as `.git/info/exclude` included. */
export async function checkIgnore(
  repository: Repository,
  paths: readonly string[],
): Promise<Map<string, IgnoreMatch>> {
  const matches = new Map<string, IgnoreMatch>();
  if (paths.length === 0) return matches;
  const args = ['check-ignore', '-z', '--stdin', '--verbose', '--non-matching', '--no-index'];
  // The `./` keeps a name that starts with a colon from being read as pathspec magic.
  const { stdout } = await tryGit(repository, args, { input: paths.map((path) => `./${path}\0`).join('') });
  const fields = splitOnNul(stdout);
  for (const [index, asked] of paths.entries()) {
    const [path, line, pattern] = fields.slice(index * 4, index * 4 + 3);
    if (path && pattern && !pattern.startsWith('!'))
      matches.set(asked, { path, line: Number(line), pattern });
  }
  return matches;
}

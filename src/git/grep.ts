import type { Repository } from './repository.js';
import { pathspecs, splitOnNul, tryGit } from './runGit.js';

export type GrepTarget = 'worktree' | 'index' | { commit: string };

/**
 * The tracked files that hold one of the markers, in any letter case, as ASCII or UTF-16.
 * Undefined when Git could not tell: it was built without PCRE, or a file was unreadable.
 */
export async function grep(
  repository: Repository,
  target: GrepTarget,
  markers: readonly string[],
  folders: readonly string[],
): Promise<string[] | undefined> {
  const pattern = markers
    .map((marker) => [...marker].map((character) => `\\x{${character.charCodeAt(0).toString(16)}}`))
    .flatMap((characters) => [characters.join(''), characters.join('\\x00')])
    .join('|');
  const options = ['-l', '-z', '-a', '-i', '-P', '--no-color', '--no-recurse-submodules', '-e', pattern];
  const where = target === 'worktree' ? [] : [target === 'index' ? '--cached' : target.commit];
  const result = await tryGit(repository, ['grep', ...options, ...where, ...pathspecs(folders)]);
  if (result.exitCode > 1 || result.exitCode < 0 || result.stderr !== '') return undefined;
  const paths = splitOnNul(result.stdout);
  return typeof target === 'string' ? paths : paths.map((path) => path.slice(target.commit.length + 1));
}

import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Entries } from '../../repository/git/entries.js';
import { commonFolder } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import type { PageChange } from './planPages.js';

/**
 * While its jobs run, lefthook keeps the unstaged edits of partly staged files in a patch without
 * context. If such a file changes on disk, the patch lands on the wrong lines, or fails, and then
 * lefthook may discard the unstaged edits of every file.
 */
export async function withHiddenEdits(
  repository: Repository,
  entries: Entries,
  changes: readonly PageChange[],
): Promise<Set<string>> {
  const patch = join(commonFolder(repository), 'info/lefthook-unstaged.patch');
  if (!existsSync(patch)) return new Set();
  // By the staged blob and not by name, so that a patch left from an earlier commit counts for nothing.
  const bases = readFileSync(patch, 'latin1').match(/(?<=\nindex )[0-9a-f]+(?=\.\.)/g) ?? [];
  return new Set(
    changes
      .map(({ rootPath }) => rootPath)
      .filter((path) => bases.some((base) => entries.get(path)?.id.startsWith(base))),
  );
}

import { dirname, join } from 'node:path';
import type { Entries } from '../../repository/git/entries.js';
import { EXECUTABLE, modeIn } from '../../repository/git/stage.js';
import { sweep } from './disk/temporaries.js';
import { type Written, writeTogether } from './disk/writeTogether.js';
import type { PageChange } from './planPages.js';

/**
 * Applies all changes to the disk or none. The caller then keeps or undoes them.
 * A page that is missing on disk gets the mode that it has in `entries`.
 */
export function writePages(root: string, changes: readonly PageChange[], entries?: Entries): Written {
  return writeTogether(
    root,
    changes
      // Removals go first, for the page whose name changes only in letter case.
      .toSorted((a, b) => Number(a.after !== undefined) - Number(b.after !== undefined))
      .map((change) => ({
        path: change.rootPath,
        shown: change.path,
        content: change.content ?? withLineEnds(change),
        executable: entries !== undefined && modeIn(entries, change.rootPath) === EXECUTABLE,
      })),
  );
}

/** A page that Git checked out with CRLF keeps it, or `git status` would report the changed size. */
function withLineEnds({ after, bytes }: PageChange): string | undefined {
  return bytes?.includes('\r\n') ? after?.replaceAll('\n', '\r\n') : after;
}

/** Removes the temporary files that a killed run left beside these pages. */
export function sweepBeside(folder: string, pages: Iterable<string>): void {
  for (const parent of new Set([...pages].map((page) => dirname(join(folder, page))))) sweep(parent);
}

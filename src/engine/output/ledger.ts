import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ignoringErrors } from '../../base/model/errors.js';
import { checksum } from '../../base/text/checksum.js';
import { nameOf } from '../../base/text/paths.js';
import type { Repository } from '../../repository/git/repository.js';
import { writeAtomically } from './disk/writeAtomically.js';

const MOST_ENTRIES = 5000;

export function digest(content: string | Buffer): string {
  return checksum(content) + content.length.toString(16);
}

/** Saves text that is about to be replaced in the Git folder, and returns the copy's absolute path. */
export function keepCopy({ gitDir }: Repository, path: string, content: string | Buffer): string {
  const copy = join(gitDir, 'docstrata', 'edits', `${digest(content).slice(0, 8)}-${nameOf(path)}`);
  writeAtomically(copy, content);
  return copy;
}

/** The entry for a value that a marker was given. It lapses with the next commit, so that typing an older value is a hand edit. */
export function valueEntry({ head }: Repository, path: string, marker: string, value: string): string {
  return [head, path, marker, value].join('\0');
}

/**
 * Remembers the page texts generated in this worktree, to tell a stale page from one edited by hand.
 * A checksum in the page would do that too, but would make every two branches conflict on it.
 */
export class Ledger {
  readonly #file: string;
  readonly #digests: Set<string>;

  constructor({ gitDir }: Repository) {
    this.#file = join(gitDir, 'docstrata', 'generated');
    this.#digests = new Set(ignoringErrors(() => readFileSync(this.#file, 'latin1').split('\n')));
  }

  has(text: string): boolean {
    return this.#digests.has(digest(text));
  }

  record(texts: Iterable<string>): void {
    const current = new Set([...texts].map(digest));
    if ([...current].every((entry) => this.#digests.has(entry))) return;
    const older = [...this.#digests].filter((entry) => !current.has(entry)).slice(-MOST_ENTRIES);
    // Without the ledger a later run asks Git's history instead, or keeps one copy too many.
    ignoringErrors(() => writeAtomically(this.#file, [...older, ...current].join('\n')));
  }
}

import { join } from 'node:path';
import { nameOf } from '../../base/text/paths.js';
import type { Repository } from '../../repository/git/repository.js';
import { writeAtomically } from './disk/writeAtomically.js';
import { digest } from './ledger.js';

/** Saves text that is about to be replaced in the Git folder, and returns the copy's absolute path. */
export function keepCopy({ gitDir }: Repository, path: string, content: string | Buffer): string {
  const copy = join(gitDir, 'docstrata', 'edits', `${digest(content).slice(0, 8)}-${nameOf(path)}`);
  writeAtomically(copy, content);
  return copy;
}

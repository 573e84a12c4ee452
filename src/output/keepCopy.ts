import { join } from 'node:path';
import type { Repository } from '../git/repository.js';
import { nameOf } from '../text/paths.js';
import { digest } from './ledger.js';
import { writeAtomically } from './writeAtomically.js';

/** Saves text that is about to be replaced in the Git folder, and returns the copy's absolute path. */
export function keepCopy({ gitDir }: Repository, path: string, content: string | Buffer): string {
  const copy = join(gitDir, 'docstrata', 'edits', `${digest(content).slice(0, 8)}-${nameOf(path)}`);
  writeAtomically(copy, content);
  return copy;
}

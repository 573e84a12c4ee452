import { chmodSync, mkdirSync, renameSync, statSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Matches the names of our temporary files, and captures the process id. */
export const TEMPORARY = /^\..*\.docstrata-(\d+)\.tmp$/;

/** A reader sees the old content or the new, never a part. */
export function writeAtomically(file: string, content: string | Buffer): void {
  const temporary = join(dirname(file), `.${basename(file)}.docstrata-${process.pid}.tmp`);
  mkdirSync(dirname(file), { recursive: true });
  try {
    writeFileSync(temporary, content, { flag: 'wx' });
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing) chmodSync(temporary, existing.mode);
    renameSync(temporary, file);
  } catch (error) {
    if (statSync(temporary, { throwIfNoEntry: false })) unlinkSync(temporary);
    throw error;
  }
}

import { chmodSync, mkdirSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, errorMessage, OperationError } from '../../../base/model/errors.js';
import { discard, temporaryIn } from './temporaries.js';
import { whenFree } from './whenFree.js';

const CAUSES: Record<string, string> = {
  EACCES: 'its folder is not writable',
  EPERM: 'its folder is not writable',
  EBUSY: 'another program has it open',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

export function cannotWrite(shown: string, error: unknown): OperationError {
  return new OperationError(
    `cannot write ${shown}: ${CAUSES[errorCode(error) ?? ''] ?? errorMessage(error)}.`,
  );
}

/** A reader sees the old content or the new, never a part. */
export function writeAtomically(file: string, content: string | Buffer): void {
  const temporary = temporaryIn(dirname(file));
  try {
    writeSuccessor(temporary, file, content);
    whenFree(() => renameSync(temporary, file));
  } catch (error) {
    throw cannotWrite(file, error);
  } finally {
    discard([temporary]);
  }
}

/** Writes what is to replace `file`, with that file's mode. `executable` counts only where there is none yet. */
export function writeSuccessor(
  temporary: string,
  file: string,
  content: string | Buffer,
  executable = false,
): void {
  mkdirSync(dirname(temporary), { recursive: true });
  writeFileSync(temporary, content, { flag: 'wx', mode: executable ? 0o777 : 0o666 });
  const existing = statSync(file, { throwIfNoEntry: false });
  if (existing) chmodSync(temporary, existing.mode);
}

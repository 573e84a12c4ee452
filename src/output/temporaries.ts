import { constants, copyFileSync, linkSync, readdirSync, statSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../model/errors.js';

/** Matches the names of our temporary files, and captures the process id. */
const TEMPORARY = /^\..*\.docstrata-(\d+)\.tmp$/;

let count = 0;

export function temporaryIn(folder: string): string {
  return join(folder, `.${count++}.docstrata-${process.pid}.tmp`);
}

/** Gives a file a second name. Renaming that back restores it, and needs no free space. */
export function keepAs(backup: string, file: string): void {
  // On Windows, a program that holds the file would keep a link to it from being removed.
  if (process.platform !== 'win32') {
    try {
      linkSync(file, backup);
      return;
    } catch {
      // Not every file system has hard links.
    }
  }
  copyFileSync(file, backup, constants.COPYFILE_EXCL);
}

export function discard(temporary: string): void {
  try {
    unlinkSync(temporary);
  } catch {
    // It was never written, or a later run sweeps it.
  }
}

/** Removes the temporary files that a killed run left in this folder. */
export function sweep(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(folder)) {
    const pid = TEMPORARY.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid))) discard(join(folder, name));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

import {
  constants,
  copyFileSync,
  linkSync,
  mkdirSync,
  readdirSync,
  rmdirSync,
  rmSync,
  statSync,
  unlinkSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, ignoringErrors } from '../../../base/model/errors.js';

/** Matches our temporary folders, and the loose files of earlier versions. It captures the process id. */
const TEMPORARY = /^\..*\.docstrata-(\d+)\.tmp$/;

/** In a container, a run often has the process id of the killed run before it. The time keeps their files apart. */
const STARTED = Date.now().toString(36);
let count = 0;

/**
 * A path for a temporary file below `folder`, and so on the same disk, as a rename requires. Git never looks
 * inside anything named `.git`, so what a killed run leaves there cannot be committed.
 */
export function temporaryIn(folder: string): string {
  return join(folder, `.${STARTED}.docstrata-${process.pid}.tmp`, '.git', `${count++}.tmp`);
}

/** Gives a file a second name. Renaming that back restores it, and needs no free space. */
export function keepAs(backup: string, file: string): void {
  mkdirSync(dirname(backup), { recursive: true });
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

/** Removes those of the temporary files that exist, and their folders once these are empty. */
export function discard(temporaries: readonly string[]): void {
  for (const temporary of temporaries) ignoringErrors(() => unlinkSync(temporary));
  for (const folder of new Set(temporaries.map((temporary) => dirname(temporary)))) {
    ignoringErrors(() => rmdirSync(folder));
    ignoringErrors(() => rmdirSync(dirname(folder)));
  }
}

/** Removes the temporary files that a killed run left in this folder. */
export function sweep(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(folder)) {
    const pid = TEMPORARY.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid)))
      ignoringErrors(() => rmSync(join(folder, name), { recursive: true }));
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

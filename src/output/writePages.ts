import { readdirSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode, errorMessage, OperationError } from '../model/errors.js';
import type { PageChange } from './planPages.js';
import { TEMPORARY, writeAtomically } from './writeAtomically.js';

/**
 * Applies all changes to the disk or none: each page is replaced in one step, and a failure puts
 * back those already replaced. Returns a function that does the same for a later failure.
 */
export function writePages(root: string, changes: readonly PageChange[]): () => void {
  const applied: PageChange[] = [];
  const undo = (): void => {
    for (const { rootPath, bytes } of applied.toReversed()) put(root, rootPath, bytes);
  };
  // Removals go first, for the page whose name changes only in letter case.
  for (const change of changes.toSorted(
    (a, b) => Number(a.after !== undefined) - Number(b.after !== undefined),
  )) {
    try {
      put(root, change.rootPath, change.content ?? withLineEnds(change));
    } catch (error) {
      undo();
      throw new OperationError(`cannot write ${change.path}: ${describe(error)}. No page was changed.`);
    }
    applied.push(change);
  }
  return undo;
}

/** A page that Git checked out with CRLF keeps it, or `git status` would report the changed size. */
function withLineEnds({ after, bytes }: PageChange): string | undefined {
  return bytes?.includes('\r\n') ? after?.replaceAll('\n', '\r\n') : after;
}

function put(root: string, rootPath: string, content: string | Buffer | undefined): void {
  if (content === undefined) removeFile(root, rootPath);
  else writeAtomically(join(root, rootPath), content);
}

/** Also removes the folders below `root` that this leaves empty. */
export function removeFile(root: string, path: string): void {
  const file = join(root, path);
  rmSync(file, { force: true });
  for (let folder = dirname(file); folder.length > root.length && removeIfEmpty(folder); )
    folder = dirname(folder);
}

function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch {
    return false;
  }
}

/** Removes the temporary files that a killed run left beside these pages. */
export function sweepBeside(folder: string, pages: Iterable<string>): void {
  for (const parent of new Set([...pages].map((page) => dirname(join(folder, page))))) sweep(parent);
}

function sweep(folder: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
  for (const name of readdirSync(folder)) {
    const pid = TEMPORARY.exec(name)?.[1];
    if (pid !== undefined && !isRunning(Number(pid))) rmSync(join(folder, name), { force: true });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function describe(error: unknown): string {
  const causes: Record<string, string> = {
    EACCES: 'its folder is not writable',
    EPERM: 'its folder is not writable',
    EROFS: 'the file system is read-only',
    ENOSPC: 'the disk is full',
  };
  return causes[errorCode(error) ?? ''] ?? errorMessage(error);
}

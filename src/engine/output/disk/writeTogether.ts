import { existsSync, mkdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorMessage, OperationError } from '../../../base/model/errors.js';
import { ancestorsOf, foldName } from '../../../base/text/paths.js';
import { discard, keepAs, sweep, temporaryIn } from './temporaries.js';
import { whenFree } from './whenFree.js';
import { cannotWrite, writeSuccessor } from './writeAtomically.js';

export interface FileWrite {
  /** From the root that is written to. */
  path: string;
  /** As the user names it. */
  shown: string;
  /** Undefined to remove the file. */
  content: string | Buffer | undefined;
  /** For a new file. One that exists keeps its mode. */
  executable?: boolean;
}

export interface Written {
  /** Lets go of the old files. */
  keep(): void;
  /** Puts the old files back. Returns the error to throw, which names any that stay changed. */
  undo(cause: unknown): Error;
}

interface Replacement extends FileWrite {
  file: string;
  successor: string;
  backup: string | undefined;
}

/**
 * Applies all writes, in order, or none. Whatever takes space is done before the first file changes,
 * and both the change and its undoing are renames, so a full disk cannot leave half of it.
 */
export function writeTogether(root: string, writes: readonly FileWrite[]): Written {
  const folderFor = temporaryFolders(writes);
  const replacements = writes.map((write): Replacement => {
    const [file, folder] = [join(root, write.path), join(root, folderFor(write.path))];
    const backup = existsSync(file) ? temporaryIn(folder) : undefined;
    return { ...write, file, successor: temporaryIn(folder), backup };
  });
  const applied: Replacement[] = [];

  const keep = (): void => {
    discard(replacements.flatMap(({ successor, backup }) => (backup ? [successor, backup] : successor)));
    for (const { file } of replacements) removeEmptyFolders(root, file);
  };
  const undo = (cause: unknown): Error => {
    const stuck = new Set(applied.toReversed().flatMap((each) => (restore(each) ? [] : each.shown)));
    keep();
    const outcome =
      stuck.size === 0
        ? 'No page was changed.'
        : `These could not be put back, and hold their new text or stay removed: ${[...stuck].sort().join(', ')}.`;
    return new OperationError(`${errorMessage(cause).replace(/\.?$/, '.')} ${outcome}`, { cause });
  };
  const forEach = (act: (replacement: Replacement) => void): void => {
    for (const replacement of replacements) {
      try {
        act(replacement);
      } catch (error) {
        throw undo(cannotWrite(replacement.shown, error));
      }
    }
  };

  for (const folder of new Set(writes.map(({ path }) => folderFor(path)))) sweep(join(root, folder));
  forEach(prepare);
  forEach((replacement) => {
    if (replacement.content === undefined) {
      whenFree(() => rmSync(replacement.file, { force: true }));
      removeEmptyFolders(root, replacement.file);
    } else moveTo(replacement.file, replacement.successor);
    applied.push(replacement);
  });
  return { keep, undo };
}

/**
 * Temporary files lie beside their file, but above a folder whose name changes only in letter case.
 * On macOS and Windows that one must become empty and go, or it would keep its old spelling.
 */
function temporaryFolders(writes: readonly FileWrite[]): (path: string) => string {
  const folders = new Set(writes.flatMap(({ path }) => ancestorsOf(path)));
  const lastSpelling = new Map([...folders].map((folder) => [foldName(folder), folder]));
  const respelled = new Set(
    [...folders].flatMap((folder) => (lastSpelling.get(foldName(folder)) === folder ? [] : foldName(folder))),
  );
  return (path) => dirname(ancestorsOf(path).find((folder) => respelled.has(foldName(folder))) ?? path);
}

function prepare({ file, successor, backup, content, executable }: Replacement): void {
  if (backup) keepAs(backup, file);
  if (content !== undefined) writeSuccessor(successor, file, content, executable);
}

function restore({ file, backup }: Replacement): boolean {
  try {
    if (backup) moveTo(file, backup);
    else whenFree(() => rmSync(file, { force: true }));
    return true;
  } catch {
    return false;
  }
}

function moveTo(file: string, temporary: string): void {
  mkdirSync(dirname(file), { recursive: true });
  whenFree(() => renameSync(temporary, file));
}

/** Those between `root` and a file that is not there. */
function removeEmptyFolders(root: string, file: string): void {
  if (existsSync(file)) return;
  for (let folder = dirname(file); folder.length > root.length; folder = dirname(folder)) {
    try {
      if (existsSync(folder)) rmdirSync(folder);
    } catch {
      return;
    }
  }
}

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { errorMessage, OperationError } from '../../base/model/errors.js';
import { type Entries, listIndex } from './entries.js';
import { EMPTY_BLOB } from './objects.js';
import { type Repository, withIndex } from './repository.js';
import { gitValue, runGit } from './runGit.js';

export interface FileContent {
  rootPath: string;
  /** Undefined to remove the file. */
  after: string | undefined;
  /** The exact bytes, where `after` as UTF-8 would not be. */
  content?: Buffer;
}

interface StoredFile {
  path: string;
  id: string | undefined;
}

export const EXECUTABLE = '100755';

/** The mode with which a new text of this file is staged. */
export function modeIn(entries: Entries, path: string): string {
  return entries.get(path)?.mode === EXECUTABLE ? EXECUTABLE : '100644';
}

/** Writes the contents to the object database, byte for byte. */
export async function storeFiles(
  repository: Repository,
  files: readonly FileContent[],
): Promise<StoredFile[]> {
  const texts = files.flatMap(({ after, content }) => (after === undefined ? [] : [content ?? after]));
  const args = ['hash-object', '-w', '--no-filters', '--stdin-paths'];
  const store = (paths: string[]): Promise<string> =>
    gitValue(repository, args, { input: `${paths.join('\n')}\n` });
  const ids = texts.length === 0 ? [] : (await withCopies(texts, store)).split('\n');
  return files.map(({ rootPath: path, after }) => ({
    path,
    id: after === undefined ? undefined : ids.shift(),
  }));
}

/** Changes the index, which has these `entries`, in one step and without a look at the working tree. Files keep their modes. */
export function stageFiles(
  repository: Repository,
  files: readonly StoredFile[],
  entries: Entries,
): Promise<void> {
  const none = '0'.repeat(EMPTY_BLOB[repository.hash].length);
  const records = files.map(
    ({ path, id }) => `${id ? `${modeIn(entries, path)} ${id}` : `0 ${none}`}\t${path}`,
  );
  return updateIndex(repository, ['--index-info'], records);
}

export function stageFromDisk(repository: Repository, paths: readonly string[]): Promise<void> {
  // With core.autocrlf, core.safecrlf would refuse a new page for having LF line ends.
  // Without core.fileMode a page keeps its staged mode, whatever it has on disk.
  const config = { 'core.safecrlf': 'false', 'core.fileMode': 'false' };
  return updateIndex(repository, ['--add', '--stdin'], paths, config);
}

/** Staging clears the flag by which a sparse checkout knows that a file is absent on purpose. */
export function markSparse(repository: Repository, paths: readonly string[]): Promise<void> {
  return updateIndex(repository, ['--skip-worktree', '--stdin'], paths);
}

/** As `git add` does: takes each file from the disk, or notes that it is gone. */
export function markResolved(repository: Repository, paths: readonly string[]): Promise<void> {
  return updateIndex(repository, ['--add', '--remove', '--stdin'], paths);
}

async function updateIndex(
  repository: Repository,
  options: string[],
  records: readonly string[],
  config = {},
): Promise<void> {
  if (records.length === 0) return;
  await runGit(repository, ['update-index', '-z', ...options], { input: `${records.join('\0')}\0`, config });
}

export interface CommitDetails {
  message: string;
  name: string;
  email: string;
}

/** A commit on top of `parent` that changes these files alone. Neither the index nor any branch moves. */
export async function commitFiles(
  repository: Repository,
  parent: string,
  files: readonly FileContent[],
  details: CommitDetails,
): Promise<string> {
  return commitTree(repository, await treeWith(repository, parent, files), [parent], details);
}

/** The tree of `start`, a commit or a tree, with these files changed. */
export function treeWith(
  repository: Repository,
  start: string,
  files: readonly FileContent[],
): Promise<string> {
  return withScratchFolder(async (folder) => {
    const scratch = withIndex(repository, join(folder, 'index'));
    await runGit(scratch, ['read-tree', start]);
    await stageFiles(scratch, await storeFiles(repository, files), await listIndex(scratch));
    // To see that they exist, a partial clone would fetch every blob of the tree.
    return gitValue(scratch, ['write-tree', '--missing-ok']);
  });
}

export function commitTree(
  repository: Repository,
  tree: string,
  parents: readonly string[],
  { message, name, email }: CommitDetails,
): Promise<string> {
  const author = { GIT_AUTHOR_NAME: name, GIT_AUTHOR_EMAIL: email };
  const env = { ...author, GIT_COMMITTER_NAME: name, GIT_COMMITTER_EMAIL: email };
  const args = ['commit-tree', '--no-gpg-sign', ...parents.flatMap((parent) => ['-p', parent]), tree];
  return gitValue(repository, args, { input: `${message}\n`, env });
}

/** Puts the texts in temporary files, for a command that takes only paths. */
export function withCopies<T>(texts: (string | Buffer)[], use: (paths: string[]) => Promise<T>): Promise<T> {
  return withScratchFolder((folder) => {
    const pathOf = (index: number): string => join(folder, String(index));
    for (const [index, text] of texts.entries()) inTemporaryFolder(() => writeFileSync(pathOf(index), text));
    return use([...texts.keys()].map(pathOf));
  });
}

/** That folder is often on another disk than the repository, so a failure must name it. */
function inTemporaryFolder<T>(write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw new OperationError(`cannot write in ${tmpdir()}: ${errorMessage(error)}`);
  }
}

async function withScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = inTemporaryFolder(() => mkdtempSync(join(tmpdir(), 'docstrata-')));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

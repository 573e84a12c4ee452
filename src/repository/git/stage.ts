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
  const ids = await storeBlobs(repository, texts);
  return files.map(({ rootPath, after }) => ({
    path: rootPath,
    id: after === undefined ? undefined : ids.shift(),
  }));
}

async function storeBlobs(repository: Repository, texts: readonly (string | Buffer)[]): Promise<string[]> {
  const args = ['hash-object', '-w', '--no-filters'];
  if (texts.length === 0) return [];
  return withScratchFolder(async (folder) => {
    const paths = texts.map((text, index) => {
      inTemporaryFolder(() => writeFileSync(join(folder, String(index)), text));
      return join(folder, String(index));
    });
    return (await gitValue(repository, [...args, '--stdin-paths'], { input: `${paths.join('\n')}\n` })).split(
      '\n',
    );
  });
}

/**
 * Changes the index in one step, without a look at the working tree. Files keep their modes.
 * `listed` spares listing that index again.
 */
export async function stageFiles(
  repository: Repository,
  files: readonly StoredFile[],
  listed?: Entries,
): Promise<void> {
  if (files.length === 0) return;
  const entries = listed ?? (await listIndex(repository));
  const none = '0'.repeat(EMPTY_BLOB[repository.hash].length);
  const input = files
    .map(({ path, id }) => `${id ? `${modeIn(entries, path)} ${id}` : `0 ${none}`}\t${path}\0`)
    .join('');
  await runGit(repository, ['update-index', '-z', '--index-info'], { input });
}

export async function stageFromDisk(repository: Repository, paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  // With core.autocrlf, core.safecrlf would refuse a new page for having LF line ends.
  // Without core.fileMode a page keeps its staged mode, whatever it has on disk.
  const settings = ['core.safecrlf', 'core.fileMode'];
  const args = [
    ...settings.flatMap((key) => ['-c', `${key}=false`]),
    'update-index',
    '--add',
    '-z',
    '--stdin',
  ];
  await runGit(repository, args, { input: `${paths.join('\0')}\0`, settings });
}

/** Staging clears the flag by which a sparse checkout knows that a file is absent on purpose. */
export async function markSparse(repository: Repository, paths: readonly string[]): Promise<void> {
  if (paths.length === 0) return;
  await runGit(repository, ['update-index', '--skip-worktree', '-z', '--stdin'], {
    input: `${paths.join('\0')}\0`,
  });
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
  { message, name, email }: CommitDetails,
): Promise<string> {
  const tree = await withScratchFolder(async (folder) => {
    const scratch = withIndex(repository, join(folder, 'index'));
    await runGit(scratch, ['read-tree', parent]);
    await stageFiles(scratch, await storeFiles(repository, files));
    // To see that they exist, a partial clone would fetch every blob of the tree.
    return gitValue(scratch, ['write-tree', '--missing-ok']);
  });
  const env = {
    GIT_AUTHOR_NAME: name,
    GIT_AUTHOR_EMAIL: email,
    GIT_COMMITTER_NAME: name,
    GIT_COMMITTER_EMAIL: email,
  };
  return gitValue(repository, ['commit-tree', '--no-gpg-sign', '-p', parent, tree], {
    input: `${message}\n`,
    env,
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

import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import { OperationError, UsageError } from '../../base/model/errors.js';
import { type GitContext, gitFailure, optionalGitValue, tooOld, tryGit } from './runGit.js';

export interface Repository extends GitContext {
  /** This worktree's Git folder. */
  gitDir: string;
  /** The index in use, which during a commit may be a temporary one. */
  indexFile: string;
  hash: 'sha1' | 'sha256';
  /** The commit that was checked out when the run began. Undefined before the first one. */
  head: string | undefined;
  /** Whether a cherry-pick or a revert was waiting for its commit then. */
  isPicking: boolean;
  /** Adds our credentials to a submodule's clone. Only where it is set are missing commits fetched. */
  authorize?: (clone: Repository) => Repository;
}

/** Git refuses a repository that belongs to another user. */
export class OwnershipError extends OperationError {}

// These say where the repository is, or would change what our commands match and print.
const NOT_INHERITED =
  /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|PREFIX|CONFIG_PARAMETERS|DIFF_OPTS|EXTERNAL_DIFF|\w+_PATHSPECS|TRACE\w*|CURL_VERBOSE)$/;

function gitEnvironment(): Record<string, string> {
  const env: Record<string, string> = {};
  for (const [name, value] of Object.entries(process.env)) {
    if (value !== undefined && !NOT_INHERITED.test(name)) env[name] = value;
  }
  // Messages are matched in English, and `git grep` must compare bytes, not characters.
  return { ...env, LC_ALL: 'C', GIT_TERMINAL_PROMPT: '0' };
}

/** The repository that holds `directory`; undefined outside any, or where Git is not installed. */
export async function findRepository(directory: string): Promise<Repository | undefined> {
  const env = gitEnvironment();
  // In a linked worktree hooks get GIT_DIR without GIT_WORK_TREE, and with those Git takes any
  // subfolder for the top. So look from the folder first, and use the variables only when they differ.
  const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE } = process.env;
  let repository = await discover({ root: directory, env });
  if (GIT_DIR && !(repository && isSameFolder(repository.gitDir, GIT_DIR, repository.root))) {
    if (repository && !GIT_WORK_TREE) return repository;
    const location = { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE ?? '.') };
    repository = await discover({ root: directory, env: { ...env, ...location } });
  }
  return repository && GIT_INDEX_FILE
    ? withIndex(repository, resolve(repository.root, GIT_INDEX_FILE))
    : repository;
}

/**
 * The repository that holds `directory`, whoever owns it, if its top lies within `trusted`. Both are real paths.
 * Git checks no owner of a repository that is named to it. `safe.directory` would need a file before Git 2.38.
 */
export async function findTrustedRepository(
  directory: string,
  trusted: string,
): Promise<Repository | undefined> {
  for (let top = directory; join(top, sep).startsWith(join(trusted, sep)); top = dirname(top)) {
    const GIT_DIR = join(top, '.git');
    if (existsSync(GIT_DIR))
      return discover({ root: top, env: { ...gitEnvironment(), GIT_DIR, GIT_WORK_TREE: top } });
    if (top === trusted) break;
  }
  return undefined;
}

export function withIndex(repository: Repository, indexFile: string): Repository {
  return { ...repository, indexFile, env: { ...repository.env, GIT_INDEX_FILE: indexFile } };
}

async function discover(context: GitContext): Promise<Repository | undefined> {
  const args = [
    'rev-parse',
    // A Git that is too old prints this back, as it does any option that it does not know.
    '--show-object-format',
    '--absolute-git-dir',
    '--show-toplevel',
    '--revs-only',
    'HEAD',
    // Prints one of the two if either exists. Under reftable they are no files.
    ...['--default', 'REVERT_HEAD', 'CHERRY_PICK_HEAD'],
  ];
  const result = await tryGit(context, args);
  if (result.exitCode !== 0) {
    if (/not a git repository|spawn git ENOENT/.test(result.stderr)) return undefined;
    const failure = gitFailure(args, result);
    throw result.stderr.includes('safe.directory') ? new OwnershipError(failure.message) : failure;
  }
  const [hash, gitDir = '', root = '', head, picked] = result.stdout.toString().split('\n');
  if (hash?.startsWith('--')) throw await tooOld(context, '2.25');
  return {
    root: resolve(root),
    env: context.env,
    gitDir: resolve(gitDir),
    indexFile: join(gitDir, 'index'),
    head: head || undefined,
    isPicking: Boolean(picked),
    hash: hash === 'sha256' ? 'sha256' : 'sha1',
  };
}

function isSameFolder(known: string, named: string, root: string): boolean {
  return [resolve(named), resolve(root, named)].some(
    (path) => existsSync(path) && realpathSync(path) === realpathSync(known),
  );
}

export async function resolveCommit(repository: Repository, revision: string): Promise<string> {
  const args = ['rev-parse', '--verify', `${revision}^{commit}`];
  const commit = revision.startsWith('-') ? undefined : await optionalGitValue(repository, args);
  if (commit === undefined) throw new UsageError(`${revision} is not a commit in this repository.`);
  return commit;
}

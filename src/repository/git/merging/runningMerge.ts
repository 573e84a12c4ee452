import { existsSync } from 'node:fs';
import { readState } from '../gitFolder.js';
import { EMPTY_TREE } from '../objects.js';
import type { Repository } from '../repository.js';
import { optionalGitValue, pathspecs, runGit } from '../runGit.js';

/** All that Git gives a merge driver about one file. */
export interface Clues {
  path: string;
  /** Blob ids. There is no base when both sides added the file. */
  base: string | undefined;
  theirs: string;
  /** The other side's name in conflict markers, which Git passes from 2.44 on. */
  label: string;
}

/** What is being merged into the index. */
export interface RunningMerge {
  theirs: string;
  /** Set for a pick, a revert or a stash. A true merge finds its own. */
  base: string | undefined;
  /** The blobs that the other side brings, by which a later call knows that it is about the same merge. */
  blobs: string[];
  isStash: boolean;
}

/** How far back a commit is looked for by its blobs, in commits that changed the file. */
const MOST_COMMITS = 2000;
/** Makes a diff list the old and new blob of each file. */
const BLOB_IDS = ['--raw', '--no-abbrev', '--no-renames'];

/**
 * Whether Git is merging into what is checked out. `merge-tree`, `replay` and `history` call drivers too,
 * for any two commits. They leave the index alone, whereas a merge into it holds its lock. Since the lock
 * may be another process's, our side's blob must be in the index as well.
 */
export async function isMergingIntoIndex(
  repository: Repository,
  path: string,
  ours: string,
): Promise<boolean> {
  if (!existsSync(`${repository.indexFile}.lock`)) return false;
  const isStaged = async (paths: string[]): Promise<boolean> =>
    (await runGit(repository, ['ls-files', '--stage', ...paths])).includes(` ${ours} `);
  // When the other side renamed the file, ours has another path.
  return (await isStaged(pathspecs([path]))) || isStaged([]);
}

/**
 * Git does not tell a driver which commits it merges, but leaves hints. None is trusted before the
 * blobs confirm it: a rebase that has stopped, say, keeps its notes while the user picks something else.
 */
export async function findRunningMerge(
  repository: Repository,
  clues: Clues,
): Promise<RunningMerge | undefined> {
  // `rebase --rebase-merges` writes MERGE_HEAD before it merges, and `merge` only afterwards.
  for (const theirs of [...mergedHeads(), ...idsIn(readState(repository, 'MERGE_HEAD'))]) {
    const [, blobs] = await blobChanges(repository, 'HEAD', theirs);
    if (blobs.includes(clues.theirs)) return { theirs, base: undefined, blobs, isStash: false };
  }
  const hinted = [
    readState(repository, 'rebase-merge/done')?.split('\n').at(-1),
    readState(repository, 'rebase-apply/original-commit'),
    readState(repository, 'sequencer/todo'),
    clues.label,
  ].flatMap((hint) => idsIn(hint).slice(0, 1));
  return (
    (await firstThatFits(repository, hinted, clues)) ??
    firstThatFits(repository, await commitsBetweenBlobs(repository, clues), clues)
  );
}

/** The commits named on the command line of the `git merge` that started this process. */
export function mergedHeads(): string[] {
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([0-9a-f]+)$/.exec(name)?.[1] ?? []);
}

function idsIn(text = ''): string[] {
  return text.match(/\b[0-9a-f]{4,64}\b/g) ?? [];
}

/** A commit may be picked or reverted, and against any of its parents. */
async function firstThatFits(
  repository: Repository,
  commits: readonly string[],
  clues: Clues,
): Promise<RunningMerge | undefined> {
  for (const name of commits) {
    const line = await optionalGitValue(repository, ['rev-list', '--parents', '-1', name, '--']);
    const [commit, ...parents] = line?.split(' ') ?? [];
    if (!commit) continue;
    for (const parent of parents.length > 0 ? parents : [EMPTY_TREE[repository.hash]]) {
      const [before, after] = await blobChanges(repository, parent, commit);
      const fits = (from: string[], to: string[]): boolean =>
        to.includes(clues.theirs) && (clues.base === undefined || from.includes(clues.base));
      if (fits(after, before)) return { base: commit, theirs: parent, blobs: before, isStash: false };
      if (!fits(before, after)) continue;
      const stashes = await optionalGitValue(repository, ['rev-list', '--walk-reflogs', 'refs/stash', '--']);
      return { base: parent, theirs: commit, blobs: after, isStash: idsIn(stashes).includes(commit) };
    }
  }
  return undefined;
}

/** A single pick or revert leaves no hint. It is a commit that took the file from one of the blobs to the other. */
async function commitsBetweenBlobs(repository: Repository, { path, base, theirs }: Clues): Promise<string[]> {
  const autostash = ['rebase-merge/autostash', 'rebase-apply/autostash'].flatMap((name) =>
    idsIn(readState(repository, name)),
  );
  // MERGE_AUTOSTASH is a ref, and so no file under reftable.
  const tips = ['--all', '--reflog', ...autostash, '--ignore-missing', 'MERGE_AUTOSTASH'];
  const walk = ['--full-history', '--no-follow', `--max-count=${MOST_COMMITS}`];
  const shown = [
    ...BLOB_IDS,
    '--diff-merges=first-parent',
    '--root',
    '--no-show-signature',
    '--format=%x00%H',
  ];
  const log = await optionalGitValue(repository, ['log', ...tips, ...walk, ...shown, ...pathspecs([path])]);
  const from = base ?? '0'.repeat(theirs.length);
  const records = (log ?? '').split('\0');
  return [` ${from} ${theirs} `, ` ${theirs} ${from} `].flatMap((change) =>
    records.flatMap((record) => (record.includes(change) ? record.slice(0, theirs.length) : [])),
  );
}

async function blobChanges(repository: Repository, from: string, to: string): Promise<[string[], string[]]> {
  const diff = await optionalGitValue(repository, ['diff-tree', '-r', ...BLOB_IDS, from, to, '--']);
  const changes = [...(diff ?? '').matchAll(/^:\d+ \d+ (\w+) (\w+)/gm)];
  return [changes.map(([, before = '']) => before), changes.map(([, , after = '']) => after)];
}

import { EMPTY_BLOB, EMPTY_TREE } from './objects.js';
import type { Repository } from './repository.js';
import { runGit, splitOnNul } from './runGit.js';

export interface Entry {
  mode: string;
  id: string;
  /** `sparse`: not expected on disk. `assumed`: Git does not look at the copy on disk. */
  state?: 'sparse' | 'assumed' | 'unmerged' | undefined;
}

export type Entries = Map<string, Entry>;

const STATES: Record<string, Entry['state']> = { S: 'sparse', s: 'sparse', h: 'assumed', M: 'unmerged' };

export async function listIndex(repository: Repository): Promise<Entries> {
  const entries: Entries = new Map();
  // TAG MODE ID STAGE <tab> PATH
  for (const record of splitOnNul(await runGit(repository, ['ls-files', '-z', '--stage', '-v']))) {
    const tab = record.indexOf('\t');
    const state = STATES[record.charAt(0)];
    entries.set(record.slice(tab + 1), { mode: record.slice(2, 8), id: record.slice(9, tab - 2), state });
  }
  return entries;
}

/** What a commit of the index would hold: `git add -N` placeholders are left out. */
export async function listStaged(repository: Repository): Promise<Entries> {
  const entries = await listIndex(repository);
  const empty: string[] = [];
  for (const [path, { id }] of entries) if (id === EMPTY_BLOB[repository.hash]) empty.push(path);
  if (empty.length === 0) return entries;

  // `ls-files` shows a placeholder as an empty file. Only a diff can tell the two apart.
  const args = ['diff-index', '--cached', '-z', '--name-only', '--ita-invisible-in-index'];
  const real = new Set(splitOnNul(await runGit(repository, [...args, EMPTY_TREE[repository.hash]])));
  for (const path of empty) if (!real.has(path)) entries.delete(path);
  return entries;
}

export async function listCommit(repository: Repository, commit: string): Promise<Entries> {
  const entries: Entries = new Map();
  // MODE TYPE ID <tab> PATH
  for (const record of splitOnNul(await runGit(repository, ['ls-tree', '-r', '-z', commit]))) {
    const tab = record.indexOf('\t');
    const id = record.slice(record.indexOf(' ', 7) + 1, tab);
    entries.set(record.slice(tab + 1), { mode: record.slice(0, 6), id });
  }
  return entries;
}

/** Untracked files that Git does not ignore. A nested repository is listed as `folder/`. */
export async function listUntracked(repository: Repository): Promise<string[]> {
  return splitOnNul(await runGit(repository, ['ls-files', '-z', '--others', '--exclude-standard']));
}

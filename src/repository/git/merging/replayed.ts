import { readState } from '../gitFolder.js';
import type { Repository } from '../repository.js';
import { gitValue } from '../runGit.js';

/** A commit that a rebase, or a series of picks or reverts, has made. */
export interface Replayed {
  id: string;
  shortId: string;
}

/**
 * The commits of the rebase that is just ending, oldest first. Git also sends this list to the
 * post-rewrite hook's input, but an earlier command in that hook may have read it all.
 */
export async function rebasedCommits(repository: Repository): Promise<Replayed[]> {
  const list =
    readState(repository, 'rebase-merge/rewritten-list') ?? readState(repository, 'rebase-apply/rewritten');
  const made = new Set(list?.match(/(?<= )\w+$/gm));
  const [first] = made;
  if (!first) return [];
  // The list also names commits that were amended later. For a skipped commit it names the one
  // that was checked out, which may be the upstream's. The range leaves both kinds out.
  const onto = readState(repository, 'rebase-merge/onto') ?? readState(repository, 'rebase-apply/onto');
  const commits = await commitsAfter(repository, onto ?? `${first}^`);
  // Commits before the first new one were taken over unchanged.
  const start = commits.findIndex(({ id }) => made.has(id));
  return start < 0 ? [] : commits.slice(start);
}

/** The commits that the running series of picks or reverts has made, oldest first. A single pick is no series. */
export async function pickedCommits(repository: Repository): Promise<Replayed[]> {
  const start = readState(repository, 'sequencer/head');
  return start ? commitsAfter(repository, start) : [];
}

async function commitsAfter(repository: Repository, start: string): Promise<Replayed[]> {
  const args = ['rev-list', '--topo-order', '--reverse', '--format=%h', 'HEAD', `^${start}`, '--'];
  return [...(await gitValue(repository, args)).matchAll(/^commit (\w+)\n(\w+)$/gm)].map(
    ([, id = '', shortId = '']) => ({ id, shortId }),
  );
}

/**
 * The command that amends `oldest` and every commit after it, so that the pre-commit hook sees each.
 * `--autostash` lets it start while the last commit's pages are staged.
 */
export async function amendingCommand(repository: Repository, oldest: Replayed): Promise<string> {
  const log = ['rev-list', '-1', '--format=%p', oldest.id, '--'];
  const base = (await gitValue(repository, log)).split('\n')[1]?.split(' ')[0];
  const merges = await gitValue(repository, ['rev-list', '--merges', '-1', base ? `${base}..HEAD` : 'HEAD']);
  const exec = '--exec "git commit --amend --no-edit --allow-empty"';
  return `git rebase --autostash ${merges ? '--rebase-merges ' : ''}${exec} ${base || '--root'}`;
}

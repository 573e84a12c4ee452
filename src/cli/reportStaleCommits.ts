import { listInWords } from '../base/text/wording.js';
import type { HookOptions } from '../jobs/hook.js';
import { findStaleCommits } from '../jobs/staleCommits.js';
import { amendingCommand, type Replayed } from '../repository/git/merging/replayed.js';
import type { Workspace } from '../repository/snapshot/workspace.js';
import { showProgress } from './progressLine.js';
import { tell } from './terminal.js';

/** Staging pages helps only the last of several commits. This names the others, and says how to mend them all. */
export async function reportStaleCommits(
  workspace: Workspace,
  commits: readonly Replayed[],
  options: HookOptions,
): Promise<void> {
  const repository = workspace.requireRepository('docstrata hook');
  const { stale, broken } = await findStaleCommits(workspace, commits, {
    progress: showProgress(),
    ...options,
  });
  // After a commit, the hook has already said what is wrong with that one.
  const isNews = ({ id }: Replayed): boolean => !options.after || id !== repository.head;
  if (broken.some(isNews))
    tell(`the documentation has errors in ${names(broken)}. docstrata check --rev COMMIT shows them.`);
  const oldest = stale.find(isNews);
  if (oldest) {
    const command = await amendingCommand(repository, oldest);
    tell(`the pages are stale in ${names(stale)}. To mend them, run: ${command}`);
  }
}

function names(commits: readonly Replayed[]): string {
  const ids = commits.map(({ shortId }) => shortId);
  return `${ids.length === 1 ? 'commit' : 'commits'} ${listInWords(ids, ids.length)}`;
}

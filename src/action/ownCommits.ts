import { encodePath } from '../markdown/markdownText.js';
import { readCommit } from '../repository/git/history.js';
import type { Remote } from '../repository/git/remote.js';
import type { Repository } from '../repository/git/repository.js';

const MOST_OWN_COMMITS = 50;

/**
 * The last lines of our commit messages, one for each output folder. They name the parent, so a squashed or
 * rebased copy of our commit, whose pages may well be stale, no longer counts as ours.
 */
export function trailersFor(parent: string, outs: readonly string[]): string[] {
  return outs.map((out) => `Docstrata-Source: ${parent} ${encodePath(out || '.')}`);
}

/** For a commit that the Action made, its parent. With `outs`, only a commit to one of those output folders counts. */
export async function sourceOfOwnCommit(
  repository: Repository,
  commit: string,
  outs?: readonly string[],
): Promise<string | undefined> {
  const { parents, message } = await readCommit(repository, commit);
  const [parent] = parents;
  if (parent === undefined || parents.length > 1) return undefined;
  const lines = message.split('\n');
  const ours =
    outs === undefined
      ? lines.some((line) => line.startsWith(`Docstrata-Source: ${parent} `))
      : trailersFor(parent, outs).some((trailer) => lines.includes(trailer));
  return ours ? parent : undefined;
}

/** Whether `tip` is `head` with at most our commits on top. Their runs wait for approval, so none can be counted on. */
export async function isSameWork(
  { remote, repository }: { remote: Remote; repository: Repository },
  head: string,
  tip: string,
): Promise<boolean> {
  let commit: string | undefined = tip;
  for (let steps = 0; commit !== undefined && commit !== head && steps < MOST_OWN_COMMITS; steps++) {
    const fetched: boolean = await remote.fetchCommits([commit]).then(
      () => true,
      () => false,
    );
    commit = fetched ? await sourceOfOwnCommit(repository, commit) : undefined;
  }
  return commit === head;
}

/** The commits that the trailers in a message name, wherever a merge has moved them. */
export function namedSources(message: string): string[] {
  return message.match(/(?<=Docstrata-Source: )[0-9a-f]{40,64}/g) ?? [];
}

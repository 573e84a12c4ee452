import { hasErrors } from '../base/model/diagnostic.js';
import { joinPath } from '../base/text/paths.js';
import type { Documentation } from '../engine/generate.js';
import { planFor } from '../engine/output/plan.js';
import type { Planned } from '../jobs/projects/planEach.js';
import { generateBase } from '../jobs/review.js';
import { firstParents, readCommit, shallowBoundary } from '../repository/git/history.js';
import { namedSources } from './ownCommits.js';
import type { Run } from './run.js';

const MOST_CANDIDATES = 20;

interface LastCurrent {
  commit: string;
  generated: Documentation;
  /** False when no commit was found whose sources give the pages, as after a hand edit. */
  exact: boolean;
}

/**
 * The commit whose sources give the pages that `tip` holds; undefined when it holds none. That is often
 * older than the commit that brought the pages, because a branch moves on while a pull request waits.
 */
export async function findLastCurrent(
  run: Run,
  tip: string,
  { workspace, documentation: head, changes: stale }: Planned,
): Promise<LastCurrent | undefined> {
  const { repository, remote } = run;
  const held = new Set(
    head.pages.map(({ path }) => workspace.toRoot(joinPath(head.project.config.out, path))),
  );
  for (const { rootPath, before, region, corrections } of stale) {
    if (before === undefined) held.delete(rootPath);
    else if (!region || corrections?.length) held.add(rootPath);
  }
  if (held.size === 0) return undefined;

  let line: string[] = [];
  await remote.deepenUntil([tip], async () => {
    const [written = tip] = await firstParents(repository, tip, 1, [...held]);
    line = await firstParents(repository, written, MOST_CANDIDATES);
    const boundary = shallowBoundary(repository);
    return !line.some((commit) => boundary.has(commit));
  });
  const [written = tip] = line;

  const at = async (commit: string): Promise<Documentation> =>
    generateBase((await run.scopeOf(commit)).snapshot, head);
  for (const commit of new Set([written, ...(await sourcesNamedBy(run, written, tip)), ...line])) {
    const generated = await at(commit);
    const { changes, diagnostics } = await planFor(generated, head.project.snapshot);
    if (changes.length === 0 && !hasErrors(diagnostics)) return { commit, generated, exact: true };
  }
  return { commit: written, generated: await at(written), exact: false };
}

/** Our trailer survives in a squashed or rebased commit, and in the second parent of a merge. */
async function sourcesNamedBy({ repository, remote }: Run, commit: string, tip: string): Promise<string[]> {
  const { parents, message } = await readCommit(repository, commit);
  const [, merged] = parents;
  if (merged) await remote.fetchCommits([merged]);
  const found: string[] = [];
  for (const source of new Set(
    namedSources(merged ? (await readCommit(repository, merged)).message : message),
  ))
    if (await remote.isAncestor(source, tip)) found.push(source);
  return found;
}

import { createHash } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { PageChange } from '../engine/output/planPages.js';
import { changesSince } from '../repository/git/changes.js';
import { readCommit, treeOf } from '../repository/git/history.js';
import { commitFiles } from '../repository/git/stage.js';
import { commitMessage } from './commitMessage.js';
import { sourceOfOwnCommit, trailersFor } from './ownCommits.js';
import type { Run } from './run.js';
import { type Outcome, refuseExecutables, withSignedCommit } from './signedCommits.js';

export const BRANCH_PREFIX = 'docstrata/';

interface Proposal {
  branch: string;
  /** Where the branch was last seen; undefined when there was none. */
  seen: string | undefined;
  /** The tip of the base branch. */
  parent: string;
  outs: string[];
  files: PageChange[];
}

/** The hash keeps apart names that differ only in characters that a branch cannot have. */
export function pagesBranchFor(base: string, name: string | undefined): string {
  if (name === undefined) return BRANCH_PREFIX + base;
  const words = name.match(/\w+/g) ?? [];
  const hash = createHash('sha256').update(name).digest('hex').slice(0, 6);
  return BRANCH_PREFIX + [base, words.join('-').slice(0, 40), hash].filter(Boolean).join('-');
}

/** An amended commit keeps its parent and its message, so the message names the tree as well. */
function treeTrailer(tree: string, signed: boolean): string {
  return `Docstrata-Tree: ${tree}${signed ? ' signed' : ''}`;
}

/** Set when `commit` is one that `updateBranch` made, and nobody has changed it. */
export async function readOwnProposal(
  { repository, remote }: Run,
  commit: string,
): Promise<{ parent: string; signed: boolean } | undefined> {
  await remote.fetchCommits([commit]);
  const parent = await sourceOfOwnCommit(repository, commit);
  const lines = (await readCommit(repository, commit)).message.split('\n');
  const tree = await treeOf(repository, commit);
  const signed = [false, true].find((signed) => lines.includes(treeTrailer(tree, signed)));
  return parent === undefined || signed === undefined ? undefined : { parent, signed };
}

/** Makes the branch one commit of pages on the base. The outcome's commit is `seen` when that still serves. */
export async function updateBranch(run: Run, proposal: Proposal): Promise<Outcome> {
  const { repository, remote, inputs } = run;
  const { branch, seen, parent, outs, files } = proposal;
  const draft = await commitFiles(repository, parent, files, inputs.commit);
  if (seen && (await stillServes(run, seen, parent, draft))) return { commit: seen };

  const tree = treeTrailer(await treeOf(repository, draft), inputs.signCommits);
  const message = await commitMessage(run, [tree, ...trailersFor(parent, outs)]);
  const publish = async (commit: string): Promise<Outcome> => {
    const result = await remote.replace(branch, seen, commit);
    return result.pushed ? { commit } : { refusal: result.output };
  };
  if (!inputs.signCommits)
    return publish(await commitFiles(repository, parent, files, { ...inputs.commit, message }));
  const wanted = { branch, parent, message, files };
  await refuseExecutables(run, wanted);
  return withSignedCommit(run, wanted, publish);
}

/** Whether merging `seen` into `base` gives the files of `draft`. A push would only dismiss approvals and restart checks. */
async function stillServes(run: Run, seen: string, base: string, draft: string): Promise<boolean> {
  const { repository, remote, inputs } = run;
  const own = await readOwnProposal(run, seen);
  if (!own || (inputs.signCommits && !own.signed) || !(await remote.isAncestor(own.parent, base)))
    return false;
  const offered = await changesSince(repository, own.parent, { commit: seen });
  const wanted = await changesSince(repository, base, { commit: draft });
  const since = await changesSince(repository, own.parent, { commit: base });
  if (!offered || !since || !isDeepStrictEqual(offered, wanted)) return false;
  return ![...offered.keys()].some((path) => since.has(path));
}

import { UsageError } from '../base/model/errors.js';
import { once } from '../base/text/once.js';
import { holdsCommit } from '../repository/git/history.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import type { TrustedBase } from '../repository/traverse/locateSource.js';
import type { Surroundings } from './run.js';

/** Plugins and the site's compiler are code from the workspace, and here the token can write. */
export async function refuseUntrustedCode(surroundings: Surroundings): Promise<void> {
  const { event, inputs } = surroundings;
  const head = event.pullRequest?.untrustedHead ? event.pullRequest.head : undefined;
  // The review compiles the head itself, so no choice of checkout makes that safe.
  if (head !== undefined && inputs.compile)
    throw new UsageError(
      `under ${event.name}, compile is refused, because it would run the pull request's code with a token that can write. Use it under pull_request.`,
    );
  if (head === undefined || !(inputs.overrides.plugins?.length || inputs.site)) return;
  if (await isTrustedCheckout(surroundings, head)) return;
  throw new UsageError(
    `under ${event.name}, plugins and the site run only from a checkout of the base or the default branch. Do not check out the pull request's code.`,
  );
}

/** `snapshot` is the base of a pull request whose head is not trusted, and `sources` are what its settings name. */
export function trustedBaseOf(
  surroundings: Surroundings,
  snapshot: Snapshot,
  sources: readonly string[],
): TrustedBase {
  const head = surroundings.event.pullRequest?.head;
  return {
    snapshot,
    sources,
    trustsCheckout: once(async () => head !== undefined && isTrustedCheckout(surroundings, head)),
  };
}

/** Differing from `head` is not enough: a checkout by name gives whatever the fork has pushed since. */
async function isTrustedCheckout(
  { event, repository, remote }: Surroundings,
  head: string,
): Promise<boolean> {
  const checkedOut = repository.head;
  if (!checkedOut) return false;
  if (checkedOut === event.commit || checkedOut === event.pullRequest?.base) return true;
  if (await holdsCommit(repository, head)) return false;
  for (const branch of new Set([event.pullRequest?.baseBranch, event.branch])) {
    const tip = branch && (await remote.tipOf(branch));
    if (tip && (await remote.isAncestor(checkedOut, tip))) return true;
  }
  return false;
}

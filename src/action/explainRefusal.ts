import { listInWords } from '../base/text/wording.js';
import { BRANCH_PREFIX } from './pagesBranch.js';
import type { Run } from './run.js';

/** Push protection, under GH013, under the older GH009, and in the API. Its heading also tops rules about files. */
const SECRET = /cannot contain secrets|secrets? detected/i;
/** The lines of a refusal that tell nothing about its cause. */
const NOISE =
  /^(?:To |Done$|hint:|error: failed to push|Request failed due to|Resolving deltas|Resolve the following|GITHUB PUSH PROTECTION|[-—]*$)/;

export function isPermissionRefusal(output: string): boolean {
  return /error: 40[13]|Permission to .* denied|not accessible by|Write access .* not granted|could not read Username|Authentication failed/i.test(
    output,
  );
}

/**
 * Whether the branch is locked because its pull request waits in a merge queue. GitHub reports that as GH006,
 * like a protected branch, and wraps the sentence over several lines.
 */
export function isQueueRefusal(output: string): boolean {
  return /queued for merging|added to a merge queue/i.test(output.replace(/(?:\s|remote:)+/g, ' '));
}

/** The cause of a refused commit and the way out. GitHub's own words follow, unless they are about a secret. */
export function explainRefusal({ inputs, reporter }: Run, branch: string, output: string): string {
  const lines = output.split('\n').map((line) => line.replace(/^(?:remote:)?\s*(?:-\s)?/, '').trim());
  if (SECRET.test(output)) {
    reporter.holdsSecret = true;
    const places = [...new Set(lines.flatMap((line) => /^path: (.+:\d+)$/.exec(line)?.[1] ?? []))];
    return `GitHub's push protection found a secret in ${listInWords(places) || 'the pages'}, so nothing was committed to ${branch}. Take it out of the comment that holds it, or remove the tag that quotes it. If it is real, revoke it.`;
  }
  const said = lines.filter((line) => !NOISE.test(line)).slice(0, 6);
  return `${refusalCause(branch, output, inputs.signCommits)} GitHub said: ${said.join(' ')}`;
}

function refusalCause(branch: string, output: string, signed: boolean): string {
  if (!signed && /verified signatures|signed commits/i.test(output)) {
    return `the branch ${branch} requires signed commits. Set sign-commits: true.`;
  }
  // A pull request's branch would meet these rules too.
  if (/\bFile (?:path|extension|size) /.test(output))
    return 'a ruleset refuses the files of the pages. Exempt the output folder from it, or choose another.';
  if (/(?:Commit message|email(?: address)?) must/i.test(output))
    return 'a ruleset refuses the message or the author of the commit. Set commit-message or author-email to suit it.';
  if (/protected|GH006|GH013|rule violations|through a pull request/i.test(output)) {
    return branch.startsWith(BRANCH_PREFIX)
      ? `a rule protects the branch ${branch}. Exempt ${BRANCH_PREFIX}** from it: the Action creates, force-pushes and deletes those branches.`
      : `the branch ${branch} is protected. Use mode: pull-request, which opens a pull request with the pages, or pass a token that may bypass the rule.`;
  }
  if (isPermissionRefusal(output))
    return `the token may not push to ${branch}. Give the job the permission contents: write.`;
  return `the commit to ${branch} was refused.`;
}

import { BRANCH_PREFIX } from './pagesBranch.js';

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

/** The cause of a refused commit and the way out, followed by GitHub's own words. */
export function explainRefusal(branch: string, output: string, signed: boolean): string {
  const said = output
    .split('\n')
    .map((line) => line.replace(/^remote:|^\s*-\s/, '').trim())
    .filter((line) => line && !/^(?:To |Done$|hint:|error: failed to push|Request failed due to)/.test(line))
    .slice(0, 6)
    .join(' ');
  return `${refusalCause(branch, output, signed)} GitHub said: ${said}`;
}

function refusalCause(branch: string, output: string, signed: boolean): string {
  if (!signed && /verified signatures|signed commits/i.test(output)) {
    return `the branch ${branch} requires signed commits. Set sign-commits: true.`;
  }
  if (/protected|GH006|GH013|rule violations|through a pull request/i.test(output)) {
    return branch.startsWith(BRANCH_PREFIX)
      ? `a rule protects the branch ${branch}. Exempt ${BRANCH_PREFIX}** from it: the Action creates, force-pushes and deletes those branches.`
      : `the branch ${branch} is protected. Use mode: pull-request, which opens a pull request with the pages, or pass a token that may bypass the rule.`;
  }
  if (isPermissionRefusal(output))
    return `the token may not push to ${branch}. Give the job the permission contents: write.`;
  return `the commit to ${branch} was refused.`;
}

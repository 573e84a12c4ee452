import { randomBytes } from 'node:crypto';
import { errorAt } from '../base/model/diagnostic.js';
import { errorMessage } from '../base/model/errors.js';
import { listCommit } from '../repository/git/entries.js';
import { type ApiCommit, GitHub } from './github.js';
import { sourceOfOwnCommit } from './ownCommits.js';
import { withRetries } from './retry.js';
import type { Run } from './run.js';

export type Outcome = { commit: string } | { refusal: string };

/** GitHub's API takes no file mode, and writes 100644. */
export async function refuseExecutables(run: Run, { parent, files }: ApiCommit): Promise<void> {
  const entries = await listCommit(run.repository, parent);
  run.report(
    files
      .filter(({ rootPath, after }) => after !== undefined && entries.get(rootPath)?.mode === '100755')
      .map(({ rootPath }) =>
        errorAt(
          { path: run.workspace.toProject(rootPath), line: 1 },
          "this file is executable, which a commit through GitHub's API cannot keep. Run docstrata build and commit it yourself, clear its executable bit, or turn sign-commits off.",
        ),
      ),
  );
}

export async function commitThroughApi({ inputs }: Run, commit: ApiCommit): Promise<Outcome> {
  const github = new GitHub(inputs.token);
  try {
    return { commit: await withRetries(() => github.createCommit(commit)) };
  } catch (error) {
    return { refusal: errorMessage(error) };
  }
}

/**
 * Has GitHub sign a commit on a scratch branch, and passes it to `use`. The API can only append to a
 * branch, and GitHub closes a pull request as soon as its branch is reset to the base.
 */
export async function withSignedCommit(
  run: Run,
  wanted: ApiCommit,
  use: (commit: string) => Promise<Outcome>,
): Promise<Outcome> {
  const { remote, repository, reporter } = run;
  const branch = `docstrata/signing-${randomBytes(6).toString('hex')}`;
  const created = await remote.replace(branch, undefined, wanted.parent);
  if (!created.pushed) return { refusal: created.output };
  try {
    const outcome = await commitThroughApi(run, { ...wanted, branch });
    // A commit can land although its reply is lost.
    const commit = 'commit' in outcome ? outcome.commit : await remote.tipOf(branch);
    if (commit === undefined) return outcome;
    await remote.fetchCommits([commit]);
    return (await sourceOfOwnCommit(repository, commit)) === wanted.parent ? await use(commit) : outcome;
  } finally {
    const tip = await remote.tipOf(branch);
    if (tip && !(await remote.replace(branch, tip, undefined)).pushed)
      reporter.warn(`the scratch branch ${branch} could not be deleted. Allow deletions of docstrata/**.`);
  }
}

import { OperationError } from '../../base/model/errors.js';
import { count, listInWords } from '../../base/text/wording.js';
import { formatterHint } from '../../engine/output/formatterHint.js';
import { resolveCommit } from '../../repository/git/repository.js';
import { skipsPages } from '../keptBranch.js';
import { type Run, withRootPaths } from '../run.js';

/** Fails on stale pages. A pull request is judged by its head, which its author can mend, not by the merge. */
export async function checkMode(run: Run, committed: string | undefined): Promise<void> {
  const commit = committed ?? run.event.pullRequest?.head ?? (await resolveCommit(run.repository, 'HEAD'));
  const stale = withRootPaths((await run.stalePagesAt(commit)).files);
  if (await skipsPages(run, commit, 'the documentation has no errors, and the pages were not compared'))
    return;
  if (stale.length === 0) return run.reporter.info('the pages match their sources.');
  run.reporter.addPages(stale);
  const pages = listInWords(stale.map(({ path }) => path));
  const build = `docstrata build${run.inputs.all ? ' --all' : ''} and commit the result.`;
  // GitHub merges pages as plain text, so a merge group can be stale although each of its pull requests is not.
  const mend =
    run.event.name === 'merge_group'
      ? `Once the pull requests ahead in the queue are merged, update this one from its base branch, run ${build}`
      : `Run ${build}`;
  throw new OperationError(
    `${count(stale.length, 'stale page')}: ${pages}. ${mend}${await formatterHint(stale, run.repository)}`,
  );
}

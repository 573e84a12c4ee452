import { resolveCommit } from '../git/repository.js';
import { OperationError } from '../model/errors.js';
import { formatterHint } from '../output/formatterHint.js';
import { count, listInWords } from '../text/wording.js';
import { skipsPages } from './keptBranch.js';
import { fromRoot, type Run } from './run.js';

/** Fails on stale pages. A pull request is judged by its head, which its author can mend, not by the merge. */
export async function checkMode(run: Run, committed: string | undefined): Promise<void> {
  const commit = committed ?? run.event.pullRequest?.head ?? (await resolveCommit(run.repository, 'HEAD'));
  const stale = fromRoot(await run.stalePagesAt(commit));
  if (await skipsPages(run, commit, 'the documentation has no errors, and the pages were not compared'))
    return;
  if (stale.length === 0) return run.reporter.info('the pages match their sources.');
  run.reporter.addPages(stale);
  const pages = listInWords(stale.map(({ path }) => path));
  throw new OperationError(
    `${count(stale.length, 'stale page')}: ${pages}. Run docstrata build and commit the result.${await formatterHint(stale, run.repository)}`,
  );
}

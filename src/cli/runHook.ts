import { count, listInWords } from '../base/text/wording.js';
import type { VerifiedIndex } from '../engine/cache/verifiedIndex.js';
import { describeChanges } from '../engine/output/describeChanges.js';
import { formatterHint } from '../engine/output/formatterHint.js';
import { type HookOptions, hook } from '../jobs/hook.js';
import { IS_LFS_POINTER } from '../repository/snapshot/lfsPointer.js';
import type { StoredSnapshot } from '../repository/snapshot/storedSnapshot.js';
import type { Workspace } from '../repository/snapshot/workspace.js';
import { showProgress } from './progressLine.js';
import { reportProblems } from './report.js';
import { tell } from './terminal.js';

export async function runHook(
  workspace: Workspace,
  index: StoredSnapshot,
  options: HookOptions,
  verified: VerifiedIndex | undefined,
): Promise<number> {
  const {
    changes,
    diagnostics,
    advice = [],
  } = await hook(workspace, index, { progress: showProgress(), ...options }, verified);
  // Old warnings would otherwise repeat at every commit that has nothing to do with them. A file in LFS
  // is the exception: its sections are missing, which is just why no page changes.
  const worthTelling =
    changes.length > 0
      ? diagnostics
      : diagnostics.filter(
          ({ severity, message }) => severity === 'error' || message.includes(IS_LFS_POINTER),
        );
  const consequence = options.after
    ? 'The pages stay stale until a commit mends that.'
    : 'The commit is stopped, and nothing was changed.';
  if (!reportProblems(worthTelling, consequence)) return 1;
  for (const each of advice) tell(each);
  if (changes.length === 0) return 0;
  if (options.check) {
    const pages = listInWords(changes.map(({ path }) => path));
    const hint = await formatterHint(changes, workspace.repository);
    tell(
      `the commit has ${count(changes.length, 'stale page')}: ${pages}. Run docstrata hook to stage current ones.${hint}`,
    );
    return 1;
  }
  tell(
    options.after
      ? `this ${options.after === 'pick' ? 'commit' : options.after} left stale pages, so current ones are staged for you to commit: ${describeChanges(changes)}.`
      : `${describeChanges(changes)}.`,
  );
  return 0;
}

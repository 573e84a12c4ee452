import { projectAt } from '../config/project.js';
import { hasErrors } from '../model/diagnostic.js';
import { UsageError } from '../model/errors.js';
import { renderPages } from '../output/plan.js';
import type { Review } from '../review/change.js';
import { compare } from '../review/compare.js';
import { findStale } from '../review/findStale.js';
import type { FileChange } from '../review/unifiedDiff.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { joinPath } from '../text/paths.js';
import { type Generated, generate } from './generate.js';

/** The base as far as it can be built: its faults must not block the change that mends them. */
export async function generateBase(
  snapshot: Snapshot,
  { project: head, memory }: Generated,
): Promise<Generated> {
  try {
    const overrides = { ...head.overrides, strict: false };
    return await generate({
      ...(await projectAt(head.workspace, snapshot, overrides)),
      lenient: true,
      memory,
    });
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return generate({ ...head, snapshot, settingsFrom: head.snapshot, lenient: true, memory });
  }
}

export async function review(base: Generated, head: Generated): Promise<Review> {
  const { changes, matches } = await compare(base.pages, head.pages);
  const stale = head.project.config.staleHints === false ? [] : await findStale(base, head, matches);
  return { changes, stale, baseIncomplete: hasErrors(base.diagnostics) };
}

/** The pages whose text differs, by their paths from the top of the repository. */
export async function changedPages(base: Generated, head: Generated): Promise<FileChange[]> {
  const texts = async (generated: Generated): Promise<Map<string, string>> => {
    const { workspace, config } = generated.project;
    return new Map(
      [...(await renderPages(generated))].map(([page, text]) => [
        workspace.toRoot(joinPath(config.out, page)),
        text,
      ]),
    );
  };
  const [before, after] = [await texts(base), await texts(head)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }))
    .filter((change) => change.before !== change.after);
}

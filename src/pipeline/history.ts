import { projectAt } from '../config/project.js';
import { ignoreUsageError } from '../model/errors.js';
import type { History } from '../output/handEdits.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { type Documentation, generate } from './generate.js';

/** Builds the documentation of earlier commits, which tells a stale page from one that was edited by hand. */
export function historyOf(documentation: Documentation): History {
  return { now: documentation.pages, at: (snapshot) => generateAt(documentation, snapshot) };
}

/** The same project in another snapshot. Undefined when that cannot be built. */
export function generateAt(
  documentation: Documentation,
  snapshot: Snapshot,
): Promise<Documentation | undefined> {
  const { workspace, overrides } = documentation.project;
  return projectAt(workspace, snapshot, overrides)
    .then((project) => generate({ ...project, lenient: true }, documentation))
    .catch(ignoreUsageError);
}

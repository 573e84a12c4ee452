import { ignoreUsageError } from '../base/model/errors.js';
import { projectAt } from '../engine/config/project.js';
import { type Documentation, generate } from '../engine/generate.js';
import type { History } from '../engine/output/handEdits.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';

/** Builds the documentation of earlier commits, which tells a stale page from one that was edited by hand. */
export function historyOf(documentation: Documentation): History {
  return { now: documentation.pages, at: (snapshot) => generateAt(documentation, snapshot) };
}

/** The documentation of a project in another snapshot. Undefined when that cannot be built. */
export function generateAt(
  documentation: Documentation,
  snapshot: Snapshot,
): Promise<Documentation | undefined> {
  const { workspace, overrides } = documentation.project;
  return projectAt(workspace, snapshot, overrides)
    .then((project) => generate({ ...project, lenient: true }, documentation))
    .catch(ignoreUsageError);
}

import { projectAt } from '../config/project.js';
import { ignoreUsageError } from '../model/errors.js';
import type { History } from '../output/handEdits.js';
import { type Documentation, generate } from './generate.js';

/** Builds the documentation of earlier commits, which tells a stale page from one that was edited by hand. */
export function historyOf(documentation: Documentation): History {
  const { workspace, overrides } = documentation.project;
  return {
    now: documentation.pages,
    at: (snapshot) =>
      projectAt(workspace, snapshot, overrides)
        .then((project) => generate({ ...project, lenient: true }, documentation))
        .catch(ignoreUsageError),
  };
}

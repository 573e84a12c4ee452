import { projectAt } from '../config/project.js';
import { UsageError } from '../model/errors.js';
import type { History } from '../output/handEdits.js';
import { type Documentation, generate } from './generate.js';

/** Lets the protection of hand edits build what the pages were at an earlier commit. */
export function historyOf(documentation: Documentation): History {
  const { workspace, overrides } = documentation.project;
  return {
    now: documentation.pages,
    async at(snapshot) {
      try {
        return await generate(
          { ...(await projectAt(workspace, snapshot, overrides)), lenient: true },
          documentation,
        );
      } catch (error) {
        if (error instanceof UsageError) return undefined;
        throw error;
      }
    },
  };
}

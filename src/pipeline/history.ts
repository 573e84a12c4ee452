import { projectAt } from '../config/project.js';
import { UsageError } from '../model/errors.js';
import type { History } from '../output/handEdits.js';
import { render } from '../render/renderPart.js';
import { once } from '../text/once.js';
import { type Extracted, generate } from './generate.js';

/** Lets the protection of hand edits build other versions of a project. */
export function historyOf(extracted: Extracted): History {
  const { project } = extracted;
  const { workspace, overrides } = project;
  return {
    now: once(async () => (await generate(project, extracted)).pages),
    async at(snapshot) {
      try {
        const then = await projectAt(workspace, snapshot, overrides);
        const generated = await generate({ ...then, lenient: true }, extracted);
        return { pages: generated.pages, rendered: await render(generated, then) };
      } catch (error) {
        if (error instanceof UsageError) return undefined;
        throw error;
      }
    },
  };
}

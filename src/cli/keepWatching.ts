import type { Project } from '../engine/config/project.js';
import { watchProject } from '../jobs/watch/watchProject.js';
import type { Workspace } from '../repository/snapshot/workspace.js';
import { reportFailure } from './reportFailure.js';
import { tell } from './terminal.js';

/** Runs a job after every change. A mistake in the files is reported, and the next save gets another try. */
export async function keepWatching(
  workspace: Workspace,
  job: (isFirst: boolean) => Promise<{ project: Project; inputs?: string[] }>,
): Promise<void> {
  let runs = 0;
  await watchProject(
    workspace,
    async () => {
      const { project, inputs = [] } = await job(runs++ === 0);
      return [...project.config.sources.map((source) => workspace.between('', source)), ...inputs];
    },
    reportFailure,
  );
  tell('watching for changes. Press Ctrl+C to stop.');
}

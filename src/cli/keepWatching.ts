import { type Options, openProject } from '../pipeline/project.js';
import { watchProject } from '../watch/watchProject.js';
import { reportFailure } from './reportFailure.js';
import { tell } from './terminal.js';

/** Runs a job after every change. A mistake in the files is reported, and the next save gets another try. */
export async function keepWatching(
  options: Options,
  job: (isFirst: boolean) => Promise<string[]>,
): Promise<void> {
  let isFirst = true;
  await watchProject(
    (await openProject(options)).workspace,
    async () => {
      const { workspace, config } = await openProject(options);
      const inputs = await job(isFirst).finally(() => {
        isFirst = false;
      });
      return [...config.sources.map((source) => workspace.between('', source)), ...inputs];
    },
    reportFailure,
  );
  tell('watching for changes. Press Ctrl+C to stop.');
}

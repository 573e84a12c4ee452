import * as core from '@actions/core';
import { Remote } from '../git/remote.js';
import { errorMessage, UsageError } from '../model/errors.js';
import { openWorkspace } from '../snapshot/workspace.js';
import { readEvent } from './event.js';
import { readInputs } from './inputs.js';
import { Reporter } from './reporter.js';
import { type ApiError, rateLimitDelay } from './retry.js';
import { runModes } from './runModes.js';

async function main(reporter: Reporter): Promise<void> {
  const inputs = readInputs();
  const event = readEvent();
  if (event.branchDeleted) return reporter.info('the push deleted its branch, so there is nothing to do.');
  const workspace = await openWorkspace(inputs.directory);
  const { repository } = workspace;
  if (!repository)
    throw new UsageError(
      'the workspace is no Git repository. Run actions/checkout first, with Git installed.',
    );
  const remote = new Remote(repository, event.serverUrl, inputs.token);

  try {
    await runModes({ inputs, event, reporter, workspace, repository, remote });
  } catch (error) {
    if (error instanceof UsageError) reporter.annotate(error.diagnostics, (path) => workspace.toRoot(path));
    throw error;
  }
}

function describe(error: unknown): string {
  const { status } = error as ApiError;
  if (status === undefined) return errorMessage(error);
  const limited = rateLimitDelay(error as ApiError) !== undefined && status < 500;
  const mend = limited
    ? 'The rate limit lasts too long to wait for; run the job again later.'
    : status === 401
      ? 'Check the input token.'
      : 'Run the job again.';
  return `GitHub's API failed with status ${status}: ${errorMessage(error).replace(/\.$/, '')}. ${mend}`;
}

const reporter = new Reporter(core.getInput('token'));
main(reporter)
  .catch((error: unknown) => reporter.fail(describe(error)))
  .then(() => reporter.finish());

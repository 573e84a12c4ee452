import * as core from '@actions/core';
import { holdsCommit } from '../git/history.js';
import { Remote } from '../git/remote.js';
import { errorMessage, UsageError } from '../model/errors.js';
import { openWorkspace } from '../snapshot/workspace.js';
import { checkMode } from './checkMode.js';
import { commentMode } from './commentMode.js';
import { commitMode } from './commitMode.js';
import { automaticMode, readEvent } from './event.js';
import { readInputs } from './inputs.js';
import { pullRequestMode } from './pullRequestMode.js';
import { Reporter } from './reporter.js';
import { type ApiError, rateLimitDelay } from './retry.js';
import { createRun } from './run.js';
import { siteMode } from './siteMode.js';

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
  if (
    event.pullRequest?.untrustedHead &&
    (inputs.overrides.plugins?.length || inputs.site) &&
    (await holdsCommit(repository, event.pullRequest.head))
  ) {
    throw new UsageError(
      "under pull_request_target, plugins and the site run only from a checkout of the base. Do not check out the pull request's code.",
    );
  }
  const remote = new Remote(repository, event.serverUrl, inputs.token);
  const run = createRun({ inputs, event, reporter, workspace, repository, remote });
  const modes = inputs.modes === 'auto' ? [automaticMode(event)] : inputs.modes;

  try {
    if (inputs.site !== undefined) await siteMode(run, inputs.site);
    if (modes.includes('comment')) await commentMode(run);
    const committed = modes.includes('commit') ? await commitMode(run) : undefined;
    if (modes.includes('pull-request')) await pullRequestMode(run);
    if (modes.includes('check')) await checkMode(run, committed);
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

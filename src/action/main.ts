import { realpathSync } from 'node:fs';
import * as core from '@actions/core';
import { errorMessage, UsageError } from '../base/model/errors.js';
import { withoutHooks, withToken } from '../repository/git/credentials.js';
import { isPartialClone } from '../repository/git/partialClone.js';
import { Remote } from '../repository/git/remote.js';
import { findTrustedRepository, OwnershipError, type Repository } from '../repository/git/repository.js';
import { openWorkspace, Workspace } from '../repository/snapshot/workspace.js';
import { readEvent } from './event.js';
import { readInputs } from './inputs.js';
import { runModes } from './modes/runModes.js';
import { Reporter } from './reporter.js';
import { type ApiError, rateLimitDelay } from './retry.js';

async function main(reporter: Reporter): Promise<void> {
  const inputs = readInputs();
  const event = readEvent();
  if (event.branchDeleted) return reporter.info('the push deleted its branch, so there is nothing to do.');
  const checkout = await openCheckout(inputs.directory);
  if (!checkout.repository)
    throw new UsageError(
      'the workspace is no Git repository. Run actions/checkout first, with Git installed.',
    );
  const local = await withoutHooks(checkout.repository);
  const authorize = (clone: Repository): Repository => withToken(clone, event.serverUrl, inputs.token);
  const online = authorize(local);
  // In a partial clone any command may have to fetch.
  const repository = { ...(isPartialClone(local) ? online : local), authorize };
  const workspace = new Workspace(checkout.directory, repository);
  const remote = new Remote(online);

  try {
    await runModes({ inputs, event, reporter, workspace, repository, remote });
  } catch (error) {
    if (error instanceof UsageError) reporter.annotate(error.diagnostics, (path) => workspace.toRoot(path));
    throw error;
  }
}

/** In a container job the files belong to another user, and actions/checkout trusts them for its own step alone. */
async function openCheckout(directory: string): Promise<Workspace> {
  try {
    return await openWorkspace(directory);
  } catch (error) {
    const trusted = process.env.GITHUB_WORKSPACE;
    if (!(error instanceof OwnershipError) || !trusted) throw error;
    const real = realpathSync.native(directory);
    const repository = await findTrustedRepository(real, realpathSync.native(trusted));
    if (!repository) throw error;
    return new Workspace(real, repository);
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

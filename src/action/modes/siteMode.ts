import { projectAt } from '../../engine/config/project.js';
import { worktreeSnapshot } from '../../repository/snapshot/worktreeSnapshot.js';
import type { Run } from '../run.js';

/** Unlike the other modes this reads the workspace, because previews need what earlier steps have compiled. */
export async function siteMode(
  { workspace, repository, inputs, event, reporter, report }: Run,
  folder: string,
): Promise<void> {
  const { buildSite } = await import('../../jobs/site.js');
  const project = await projectAt(workspace, worktreeSnapshot(repository), inputs.overrides);
  const site = await buildSite(project, folder, `${event.repositoryUrl}/blob/${repository.head}`);
  report(site.diagnostics);
  reporter.info(`built the site in ${workspace.toRoot(site.folder)}.`);
}

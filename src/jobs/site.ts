import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { type Diagnostic, hasErrors, settle } from '../base/model/diagnostic.js';
import { UsageError } from '../base/model/errors.js';
import { ancestorsOf, entersGitFolder, joinPath, leadsOutside } from '../base/text/paths.js';
import type { Project } from '../engine/config/project.js';
import { type Documentation, generate, withLinksChecked } from '../engine/generate.js';
import { writeSite } from '../engine/output/writeSite.js';
import { checkIgnore } from '../repository/git/checkIgnore.js';
import { relativePath, type Workspace } from '../repository/snapshot/workspace.js';
import { HOME } from '../site/pages/siteMap.js';
import { renderSite } from '../site/renderSite.js';

export interface BuiltSite {
  documentation: Documentation;
  /** From the project folder. */
  folder: string;
  /** Empty after an error. */
  files: Map<string, string | Buffer>;
  /** The project's files and folders that it read besides the sources. */
  inputs: string[];
  changed: number;
  /** The folder did not exist, and Git does not ignore it. */
  newToGit: boolean;
  diagnostics: Diagnostic[];
}

/** Builds and writes the site. `out` comes from `--out` and, unlike the setting, may lie outside the repository. */
export async function buildSite(
  project: Project,
  out: string | undefined,
  sourceUrl?: string,
): Promise<BuiltSite> {
  const { workspace, config } = project;
  if (out === '') throw new UsageError('--out needs the name of a folder.');
  const folder = workspace.between('', out ?? config.site?.out ?? '_site');
  const existing = [...ancestorsOf(folder), folder]
    .map((path) => resolve(workspace.directory, path))
    .findLast(existsSync);
  const real = relativePath(workspace.root, realpathSync(existing ?? workspace.directory));
  if (entersGitFolder(folder) || entersGitFolder(real))
    throw new UsageError(`the site's folder ${folder} lies in a .git folder.`);
  if (leadsOutside(real) && (out === undefined || !leadsOutside(workspace.toRoot(folder)))) {
    throw new UsageError(
      `the site's folder ${folder} leads outside the repository. Only the --out flag may name such a place, and not through a symlink.`,
    );
  }

  const documentation = await withLinksChecked(await generate(project));
  const failed = {
    documentation,
    folder,
    files: new Map(),
    inputs: [],
    changed: 0,
    newToGit: false,
    diagnostics: documentation.diagnostics,
  };
  if (hasErrors(documentation.diagnostics)) return failed;
  project.overrides.progress?.('making the site');
  const site = await renderSite(documentation.pages, config, documentation, sourceUrl, project.plugins);
  const problems = new Map(site.diagnostics.map((each) => [JSON.stringify(each), each]));
  const settled = settle([...documentation.diagnostics, ...problems.values()], config.strict);
  const result = {
    ...failed,
    inputs: [...site.inputs],
    diagnostics: settle([...settled, ...site.advice.values()], false),
  };
  if (hasErrors(result.diagnostics)) return result;

  const isNew = existing !== resolve(workspace.directory, folder);
  const { changed, diagnostics } = writeSite(resolve(workspace.directory, folder), folder, site.files);
  return {
    ...result,
    changed,
    newToGit: isNew && (await gitSees(workspace, joinPath(folder, HOME))),
    files: hasErrors(diagnostics) ? new Map() : site.files,
    diagnostics: [...result.diagnostics, ...diagnostics],
  };
}

async function gitSees(workspace: Workspace, path: string): Promise<boolean> {
  const rootPath = workspace.toRoot(path);
  if (!workspace.repository || leadsOutside(rootPath)) return false;
  return (await checkIgnore(workspace.repository, [rootPath])).size === 0;
}

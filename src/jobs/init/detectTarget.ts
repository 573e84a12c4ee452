import { TARGET_NAMES, type TargetName } from '../../base/model/target.js';
import { joinPath } from '../../base/text/paths.js';
import type { Config } from '../../engine/config/loadConfig.js';
import type { Project } from '../../engine/config/project.js';
import { loadGenerator } from '../../engine/render/targets/registry.js';
import { nearest, type Site, siteFinder, sitesIn } from '../../engine/render/targets/sites.js';
import { encodePath } from '../../markdown/markdownText.js';
import type { Repository } from '../../repository/git/repository.js';
import { readSetting } from '../../repository/git/settings.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { detectFeatures } from './detectFeatures.js';

/** Deeper down, a generator's settings are more often a fixture or an example. */
const FOLDERS = ['', 'docs', 'doc', 'website', 'site', 'www', 'documentation', 'apps/docs', 'packages/docs'];

const FILE_VIEWS = { github: 'blob', gitlab: '-/blob', bitbucket: 'src' };

/** The target and output folder for the site generator in use. An output folder that was chosen must be one that it publishes. */
export async function detectTarget(
  project: Project,
): Promise<(Pick<Config, 'target' | 'out'> & { evidence: string }) | undefined> {
  const { workspace, config, overrides } = project;
  if (config.target) return undefined;
  const chosen = overrides.out !== undefined || config.file !== undefined;
  const usual = chosen ? [] : FOLDERS.map((folder) => workspace.toRoot(folder));
  const publishers: (Site & { target: TargetName })[] = [];
  // Backwards, because `_config.yml` says least.
  for (const target of TARGET_NAMES.toReversed()) {
    const generator = await loadGenerator(target);
    if (!generator) continue;
    const [site] = (await sitesIn(usual, generator, project))();
    // Pages do not go to the top of the project.
    if (site)
      return {
        target,
        out: workspace.toProject(site.published) || 'docs',
        evidence: workspace.toProject(site.file),
      };
    const publisher = (await siteFinder(generator, project))(workspace.toRoot(config.out));
    if (publisher) publishers.push({ ...publisher, target });
  }
  const site = nearest(publishers);
  return site && { target: site.target, out: config.out, evidence: workspace.toProject(site.file) };
}

/**
 * The features in the settings, and those that the target's generator has been set up for since.
 * An empty list stays, so that a project can do without them.
 */
export async function targetFeaturesOf(project: Project): Promise<Config['targetFeatures']> {
  const { target, targetFeatures: stored, out } = project.config;
  if (!target || stored?.length === 0) return stored;
  const generator = await loadGenerator(target);
  const site = generator && (await siteFinder(generator, project))(project.workspace.toRoot(out));
  if (!site) return stored;
  const found = await detectFeatures(target, site.settings, async (path) => {
    const [bytes] = (await project.snapshot.read([joinPath(site.folder, path)])).values();
    return bytes && decodeText(bytes);
  });
  return found.length > 0 ? [...new Set([...(stored ?? []), ...found])] : stored;
}

/** Where `origin` shows the files of a branch, for the hosts whose addresses are known. Never with credentials. */
export async function sourceUrlOf(repository: Repository, branch: string): Promise<string | undefined> {
  const remote = (await readSetting(repository, 'remote.origin.url')) ?? '';
  const [, host = '', name] =
    /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  const view = Object.entries(FILE_VIEWS).find(([kind]) => host.includes(kind) && host.includes('.'))?.[1];
  return view && `https://${host}/${name}/${view}/${encodePath(branch)}`;
}

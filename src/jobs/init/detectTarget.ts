import { TARGET_NAMES, type TargetName } from '../../base/model/target.js';
import { isWithin, joinPath } from '../../base/text/paths.js';
import type { Config } from '../../engine/config/loadConfig.js';
import type { Project } from '../../engine/config/project.js';
import { loadGenerator } from '../../engine/render/targets/registry.js';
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
  const { config, overrides } = project;
  if (config.target) return undefined;
  const chosen = overrides.out !== undefined || config.file !== undefined;
  // Backwards, because `_config.yml` says least.
  for (const target of TARGET_NAMES.toReversed()) {
    for await (const { out, evidence } of sitesOf(project, target))
      if (!chosen || isWithin(out, config.out)) return { target, out: chosen ? config.out : out, evidence };
  }
  return undefined;
}

/**
 * The features in the settings, and those that the target's generator has been set up for since.
 * An empty list stays, so that a project can do without them.
 */
export async function targetFeaturesOf(project: Project): Promise<Config['targetFeatures']> {
  const { target, targetFeatures: stored, out } = project.config;
  if (!target || stored?.length === 0) return stored;
  for await (const site of sitesOf(project, target)) {
    if (!isWithin(site.out, out)) continue;
    const found = await detectFeatures(target, site.settings, (path) =>
      readText(project, joinPath(site.folder, path)),
    );
    return found.length > 0 ? [...new Set([...(stored ?? []), ...found])] : stored;
  }
  return stored;
}

/** A generator's settings file, `evidence`, with its text, the site's folder and the folder that it publishes. */
type Site = Record<'evidence' | 'settings' | 'folder' | 'out', string>;

async function* sitesOf(project: Project, target: TargetName): AsyncGenerator<Site> {
  const generator = await loadGenerator(target);
  if (!generator) return;
  for (const folder of FOLDERS) {
    for (const evidence of generator.settingsFiles.map((name) => joinPath(folder, name))) {
      const settings = await readText(project, evidence);
      const published = settings === undefined ? undefined : generator.published(settings, folder);
      if (settings === undefined || published === undefined) continue;
      const out = joinPath(folder, published);
      if (isWithin('', project.workspace.toRoot(out))) yield { evidence, settings, folder, out };
    }
  }
}

async function readText({ workspace, snapshot }: Project, path: string): Promise<string | undefined> {
  const [bytes] = (await snapshot.read([workspace.toRoot(path)])).values();
  return bytes && (decodeText(bytes) ?? '');
}

/** Where `origin` shows the files of a branch, for the hosts whose addresses are known. Never with credentials. */
export async function sourceUrlOf(repository: Repository, branch: string): Promise<string | undefined> {
  const remote = (await readSetting(repository, 'remote.origin.url')) ?? '';
  const [, host = '', name] =
    /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  const view = Object.entries(FILE_VIEWS).find(([kind]) => host.includes(kind) && host.includes('.'))?.[1];
  return view && `https://${host}/${name}/${view}/${encodePath(branch)}`;
}

import type { Config } from '../config/loadConfig.js';
import type { Project } from '../config/project.js';
import type { Repository } from '../git/repository.js';
import { readSetting } from '../git/settings.js';
import { encodePath } from '../markdown/markdownText.js';
import { TARGET_NAMES } from '../model/target.js';
import { loadGenerator } from '../render/targets/registry.js';
import { decodeText } from '../snapshot/decodeText.js';
import { isWithin, joinPath } from '../text/paths.js';

/** Deeper down, a generator's settings are more often a fixture or an example. */
const FOLDERS = ['', 'docs', 'doc', 'website', 'site', 'www', 'documentation', 'apps/docs', 'packages/docs'];

const FILE_VIEWS = { github: 'blob', gitlab: '-/blob', bitbucket: 'src' };

/** The target and output folder for the site generator in use. An output folder that was chosen must be one that it publishes. */
export async function detectTarget({
  workspace,
  snapshot,
  config,
  overrides,
}: Project): Promise<(Pick<Config, 'target' | 'out'> & { evidence: string }) | undefined> {
  if (config.target) return undefined;
  const chosen = overrides.out !== undefined || config.file !== undefined;
  // Backwards, because `_config.yml` says least.
  for (const target of TARGET_NAMES.toReversed()) {
    const generator = await loadGenerator(target);
    for (const folder of FOLDERS) {
      for (const evidence of generator?.settingsFiles.map((name) => joinPath(folder, name)) ?? []) {
        const [bytes] = (await snapshot.read([workspace.toRoot(evidence)])).values();
        const published = bytes && generator?.published(decodeText(bytes) ?? '', folder);
        const out = published === undefined ? undefined : joinPath(folder, published);
        if (
          out === undefined ||
          !isWithin('', workspace.toRoot(out)) ||
          (chosen && !isWithin(out, config.out))
        )
          continue;
        return { target, out: chosen ? config.out : out, evidence };
      }
    }
  }
  return undefined;
}

/** Where `origin` shows the files of a branch, for the hosts whose addresses are known. Never with credentials. */
export async function sourceUrlOf(repository: Repository, branch: string): Promise<string | undefined> {
  const remote = (await readSetting(repository, 'remote.origin.url')) ?? '';
  const [, host = '', name] =
    /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w./-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
  const view = Object.entries(FILE_VIEWS).find(([kind]) => host.includes(kind) && host.includes('.'))?.[1];
  return view && `https://${host}/${name}/${view}/${encodePath(branch)}`;
}

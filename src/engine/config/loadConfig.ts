import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UsageError } from '../../base/model/errors.js';
import type { Plugin } from '../../base/model/plugin.js';
import { entersGitFolder, leadsOutside } from '../../base/text/paths.js';
import type { DialectName } from '../../dialects/settings.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { Order } from '../../repository/traverse/order.js';
import { parseSettingsFile } from './parseSettingsFile.js';
import type { Settings } from './schema.js';

export const SETTINGS_FILE = 'docstrata.config.json';
export const DEFAULT_FILES = [SETTINGS_FILE, 'package.json'];

/** What flags, Action inputs or a calling program say. It wins over the settings file. */
export interface Overrides {
  /** Folders to read, base layer first. */
  sources?: readonly string[] | undefined;
  /** The folder for the pages. */
  out?: string | undefined;
  /** Comment formats to read. */
  dialects?: readonly string[] | undefined;
  /** `breadth-first` or `nested`. */
  order?: string | undefined;
  /** Treat warnings as errors. */
  strict?: boolean | undefined;
  /** A settings file to use instead of the default ones. */
  config?: string | undefined;
  /** Plugins, or the files that export them. */
  plugins?: readonly (string | Plugin)[] | undefined;
  /** False to neither read nor write the cache in the Git folder. */
  cache?: boolean | undefined;
}

export interface Config extends Settings {
  sources: string[];
  /** From the project folder; '' for that folder itself. */
  out: string;
  dialects: DialectName[];
  order: Order;
  strict: boolean;
  /** The file the settings came from. */
  file: string | undefined;
  /** What the pages name as their owner, from the output folder. */
  owner: string;
}

/** Settings come from the snapshot being built, so an unstaged edit to them cannot leak into a commit. */
export async function loadConfig(
  workspace: Workspace,
  snapshot: Snapshot,
  overrides: Overrides,
): Promise<Config> {
  const { sources, out, dialects, order, strict, config } = overrides;
  const given = Object.entries({ sources, out, dialects, order, strict }).filter(
    ([, value]) => value !== undefined,
  );
  const flags =
    given.length > 0
      ? await (await import('./validateSettings.js')).validateSettings(Object.fromEntries(given))
      : {};
  const named = config === undefined ? undefined : workspace.between('', config);
  const { file, settings } = await readSettings(workspace, snapshot, named);
  const merged = { ...settings, ...flags };

  const folder = workspace.between('', withSlashes(merged.out ?? 'docs'));
  if (entersGitFolder(folder)) throw new UsageError(`the output folder ${folder} lies in a .git folder.`);
  if (flags.out === undefined && workspace.repository && leadsOutside(workspace.toRoot(folder))) {
    throw new UsageError(`${file}: out leads outside the repository. Only the --out flag may do that.`);
  }
  const stray = merged.regions?.find(
    (region) => entersGitFolder(region.file) || leadsOutside(workspace.toRoot(region.file)),
  );
  if (stray)
    throw new UsageError(
      `${file}: the region in ${stray.file} lies outside the repository, or in a .git folder.`,
    );
  return {
    ...merged,
    sources: (merged.sources ?? ['.']).map(withSlashes),
    out: folder,
    dialects: [...new Set<DialectName>(merged.dialects ?? ['featuredoc', 'kss'])],
    order: merged.order ?? 'breadth-first',
    strict: merged.strict ?? false,
    file,
    owner:
      workspace.between(folder, named === undefined || DEFAULT_FILES.includes(named) ? '' : named) || '.',
  };
}

function withSlashes(path: string): string {
  return path.replaceAll('\\', '/');
}

async function readSettings(
  workspace: Workspace,
  snapshot: Snapshot,
  named: string | undefined,
): Promise<{ file: string | undefined; settings: Settings }> {
  const files = named === undefined ? DEFAULT_FILES : [named];
  const contents = await snapshot.read(files.map((file) => workspace.toRoot(file)));
  for (const file of files) {
    const bytes =
      contents.get(workspace.toRoot(file)) ?? (named === undefined ? undefined : readNamed(workspace, file));
    if (!bytes) continue;
    const text = decodeText(bytes) ?? '';
    const inManifest = /(?:^|\/)package\.json$/.test(file);
    if (inManifest && !text.includes('"docstrata"')) continue;
    const { parseJson, validateSettings } = await import('./validateSettings.js');
    const value = await parseSettingsFile(file, bytes, async () => {
      const json = await parseJson(file, text);
      return inManifest ? (json as { docstrata?: unknown } | null)?.docstrata : json;
    });
    if (value === undefined) continue;
    return {
      file,
      settings: await validateSettings(value, { path: file, text, keys: inManifest ? ['docstrata'] : [] }),
    };
  }
  return { file: undefined, settings: {} };
}

/** A file that the caller names counts even when Git does not hold it. */
function readNamed({ directory }: Workspace, file: string): Buffer | undefined {
  const path = join(directory, file);
  if (!existsSync(path) || !statSync(path).isFile())
    throw new UsageError(`the settings file ${file} does not exist.`);
  return readFileSync(path);
}

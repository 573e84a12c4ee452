import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import type { Options } from '../engine/config/project.js';
import { SETTINGS_IN_MANIFEST } from '../engine/config/settingsInManifest.js';

/** In a subfolder of a project, a command that names no place of its own means that project. */
export async function inNearestProject<T extends Options & { all?: boolean }>(options: T): Promise<T> {
  const { cwd, sources, out, config, all, plugins } = options;
  if ([cwd, sources, out, config, all].some((given) => given !== undefined)) return options;
  if (['.git', 'docstrata.config.json', 'package.json'].some((name) => existsSync(name))) return options;
  const settings = settingsAbove(resolve('.'));
  if (!settings || (await hasPages())) return options;

  const shown = relative('.', settings).replaceAll('\\', '/');
  (await import('./terminal.js')).tell(`using ${shown}; paths start there. For this folder alone, pass -C .`);
  return {
    ...options,
    cwd: dirname(settings),
    plugins: plugins?.map((plugin) => (typeof plugin === 'string' ? resolve(plugin) : plugin)),
  };
}

/** Undefined outside a repository, where nothing says how far up the user's own files reach. */
function settingsAbove(start: string): string | undefined {
  let nearest: string | undefined;
  for (let folder = start; folder !== dirname(folder); ) {
    folder = dirname(folder);
    const [own, manifest] = [join(folder, 'docstrata.config.json'), join(folder, 'package.json')];
    if (existsSync(own)) nearest ??= own;
    else if (
      existsSync(manifest) &&
      SETTINGS_IN_MANIFEST.test(readFileSync(manifest, 'latin1').replaceAll('\0', ''))
    )
      nearest ??= manifest;
    if (existsSync(join(folder, '.git'))) return nearest;
  }
  return undefined;
}

/** Whether this folder was built as a project without settings. */
async function hasPages(): Promise<boolean> {
  const [{ diskSnapshot }, { decodeText }, { readStamp }] = await Promise.all([
    import('../repository/snapshot/diskSnapshot.js'),
    import('../repository/snapshot/decodeText.js'),
    import('../markdown/generatedBy.js'),
  ]);
  const disk = diskSnapshot(resolve('.'));
  const pages = await disk.read((await disk.list()).filesIn('docs').filter((path) => path.endsWith('.md')));
  return [...pages.values()].some((bytes) => readStamp(decodeText(bytes) ?? '')?.owner === '..');
}

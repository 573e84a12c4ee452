// Finds the packages that a package manager links from the repository, and does not install.

import picomatch from 'picomatch';
import { addTo } from '../../../base/text/addTo.js';
import { cached } from '../../../base/text/cached.js';
import { inTurn } from '../../../base/text/inTurn.js';
import { joinPath, parentOf } from '../../../base/text/paths.js';
import type { CodeFiles } from '../model.js';
import { asRecord, asTexts, readSettings, type Settings } from './jsonSettings.js';
import { foldersAbove } from './lookAround.js';

export interface Package {
  folder: string;
  manifest: Settings;
}

const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** The packages that hold a file, from its own outward. */
export async function packagesAround(files: CodeFiles, path: string): Promise<Package[]> {
  const found = await inTurn(foldersAbove(path), (folder) => packageAt(files, folder));
  return found.filter((each) => each !== undefined);
}

async function packageAt(files: CodeFiles, folder: string): Promise<Package | undefined> {
  const manifest = await readSettings(files, joinPath(folder, 'package.json'));
  return manifest && { folder, manifest };
}

/** The package that `@app/lib/limits` names in a file, with the `subpath` `./limits`. */
export async function linkedPackage(
  files: CodeFiles,
  from: string,
  specifier: string,
): Promise<(Package & { subpath: string }) | undefined> {
  const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
  const found = await packageNamed(files, await packagesAround(files, from), name);
  return found && { ...found, subpath: `.${rest}` };
}

async function packageNamed(files: CodeFiles, around: Package[], name: string): Promise<Package | undefined> {
  const [own] = around;
  if (own?.manifest.name === name && own.manifest.exports) return own;
  const [wanted] = around.flatMap(({ folder, manifest }) =>
    DEPENDENCIES.flatMap((key) => asTexts(asRecord(manifest[key])[name])).map((range) => ({ folder, range })),
  );
  const path = /^(?:(?:file|link|portal):|workspace:(?=\.))(.+)/.exec(wanted?.range ?? '')?.[1];
  if (wanted && path) return packageAt(files, joinPath(wanted.folder, path));

  const root = around.find(({ manifest }) => manifest.workspaces);
  const isLinked = /^workspace:[*^~\d]/.test(wanted?.range ?? '');
  if (!isLinked && !root) return undefined;
  const named = (await packagesByName(files)).get(name) ?? [];
  const [only, ...others] = root ? named.filter((each) => isMember(root, each)) : named;
  // npm and Yarn install a released version where the workspace's does not fit. Only a plain fit counts here.
  const version = wanted?.range.replace(/^(?:[~^]|>=)/, '') ?? '*';
  const fits = isLinked || version === '*' || version === only?.manifest.version;
  return fits && others.length === 0 ? only : undefined;
}

function isMember({ folder, manifest: { workspaces } }: Package, member: Package): boolean {
  const patterns = asTexts(asRecord(workspaces).packages ?? workspaces);
  const matches = (pattern: string): boolean => {
    // Both start at the project folder, so the part above it is left out of one only.
    const inRoot = /^(?:\.\.\/?)+$/.test(folder) ? `{,**/}${joinPath(pattern)}` : joinPath(folder, pattern);
    return inRoot !== '' && picomatch.isMatch(member.folder.replace(/^(?:\.\.\/)+/, ''), inRoot);
  };
  return (
    patterns.some((pattern) => !pattern.startsWith('!') && matches(pattern)) &&
    !patterns.some((pattern) => pattern.startsWith('!') && matches(pattern.slice(1)))
  );
}

/** A run gives the same list of paths to every tag, so its manifests are read once. */
const indexes = new WeakMap<string[], Promise<Map<string, Package[]>>>();

async function packagesByName(files: CodeFiles): Promise<Map<string, Package[]>> {
  const paths = await files.endingIn('/package.json');
  return cached(indexes, paths, async () => {
    const byName = new Map<string, Package[]>();
    for (const path of paths) {
      const found = await packageAt(files, parentOf(path));
      if (typeof found?.manifest.name === 'string') addTo(byName, found.manifest.name, found);
    }
    return byName;
  });
}

import { groupBy } from '../../../base/text/groupBy.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { ancestorsOf, isWithin, joinPath, nameOf, parentOf, sharedStart } from '../../../base/text/paths.js';
import type { SiteFiles } from '../../siteFiles.js';

export interface Asset {
  path: string;
  bytes: Buffer;
}

const filesByName = oncePer((site: SiteFiles) => groupBy(site.projectFiles(), nameOf));

/**
 * The file that an address means. Most were written for a site that another tool generated, or for a build
 * folder, so after `folders` and those above them, it is the file whose path ends most like the address.
 */
export function findAsset(site: SiteFiles, address: string, folders: readonly string[]): Asset | undefined {
  const read = (path: string): Asset[] => {
    const bytes = site.read(path, 'siteLink');
    return bytes ? [{ path, bytes }] : [];
  };
  const above = folders.flatMap((folder) => ancestorsOf(folder).reverse());
  for (const base of new Set(
    address.startsWith('/') ? ['', ...folders, ...above] : [...folders, '', ...above],
  )) {
    const [asset] = read(joinPath(base, address.replace(/^\//, '')));
    if (asset) return asset;
  }

  const wanted = address
    .split('/')
    .filter((part) => !/^\.{0,2}$/.test(part))
    .reverse();
  const likeness = (path: string): number => sharedStart(path.split('/').reverse(), wanted);
  const nearness = (path: string): number =>
    Math.max(0, ...folders.map((folder) => sharedStart(path.split('/'), folder.split('/'))));
  const [best, ...others] = namesakes(site, nameOf(address))
    .flatMap(read)
    .sort((a, b) => likeness(b.path) - likeness(a.path) || nearness(b.path) - nearness(a.path));
  if (!best || likeness(best.path) === wanted.length) return best;
  // Part of the address is enough only where it leaves no choice.
  const isDoubtful = others.some(
    ({ path, bytes }) => likeness(path) === likeness(best.path) && !bytes.equals(best.bytes),
  );
  return isDoubtful ? undefined : best;
}

export function missingAsset(address: string): string {
  return `previews need ${address}, which was not found. Mend the address, or, if Git ignores the file, name its folder in "site.assets".`;
}

function namesakes(site: SiteFiles, name: string): string[] {
  const index = filesByName(site);
  // An earlier site has copies of files that may be gone since.
  const sites = (index.get('.docstrata-site.json') ?? []).map((path) => joinPath(parentOf(path), 'files'));
  return [...(index.get(name) ?? []), ...[...site.named].filter((path) => nameOf(path) === name)]
    .filter((path) => !sites.some((folder) => isWithin(folder, path)))
    .sort();
}

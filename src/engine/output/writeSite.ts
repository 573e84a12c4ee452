import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import { ignoringErrors } from '../../base/model/errors.js';
import { ancestorsOf, entersGitFolder, foldName, isPlain, joinPath } from '../../base/text/paths.js';
import { diskListing } from '../../repository/snapshot/diskSnapshot.js';
import { type FileWrite, writeTogether } from './disk/writeTogether.js';
import { digest } from './ledger.js';
import { findLookalikes } from './lookalikes.js';

/** Lists the files that docstrata wrote in a site's folder, each with a digest. No others are touched. */
const MANIFEST = '.docstrata-site.json';
const IN_THE_WAY =
  'docstrata did not write this and will not overwrite it. Move it, or choose another folder with --out.';

/** `shown` is the folder as the user names it. When anything is in the way, nothing is written. */
export function writeSite(
  folder: string,
  shown: string,
  content: ReadonlyMap<string, string | Buffer>,
): { changed: number; diagnostics: Diagnostic[] } {
  // The copies of stylesheets, and the examples in pages, must not be read as documentation next time.
  const rules = [...content.keys()].map((path) => `/${path.replace(/[\\*?[\] ]/g, '\\$&')}`);
  const files = new Map([...content, ['.nojekyll', ''], ['.docignore', `${rules.sort().join('\n')}\n`]]);
  const show = (path: string): string => joinPath(shown, path);
  const listing = diskListing(folder);
  const earlier = new Map(listing.kind(MANIFEST) === 'file' ? readManifest(join(folder, MANIFEST)) : []);
  const holds = (path: string, wanted: string | undefined): boolean =>
    listing.kind(path) === 'file' && digest(readFileSync(join(folder, path))) === wanted;

  const digests = new Map([...files].map(([path, bytes]) => [path, digest(Buffer.from(bytes))]));
  const stale = new Set([...files.keys()].filter((path) => !holds(path, digests.get(path))));
  const diagnostics = [...stale, MANIFEST].flatMap((path) => {
    const blocked = ancestorsOf(path).find((above) => ![undefined, 'folder'].includes(listing.kind(above)));
    const ours = listing.kind(path) === 'file' && (path === MANIFEST ? earlier.size > 0 : earlier.has(path));
    const obstacle = blocked ?? (listing.kind(path) && !ours ? path : undefined);
    return obstacle === undefined ? [] : errorAt({ path: show(obstacle), line: 1 }, IN_THE_WAY);
  });
  const obsolete = [...earlier]
    .filter(([path, known]) => !files.has(path) && holds(path, known))
    .map(([path]) => path);
  const wanted = [...files.keys(), MANIFEST];
  diagnostics.push(
    ...findTwins(wanted, show),
    ...findLookalikes(listing, { wanted, removed: new Set(obsolete), show }),
  );
  if (diagnostics.length > 0)
    return { changed: 0, diagnostics: [...new Map(diagnostics.map((each) => [each.path, each])).values()] };

  // A file that was there already, with the same bytes, is not thereby ours to delete later.
  const owned = new Map([...digests].filter(([path]) => earlier.has(path) || stale.has(path)));
  if (stale.size + obsolete.length === 0) return { changed: 0, diagnostics };
  const put = (path: string, content?: string | Buffer): FileWrite => ({ path, shown: show(path), content });
  const record = (entries: Map<string, string>): FileWrite =>
    put(MANIFEST, `${JSON.stringify({ version: 1, files: Object.fromEntries(entries) }, undefined, 1)}\n`);
  writeTogether(folder, [
    // Recorded first, so that a run that is killed leaves nothing that the next one would not know.
    record(new Map([...earlier, ...owned])),
    ...[...obsolete, ...stale].map((path) => put(path, files.get(path))),
    record(owned),
  ]).keep();
  return { changed: stale.size + obsolete.length, diagnostics };
}

function findTwins(paths: readonly string[], show: (path: string) => string): Diagnostic[] {
  const spellings = new Map(paths.map((path) => [foldName(path), path]));
  return paths.flatMap((path) => {
    const twin = spellings.get(foldName(path)) ?? path;
    if (twin === path) return [];
    const message = `the site needs both this and ${show(twin)}, which are one file on macOS or Windows. Rename the source of one.`;
    return errorAt({ path: show(path), line: 1 }, message);
  });
}

function readManifest(file: string): [string, string][] {
  const entries = ignoringErrors(() => Object.entries<string>(JSON.parse(readFileSync(file, 'utf8')).files));
  return entries?.filter(([path]) => isPlain(path) && !entersGitFolder(path)) ?? [];
}

import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import { cached } from '../../base/text/cached.js';
import { below, foldName, isWithin, nameOf, parentOf } from '../../base/text/paths.js';
import { diskListing } from '../../repository/snapshot/diskSnapshot.js';
import type { Listing, Snapshot } from '../../repository/snapshot/snapshot.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';

interface Place extends Listing {
  /** What lies directly in a folder. */
  namesIn(folder: string): Iterable<string>;
  /** Whether the disk itself finds something by this path, however it spells the name. */
  reaches?(path: string): boolean;
}

/** To list a folder is to walk all below it, and every project of a monorepo asks about the top. */
const listedFolders = new WeakMap<Listing, Map<string, Set<string>>>();

/** A snapshot, folder by folder. Git lists files alone, so it is asked only about the folders in `within`. */
export async function placeOf(target: Snapshot, root: string, within: string): Promise<Place> {
  const listing = await target.list();
  if (!isStored(target)) return 'namesIn' in listing ? (listing as Place) : diskListing(root);
  const entries = await target.entries();
  const names = cached(listedFolders, listing, () => new Map());
  function listFolder(folder: string): Set<string> {
    const found = new Set<string>();
    for (const { path } of entries.under(folder)) found.add(below(folder, path).split('/', 1)[0] as string);
    return found;
  }
  return {
    ...listing,
    namesIn: (folder) => (isWithin(within, folder) ? cached(names, folder, () => listFolder(folder)) : []),
  };
}

interface Writes {
  wanted: Iterable<string>;
  removed: ReadonlySet<string>;
  /** A folder that is there with or without these files. Only what its lookalikes hold can be in the way. */
  given?: string;
  show(path: string): string;
}

/**
 * Files and folders that macOS or Windows take for one that is to be written. They are errors on any disk,
 * as teammates check the commit out. Only the folders on the way to a wanted file are listed.
 */
export function findLookalikes(place: Place, { wanted, removed, given = '', show }: Writes): Diagnostic[] {
  const children = new Map<string, Map<string, string>>();
  const paths = new Set<string>();
  for (const file of wanted) {
    for (let path = file; path !== '' && !paths.has(path); path = parentOf(path)) {
      paths.add(path);
      cached(children, parentOf(path), () => new Map()).set(foldName(nameOf(path)), path);
    }
  }
  const goes = (path: string): boolean => {
    const files = place.kind(path) === 'folder' ? place.filesIn(path) : [path];
    return files.length > 0 && files.every((file) => removed.has(file));
  };

  function inFolder(actual: string, folder: string): Diagnostic[] {
    const names = new Set(place.namesIn(actual));
    return [...names].flatMap((name) => {
      const path = children.get(folder)?.get(foldName(name));
      const found = actual === '' ? name : `${actual}/${name}`;
      if (path === undefined || paths.has(found) || goes(found)) return [];
      const sameLetters = found.normalize() === path.normalize();
      // Some disks hand back decomposed the name that they were given composed.
      if (sameLetters && !names.has(nameOf(path)) && place.reaches?.(path)) return [];
      const kind = place.kind(found) ?? 'file';
      const inside = kind === 'folder' && children.has(path) ? inFolder(found, path) : undefined;
      // Two such folders that exist already are not of our making, and cost nothing while no file collides.
      if (inside && (inside.length > 0 || isWithin(path, given) || names.has(nameOf(path)))) return inside;
      const difference = sameLetters
        ? 'Unicode normal form, which macOS cannot store'
        : 'letter case, which macOS and Windows cannot store';
      return errorAt(
        { path: show(found), line: 1 },
        `this ${kind} and ${show(path)}, which docstrata writes, differ only in ${difference}. Rename the ${kind}, or choose another output folder with --out.`,
      );
    });
  }
  return [...children.keys()].flatMap((folder) => inFolder(folder, folder));
}

import { cached } from '../../base/text/cached.js';
import { isWithin, isWithinAny } from '../../base/text/paths.js';
import type { Snapshot } from './snapshot.js';

/** The snapshot for all the projects below `top`. It searches that folder once, and gives each project its part. */
export function withSharedSearch<T extends Snapshot>(snapshot: T, top: string): T {
  const results = new Map<string, Promise<string[]>>();
  const search: Snapshot['search'] = async (query, folders, onFound) => {
    const places = query.pages ? [...folders, query.pages.folder] : folders;
    if (!places.every((place) => isWithin(top, place))) return snapshot.search(query, folders, onFound);
    const wide = { ...query, pages: query.pages && { ...query.pages, folder: top } };
    const found = await cached(results, JSON.stringify(wide), () => snapshot.search(wide, [top]));
    return found.filter((path) => isWithinAny(places, path));
  };
  return { ...snapshot, search };
}

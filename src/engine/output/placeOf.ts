import { below, isWithin } from '../../base/text/paths.js';
import { diskListing } from '../../repository/snapshot/diskSnapshot.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';
import type { Place } from './lookalikes.js';

/** A snapshot, folder by folder. Git lists files alone, so it is asked only about the folders in `within`. */
export async function placeOf(target: Snapshot, root: string, within: string): Promise<Place> {
  const listing = await target.list();
  if (!isStored(target)) return 'namesIn' in listing ? (listing as Place) : diskListing(root);
  const entries = await target.entries();
  return {
    ...listing,
    *namesIn(folder) {
      if (!isWithin(within, folder)) return;
      for (const { path } of entries.under(folder)) yield below(folder, path).split('/', 1)[0] as string;
    },
  };
}

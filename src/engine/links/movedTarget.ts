import type { AnchorPlace, Page } from '../../base/model/page.js';
import { joinPath, parentOf } from '../../base/text/paths.js';
import { type Address, decodePercent, type Surroundings } from './addresses.js';

/** Where an address, written in `source` for `page`, leads when it means an anchor of a page that was split. */
export function movedTarget(
  { path, suffix }: Address,
  source: string,
  { split, splits }: Pick<Page, 'split' | 'splits'>,
  { out, isOnSite, between, toProject }: Surroundings,
): AnchorPlace | undefined {
  const fragment = suffix.split('#')[1];
  if (!fragment) return undefined;
  const anchor = decodePercent(fragment)
    .toLowerCase()
    .replace(/^user-content-/, '');
  if (path === '') return split?.locate(anchor, isOnSite);
  const named = path.startsWith('/') ? toProject(joinPath(path.slice(1))) : joinPath(parentOf(source), path);
  const target = between(out, named);
  return splits?.find(({ whole }) => whole.path === target)?.locate(anchor, isOnSite);
}

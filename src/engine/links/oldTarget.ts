import type { AnchorPlace, Page } from '../../base/model/page.js';
import { oncePer } from '../../base/text/oncePer.js';
import { type Address, decodePercent } from './addresses.js';

const OLD_PAGE = /^(?:\.?\/)?(?:section|item)-([\w.-]+)\.html$/;

/** The section that an address of a site made by kss-node means, such as `section-forms.html#kssref-forms-button`. */
export function oldTarget({ path, suffix }: Address, page: Page): AnchorPlace | undefined {
  const named = OLD_PAGE.exec(path)?.[1];
  if (!named && (path !== '' || !suffix.startsWith('#kssref-'))) return undefined;
  const fragment = suffix.split('#')[1];
  const reference = fragment ? /^(?:kssref|section)-(.+)/.exec(decodePercent(fragment))?.[1] : named;
  return reference ? indexOf(page.guide ?? [page]).get(oldName(reference)) : undefined;
}

const indexOf = oncePer((guide: readonly Page[]) => {
  const index = new Map<string, AnchorPlace>();
  for (const { path, layout, sections } of guide) {
    for (const { id, anchor } of layout === 'reference' ? sections : [])
      if (!index.has(oldName(id))) index.set(oldName(id), { page: path, anchor });
  }
  return index;
});

function oldName(reference: string): string {
  return reference.replace(/ - |[^\w-]+/g, '-').toLowerCase();
}

/** False for a text in which `oldTarget` would find no address. */
export function mayHoldOldAddress(text: string): boolean {
  return /\.html|#kssref-/.test(text);
}

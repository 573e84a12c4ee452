import type { Need } from '../../base/model/details.js';
import type { Section } from '../../base/model/page.js';

export function needsOf({ details }: Section, kind: Need['kind']): string[] {
  return details.needs?.flatMap((need) => (need.kind === kind ? need.value : [])) ?? [];
}

export function hasOwnCss(section: Section): boolean {
  return needsOf(section, 'own-css').length > 0;
}

/** The sections whose styles and scripts a section's previews load, in that order. It is the last of them. */
export function involvedIn(section: Section, byId: ReadonlyMap<string, Section>): Section[] {
  const involved = new Set([section]);
  for (const each of involved) {
    for (const id of [...needsOf(each, 'css-of'), ...needsOf(each, 'related')])
      involved.add(byId.get(id) ?? section);
  }
  return [...involved].reverse();
}

/** Until the settings name the styles, an example gets the plain CSS files that it is documented in. */
export function homeCssOf({ layers }: Section): string[] {
  return [...new Set(layers.map(({ origin }) => origin.path))].filter((path) => path.endsWith('.css'));
}

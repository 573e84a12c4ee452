import { decodePercent } from '../../links/addresses.js';
import { type Place, warningAt } from '../../model/diagnostic.js';
import { decodeText } from '../../snapshot/decodeText.js';
import { joinPath } from '../../text/paths.js';
import { attributesOf, tagsIn } from '../markup/tags.js';
import type { SiteFiles } from '../siteFiles.js';
import { Sprite } from './sprite.js';

/** The files that `site.sprites` names at `place`. Their ids stay as they are, since CSS and scripts may name them. */
export function loadSprites(site: SiteFiles, names: readonly string[], place: Place): Sprite[] {
  return names.flatMap((name) => {
    const bytes = site.require(joinPath(name), 'setting', place);
    if (!bytes) return [];
    const sprite = new Sprite(decodeText(bytes) ?? '', '');
    if (sprite.isEmpty)
      site.diagnostics.push(warningAt(place, `"site.sprites" names ${name}, which holds no SVG.`));
    return sprite;
  });
}

/** The ids that markup names in `<use href="#id">` and does not define itself. */
export function symbolsWantedBy(markup: string): string[] {
  if (!/<use\b/i.test(markup)) return [];
  const wanted = new Set<string>();
  const defined = new Set<string | undefined>();
  for (const { name, text } of tagsIn(markup)) {
    const attributes = attributesOf(text);
    const address = attributes.get('href') ?? attributes.get('xlink:href') ?? '';
    defined.add(attributes.get('id'));
    if (name === 'use' && /^#./.test(address)) wanted.add(decodePercent(address.slice(1)));
  }
  return [...wanted].filter((id) => !defined.has(id));
}

import { type Place, warningAt } from '../../../base/model/diagnostic.js';
import { joinPath, nameOf } from '../../../base/text/paths.js';
import { decodePercent } from '../../../engine/links/addresses.js';
import { escapeHtml } from '../../../markdown/markdownText.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { attributesOf, tagsIn, withAttribute } from '../../markup/tags.js';
import type { SiteFiles } from '../../siteFiles.js';
import { Sprite } from './sprite.js';

/** What `site.sprites` names at `place`. The ids stay as they are, since CSS and scripts may name them. */
export function loadSprites(site: SiteFiles, names: readonly string[], place: Place): Sprite[] {
  return names.flatMap((name) => {
    const named = joinPath(name);
    const paths = site.list(named, place).filter((path) => path === named || path.endsWith('.svg'));
    return paths.flatMap((path) => {
      const bytes = site.require(path, 'setting', place);
      if (!bytes) return [];
      const text = decodeText(bytes) ?? '';
      const sprite = new Sprite(
        path === named ? text : asSymbol(text, nameOf(path).slice(0, -'.svg'.length)),
        '',
      );
      if (sprite.isEmpty)
        site.diagnostics.push(warningAt(place, `"site.sprites" names ${path}, which holds no SVG.`));
      return sprite;
    });
  });
}

/** An icon's own file as the symbol that a sprite builder makes of it. */
function asSymbol(svg: string, id: string): string {
  const root = tagsIn(svg).find(({ name }) => name === 'svg');
  if (!root || svg.includes('<symbol')) return svg;
  const sizeless = withAttribute(withAttribute(root.text, 'width', undefined), 'height', undefined);
  const start = withAttribute(sizeless, 'id', escapeHtml(id)).replace(/^<svg/i, '<symbol');
  return `${start}${svg.slice(root.index + root.text.length, svg.lastIndexOf('</svg'))}</symbol>`;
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

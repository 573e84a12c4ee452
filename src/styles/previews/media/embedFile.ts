import { lookup } from 'mrmime';
import { joinPath, parentOf } from '../../../base/text/paths.js';
import { parseAddress } from '../../../engine/links/addresses.js';
import type { SiteFiles } from '../../siteFiles.js';

const MOST_BYTES = 5_000_000;
// As `publishCss` writes them. It has inlined each font in its best format, so the other formats are left out.
const IMPORT = /(?<=@import ")[^"]+/g;
const IMAGE = /url\("([^"]+)"\)(?!\s*format)/g;

/**
 * A file of the site as a `data:` URL, with all that it refers to. When the site is opened from disk,
 * browsers let a sandbox load no file, so the page has to hand them over in this form.
 */
export function embedFile(
  site: SiteFiles,
  place: string,
  importers: readonly string[] = [],
): string | undefined {
  const content = site.files.get(place);
  const type = lookup(place) ?? 'text/plain';
  if (content === undefined || content.length > MOST_BYTES || importers.includes(place)) return undefined;
  const embed = (url: string): string | undefined => {
    const address = parseAddress(url, 'html');
    const embedded =
      address && embedFile(site, joinPath(parentOf(place), address.path), [...importers, place]);
    return embedded && embedded + address?.suffix.replace(/^[^#]*/, '');
  };
  const bytes = Buffer.from(type === 'text/css' ? embedInCss(String(content), place, embed) : content);
  return `data:${type}${type.startsWith('text/') ? ';charset=utf-8' : ''};base64,${bytes.toString('base64')}`;
}

/** Each image goes in a custom property, so that a sprite sheet is there once however many rules use it. */
function embedInCss(css: string, place: string, embed: (url: string) => string | undefined): string {
  const images = new Map<string, string>();
  const withImages = css.replace(IMAGE, (whole, url: string) => {
    const name = `--docstrata-${Buffer.from(joinPath(parentOf(place), url)).toString('hex')}`;
    if (!images.has(name)) {
      const data = embed(url);
      if (!data?.startsWith('data:image/')) return whole;
      images.set(name, `${name}: url("${data}");`);
    }
    return `var(${name})`;
  });
  return `${withImages.replace(IMPORT, (url) => embed(url) ?? url)}\n:root { ${[...images.values()].join(' ')} }`;
}

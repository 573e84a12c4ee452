import { lookup } from 'mrmime';
import type { Place } from '../../../base/model/diagnostic.js';
import { cached } from '../../../base/text/cached.js';
import { decodePercent, parseAddress } from '../../../engine/links/addresses.js';
import { editOf, type ScannedTag } from '../../../markdown/html/scanHtml.js';
import { escapeHtml } from '../../../markdown/markdownText.js';
import { splice } from '../../../markdown/splice.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import { attributesOf, tagsIn, withAttribute } from '../../markup/tags.js';
import type { SiteFiles } from '../../siteFiles.js';
import { dataUrl, URL_FUNCTION } from '../publishCss.js';
import { type Asset, findAsset, missingAsset } from './findAsset.js';
import { Sprite } from './sprite.js';
import { symbolsWantedBy } from './symbols.js';

/** Where a piece of markup was written, and the folders in which its addresses may start. */
interface Whence {
  place: Place;
  folders: readonly string[];
  /** Addresses of assets that the dialect declared, which are in the site already. */
  settled: readonly string[];
}

const ADDRESS = /^(?:(?:data-)?src|poster|data|background|(?:xlink:)?href)$/;
const CANDIDATE = /([^\s,]\S*[^\s,])(\s+[\d.]+[wx])?/g;

/** Puts the pictures, media, fonts and sprites that markup names in the site. */
export class PreviewMedia {
  readonly #sprites = new Map<string, Sprite>();

  /** `common` are the sprites of `site.sprites`. */
  constructor(
    private readonly site: SiteFiles,
    private readonly urlOf: (place: string) => string,
    private readonly common: readonly Sprite[],
  ) {}

  publish(markup: string, whence: Whence): string {
    const definitions = new Set<string>();
    const edits = tagsIn(markup).map((tag) => editOf(tag, this.#tag(tag, whence, definitions)));
    for (const id of symbolsWantedBy(markup)) {
      const parts = this.common.flatMap((sprite) => sprite.part(id) ?? []);
      // A group in one icon may have the name of another icon.
      const part = parts.find(({ definitions }) => definitions[0]?.startsWith('<symbol')) ?? parts[0];
      for (const definition of part?.definitions ?? []) definitions.add(definition);
    }
    // Gradients and masks are not drawn from an element that is not displayed.
    const holder = `<svg data-docstrata-sprites aria-hidden="true" style="position:absolute;width:0;height:0"><defs>${[...definitions].join('')}</defs></svg>`;
    return splice(markup, edits) + (definitions.size > 0 ? holder : '');
  }

  #tag({ name: element, text }: ScannedTag, whence: Whence, definitions: Set<string>): string {
    if (element === 'script') return text;
    if (element === 'style') return this.#css(text, whence);
    let tag = text;
    for (const [name, value] of attributesOf(text)) {
      let placed: string | undefined;
      if (name === 'style') placed = this.#css(value.replaceAll('&quot;', "'"), whence);
      else if (/^(?:data-)?srcset$/.test(name))
        placed = value.replace(
          CANDIDATE,
          (whole, url: string, size = ' 1x') => this.#url(url, whence)?.concat(size) ?? whole,
        );
      else if (element === 'use' && name.endsWith('href')) placed = this.#symbol(value, whence, definitions);
      // A link in an example is never followed, so its target is not missed.
      else if (ADDRESS.test(name)) placed = this.#url(value, whence, element !== 'a');
      if (placed && placed !== value) tag = withAttribute(tag, name, placed);
    }
    return tag;
  }

  #css(css: string, whence: Whence): string {
    return css.replace(URL_FUNCTION, (whole, ...groups: (string | undefined)[]) => {
      const url = this.#url(groups[0] ?? groups[1] ?? groups[2] ?? '', whence);
      return url ? `url(${url})` : whole;
    });
  }

  #url(written: string, whence: Whence, isNeeded = true): string | undefined {
    const file = this.#find(written, whence, isNeeded);
    if (!file) return undefined;
    // A sandbox may load a font only from the stylesheet itself.
    return lookup(file.path)?.startsWith('font/')
      ? dataUrl(file)
      : this.urlOf(this.site.copy(file.path, file.bytes)) + file.suffix;
  }

  #symbol(written: string, whence: Whence, definitions: Set<string>): string | undefined {
    const file = this.#find(written, whence, true);
    if (!file) return undefined;
    const prefix = `sprite${this.#sprites.size}-`;
    const sprite = cached(this.#sprites, file.path, () => new Sprite(decodeText(file.bytes) ?? '', prefix));
    const id = decodePercent(file.suffix.split('#')[1] ?? '');
    const part = sprite.part(id);
    if (!part)
      this.site.advise(
        whence.place,
        `${file.path} has no element with the id "${id}", so a preview shows nothing there.`,
      );
    for (const definition of part?.definitions ?? []) definitions.add(definition);
    return `#${escapeHtml(part?.id ?? id)}`;
  }

  #find(
    written: string,
    { place, folders, settled }: Whence,
    isNeeded: boolean,
  ): (Asset & { suffix: string }) | undefined {
    const address = settled.includes(written) ? undefined : parseAddress(written, 'html');
    if (!address || !/^(?:image|video|audio|font)\//.test(lookup(address.path) ?? '')) return undefined;
    const asset = findAsset(this.site, address.path, folders);
    if (!asset && isNeeded) this.site.advise(place, missingAsset(address.path));
    return asset && { ...asset, suffix: address.suffix };
  }
}

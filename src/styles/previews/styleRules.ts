import type { Node } from 'postcss-selector-parser';
import { cached } from '../../base/text/cached.js';
import { joinPath, parentOf } from '../../base/text/paths.js';
import { parseAddress } from '../../engine/links/addresses.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { Sheet } from '../css/sheet.js';
import { fillsAnAttribute, statesOf } from '../markup/modifierState.js';
import { classesOn, tagsIn } from '../markup/tags.js';
import { isUrl, type SiteFiles } from '../siteFiles.js';

/** Font services give no rules. */
export const FONT_SERVICE = /^(?:https?:)?\/\/(?:fonts\.|use\.typekit\.)/;

export interface LoadedSheets {
  sheets: Sheet[];
  /** False when some of the CSS lies elsewhere or does not parse. */
  isComplete: boolean;
  hasFontService: boolean;
}

/** Reads the stylesheets that are in the site, each once. */
export class StyleRules {
  readonly #sheets = new Map<string, Sheet | undefined>();

  constructor(private readonly site: SiteFiles) {}

  /** The stylesheets at `urls`, which start at the `files/` folder, with those that they import. */
  load(urls: readonly string[]): LoadedSheets {
    const placeOf = (folder: string, url: string): string =>
      isUrl(url) ? url : joinPath(folder, parseAddress(url, 'html')?.path ?? url);
    const places = new Set(urls.map((url) => placeOf('files', url)));
    const loaded: LoadedSheets = { sheets: [], isComplete: true, hasFontService: false };
    for (const place of places) {
      const css = this.site.files.get(place);
      const sheet =
        css === undefined ? css : cached(this.#sheets, place, () => Sheet.read({ css: String(css) }));
      if (sheet) loaded.sheets.push(sheet);
      else if (FONT_SERVICE.test(place)) loaded.hasFontService = true;
      else loaded.isComplete = false;
      for (const url of sheet?.imports ?? []) places.add(placeOf(parentOf(place), url));
    }
    return loaded;
  }
}

/** All the CSS of a preview, with its own `<style>` elements. Undefined when some of it is not known. */
export function sheetsFor(markup: string, { sheets, isComplete }: LoadedSheets): Sheet[] | undefined {
  const tags = tagsIn(markup);
  if (!isComplete || tags.some(({ name }) => name === 'link')) return undefined;
  const own = tags.filter(({ name }) => name === 'style');
  return [
    ...sheets,
    ...own.flatMap(({ text }) => Sheet.read({ css: text.replace(/^<[^>]*>|<[^<]*$/g, '') }) ?? []),
  ];
}

/** Whether the CSS knows nothing of a modifier. `markup` is its preview, and `plain` is the example without it. */
export function isStale(modifier: string, markup: string, plain: string, sheets: readonly Sheet[]): boolean {
  const [state] = statesOf(modifier);
  // The name of an icon does its work in an address, whether or not it is a class too.
  if (!state || fillsAnAttribute(state, markup, plain)) return false;
  const tags = tagsIn(markup);
  const present = new Set(tags.flatMap(({ text }) => classesOn(text)));
  const usual = new Set(tagsIn(plain).flatMap(({ text }) => classesOn(text)));
  const fits = (node: Node): boolean =>
    node.type === 'class'
      ? present.has(escapeHtml(node.value))
      : node.type !== 'tag' ||
        /^(?:html|body)$/.test(node.value) ||
        tags.some(({ name }) => name === node.value.toLowerCase());
  const isUsed = (key: string): boolean =>
    sheets.some((sheet) => sheet.mentionsOf(key).some(({ others }) => others.every(fits)));
  const isStyled = (name: string): boolean =>
    isUsed(`.${name}`) ||
    // The frame sets the attribute of such a state too.
    (name.startsWith('pseudo-class-') && isUsed(name.replace('pseudo-class-', '['))) ||
    sheets.some((sheet) => sheet.hasPatternFor(name));

  const known = [
    ...state.classes.flatMap((name) => {
      // A placeholder may be only part of a class, as in `icon-{{modifier_class}}`, or stand in no class at all.
      const made = present.has(escapeHtml(name))
        ? [name]
        : [...present].filter((each) => each.includes(name) && !usual.has(each));
      return made.length > 0 ? made.some(isStyled) : [];
    }),
    ...[...state.attributes.keys()].map(
      (name) => name === 'id' || isUsed(`[${name}`) || isUsed(`.pseudo-class-${name}`),
    ),
    ...(state.pseudoElement ? [isUsed(`::${state.pseudoElement}`)] : []),
  ];
  return known.includes(false);
}

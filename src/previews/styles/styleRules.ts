import postcss from 'postcss';
import type { Attribute, Node, Selector } from 'postcss-selector-parser';
import { parseAddress } from '../../links/addresses.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { addTo } from '../../text/addTo.js';
import { joinPath, parentOf } from '../../text/paths.js';
import { statesOf } from '../markup/modifierState.js';
import { classesOn, tagsIn } from '../markup/tags.js';
import { isUrl, type SiteFiles } from '../siteFiles.js';
import { compoundsOf, parseSelectors } from './selectors.js';

interface Sheet {
  /** By `.class`, `[attribute` or `::element`: for each selector that names it, what else it asks of that element. */
  uses: Map<string, Node[][]>;
  /** Such as `[class^="icon-"]`. */
  classPatterns: Attribute[];
  imports: string[];
}

/** Tells which modifiers the CSS of a preview knows nothing of. */
export class StyleRules {
  readonly #site: SiteFiles;
  readonly #sheets = new Map<string, Sheet | undefined>();

  constructor(site: SiteFiles) {
    this.#site = site;
  }

  /**
   * `markup` is the modifier's preview, and `urls` are its stylesheets, from the `files/` folder. False
   * where that cannot be told: without CSS, or with some that lies elsewhere or does not parse.
   */
  isStale(modifier: string, markup: string, urls: readonly string[]): boolean {
    const tags = tagsIn(markup);
    const sheets = this.#load(urls);
    if (!sheets?.length || tags.some(({ name }) => name === 'link')) return false;
    for (const { name, text } of tags)
      if (name === 'style')
        sheets.push(...[readSheet(text.replace(/^<[^>]*>|<[^<]*$/g, ''))].filter((own) => !!own));

    const present = new Set(tags.flatMap(({ text }) => classesOn(text)));
    const fits = (node: Node): boolean =>
      node.type === 'class'
        ? present.has(escapeHtml(node.value))
        : node.type !== 'tag' ||
          /^(?:html|body)$/.test(node.value) ||
          tags.some(({ name }) => name === node.value.toLowerCase());
    const isUsed = (key: string): boolean =>
      sheets.some(({ uses }) => uses.get(key)?.some((others) => others.every(fits)));
    const isStyled = (name: string): boolean =>
      isUsed(`.${name}`) ||
      // The frame sets the attribute of such a state too.
      isUsed(name.replace(/^pseudo-class-/, '[')) ||
      sheets.some(({ classPatterns }) =>
        classPatterns.some(({ value }) => value && name.includes(value.trim())),
      );

    const [state] = statesOf(modifier);
    if (!state) return false;
    const known = [
      ...state.classes.flatMap((name) => {
        // A placeholder may be only part of a class, as in `icon-{{modifier_class}}`, or stand in no class at all.
        const made = present.has(escapeHtml(name))
          ? [name]
          : [...present].filter((each) => each.includes(name));
        return made.length > 0 ? made.some(isStyled) : [];
      }),
      ...[...state.attributes.keys()].map(
        (name) => name === 'id' || isUsed(`[${name}`) || isUsed(`.pseudo-class-${name}`),
      ),
      ...(state.pseudoElement ? [isUsed(`::${state.pseudoElement}`)] : []),
    ];
    return known.includes(false);
  }

  #load(urls: readonly string[]): Sheet[] | undefined {
    const placeOf = (folder: string, url: string): string =>
      isUrl(url) ? url : joinPath(folder, parseAddress(url, 'html')?.path ?? url);
    const places = new Set(urls.map((url) => placeOf('files', url)));
    const sheets: Sheet[] = [];
    for (const place of places) {
      // Font services give no rules.
      if (/^(?:https?:)?\/\/(?:fonts\.|use\.typekit\.)/.test(place)) continue;
      const css = this.#site.files.get(place);
      if (css !== undefined && !this.#sheets.has(place)) this.#sheets.set(place, readSheet(String(css)));
      const sheet = this.#sheets.get(place);
      if (!sheet) return undefined;
      sheets.push(sheet);
      for (const url of sheet.imports) places.add(placeOf(parentOf(place), url));
    }
    return sheets;
  }
}

function readSheet(css: string): Sheet | undefined {
  const sheet: Sheet = { uses: new Map(), classPatterns: [], imports: [] };
  const read = (selector: Selector, around: readonly Node[]): void => {
    for (const compound of compoundsOf(selector)) {
      for (const node of compound) {
        const others = [...around, ...compound.filter((each) => each !== node)];
        if (node.type === 'class') addTo(sheet.uses, `.${node.value}`, others);
        else if (node.type === 'attribute' && node.attribute === 'class') sheet.classPatterns.push(node);
        else if (node.type === 'attribute') addTo(sheet.uses, `[${node.attribute}`, others);
        else if (node.type === 'pseudo') {
          addTo(sheet.uses, node.value.replace(/^:+/, '::'), others);
          for (const inner of node.nodes) read(inner, others);
        }
      }
    }
  };
  try {
    postcss.parse(css, { map: false }).walk((node) => {
      if (node.type === 'rule') for (const selector of parseSelectors(node.selector)) read(selector, []);
      if (node.type === 'atrule' && node.name === 'import')
        sheet.imports.push(/^(?:url\(\s*)?["']?([^"')\s]*)/.exec(node.params)?.[1] ?? '');
    });
  } catch {
    return undefined;
  }
  return sheet;
}

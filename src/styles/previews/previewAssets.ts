import type { Need } from '../../base/model/details.js';
import { errorAt, type Place, warningAt } from '../../base/model/diagnostic.js';
import type { Page, Section } from '../../base/model/page.js';
import { cached } from '../../base/text/cached.js';
import { isWithin, joinPath, parentOf } from '../../base/text/paths.js';
import type { Config } from '../../engine/config/loadConfig.js';
import { encodePath } from '../../markdown/markdownText.js';
import type { Traversal } from '../../repository/traverse/traverse.js';
import type { Use } from '../../repository/traverse/uses.js';
import { compilerFor, findCompiler, missingMessage } from '../compilers/findCompiler.js';
import type { Styling } from '../markup/placeState.js';
import { wrap } from '../markup/wrapper.js';
import { isUrl, placeOf, type SiteFiles } from '../siteFiles.js';
import { PreviewCheck } from './check/previewCheck.js';
import type { Finding } from './check/shown.js';
import type { Preview } from './listPreviews.js';
import { embedFile } from './media/embedFile.js';
import { PreviewMedia } from './media/previewMedia.js';
import { loadSprites, symbolsWantedBy } from './media/symbols.js';
import { compileOwnStyles, type OwnStyles } from './ownStyles.js';
import { publishCss } from './publishCss.js';
import { hasOwnCss, homeCssOf, involvedIn, needsOf } from './sectionStyles.js';
import { isStale, type LoadedSheets, StyleRules, sheetsFor } from './styleRules.js';

/** URLs from the `files/` folder, which is where a preview's relative addresses start. */
interface Resources {
  css: string[];
  scripts: string[];
}

/** What previews load: the project's styles and scripts, and the files that their markup points at. */
export class PreviewAssets {
  readonly common: Resources;
  readonly #site: SiteFiles;
  readonly #sections: Map<string, Section>;
  readonly #hasSettings: boolean;
  readonly #media: PreviewMedia;
  readonly #rules: StyleRules;
  /** An old site's folder tends to lie above its styles. */
  readonly #cssFolders: string[];
  readonly #rootClasses: Omit<Styling, 'sheets'>;
  readonly #check = new PreviewCheck();
  readonly #scriptTexts = new Map<string, string | undefined>();
  readonly #places = new Map<string, string>();
  readonly #own: OwnStyles = { shared: [], bySection: new Map() };

  constructor(
    pages: readonly Page[],
    config: Config,
    traversal: Traversal,
    site: SiteFiles,
    settingsPlace: Place,
  ) {
    const { css = [], scripts = [], sprites = [], htmlClass, bodyClass = '' } = config.site ?? {};
    const sections = pages.flatMap((page) => (page.layout === 'prose' ? [] : page.sections));
    const styled = sections.filter(hasOwnCss);
    const compile = styled.length > 0 ? findCompiler(traversal.workspace, site) : undefined;
    this.#site = site;
    this.#rootClasses = { htmlClass, bodyClass };
    this.#media = new PreviewMedia(
      site,
      (place) => this.#url(place),
      loadSprites(site, sprites, settingsPlace),
    );
    this.#rules = new StyleRules(site);
    this.#cssFolders = css.flatMap((name) => (isUrl(name) ? [] : parentOf(joinPath(name))));
    this.#hasSettings = config.site?.css !== undefined;
    this.#sections = new Map(sections.map((section) => [section.id, section]));

    if (compile && styled.length > 0) this.#own = compileOwnStyles(styled, traversal.files, compile, site);
    else if (styled[0]?.layers[0] && css.length === 0)
      site.diagnostics.push(errorAt(styled[0].layers[0].origin, missingMessage(traversal.workspace)));

    const stylesheet = (name: string): string | undefined => {
      const path = joinPath(name);
      const bytes = site.require(path, 'setting', settingsPlace);
      const compiler = compilerFor(path);
      if (!bytes || !compiler) return bytes && publishCss(site, path, bytes);
      const run = findCompiler(traversal.workspace, site, compiler);
      if (!run)
        site.diagnostics.push(errorAt({ path, line: 1 }, missingMessage(traversal.workspace, compiler)));
      const compiled = run?.(path);
      return compiled && publishCss(site, path, compiled.css, `${placeOf(path)}.css`);
    };
    this.common = {
      css: css
        .flatMap((name) => (isUrl(name) ? name : (stylesheet(name) ?? [])))
        .map((place) => this.#url(place)),
      scripts: scripts.flatMap((name) => this.#script(name, 'setting', settingsPlace)),
    };
  }

  /** What a section's previews need besides the common ones. */
  resourcesOf(section: Section, isShown = section.examples.some(({ preview }) => preview)): Resources {
    const all = involvedIn(section, this.#sections);
    const own = all.flatMap(({ id }) => this.#own.bySection.get(id)?.place ?? []);
    const scripts = all.flatMap((each) =>
      (each.details.needs ?? []).flatMap((need) =>
        need.kind === 'script' ? this.#script(need.value, useOf(need), placeOfSection(each)) : [],
      ),
    );
    const css = hasOwnCss(section) ? [...this.#own.shared, ...own] : isShown ? this.#homeCss(section) : [];
    return { css: css.map((place) => this.#url(place)), scripts: [...new Set(scripts)] };
  }

  #homeCss(section: Section): string[] {
    if (this.#hasSettings) return [];
    return homeCssOf(section).flatMap((path) => {
      if (this.#site.files.has(placeOf(path))) return placeOf(path);
      const bytes = this.#site.read(path, 'siteLink');
      return bytes ? publishCss(this.#site, path, bytes) : [];
    });
  }

  compiledCss({ id }: Section): string | undefined {
    return this.#own.bySection.get(id)?.css;
  }

  relatedTo(section: Section): Section[] {
    return needsOf(section, 'related').flatMap((id) =>
      id === section.id ? [] : (this.#sections.get(id) ?? []),
    );
  }

  /** The markup with the images and media that it shows put in the site. */
  async withMedia(markup: string, section: Section): Promise<string> {
    const folders = [...section.origins.map(({ path }) => parentOf(path)), ...this.#cssFolders];
    let result = markup;
    for (const need of section.details.needs ?? []) {
      const { kind, value, written = value } = need;
      if (kind !== 'asset' || !result.includes(written)) continue;
      const bytes = this.#site.readOrRefusal(value, useOf(need));
      if (typeof bytes === 'string')
        this.#site.diagnostics.push(warningAt(placeOfSection(section), `the asset ${value} ${bytes}.`));
      else result = result.replaceAll(written, this.#url(this.#site.copy(value, bytes)));
    }
    const settled = section.details.needs?.flatMap(({ kind, value, written = value }) =>
      kind === 'asset' ? [written, encodePath(`../${placeOf(value)}`)] : [],
    );
    return this.#media.publish(result, { place: placeOfSection(section), folders, settled: settled ?? [] });
  }

  /** Drops the warnings of `work`, which shows text that is no longer in force and so needs no mending. */
  async withoutWarnings<Result>(work: () => Promise<Result>): Promise<Result> {
    const { diagnostics, advice } = this.#site;
    const [problems, advised] = [diagnostics.length, advice.size];
    const result = await work();
    diagnostics.length = problems;
    if (advice.size > advised) for (const key of [...advice.keys()].slice(advised)) advice.delete(key);
    return result;
  }

  stylingOf(section: Section): Styling {
    return { ...this.#rootClasses, sheets: this.#sheetsOf(section).sheets };
  }

  /** Notes a preview for `report`. `published` is its markup as `withMedia` gave it. */
  check({ modifier, isLead, example, wrapped, wrapper }: Preview, published: string, section: Section): void {
    // An example whose modifiers name its symbol has none of its own to miss.
    if (!modifier && /<use\b[^>]*modifier/.test(example.template ?? '')) return;
    const css = this.#sheetsOf(section);
    const sheets = css.sheets.length > 0 ? sheetsFor(wrapped, css) : undefined;
    let stale: Finding | undefined;
    const plain = wrap(example.code, wrapper);
    if (modifier && isLead && sheets && isStale(modifier.name, wrapped, plain, sheets)) {
      const layer = section.layers.find(({ note }) =>
        note.details.modifiers?.some(({ name }) => name === modifier.name),
      );
      stale = {
        place: layer?.origin ?? placeOfSection(section),
        message: `no rule in the preview's CSS matches the modifier ${modifier.name} of ${section.id}. Correct or remove it, or rebuild the CSS.`,
      };
    }
    const scripts = [...this.common.scripts, ...this.resourcesOf(section).scripts].map((url) =>
      cached(this.#scriptTexts, url, () => this.#site.files.get(this.#places.get(url) ?? '')?.toString()),
    );
    const stillWanted = symbolsWantedBy(published);
    const missingSymbols = symbolsWantedBy(wrapped).filter((id) => stillWanted.includes(id));
    this.#check.add({ place: placeOfSection(section), markup: wrapped, missingSymbols, scripts }, css, stale);
  }

  /** Warns of what the checked previews lack. */
  report(): Finding[] {
    const { htmlClass = '', bodyClass } = this.#rootClasses;
    return this.#check.report(this.#site, `${htmlClass} ${bodyClass}`.split(/\s+/));
  }

  /** All that previews have asked for so far, as `data:` URLs by address. */
  embedded(): Record<string, string | undefined> {
    return Object.fromEntries([...this.#places].map(([url, place]) => [url, embedFile(this.#site, place)]));
  }

  #sheetsOf(section: Section): LoadedSheets {
    return this.#rules.load([...this.common.css, ...this.resourcesOf(section).css]);
  }

  #url(place: string): string {
    if (isUrl(place)) return place;
    const url = encodePath(`../${place}`);
    this.#places.set(url, place);
    return url;
  }

  #script(name: string, use: Use, place: Place): string[] {
    if (isUrl(name)) return [name];
    const bytes = this.#site.require(joinPath(name), use, place);
    return bytes ? [this.#url(this.#site.copy(joinPath(name), bytes))] : [];
  }
}

/** A comment may climb out of the folder that the settings give, and then it names a file like any other comment. */
function useOf({ value, within }: Need): Use {
  return within && isWithin(within, value) ? 'asset' : 'siteLink';
}

function placeOfSection({ origins }: Section): Place {
  return origins[0] ?? { path: '.', line: 1 };
}

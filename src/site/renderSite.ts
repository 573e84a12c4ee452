import { basename } from 'node:path';
import GithubSlugger from 'github-slugger';
import type { Place } from '../base/model/diagnostic.js';
import type { Page, Section } from '../base/model/page.js';
import type { Plugin } from '../base/model/plugin.js';
import { joinPath } from '../base/text/paths.js';
import { capitalize, count } from '../base/text/wording.js';
import type { Config } from '../engine/config/loadConfig.js';
import type { Extraction } from '../engine/extract/extract.js';
import { surroundingsOf } from '../engine/links/addresses.js';
import { PageText } from '../engine/render/pageText.js';
import { toModel } from '../engine/render/toModel.js';
import { PreviewAssets } from '../styles/previews/previewAssets.js';
import { publishCss } from '../styles/previews/publishCss.js';
import { isUrl, SiteFiles, urlBetween } from '../styles/siteFiles.js';
import { runTemplates } from '../styles/templates/runTemplates.js';
import pageScript from './client/page.ts?script';
import { AddOns } from './html/addOns.js';
import { withEmoji } from './html/emoji.js';
import { layerNames } from './pages/layerNames.js';
import { navigationFor, pagesBelow } from './pages/navigation.js';
import { homepage, notesPages } from './pages/notesPages.js';
import type { PageContext } from './pages/pageContext.js';
import { previewFiles, type ShownPreview } from './pages/previewPages.js';
import { proseHtml } from './pages/proseHtml.js';
import { searchEntries } from './pages/searchIndex.js';
import { sectionView, titleHtml } from './pages/sectionView.js';
import { HOME, SiteMap } from './pages/siteMap.js';
import { STYLES } from './theme/styles.js';
import { loadTemplates } from './theme/templates.js';

const MOST_CARD_LINKS = 8;

/** The files of the site. `sourceUrl` serves where the settings give none. */
export async function renderSite(
  written: Page[],
  config: Config,
  { traversal, dialects }: Pick<Extraction, 'traversal' | 'dialects'>,
  sourceUrl?: string,
  plugins?: readonly Plugin[],
): Promise<SiteFiles> {
  const { workspace } = traversal;
  const settings = config.site ?? {};
  const settingsPlace: Place = { path: config.file ?? '.', line: 1 };
  const site = await SiteFiles.open(traversal);
  for (const name of settings.assets ?? [])
    for (const path of site.list(joinPath(name), settingsPlace)) site.named.add(path);
  const documentation = await runTemplates(written, traversal, site, settings.namespaces, plugins);
  const home = await homepage(settings.homepage, site, settingsPlace);
  const pages = [
    ...(home ? [home] : []),
    ...documentation,
    ...(await notesPages(dialects, site, settingsPlace)),
  ];
  const map = new SiteMap(
    { workspace, config },
    pages,
    site,
    settings.sourceUrl ?? config.sourceUrl ?? sourceUrl,
  );
  const assets = new PreviewAssets(documentation, config, traversal, site, settingsPlace);
  const addOns = new AddOns(workspace, site);
  const branding = copyBranding(site, settings, settingsPlace);
  const render = loadTemplates(site, settings.theme, settingsPlace);
  const layers = layerNames(
    documentation,
    traversal.sources.map(({ layer }) => layer),
  );
  const below = pagesBelow(pages);
  const homes = new Map<Section, Page>(
    pages.flatMap((page) => page.sections.map((section) => [section, page])),
  );
  const inherited = dialects.find(({ dialect }) => dialect.site)?.dialect.site;
  const title =
    settings.title ??
    inherited?.title ??
    withEmoji(
      pages.find((page) => page.text && page !== home)?.title ?? capitalize(basename(workspace.directory)),
    );
  const lang = settings.lang ?? 'en';
  const resources = JSON.stringify({
    ...assets.common,
    htmlClass: settings.htmlClass,
    bodyClass: settings.bodyClass ?? '',
  });
  const shownPreviews: ShownPreview[] = [];

  function write(from: string, map: SiteMap, content: object, index?: number): void {
    const local = (place: string): string => (isUrl(place) ? place : urlBetween(from, place));
    const neighbour = (page: Page | undefined): object | false =>
      page ? { titleHtml: titleHtml(page.title), url: map.url(from, page.path) } : false;
    const view = {
      root: '../'.repeat(from.split('/').length - 1) || './',
      site: {
        title,
        lang,
        logo: branding.logo ? local(branding.logo) : false,
        extraCss: branding.css.map(local),
      },
      ...inherited?.values,
      data: { ...inherited?.data, ...settings.data },
      resources,
      navigation: { children: navigationFor(from, below, map) },
      previous: index !== undefined && neighbour(pages[index - 1]),
      next: neighbour(pages[index === undefined ? 0 : index + 1]),
      ...content,
    };
    site.files.set(from, render('layout', view));
  }

  function cardsFor(from: string, list: readonly Page[]): object[] {
    return list.map((page) => {
      const links =
        page.layout === 'prose' && page.contents.length === 0
          ? page.sections
              .filter(({ depth, title }) => depth > 0 && depth <= 2 && title !== page.title)
              .map(({ title, anchor }) => ({ title, page: page.path, anchor }))
          : page.contents.filter(({ depth }) => depth === 1);
      return {
        titleHtml: titleHtml(page.title),
        url: map.url(from, page.path),
        links: links
          .slice(0, MOST_CARD_LINKS)
          .map((link) => ({ titleHtml: titleHtml(link.title), url: map.url(from, link.page, link.anchor) })),
        more: links.length > MOST_CARD_LINKS && `and ${links.length - MOST_CARD_LINKS} more`,
      };
    });
  }

  // A lone folder of pages needs no card of its own.
  const listed = (below.get(undefined) ?? []).flatMap((page) =>
    page === home ? [] : page.layout === 'contents' ? (below.get(page.path) ?? []) : page,
  );
  async function writePage(page: Page, index: number, map: SiteMap, previews: ShownPreview[]): Promise<void> {
    const from = map.placeOf(page.path);
    const context: PageContext = {
      page,
      text: new PageText({ ...page, guide: documentation }, surroundingsOf({ workspace, config })),
      map,
      assets,
      html: { slugger: new GithubSlugger(), resolve: (url) => map.resolve(url, page), addOns },
      layerNames: layers,
      shownPreviews: previews,
      urlOf: (section) => map.url(from, homes.get(section)?.path ?? page.path, section.anchor),
      renderPartial: render,
    };
    const content = {
      page: {
        title: withEmoji(page.title),
        layout: page.layout,
        hasOwnTitle: withEmoji(page.title) !== title,
      },
      ...(await contentOf(context)),
      // Prose lists the pages below it in its text.
      cards: cardsFor(from, page === home ? listed : (page.layout !== 'prose' && below.get(page.path)) || []),
    };
    write(from, map, content, index);
  }

  for (const [index, page] of pages.entries()) await writePage(page, index, map, shownPreviews);
  const [sole] = pages.length === 1 ? pages : [];
  // The only page keeps its own address too, which stays the same when the site gets a second page.
  if (!map.hasHome && sole) await writePage(sole, 0, map.withHome(sole), []);
  else if (!map.hasHome) {
    const summary = `${count([...homes.keys()].filter(({ origins }) => origins.length > 0).length, 'section')} on ${count(listed.length, 'page')}`;
    write(HOME, map, {
      page: { title: false, layout: 'contents' },
      heading: title,
      summary,
      cards: cardsFor(HOME, listed),
    });
  }

  assets.report();
  for (const [path, content] of previewFiles(shownPreviews, lang, resources)) site.files.set(path, content);
  const model = JSON.stringify(toModel({ pages: written, diagnostics: [] }));
  site.files
    .set('static/site.css', addOns.styles + STYLES)
    .set('static/site.js', pageScript)
    .set('static/embedded.js', dataScript(assets.embedded()))
    .set('static/search.js', dataScript(searchEntries(pages, map)))
    .set('model.json', `${model}\n`)
    .set('model.js', `window.docstrata = ${model};\n`);
  return site;
}

function dataScript(data: object): string {
  return `document.currentScript.data = ${JSON.stringify(data)};\n`;
}

async function contentOf(context: PageContext): Promise<object> {
  const { page, html } = context;
  if (page.text && page.layout === 'prose') {
    const heading = !page.sections.some(({ depth }) => depth === 1) && withEmoji(page.title);
    return { heading, proseHtml: await proseHtml(context) };
  }
  // A heading in a description must not take a section's anchor.
  for (const { anchor } of page.sections) if (!anchor.includes('.')) html.slugger.slug(anchor);
  const sections: object[] = [];
  for (const section of page.sections) sections.push(await sectionView(section, context));
  return { heading: page.layout === 'contents' && withEmoji(page.title), sections };
}

function copyBranding(
  site: SiteFiles,
  { logo, extraCss = [] }: NonNullable<Config['site']>,
  place: Place,
): { logo: string | undefined; css: string[] } {
  const copied = (name: string, publish: (path: string, bytes: Buffer) => string): string | undefined => {
    const bytes = isUrl(name) ? undefined : site.require(joinPath(name), 'setting', place);
    return isUrl(name) ? name : bytes && publish(joinPath(name), bytes);
  };
  const css = extraCss.flatMap((name) => copied(name, (path, bytes) => publishCss(site, path, bytes)) ?? []);
  for (const file of site.named)
    copied(file, (path, bytes) =>
      path.endsWith('.css') ? publishCss(site, path, bytes) : site.copy(path, bytes),
    );
  return { logo: logo && copied(logo, (path, bytes) => site.copy(path, bytes)), css };
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { hasPreview, type Section } from '../../../base/model/page.js';
import { cached } from '../../../base/text/cached.js';
import {
  isWithinAny,
  joinPath,
  leadsOutside,
  nameOf,
  parentOf,
  sharedStart,
} from '../../../base/text/paths.js';
import type { Config } from '../../../engine/config/loadConfig.js';
import { parseAddress } from '../../../engine/links/addresses.js';
import { isUrl } from '../../../styles/siteFiles.js';
import { builderClassNotes, pageClassNotes } from './builderClassNotes.js';
import { findStyles } from './findStyles.js';
import { builderAssets, builderNotes, readOldBuilder } from './oldBuilder.js';
import type { OldSetUp } from './oldSites.js';

/** The site's settings: from the old settings, else from the old site's first page, else from the files. */
export async function siteSettings(
  old: OldSetUp,
  config: Config,
  sections: readonly Section[],
  notes: string[],
): Promise<NonNullable<Config['site']>> {
  const { files, kss, oldSites, sites } = old;
  const shown = sections.filter(hasPreview);
  const isKss = config.dialects.includes('kss-node');
  const built = isKss ? oldSites.find(({ page }) => page) : undefined;
  const told = kss && (kss.css.length > 0 || !built) ? kss : undefined;
  const { title = built?.page?.title } = kss ?? {};
  const from = told?.destination ?? built?.folder ?? '';
  const source = told?.file ?? joinPath(from, 'index.html');
  const locateAll = (urls: readonly string[], mend: string): string[] =>
    urls.flatMap((url) => {
      const found = locate(url, from, old, notes);
      if (!found) notes.push(`${source} names ${url}, which is not there. ${mend}`);
      return found ?? [];
    });

  const urls = told?.css ?? built?.page?.css ?? [];
  const css = locateAll(urls, 'If it is a build product, build it and add it to site.css.');
  const scriptUrls = kss?.js.length ? kss.js : (built?.page?.js ?? []);
  const scripts = locateAll(scriptUrls, 'Build it and add it to site.scripts.');
  if (!told && css.length > 0) notes.push(`previews use the stylesheets that ${source} links to.`);
  // Without settings, a preview gets the plain CSS that it is documented in, or Sass that its dialect names.
  const isPlain = ({ origins }: Section): boolean => origins.every(({ path }) => path.endsWith('.css'));
  const hasOwn = ({ details }: Section): boolean =>
    details.needs?.some(({ kind }) => kind === 'own-css') ?? false;
  const homes = shown.flatMap(({ origins }) => origins.map(({ path }) => path));
  // Until the package with the comments is installed, there are no examples to go by.
  const awaitsExamples = config.sources.some((source) => files.inPackage(source) === 'awaited');
  if (awaitsExamples && shown.length === 0 && css.length === 0)
    css.push(...(await findStyles(old, [], notes)));
  if (shown.length > 0 && (css.length < urls.length || css.every(isUrl)) && !shown.some(hasOwn)) {
    if (!shown.every(isPlain)) css.push(...(await findStyles(old, shown, notes)));
    else if (css.length > 0) css.push(...homes);
  }

  const builder = isKss ? await readOldBuilder(old) : undefined;
  if (builder) {
    const inProject = (url: string): string | undefined => {
      const path = pathOf(url, kss?.destination ?? from);
      return files.has(path) && !isWithinAny(sites, path) ? path : undefined;
    };
    const more = builderAssets(builder, inProject, [...urls, ...scriptUrls, ...css, ...scripts], notes);
    if (more.css.length > 0 && css.length === 0 && shown.every(isPlain)) css.push(...homes);
    // What comes from other hosts is a font or a framework, which the project's own rules override.
    css.unshift(...more.css.filter(isUrl));
    css.push(...more.css.filter((name) => !isUrl(name)));
    scripts.push(...more.scripts);
    notes.push(...(await pageClassNotes(builder, old)));
  }
  if (isKss) notes.push(...(await builderNotes(old)));
  notes.push(...(await builderClassNotes(old, shown)));

  const sources = config.sources.map((source) => joinPath(source));
  const inSources = files.paths.filter((path) => isWithinAny(sources, path) && !isWithinAny(sites, path));
  const homepage = isKss ? findHomepage(old, inSources, notes) : undefined;
  const namespaces = isKss ? await findNamespaces(old, inSources, notes) : {};
  return {
    ...(title && { title }),
    ...(homepage && { homepage }),
    ...(css.length > 0 && { css: [...new Set(css)] }),
    ...(scripts.length > 0 && { scripts }),
    ...(builder?.htmlClass && { htmlClass: builder.htmlClass }),
    ...(builder?.bodyClass && { bodyClass: builder.bodyClass }),
    ...(Object.keys(namespaces).length > 0 && { namespaces }),
  };
}

/** Where a local URL on a page in the folder `from` leads. */
function pathOf(url: string, from: string): string {
  const written = parseAddress(url, 'html')?.path ?? url;
  return written.startsWith('/') ? joinPath(written.slice(1)) : joinPath(from, written);
}

/** The file behind a URL of the old site. Builds copy files there, so one of the same name stands in. */
function locate(url: string, from: string, old: OldSetUp, notes: string[]): string | undefined {
  const { workspace, files, sites } = old;
  if (isUrl(url)) return url.replace(/^\/\//, 'https://');
  const path = pathOf(url, from);
  const isOld = (each: string): boolean => isWithinAny(sites, each);
  if ((files.has(path) && !isOld(path)) || files.inPackage(path)) return path;

  const sharedEnd = (other: string): number =>
    sharedStart(path.split('/').reverse(), other.split('/').reverse());
  if (files.has(path)) {
    notes.push(
      `${path} lies in the old site. Before you remove that, name your build's own copy in the settings.`,
    );
    return path;
  }
  const isCopy = isWithinAny(files.ownSites, path);
  if (!isCopy && !leadsOutside(workspace.toRoot(path)) && existsSync(join(workspace.directory, path))) {
    notes.push(`${path} is not in Git, so build or install it before docstrata site.`);
    return path;
  }
  const [namesake] = files.paths
    .filter((each) => nameOf(each) === nameOf(path) && !each.includes('kss-assets/'))
    .sort((a, b) => Number(isOld(a)) - Number(isOld(b)) || sharedEnd(b) - sharedEnd(a));
  if (namesake) notes.push(`${path} is not there, so previews use ${namesake}.`);
  return namesake;
}

function findHomepage({ files, kss }: OldSetUp, inSources: string[], notes: string[]): string | undefined {
  const folders = kss?.homepage ? [parentOf(kss.file), '', ...kss.sources] : [];
  for (const name of kss?.homepage ? [kss.homepage] : ['homepage.md', 'styleguide.md']) {
    const paths = folders.map((folder) => joinPath(folder, name));
    const found =
      paths.find(files.has) ??
      paths.find((path) => files.inPackage(path) && name.includes('node_modules/')) ??
      inSources.find((path) => nameOf(path) === nameOf(name));
    if (found) return found;
  }
  if (kss?.homepage) notes.push(`${kss.file} names the homepage ${kss.homepage}, which is not there.`);
  return undefined;
}

/** For each `@name/path.twig` in the templates, the folder that holds most of those paths. */
async function findNamespaces(
  { files, kss }: OldSetUp,
  inSources: readonly string[],
  notes: string[],
): Promise<Record<string, string>> {
  const templates = files.paths.filter((path) => path.endsWith('.twig'));
  const texts = await files.read(inSources.filter((path) => path.endsWith('.twig')));
  const votes = new Map<string, Map<string, number>>();
  for (const mention of new Set([...texts.values()].join('\n').match(/(?<=["']@)[\w-]+\/[\w./-]+\.twig/g))) {
    const name = mention.slice(0, mention.indexOf('/'));
    const rest = mention.slice(name.length);
    if (kss?.namespaces[name]) continue;
    const folders = cached(votes, name, () => new Map<string, number>());
    for (const path of templates.filter((each) => `/${each}`.endsWith(rest))) {
      const folder = path.slice(0, -rest.length) || '.';
      folders.set(folder, (folders.get(folder) ?? 0) + 1);
    }
  }
  const found = [...votes].flatMap(([name, folders]) => {
    const [folder] = [...folders].sort((a, b) => b[1] - a[1])[0] ?? [];
    if (folder) notes.push(`the Twig namespace @${name} is taken to be ${folder}/.`);
    else notes.push(`no folder was found for the Twig namespace @${name}. Add it to site.namespaces.`);
    return folder ? [[name, folder]] : [];
  });
  return { ...Object.fromEntries(found), ...kss?.namespaces };
}

import { isWithin, isWithinAny, joinPath, nameOf, parentOf } from '../../../base/text/paths.js';
import { listInWords } from '../../../base/text/wording.js';
import { type ScannedTag, scanHtml } from '../../../markdown/html/scanHtml.js';
import { isUrl } from '../../../styles/siteFiles.js';
import { type OldSetUp, urlsIn } from './oldSites.js';

/** What the old builder's page put around every example. */
export interface OldBuilder {
  /** Its page template, or else a page that it generated. */
  page: string;
  htmlClass: string;
  bodyClass: string;
  /** The classes of the elements that directly hold an example. */
  wrapperClasses: string[];
  /** URLs as written, without those of the builders that come with kss-node. */
  css: string[];
  js: string[];
  hasInlineStyles: boolean;
}

const TEMPLATE = /\.(?:html?|hbs|handlebars|twig|njk|nunjucks|mustache)$/;
const COMMENT = /<!--[\s\S]*?-->|\{\{!--[\s\S]*?--\}\}|\{\{![\s\S]*?\}\}|\{#\s[\s\S]*?#\}/g;
/** What a template writes only sometimes, or works out when it runs. */
const COMPUTED =
  /\{\{~?#[\s\S]*?\{\{~?\/[^}]*\}\}|\{%-?\s*if\b[\s\S]*?endif\s*-?%\}|[\w-]*\{[{%][\s\S]*?[%}]\}+[\w-]*/g;
const STOCK_ASSET = /^(?:kss[\w-]*|scrollspy|less|(?:run_)?prettify|highlight|hljs|prism)(?:\.\w+)*$/;
const STOCK_SCRIPT = /(?:^|\/)(?:kss-assets\/|public\/|hljs\.js$)/;
const STOCK_BUILDER = /(?:^|\/)builder\/(?:handlebars|twig|nunjucks)$/;
const ADDS_HELPER = /\b(?:registerHelpers?|extendFilter|extendFunction|extendTag|addFilter|addGlobal)\(/;
const SITE_SERVICE = /highlight\.?js|prism|prettify|analytics|googletagmanager/i;
/** A script in the page's head turns `no-js` into `js`, and the `kss` classes belong to the old site's own look. */
const NOT_FOR_EXAMPLES = /^(?:kss(?:[-_]|$)|no-js$)/;

export async function readOldBuilder(old: OldSetUp): Promise<OldBuilder | undefined> {
  const { files, oldSites } = old;
  const folders = [...builderFolders(old), ...oldSites.map(({ folder }) => folder)];
  for (const folder of folders) {
    const isBuilt = oldSites.some((site) => site.folder === folder && site.page);
    const isIndex = (path: string): boolean => parentOf(path) === folder && nameOf(path).startsWith('index.');
    const templates = files.paths.filter((path) => TEMPLATE.test(path) && isWithin(folder, path));
    const page = templates.find(isIndex);
    if (!page) continue;
    // The head or the whole layout may be a partial.
    const parts = isBuilt
      ? []
      : templates.filter((path) => /head|foot|layout|base|script/i.test(path.slice(folder.length)));
    const html = [...(await files.read([page, ...parts])).values()].join('\n').replace(COMMENT, '');
    const tags = scanHtml(html, { rough: true });
    const classesOf = (name: string): string =>
      classesIn(tags.find((tag) => tag.name === name && !tag.closes)).join(' ');
    const own = (pattern: RegExp): string[] =>
      urlsIn(tags, pattern).filter(
        (url) => !/\{[{%]/.test(url) && !SITE_SERVICE.test(url) && !STOCK_ASSET.test(nameOf(url)),
      );
    const wrappers = tags.filter(({ name, index, text }) => {
      const end = index + text.length;
      return name === 'div' && /^\s*\{\{+\s*(?:\w+\.)?(?:markup|example)\b/.test(html.slice(end, end + 200));
    });
    return {
      page,
      htmlClass: classesOf('html'),
      bodyClass: classesOf('body'),
      wrapperClasses: [...new Set(wrappers.flatMap(classesIn))],
      css: own(/^<link\b.*stylesheet/is),
      js: own(/^<script\b/i),
      hasInlineStyles: tags.some(({ name }) => name === 'style'),
    };
  }
  return undefined;
}

/** The builder's stylesheets and scripts that previews can use. Notes name the rest. */
export function builderAssets(
  builder: OldBuilder,
  locate: (url: string) => string | undefined,
  inUse: readonly string[],
  notes: string[],
): { css: string[]; scripts: string[] } {
  const stemOf = (url: string): string => nameOf(url).replace(/^_|[.?#].*/g, '');
  const isNew = (url: string): boolean =>
    isUrl(url)
      ? !inUse.some((each) => each.endsWith(url))
      : !inUse.some((each) => stemOf(each) === stemOf(url));
  const carry = (urls: string[], setting: string, takesUrls: boolean): string[] => {
    const places = [...new Set(urls)].filter(isNew).map((url) => {
      if (!isUrl(url)) return { url, place: locate(url) };
      return { url, place: takesUrls ? url.replace(/^\/\//, 'https://') : undefined };
    });
    const carried = places.flatMap(({ place }) => place ?? []);
    const left = places.flatMap(({ url, place }) => (place ? [] : url));
    if (carried.length > 0) notes.push(`previews use ${listInWords(carried)}, as ${builder.page} did.`);
    if (left.length > 0)
      notes.push(
        `${builder.page} also loads ${listInWords(left)}. Add what the examples need to ${setting}.`,
      );
    return carried;
  };
  if (builder.hasInlineStyles)
    notes.push(
      `${builder.page} has a <style> element. If the examples need its rules, put them in a file under site.css.`,
    );
  // Scripts from other hosts are as likely to be the old site's analytics.
  return { css: carry(builder.css, 'site.css', true), scripts: carry(builder.js, 'site.scripts', false) };
}

/** Names what only the user can carry over: helpers, which are code, and a builder that is a package. */
export async function builderNotes(old: OldSetUp): Promise<string[]> {
  const { files, kss } = old;
  const folders = [...builderFolders(old), ...(kss?.helpers ?? [])];
  const scripts = await files.readAll(
    (path) => /\.[cm]?js$/.test(path) && !STOCK_SCRIPT.test(path) && isWithinAny(folders, path),
  );
  const helpers = [...scripts].flatMap(([path, text]) => (ADDS_HELPER.test(text) ? path : []));
  const notes = folders
    .filter((folder) => !files.exists(folder) && !STOCK_BUILDER.test(folder))
    .map(
      (folder) =>
        `${kss?.file} names ${folder}, which the repository does not hold. If the examples need its classes, stylesheets, sprites or helpers, add them to the site's settings.`,
    );
  if (helpers.length > 0)
    notes.unshift(
      `template helpers are code, which init does not carry over: ${listInWords(helpers)}. If examples use them, pass them in a plugin with --plugin.`,
    );
  return notes;
}

function builderFolders({ kss, oldSites }: OldSetUp): string[] {
  if (kss?.builder) return [joinPath(kss.builder)];
  return oldSites.flatMap(({ folder, page }) => (page || folder === kss?.destination ? [] : folder));
}

function classesIn(tag: ScannedTag | undefined): string[] {
  const attributes = tag?.attributes.replace(COMPUTED, ' ') ?? '';
  const [, double, single, bare] = /\sclass\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/i.exec(attributes) ?? [];
  return (double ?? single ?? bare ?? '').split(/\s+/).filter((name) => name && !NOT_FOR_EXAMPLES.test(name));
}

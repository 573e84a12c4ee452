import { ancestorsOf, isWithin, nameOf } from '../../../base/text/paths.js';
import { count, listInWords } from '../../../base/text/wording.js';
import { classesIn } from '../../css/sheet.js';
import { tagsIn } from '../../markup/tags.js';
import type { SiteFiles } from '../../siteFiles.js';
import { bestSource, type Finding, type Remedy, type Shown, scriptMayKnow } from './shown.js';
import { isKnown } from './unstyled.js';

const SPRITE_FILE =
  /\.(?:svg|html?|hbs|handlebars|mustache|twig|njk|nunj|liquid|erb|ejs|php|jinja2?|j2|vue)$/i;
const SYMBOL_ID =
  /(?<=<(?:symbol|g|path|svg|circle|ellipse|rect|line|polygon|polyline)\s(?:[^<>]*\s)?id=["'])[^"']+/g;
/** The classes of Font Awesome, Glyphicons, Bootstrap Icons and Material's icon fonts. */
const ICON_FONT_CLASS = /^(?:(?:fa|glyphicon|bi|mdi)-[a-z]|material-(?:icons|symbols))/;
const DEFINED_ELEMENT = /(?<=(?:\.define|customElement)\(\s*["'`])[\w-]+/g;
const MODULE_SYNTAX = /(?:^|[;}])[ \t]*(?:import|export)[\s{*"']|\brequire\(["']/m;
const BUILT_IN_WITH_HYPHEN = /^(?:font-face|color-profile|missing-glyph|annotation-xml)/;
const SHOWN_AS_WRITTEN = /<(pre|code|script|style|template|textarea)\b[\s\S]*?<\/\1>|<!--[\s\S]*?-->/gi;
const TEMPLATE_TAG = /\{\{[^{}]{1,80}\}\}|\{%.{1,80}?%\}|<%.{1,80}?%>|<\?(?:php|=).{1,80}?\?>/g;

/** The names that previews lack, as one finding at the first of those previews. */
function gather(
  previews: readonly Shown[],
  lackedBy: (preview: Shown) => string[],
  describe: (some: string, names: Set<string>) => [cause: string, remedy?: Remedy | undefined],
): Finding | undefined {
  const lacking = previews
    .map((preview) => ({ place: preview.place, names: lackedBy(preview) }))
    .filter(({ names }) => names.length > 0);
  if (!lacking[0]) return undefined;
  const names = new Set(lacking.flatMap((each) => each.names));
  const [cause, remedy] = describe(listInWords([...names], 3), names);
  return { place: lacking[0].place, message: `in ${count(lacking.length, 'preview')}, ${cause}`, remedy };
}

export function findMissingSymbols(previews: readonly Shown[], site: SiteFiles): Finding | undefined {
  return gather(
    previews,
    (preview) =>
      preview.missingSymbols
        .filter((id) => !preview.scripts.some((text) => text?.includes(id) && text.includes('<symbol')))
        .map((id) => `#${id}`),
    (some, names) => {
      const idsIn = (text: string): string[] => text.match(SYMBOL_ID)?.map((id) => `#${id}`) ?? [];
      const source =
        [bestSource(site, SPRITE_FILE, names, idsIn), iconFolder(site, names)].find(
          (each) => each && each.found * 2 >= names.size,
        ) ?? bestSource(site, SPRITE_FILE, names, (text) => (text.includes('<symbol') ? idsIn(text) : []));
      const mend = source
        ? `${source.path} has ${source.found} of ${names.size}. Add it to "site.sprites".`
        : 'Correct the id, or add the file with the symbols to "site.sprites". If it is generated, build it first.';
      return [
        `<use> draws nothing, for lack of the SVG symbol${names.size > 1 ? 's' : ''} ${some}. ${mend}`,
        source && { setting: 'sprites', value: source.path },
      ];
    },
  );
}

/** The folder that holds the SVG files which are named like the ids. */
function iconFolder(site: SiteFiles, ids: ReadonlySet<string>): { path: string; found: number } | undefined {
  const idOf = (path: string): string => `#${nameOf(path).slice(0, -'.svg'.length)}`;
  const files = site.projectFiles().filter((path) => path.endsWith('.svg') && ids.has(idOf(path)));
  const foundIn = (path: string): number =>
    new Set(files.filter((file) => isWithin(path, file)).map(idOf)).size;
  return [...new Set(files.flatMap((file) => ancestorsOf(file)))]
    .filter((path) => path !== '')
    .map((path) => ({ path, found: foundIn(path) }))
    .sort((a, b) => b.found - a.found || b.path.length - a.path.length)[0];
}

/** The classes of a preview's icons that have no rule, or a rule and no font. */
export function iconsWithoutFont(preview: Shown): string[] {
  const { classes, sheets, hasFontService, scripts } = preview;
  if (!sheets || hasFontService || scripts.includes(undefined)) return [];
  const hasFont = sheets.some(({ hasFontFace }) => hasFontFace);
  const library = classes.filter((name) => ICON_FONT_CLASS.test(name));
  // Where the CSS has some of a library's classes, the library is there, and a single name is out of date.
  const hasLibrary =
    library.length === 0 ||
    library.some((name) => isKnown(name, preview) || scriptMayKnow(preview, name)) ||
    sheets.some(({ glyphClasses }) => [...glyphClasses].some((name) => ICON_FONT_CLASS.test(name)));
  if (!hasLibrary) return library;
  return hasFont ? [] : classes.filter((name) => sheets.some(({ glyphClasses }) => glyphClasses.has(name)));
}

export function findMissingIconFont(previews: readonly Shown[], site: SiteFiles): Finding | undefined {
  return gather(previews, iconsWithoutFont, (some, names) => {
    const source = bestSource(site, /\.css$/, names, (css) =>
      css.includes('@font-face') ? classesIn(css) : [],
    );
    const sheet = source?.path ?? "the stylesheet with the font's @font-face rule, or its URL,";
    return [
      `icons are blank, because no icon font is loaded for ${some}. Add ${sheet} to "site.css".`,
      source && { setting: 'css', value: source.path },
    ];
  });
}

export function findUndefinedElements(previews: readonly Shown[], site: SiteFiles): Finding | undefined {
  return gather(
    previews.filter(({ scripts }) => scripts.length === 0),
    ({ markup, sheets }) =>
      tagsIn(markup.replace(SHOWN_AS_WRITTEN, '')).flatMap(({ name, text }) => {
        const isCustom = name.includes('-') && !BUILT_IN_WITH_HYPHEN.test(name);
        // An element that the CSS styles may need no script.
        const mayBeStyled =
          /\sclass=/.test(text) || (isCustom && sheets?.some((sheet) => sheet.mentionsOf(name)[0]));
        return isCustom && !mayBeStyled ? `<${name}>` : [];
      }),
    (some, names) => {
      const definedIn = (text: string): string[] =>
        text.match(DEFINED_ELEMENT)?.map((name) => `<${name}>`) ?? [];
      const plain = bestSource(site, /\.js$/, names, (text) =>
        MODULE_SYNTAX.test(text) ? [] : definedIn(text),
      );
      const source = plain ?? bestSource(site, /\.[mc]?[jt]s$/, names, definedIn);
      const script = source ? `${source.path}, or the bundle that holds it,` : 'your bundle';
      return [
        `no script defines ${some}. Add ${script} to "site.scripts". It cannot be a module.`,
        plain && { setting: 'scripts', value: plain.path },
      ];
    },
  );
}

export function findTemplateTags(previews: readonly Shown[]): Finding | undefined {
  return gather(
    // A script such as Vue's may fill them in.
    previews.filter(({ scripts }) => scripts.length === 0),
    ({ markup }) => markup.replace(SHOWN_AS_WRITTEN, '').match(TEMPLATE_TAG) ?? [],
    (some) => [
      `template code is shown as written: ${some}. Only Handlebars and Twig in kss-node's Markup are run. Write the example as the HTML that it gives.`,
    ],
  );
}

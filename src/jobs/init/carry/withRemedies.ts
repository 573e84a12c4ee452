import { hasErrors } from '../../../base/model/diagnostic.js';
import { hasPreview } from '../../../base/model/page.js';
import { isWithinAny } from '../../../base/text/paths.js';
import type { Config } from '../../../engine/config/loadConfig.js';
import type { Documentation } from '../../../engine/generate.js';
import type { Remedy } from '../../../styles/previews/check/shown.js';
import { listPreviews } from '../../../styles/previews/listPreviews.js';
import { PreviewAssets } from '../../../styles/previews/previewAssets.js';
import { homeCssOf } from '../../../styles/previews/sectionStyles.js';
import { SiteFiles } from '../../../styles/siteFiles.js';
import { runTemplates } from '../../../styles/templates/runTemplates.js';
import type { OldSetUp } from './oldSites.js';

type Settings = NonNullable<Config['site']>;

const REASONS: Record<Remedy['setting'], (value: string) => string> = {
  css: (path) => `previews also use ${path}, for classes that their other CSS lacks.`,
  scripts: (path) => `previews run ${path}, which defines their elements.`,
  sprites: (path) => `previews take SVG symbols from ${path}.`,
  htmlClass: (name) => `previews have the class ${name} on <html>, which most of their rules need.`,
  bodyClass: (name) => `previews have the class ${name} on <body>, which most of their rules need.`,
};

/**
 * The site's settings with all that `docstrata site` would ask for. One remedy can uncover the next, so it asks
 * until there is no new one. The old tool's folders, `sites`, give only sprites, and those that it generated last.
 */
export async function withRemedies(
  documentation: Documentation,
  first: Settings,
  { sites, oldSites }: OldSetUp,
  notes: string[],
): Promise<Settings> {
  const sections = documentation.pages.flatMap((page) => (page.layout === 'prose' ? [] : page.sections));
  const shown = sections.filter(hasPreview);
  const generated = oldSites.flatMap(({ folder, page }) => (page ? folder : []));
  const settings = { ...first };
  const tried = new Set<string>();
  const isWanted = ({ setting, value }: Remedy): boolean =>
    !tried.has(`${setting} ${value}`) && (setting === 'sprites' || !isWithinAny(sites, value));

  for (const hidden of generated.length > 0 ? [generated, []] : [[]])
    for (;;) {
      const remedies = (await remediesFor(documentation, settings, hidden)).filter(isWanted);
      if (remedies.length === 0) break;
      for (const { setting, value } of remedies) {
        tried.add(`${setting} ${value}`);
        notes.push(REASONS[setting](value));
        // With `css` set, a preview no longer gets the stylesheet that documents it. The project's rules come last, to win.
        if (setting === 'css')
          settings.css = [...new Set([value, ...(settings.css ?? shown.flatMap(homeCssOf))])];
        else if (setting === 'sprites' || setting === 'scripts')
          settings[setting] = [...(settings[setting] ?? []), value];
        else settings[setting] = `${settings[setting] ?? ''} ${value}`.trim();
      }
    }
  return settings;
}

/** Makes the previews in memory, and checks them as the site does. */
async function remediesFor(
  { pages, traversal, project }: Documentation,
  settings: Settings,
  hidden: readonly string[],
): Promise<Remedy[]> {
  const site = await SiteFiles.open(traversal, hidden);
  const rendered = await runTemplates(pages, traversal, site, settings.namespaces);
  site.diagnostics.length = 0;
  const config = { ...project.config, site: settings };
  const assets = new PreviewAssets(rendered, config, traversal, site, { path: '.', line: 1 });
  // The compiler may not be installed yet. What the CSS lacks is then unknown, but the rest can be told.
  const hasCss = !hasErrors(site.diagnostics);
  for (const page of rendered)
    for (const section of page.layout === 'prose' ? [] : page.sections)
      for (const preview of listPreviews(page.path, section, assets.stylingOf(section)))
        assets.check(preview, await assets.withMedia(preview.wrapped, section), section);
  site.diagnostics.length = 0;
  return assets
    .report()
    .flatMap(({ remedy }) => remedy ?? [])
    .filter(({ setting }) => hasCss || setting === 'sprites');
}

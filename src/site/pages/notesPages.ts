import type { Place } from '../../base/model/diagnostic.js';
import { toPassage } from '../../base/model/note.js';
import type { Page } from '../../base/model/page.js';
import { joinPath } from '../../base/text/paths.js';
import { prosePages } from '../../engine/collate/prosePages.js';
import type { ActiveDialect } from '../../engine/extract/activeDialects.js';
import { withOutline } from '../../engine/extract/outlineNotes.js';
import { splitFrontMatter } from '../../markdown/frontMatter.js';
import { stretchesOf } from '../../markdown/outline/stretches.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { SiteFiles } from '../../styles/siteFiles.js';
import { HOMEPAGE } from './siteMap.js';

/** The Markdown files that dialects want on the site, though they give no page of their own in the output folder. */
export async function notesPages(
  dialects: readonly ActiveDialect[],
  site: SiteFiles,
  settingsPlace: Place,
): Promise<Page[]> {
  const pages = dialects.map(({ name, dialect: { siteNotes, linkSiteNotes } }) => {
    const page = { path: 'project-notes.md', title: 'Project notes' };
    return siteNotes ? pagesOf(joinPath(siteNotes), page, name, site, settingsPlace, linkSiteNotes) : [];
  });
  return (await Promise.all(pages)).flat();
}

/** Undefined when the settings name none, or an empty file. */
export async function homepage(
  name: string | undefined,
  site: SiteFiles,
  settingsPlace: Place,
): Promise<Page | undefined> {
  const page = { path: 'home.md', title: 'Home' };
  const [made] = name ? await pagesOf(joinPath(name), page, 'site', site, settingsPlace) : [];
  return made && { ...made, path: HOMEPAGE };
}

async function pagesOf(
  path: string,
  page: { path: string; title: string },
  dialect: string,
  site: SiteFiles,
  settingsPlace: Place,
  link?: (text: string) => string | Promise<string>,
): Promise<Page[]> {
  const bytes = site.require(path, 'setting', settingsPlace);
  if (!bytes) return [];
  const written = decodeText(bytes) ?? '';
  const lines = ((await link?.(written)) ?? written)
    .split('\n')
    .map((text, index) => ({ text, line: index + 1 }));
  const file = {
    path,
    layer: '.',
    external: false,
    dialect,
    notes: [],
    targets: new Map(),
    attachments: new Map(),
  };
  const passage = await withOutline(toPassage(splitFrontMatter(lines).rest), false);
  return prosePages([{ file, note: { kind: 'prose', page, passage, stretches: stretchesOf(passage) } }]);
}

import { prosePages } from '../collate/prosePages.js';
import type { ActiveDialect } from '../extract/activeDialects.js';
import { withOutline } from '../extract/outlineNotes.js';
import { splitFrontMatter } from '../markdown/frontMatter.js';
import type { Place } from '../model/diagnostic.js';
import { toPassage } from '../model/note.js';
import type { Page } from '../model/page.js';
import { decodeText } from '../snapshot/decodeText.js';
import { joinPath } from '../text/paths.js';
import type { SiteFiles } from './siteFiles.js';

/** The Markdown files that dialects want on the site, though they give no page of their own in the output folder. */
export async function notesPages(
  dialects: readonly ActiveDialect[],
  site: SiteFiles,
  settingsPlace: Place,
): Promise<Page[]> {
  const pages = dialects.map(async ({ name, dialect: { siteNotes, linkSiteNotes } }) => {
    const path = siteNotes && joinPath(siteNotes);
    const bytes = path ? site.require(path, settingsPlace) : undefined;
    if (!path || !bytes) return [];
    const written = decodeText(bytes) ?? '';
    const lines = ((await linkSiteNotes?.(written)) ?? written)
      .split('\n')
      .map((text, index) => ({ text, line: index + 1 }));
    const file = {
      path,
      layer: '.',
      external: false,
      dialect: name,
      notes: [],
      targets: new Map(),
      attachments: new Map(),
    };
    const page = { path: 'project-notes.md', title: 'Project notes' };
    return prosePages([
      {
        file,
        note: {
          kind: 'prose',
          page,
          passage: await withOutline(toPassage(splitFrontMatter(lines).rest), false),
        },
      },
    ]);
  });
  return (await Promise.all(pages)).flat();
}

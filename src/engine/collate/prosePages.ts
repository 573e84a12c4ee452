import type { Page } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { once } from '../../base/text/once.js';
import type { PlacedProse } from './orderProse.js';
import { portablePath } from './portablePath.js';
import { proseSections } from './proseSections.js';
import { splitPage } from './splitPage.js';

/** Joins ordered prose into pages. */
export function prosePages(prose: readonly PlacedProse[]): Page[] {
  const byPage = new Map<string, PlacedProse[]>();
  for (const placed of prose) {
    const key = `${placed.file.dialect} ${placed.note.page.path}`;
    addTo(byPage, key, placed);
  }
  return [...byPage.values()].flatMap(prosePage);
}

/** The page is divided into sections on first use, because the hook needs only its text. */
function prosePage(prose: PlacedProse[]): Page[] {
  const text = prose
    .filter(({ note }) => note.passage.text !== '')
    .map(({ file, note }) => ({ ...note.passage, path: file.path }));
  if (!prose[0] || text.length === 0) return [];
  // Front matter means something only at the top of a page, so the opening file's is kept.
  const { page, frontMatter } = prose[0].note;
  const sections = once(() => proseSections(prose));
  const soleHeading = once(() => {
    const [first, ...others] = sections().filter(({ depth }) => depth > 0);
    return first?.depth === 1 && others.every(({ depth }) => depth > 1) && first.title;
  });
  const whole: Page = {
    path: portablePath(page.path),
    layout: 'prose',
    claimant: {
      dialect: prose[0].file.dialect,
      path: prose[0].file.path,
      line: prose[0].note.position?.line ?? prose[0].note.passage.lines[0] ?? 1,
    },
    ...(frontMatter && { frontMatter }),
    contents: [],
    text,
    get sections() {
      return sections();
    },
    get title() {
      return soleHeading() || page.title;
    },
  };
  return page.split ? splitPage(whole, page.split) : [whole];
}

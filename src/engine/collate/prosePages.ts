import { type Diagnostic, errorAt, formatPlace, type Place } from '../../base/model/diagnostic.js';
import type { Page } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import type { PlacedProse } from './orderProse.js';
import { portablePath } from './portablePath.js';
import { proseSections } from './proseSections.js';
import { splitPage } from './splitPage.js';

/** Joins ordered prose into pages. Prose that has numbers goes in their order. */
export function prosePages(prose: readonly PlacedProse[]): Page[] {
  const numberOf = ({ note }: PlacedProse): number => note.position?.number ?? 0;
  const byPage = new Map<string, PlacedProse[]>();
  for (const placed of prose.toSorted((a, b) => numberOf(a) - numberOf(b)))
    addTo(byPage, `${placed.file.dialect} ${placed.note.page.path}`, placed);
  return [...byPage.values()].flatMap(prosePage);
}

/** A number may be used once on a page. */
export function duplicateNumbers(prose: readonly PlacedProse[]): Diagnostic[] {
  const used = new Map<string, Place>();
  return prose.flatMap(({ file, note: { page, position } }) => {
    if (!position) return [];
    const here = { path: file.path, line: position.line };
    const first = cached(used, `${page.path}\n${position.number}`, () => here);
    if (first === here) return [];
    const message = `duplicate section number ${position.number} on the page ${page.path}, first used at ${formatPlace(first)}.`;
    return errorAt(here, message);
  });
}

/** The page is divided into sections on first use, because the hook needs only its text. */
function prosePage(prose: PlacedProse[]): Page[] {
  const text = prose
    .filter(({ note }) => note.passage.text !== '')
    .map(({ file, note }) => ({ ...note.passage, path: file.path }));
  if (!prose[0] || text.length === 0) return [];
  // Front matter means something only at the top of a page, so the opening file's is kept.
  const { file, note } = prose[0];
  const { page, frontMatter, position, passage } = note;
  const sections = once(() => proseSections(prose));
  const soleHeading = once(() => {
    const [first, ...others] = sections().filter(({ depth }) => depth > 0);
    return first?.depth === 1 && others.every(({ depth }) => depth > 1) && first.title;
  });
  const whole: Page = {
    path: portablePath(page.path),
    layout: 'prose',
    claimant: { dialect: file.dialect, path: file.path, line: position?.line ?? passage.lines[0] ?? 1 },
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

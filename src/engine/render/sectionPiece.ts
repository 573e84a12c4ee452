import { type Page, type PlacedPassage, passagesIn, type Section } from '../../base/model/page.js';
import type { Remember } from '../../base/model/remember.js';
import { mayHoldOldAddress } from '../links/oldTarget.js';
import type { PageText } from './pageText.js';
import { renderSection } from './renderSection.js';

/** The Markdown that a section gives to its page. It is rendered once for its notes and its place. */
export function sectionPiece(section: Section, page: Page, text: PageText, remember: Remember): string {
  const render = (): string => renderSection(section, text);
  if (passagesIn(section).some((passage) => dependsOnOtherNotes(passage, page, text))) return render();
  const { id, anchor, depth, title, layers } = section;
  const external = layers.map(({ origin }) => Number(origin.external)).join('');
  const place = `${page.path}\0${id}\0${anchor}\0${depth}\0${title}\0${external}`;
  return remember('section', [place, ...layers.map(({ note }) => note)], render);
}

/** Whether other notes may decide what this passage's labels are called, or where one of its links leads. */
function dependsOnOtherNotes(
  { text: markdown, outline }: PlacedPassage,
  page: Page,
  text: PageText,
): boolean {
  if (outline?.labels && text.renamesLabels) return true;
  if (!outline?.urls) return false;
  const hasFragment = outline.urls.some(({ start, end }) => markdown.slice(start, end).includes('#'));
  return mayHoldOldAddress(markdown) || (hasFragment && page.splits !== undefined);
}

import { type Surroundings, urlTo } from '../links/addresses.js';
import { codeSpan, escapeHtml, escapeTitle } from '../markdown/markdownText.js';
import { ROLE_VERBS } from '../model/note.js';
import type { Origin, Page, Section } from '../model/page.js';
import { renderBadges, renderCode, renderDetails } from './renderDetails.js';
import { renderPassages } from './renderPassages.js';

/** The Markdown of one section, without the sections below it. */
export function renderSection(section: Section, page: Page, surroundings: Surroundings): string {
  const depth = Math.min(6, section.depth);
  return [
    `<a id="${escapeHtml(section.anchor)}"></a>`,
    `${'#'.repeat(depth)} ${escapeTitle(section.title)}`,
    ...renderBadges(section.details),
    ...renderPassages(section, page, surroundings),
    ...renderDetails(section),
    ...(surroundings.showCode ? renderCode(section.details) : []),
    ...renderOrigins(section, page, surroundings),
  ].join('\n\n');
}

function renderOrigins({ id, origins }: Section, page: Page, surroundings: Surroundings): string[] {
  if (origins.length === 0) return [];
  const link = ({ path, external }: Origin): string =>
    external ? codeSpan(path) : `[${codeSpan(path)}](${urlTo(path, page.path, surroundings)})`;
  const phrases = new Set(origins.map((origin) => `${ROLE_VERBS[origin.role]} in ${link(origin)}`));
  return [`<sub>${codeSpan(id)} · ${[...phrases].join(' · ')}</sub>`];
}

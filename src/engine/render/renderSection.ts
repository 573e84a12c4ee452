import { ROLE_VERBS } from '../../base/model/note.js';
import type { Origin, Section } from '../../base/model/page.js';
import { titleAsText } from '../../markdown/bareAddresses.js';
import { codeSpan, escapeHtml } from '../../markdown/markdownText.js';
import { urlTo } from '../links/addresses.js';
import type { PageText } from './pageText.js';
import { renderBadges, renderCode, renderDetails } from './renderDetails.js';

/** The Markdown of one section, without the sections below it. */
export function renderSection(section: Section, text: PageText): string {
  const depth = Math.min(6, section.depth);
  return [
    `<a id="${escapeHtml(section.anchor)}"></a>`,
    `${'#'.repeat(depth)} ${titleAsText(section.title)}`,
    ...renderBadges(section.details),
    ...text.passages(section.passages, section.depth),
    ...renderDetails({ examples: section.examples, details: text.details(section) }),
    ...(text.surroundings.showCode ? renderCode(section.details) : []),
    ...renderOrigins(section, text),
  ].join('\n\n');
}

function renderOrigins({ id, origins }: Section, { path: page, surroundings }: PageText): string[] {
  if (origins.length === 0) return [];
  const link = ({ path, external }: Origin): string =>
    external ? codeSpan(path) : `[${codeSpan(path)}](${urlTo(path, page, surroundings)})`;
  const phrases = new Set(origins.map((origin) => `${ROLE_VERBS[origin.role]} in ${link(origin)}`));
  return [`<sub>${codeSpan(id)} · ${[...phrases].join(' · ')}</sub>`];
}

import type { Example, Role } from '../model/note.js';
import type { Origin, Page, Section } from '../model/page.js';
import { codeBlock, codeSpan, escapeHtml, escapeTitle } from '../text/markdownText.js';
import { type Surroundings, urlTo } from './links.js';
import { renderPassages } from './renderPassages.js';

const ROLE_WORDS: Record<Role, string> = {
  base: 'defined in',
  'extend-before': 'extended in',
  'extend-after': 'extended in',
  replace: 'replaced in',
};

/** The Markdown of one section, without the sections below it. */
export function renderSection(section: Section, page: Page, surroundings: Surroundings): string {
  const depth = Math.min(6, section.depth);
  return [
    `<a id="${escapeHtml(section.anchor)}"></a>`,
    `${'#'.repeat(depth)} ${escapeTitle(section.title)}`,
    ...renderPassages(section, page, surroundings),
    ...renderDetails(section),
    ...renderOrigins(section, page, surroundings),
  ].join('\n\n');
}

/** The blocks that follow a section's description. */
export function renderDetails({ examples }: Pick<Section, 'examples'>): string[] {
  return examples.flatMap(renderExample);
}

function renderExample({ title, syntax, code, showCode }: Example): string[] {
  const caption = title ? `**Example:** ${escapeTitle(title)}` : '**Example**';
  const block = codeBlock(code, syntax);
  // GitHub shows no previews, so the code of a preview-only example is folded away rather than lost.
  return showCode ? [caption, block] : [caption, '<details><summary>Markup</summary>', block, '</details>'];
}

function renderOrigins({ id, origins }: Section, page: Page, surroundings: Surroundings): string[] {
  if (origins.length === 0) return [];
  const link = ({ path, external }: Origin): string =>
    external ? codeSpan(path) : `[${codeSpan(path)}](${urlTo(path, page.path, surroundings)})`;
  const phrases = new Set(origins.map((origin) => `${ROLE_WORDS[origin.role]} ${link(origin)}`));
  return [`<sub>${codeSpan(id)} · ${[...phrases].join(' · ')}</sub>`];
}

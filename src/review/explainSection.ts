import { formatPlace } from '../model/diagnostic.js';
import type { Page, Section } from '../model/page.js';
import { joinPath } from '../text/paths.js';

/** Which comments made a section, in the order in which they were applied. */
export function explainSection(section: Section, page: Page, out: string): string[] {
  const heading = `${section.id}: ${section.title || page.title}, in ${joinPath(out, page.path)}${section.anchor && `#${section.anchor}`} (${section.dialect})`;
  const [winner] = section.origins;
  if (!winner) return [heading, '  No comment defines it. It exists because sections below it do.'];

  const layers =
    section.layers.length > 0 ? section.layers : section.origins.map((origin) => ({ origin, applied: true }));
  const width = Math.max(...layers.map(({ origin }) => origin.role.length));
  return [
    heading,
    ...layers.map(({ origin, applied }) => {
      const source = origin.layer === '.' ? '' : `  (source ${origin.layer})`;
      return `  ${origin.role.padEnd(width)}  ${formatPlace(origin)}${source}${applied ? '' : `  overridden by ${formatPlace(winner)}`}`;
    }),
    ...new Set(
      section.filled?.values.map(
        (value) => `  {@value ${value.target}} is ${value.text}, from ${formatPlace(value)}`,
      ),
    ),
  ];
}

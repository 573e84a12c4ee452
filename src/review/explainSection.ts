import { formatPlace } from '../model/diagnostic.js';
import type { Filled } from '../model/note.js';
import type { Page, Section } from '../model/page.js';
import { joinPath } from '../text/paths.js';
import { count, printable } from '../text/wording.js';

/** Which comments made a section, in the order in which they were applied. */
export function explainSection(section: Section, page: Page, out: string): string[] {
  const heading = `${section.id}: ${section.title || page.title}, in ${joinPath(out, page.path)}${section.anchor && `#${section.anchor}`} (${section.dialect})`;
  const [winner] = section.origins;
  if (!winner) return [heading, '  No comment defines it. It exists because sections below it do.'];

  const layers =
    section.layers.length > 0 ? section.layers : section.origins.map((origin) => ({ origin, applied: true }));
  const values = new Map(section.filled?.values.map((value) => [`${value.path}\0${value.target}`, value]));
  const width = Math.max(...layers.map(({ origin }) => origin.role.length));
  return [
    heading,
    ...layers.map(({ origin, applied }) => {
      const source = origin.layer === '.' ? '' : `  (source ${origin.layer})`;
      return `  ${origin.role.padEnd(width)}  ${formatPlace(origin)}${source}${applied ? '' : `  overridden by ${formatPlace(winner)}`}`;
    }),
    ...[...values.values()].flatMap(explainValue),
  ];
}

/** What a tag shows, and the other declarations that it was worked out from. */
function explainValue(value: Filled['values'][number]): string[] {
  const { target, text, table, snippet, computed, sources = [] } = value;
  const tag = /^@(?:default|table|snippet) /.test(target) ? `{${target}}` : `{@value ${target}}`;
  let shown = `is ${text}`;
  if (table) shown = `has ${count(table.rows.length, 'row')}`;
  if (snippet) shown = `has ${count(text.split('\n').length, 'line')}`;
  // The table itself shows its cells, and a literal is its own source.
  const isLiteral =
    sources.length === 1 && target.endsWith(sources[0]?.name ?? '') && sources[0]?.written === text;
  const listed = table || isLiteral ? sources.filter(({ path }) => path !== value.path) : sources;
  return [
    `  ${tag} ${shown}, from ${formatPlace(value)}`,
    ...listed.map((source) => `    ${source.name} = ${source.written}  ${formatPlace(source)}`),
    ...(computed === undefined ? [] : [`    With "computeValues": true it would be ${computed}.`]),
  ].map(printable);
}

import { formatPlace } from '../../base/model/diagnostic.js';
import type { Filled, Source } from '../../base/model/note.js';
import type { Page, Section } from '../../base/model/page.js';
import { joinPath } from '../../base/text/paths.js';
import { count, printable } from '../../base/text/wording.js';
import { withoutCredentials } from '../../code/facts/credentials.js';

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

/** What a tag shows, and the other declarations that it was worked out from. No page need show their values, so these are left out. */
function explainValue(value: Filled['values'][number]): string[] {
  const { target, text, table, snippet, computed, advice, sources = [] } = value;
  const tag = /^@(?:default|table|snippet) /.test(target) ? `{${target}}` : `{@value ${target}}`;
  let shown = `is ${text}`;
  if (table) shown = `has ${count(table.rows.length, 'row')}`;
  if (snippet) shown = `has ${count(text.split('\n').length, 'line')}`;
  // The table itself shows its cells, and the first line names the tag's own declaration.
  const isOwn = ({ name, line }: Source): boolean => line === value.line && target.endsWith(name);
  const listed = sources.filter((source) => source.path !== value.path || !(table || isOwn(source)));
  return [
    `  ${tag} ${shown}, from ${formatPlace(value)}`,
    ...listed.map((source) => `    uses ${withoutCredentials(source.name)}  ${formatPlace(source)}`),
    ...(computed === undefined ? [] : ['    With "computeValues": true it would be worked out.']),
    ...(advice ? [`    It ${advice}`] : []),
  ].map(printable);
}

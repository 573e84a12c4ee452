import { formatPlace } from '../../base/model/diagnostic.js';
import type { Filled, Source, Value } from '../../base/model/note.js';
import type { Page, Section } from '../../base/model/page.js';
import { joinPath } from '../../base/text/paths.js';
import { count, printable } from '../../base/text/wording.js';
import { withoutCredentials } from '../../code/facts/credentials.js';
import type { MarkedPage } from '../../engine/markers/marker.js';
import { shortValue } from '../values/valueWording.js';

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

/** Each tag of a hand-written page, with its value and the line of code that decides it. */
export function explainMarked({ path, markers, values }: MarkedPage): string[] {
  const lines = markers.flatMap(({ form, text, line, tags }) =>
    form === 'covers'
      ? `  line ${line}: ${text} is only checked`
      : tags.map(
          ({ start, end, target }) =>
            `  line ${line}: ${text.slice(start, end)} ${outcomeOf(values.get(target), shortValue)}`,
        ),
  );
  return [`${path} is hand-written, and has ${count(markers.length, 'marker')}:`, ...lines];
}

/** What a tag shows, and the other declarations that it was worked out from. No page need show their values, so these are left out. */
function explainValue(value: Filled['values'][number]): string[] {
  const { target, table, computed, advice, sources = [] } = value;
  const tag = /^@(?:default|table|snippet) /.test(target) ? `{${target}}` : `{@value ${target}}`;
  // The table itself shows its cells, and the first line names the tag's own declaration.
  const isOwn = ({ name, line }: Source): boolean => line === value.line && target.endsWith(name);
  const listed = sources.filter((source) => source.path !== value.path || !(table || isOwn(source)));
  return [
    `  ${tag} ${outcomeOf(value)}`,
    ...listed.map((source) => `    uses ${withoutCredentials(source.name)}  ${formatPlace(source)}`),
    ...(computed === undefined ? [] : ['    With "computeValues": true it would be worked out.']),
    ...(advice ? [`    It ${advice}`] : []),
  ].map(printable);
}

function outcomeOf(value: Value | undefined, show = (text: string): string => text): string {
  if (!value) return 'cannot be worked out';
  const { table, snippet, text } = value;
  const size = table ? count(table.rows.length, 'row') : snippet && count(text.split('\n').length, 'line');
  return `${size ? `has ${size}` : `is ${show(text)}`}, from ${formatPlace(value)}`;
}

import type { Details, Modifier } from '../../base/model/details.js';
import { toFields } from '../../markdown/toFields.js';
import { type Draft, example } from './sectionNote.js';
import type { YamlComment } from './yamlComment.js';

/** The fields that Topdoc and Doxray comments have in common. One of another shape than usual stays a field. */
export function yamlComponent(
  { data, linesOf }: YamlComment,
  shownElsewhere: string[],
): Pick<Draft, 'description' | 'examples'> & { details: Details } {
  const markups = [data.markup].flat();
  const hasMarkup = markups.every((markup) => typeof markup === 'string');
  const modifiers = modifiersOf(data.modifiers);
  const shown = [
    ...shownElsewhere,
    typeof data.description === 'string' && 'description',
    hasMarkup && 'markup',
    modifiers && 'modifiers',
  ];
  return {
    description: linesOf('description'),
    examples: hasMarkup ? markups.map((markup) => example(String(markup).trimEnd())) : [],
    details: {
      badges: ['deprecated', 'experimental'].filter((badge) => data[badge] || data.status === badge),
      modifiers: modifiers ?? [],
      fields: toFields(
        data,
        shown.filter((name) => typeof name === 'string'),
      ),
    },
  };
}

function modifiersOf(value: unknown): Modifier[] | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const entries = Object.entries(value);
  if (entries.some(([, description]) => typeof description === 'object' && description !== null))
    return undefined;
  return entries.map(([name, description]) => ({ name, description: String(description ?? '').trim() }));
}

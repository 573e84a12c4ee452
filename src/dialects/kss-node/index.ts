import type { Dialect } from '../../base/model/dialect.js';
import type {
  AttachNote,
  Example,
  FileNotes,
  Note,
  SectionNote,
  SourceLine,
  Step,
} from '../../base/model/note.js';
import { toKey } from '../../base/text/toKey.js';
import { textOf } from '../../code/comments/readTags.js';
import type { Comment } from '../../code/comments/scanComments.js';
import { toFields } from '../../markdown/toFields.js';
import type { OptionsOf } from '../settings.js';
import { joinParagraphs, partsOf } from '../shared/definitions.js';
import { fillPlaceholder } from '../shared/modifierMarkup.js';
import { example, mapSections, sectionNotes, stepsAlong } from '../shared/sectionNote.js';
import { styleGuideDialect } from '../shared/sourceFiles.js';
import { TEMPLATE_FILE } from './divideComment.js';
import { kssComments } from './kssComments.js';
import { type KssComment, parseColors, parseComment } from './parseComment.js';

export function create(options: OptionsOf<'kss-node'>): Dialect {
  return {
    ...styleGuideDialect(options),
    markers: ['styleguide', 'style guide'],
    looksFor: 'stylesheet comments with a "Style guide: reference" paragraph',
    detects: ({ text }) =>
      (/^[\s/*]{0,20}(?:Style [Gg]uide:? \S|Style[Gg]uide: \S|Markup:|Weight: ?-?\d)/m.test(text) &&
        /style ?guide/i.test(text)) ||
      // In lower case these words are common, so they count only beside a reference.
      (/^[\s/*]{0,20}markup:/im.test(text) && /^[\s/*]{0,20}style ?guide:? \S/im.test(text)),
    extract: (file) =>
      kssComments(file).flatMap((comment) => {
        const parsed =
          comment.lines.length > 1 || /guide(?::|.*\d)/i.test(textOf(comment.lines))
            ? parseComment(comment.lines, options.custom ?? [])
            : undefined;
        return parsed ? toNotes(parsed, comment) : [];
      }),
    link: (files) => files.flatMap((file) => mapSections([file], (note) => withTemplates(note, file))),
  };
}

function toNotes(parsed: KssComment, comment: Comment): Note[] {
  const { reference, referenceLine, paragraphs, markups, properties, definitions } = parsed;
  const weight = Number(textOf(properties.get('weight') ?? [])) || 0;
  const { id, steps } = placeOf(reference, weight);
  const { colors, others } = parseColors(properties.get('colors') ?? []);
  const own = [...properties].filter(([name]) => name !== 'weight' && name !== 'colors');
  const custom = Object.fromEntries(own.map(([name, lines]) => [name, textOf(lines)]));
  const prose = textOf(paragraphs.flat());
  const flags = {
    deprecated: /^[ \t]*deprecated:/im.test(prose),
    experimental: /^[ \t]*experimental:/im.test(prose),
  };
  const badges = Object.entries(flags).flatMap(([badge, set]) => (set ? badge : []));
  const modifiers = markups.length > 0 ? definitions : [];
  const parameters = (markups.length > 0 ? [] : definitions).map(({ name: signature, description }) => {
    const [name = '', ...value] = signature.split(/(?<=\S)\s+=\s+/);
    return { name, defaultValue: value.join(' = '), description };
  });
  const title = paragraphs[0]?.length ? textOf(paragraphs[0]).replace(/\n\s*/g, ' ').trim() : reference;
  const files = markups.filter(({ text }) => TEMPLATE_FILE.test(text));

  return [
    ...sectionNotes({
      id,
      steps,
      place: comment,
      declaration: `Style guide: ${id}`,
      declarationLine: referenceLine,
      duplicates: 'warn',
      // The `kss` dialect reads some of the same comments, and knows none of these parts.
      claim: markups.length + properties.size + definitions.length + badges.length > 0 ? 2 : 0,
      title,
      description: joinParagraphs(paragraphs.slice(1)),
      examples: markups.map(({ text }) =>
        TEMPLATE_FILE.test(text) ? example(text, { options: { file: text } }) : templateExample(text),
      ),
      ...(markups.length > 0 && { templates: markups }),
      details: {
        badges,
        modifiers,
        parameters,
        colors: colors.map(({ name = '', color, description = '' }) => ({ name, value: color, description })),
        fields: toFields({ ...custom, colors: others.length > 0 ? textOf(others) : undefined }),
      },
      data: {
        ...custom,
        header: title,
        reference: id,
        markup: markups[0]?.text ?? '',
        weight,
        ...flags,
        modifiers,
        parameters,
        colors,
      },
    }),
    ...files.map(templateRequest),
  ];
}

function placeOf(reference: string, weight: number): { id: string; steps: Step[] } {
  const separator = reference.includes(' - ') ? ' - ' : '.';
  const parts = partsOf(reference, separator);
  while (parts.length > 1 && parts.at(-1) === '0') parts.pop();
  const steps = stepsAlong(parts, separator).map((step, index) => ({
    ...step,
    sortKey: index === parts.length - 1 ? weight : 0,
    sortName: /^\d+$/.test(step.title) ? step.title.padStart(12, '0') : step.title.toLowerCase(),
  }));
  return {
    id: parts.join(separator) || reference,
    steps: steps.length > 0 ? steps : [{ key: toKey(reference) }],
  };
}

/** A section may have only the file that shows its template in use. */
function templateRequest({ text, line }: SourceLine): AttachNote {
  return { kind: 'attach', target: text, fallback: text.replace(/[^/\\]*$/, 'kss-example-$&'), line };
}

function templateExample(template: string, more: Partial<Example> = {}): Example {
  const code = fillPlaceholder(template, '');
  return example(code ?? template, code === undefined ? more : { ...more, template });
}

/** Puts the text of each template file in place of its name. */
function withTemplates(note: SectionNote, { attachments }: FileNotes): SectionNote {
  const found = note.examples.map(({ options }) => attachments.get(String(options.file)));
  if (!found.some(Boolean)) return note;
  return {
    ...note,
    examples: note.examples.map((old, index) =>
      found[index] && !found[index].guess
        ? templateExample(found[index].text.trim(), { options: old.options })
        : old,
    ),
    templates: note.templates?.map((old, index) => (found[index] ? { ...found[index], line: 1 } : old)),
  };
}

import GithubSlugger, { slug } from 'github-slugger';
import type { Filled, ProseNote } from '../../base/model/note.js';
import type { Stretch } from '../../base/model/outline.js';
import type { Section } from '../../base/model/page.js';
import type { PlacedProse } from './orderProse.js';

/** The id of the text before a page's first heading. No heading's slug has brackets. */
const INTRODUCTION = '(introduction)';

/** Prose has no examples or details. Its sections share these, so a review sees at once that they are equal. */
const EMPTY: Pick<Section, 'examples' | 'details'> = { examples: [], details: {} };

/** The sections of a prose page. Each heading starts one, and text without a heading joins the one before. */
export function proseSections(prose: readonly PlacedProse[]): Section[] {
  const sections: Section[] = [];
  const newSection = sectionMaker();
  for (const { file, note } of prose) {
    const { path, layer, external, dialect } = file;
    const { text, lines } = note.passage;
    for (const stretch of note.stretches ?? []) {
      if (stretch.depth > 0 || sections.length === 0) sections.push(newSection(stretch, dialect));
      const section = sections.at(-1) as Section;
      const body = text.slice(stretch.bodyStart, stretch.end);
      const own = lines.slice(stretch.firstLine, stretch.endLine);
      if (note.filled || section.filled) section.filled = withValuesOf(note, stretch, section);
      section.body += section.body && body ? `\n\n${body}` : body;
      section.passages.push({ text: text.slice(stretch.start, stretch.end), lines: own, path });
      if (section.origins.at(-1)?.path !== path)
        section.origins.push({ path, line: own[0] as number, role: 'base', layer, external });
    }
  }
  return sections;
}

/** Makes empty sections in reading order, each with an id that names the headings above it. */
function sectionMaker(): (stretch: Stretch, dialect: string) => Section {
  const anchors = new GithubSlugger();
  const idUses = new Map<string, number>();
  const ancestors: Section[] = [];

  function idFor(title: string, parent: Section | undefined): string {
    const id = `${parent ? `${parent.id}/` : ''}${slug(title) || 'untitled'}`;
    const uses = (idUses.get(id) ?? 0) + 1;
    idUses.set(id, uses);
    return uses === 1 ? id : `${id}~${uses}`;
  }

  return ({ depth, title }, dialect) => {
    while ((ancestors.at(-1)?.depth ?? -1) >= depth) ancestors.pop();
    const section: Section = {
      id: depth > 0 ? idFor(title, ancestors.at(-1)) : INTRODUCTION,
      dialect,
      depth,
      title,
      body: '',
      examples: EMPTY.examples,
      details: EMPTY.details,
      data: {},
      origins: [],
      anchor: depth > 0 ? anchors.slug(title) : '',
      passages: [],
      layers: [],
    };
    if (depth > 0) ancestors.push(section);
    return section;
  };
}

/** The section's values and its text as written, once a stretch of this note has joined it. */
function withValuesOf({ passage, filled }: ProseNote, stretch: Stretch, section: Section): Filled {
  const lines = (filled?.written ?? passage.text).split('\n');
  const writtenIndex = (index: number): number => filled?.origins?.[index] ?? index;
  const { bodyLine, endLine } = stretch;
  const body = bodyLine < endLine ? lines.slice(writtenIndex(bodyLine), writtenIndex(endLine - 1) + 1) : [];
  const own = new Set(
    passage.lines.filter(
      (_, index) => index >= stretch.firstLine && index < endLine && lines[writtenIndex(index)],
    ),
  );
  return {
    written: [section.filled?.written ?? section.body, body.join('\n')].filter(Boolean).join('\n\n'),
    values: [...(section.filled?.values ?? []), ...(filled?.values.filter(({ at }) => own.has(at)) ?? [])],
  };
}

import { joinDetails } from '../../base/model/details.js';
import {
  type Book,
  type Example,
  type FileNotes,
  type Note,
  type SectionNote,
  type SourceLine,
  type Step,
  toPassage,
} from '../../base/model/note.js';
import { trimBlankLines } from '../../base/text/indentation.js';
import { nameOf } from '../../base/text/paths.js';
import { toKey } from '../../base/text/toKey.js';
import { capitalize } from '../../base/text/wording.js';
import { closeVerbatim } from '../../markdown/verbatim.js';

export const STYLE_GUIDE: Book = { folder: 'styleguide', title: 'Style guide' };

export interface Draft extends Partial<Omit<SectionNote, 'kind' | 'steps' | 'passage' | 'line' | 'endLine'>> {
  steps: Step[];
  place: { line: number; endLine: number };
  title: string;
  description?: SourceLine[];
  /** Respells a description that is written in another Markdown than GitHub's. */
  respell?(description: SourceLine[]): SourceLine[];
}

/** A section and the problems of its description. The original tools allow equal names, so by default we do too. */
export function sectionNotes({ place, description = [], details = {}, respell, ...draft }: Draft): Note[] {
  const written = trimBlankLines(description);
  const { lines, problems } = closeVerbatim(written);
  const id = draft.id ?? draft.steps.map(({ key }) => key).join('.');
  const section: SectionNote = {
    kind: 'section',
    role: 'base',
    declaration: id,
    book: STYLE_GUIDE,
    duplicates: 'number',
    body: toPassage(written).text,
    passage: toPassage(respell?.(lines) ?? lines),
    examples: [],
    details: joinDetails([details]),
    data: {},
    line: place.line,
    endLine: place.endLine,
    declarationLine: place.line,
    ...draft,
    id,
  };
  return [section, ...problems];
}

export function example(code: string, more: Partial<Example> = {}): Example {
  const syntax = more.syntax ?? 'html';
  return {
    title: '',
    code,
    type: 'embedded',
    preview: syntax === 'html',
    showCode: true,
    options: {},
    ...more,
    syntax,
  };
}

export function stepNamed(title: string, more: Partial<Step> = {}): Step {
  return { key: toKey(title), title, ...more };
}

/** The steps down a path whose nodes have the path up to them as their id. */
export function stepsAlong(parts: readonly string[], separator: string): (Step & { title: string })[] {
  return parts.map((title, index) => ({
    key: toKey(title),
    id: parts.slice(0, index + 1).join(separator),
    title,
  }));
}

/** The page of a file. `name` is its path from its source. */
export function fileStep(name: string): Step {
  const stem = name
    .replace(/\.[^./]*$/, '')
    .replace(/(^|\/)_+/g, '$1')
    .replace(/\/index$/, '');
  return { key: toKey(stem), title: nameOf(stem).split(/[-_]+/).map(capitalize).join(' ') };
}

/** A text whose lines cannot be traced one by one, such as a YAML value. */
export function linesAt(text: string, line: number): SourceLine[] {
  return text.split('\n').map((part) => ({ text: part.trimEnd(), line }));
}

export function sectionsIn(files: readonly FileNotes[]): SectionNote[] {
  return files.flatMap(({ notes }) => notes.filter((note) => note.kind === 'section'));
}

/** The files with other notes in place of each section. */
export function mapSections(
  files: readonly FileNotes[],
  change: (section: SectionNote) => Note | Note[],
): FileNotes[] {
  return files.map((file) => ({
    ...file,
    notes: file.notes.flatMap((note) => (note.kind === 'section' ? change(note) : note)),
  }));
}

import { type Diagnostic, errorAt, formatPlace, type Place, warningAt } from '../model/diagnostic.js';
import { LIMITS } from '../model/limits.js';
import type { FileNotes, SectionNote } from '../model/note.js';
import type { Layer, Section } from '../model/page.js';
import { didYouMean } from '../text/suggest.js';
import { listInWords } from '../text/wording.js';

export interface ResolvedSection {
  /** The base comment, which decides the section's place in the tree. */
  base: SectionNote;
  sortKey: number | undefined;
  section: Section;
}

interface Written extends Layer {
  dialect: string;
}

/** Each suggestion compares with every id, so a flood of errors goes without. */
const MOST_SUGGESTIONS = 100;

/** Merges the comments that name the same section, in source order. */
export function resolveLayers(files: readonly FileNotes[]): {
  sections: ResolvedSection[];
  diagnostics: Diagnostic[];
} {
  const diagnostics: Diagnostic[] = [];
  const bases = new Map<string, Written>();
  const changes = new Map<string, Written[]>();

  for (const { path, layer, external, dialect, notes } of files) {
    for (const note of notes) {
      if (note.kind !== 'section') continue;
      const origin = { path, line: note.line, role: note.role, layer, external };
      const written: Written = { origin, note, applied: true, dialect };
      const first = bases.get(note.id);
      if (note.segments.length > LIMITS.referenceDepth) {
        const message = `this reference has ${note.segments.length} parts, past the reference depth limit of ${LIMITS.referenceDepth}.`;
        diagnostics.push(errorAt(placeOf(written), message));
      } else if (note.role !== 'base') {
        if (!changes.get(note.id)?.push(written)) changes.set(note.id, [written]);
      } else if (first) diagnostics.push(duplicate(first, written));
      else bases.set(note.id, written);
    }
  }

  for (const [id, orphans] of changes) {
    if (bases.has(id)) continue;
    const suggestion = diagnostics.length < MOST_SUGGESTIONS ? didYouMean(id, bases.keys()) : '';
    const hint = suggestion || ' Add the folder that defines it to the sources.';
    for (const orphan of orphans) {
      diagnostics.push(errorAt(placeOf(orphan), `${orphan.note.declaration} has no base section.${hint}`));
    }
  }
  const sections = [...bases].map(([id, base]) => merge(base, changes.get(id) ?? [], diagnostics));
  return { sections, diagnostics };
}

function merge(base: Written, changes: Written[], diagnostics: Diagnostic[]): ResolvedSection {
  const replace = changes.findLast(({ note }) => note.role === 'replace');
  const layers = [base, ...changes].map((layer) => ({ ...layer, applied: !replace || layer === replace }));
  const applied = layers.filter((layer) => layer.applied);
  const reading = [
    ...applied.filter(({ note }) => note.role === 'extend-before').reverse(),
    ...applied.filter(({ note }) => note.role !== 'extend-before'),
  ];

  const dropped = changes.filter(({ note }) => note.role !== 'replace');
  if (replace && dropped.length > 0) {
    const names = dropped.map((layer) => `${layer.note.declaration} (${formatPlace(placeOf(layer))})`);
    const message = `${replace.note.declaration} drops ${listInWords(names)}. Move what you need of it into the replacement.`;
    diagnostics.push(warningAt(placeOf(replace), message));
  }

  const notes = reading.map(({ note }) => note);
  const section: Section = {
    id: base.note.id,
    dialect: base.dialect,
    depth: base.note.segments.length,
    title: notes.flatMap(({ title }) => title || []).join(' '),
    body: notes.flatMap(({ body }) => body || []).join('\n\n'),
    examples: notes.flatMap(({ examples }) => examples),
    data: (replace ?? base).note.data,
    origins: applied.map(({ origin }) => origin),
    anchor: base.note.id,
    passages: reading.flatMap(({ note, origin }) =>
      note.passage.text ? { ...note.passage, path: origin.path } : [],
    ),
    layers,
  };
  return { base: base.note, sortKey: replace?.note.sortKey ?? base.note.sortKey, section };
}

function duplicate(first: Written, second: Written): Diagnostic {
  const paths = [first.origin.path, second.origin.path];
  const compiled = paths[0] === paths[1] ? undefined : likelyCompiled(paths);
  const mend = compiled
    ? `${compiled} looks like compiled CSS. If it is, add it to .docignore.`
    : 'Rename one, or use StyleguideExtendAfter or StyleguideReplace to build on the first.';
  const message = `duplicate reference ${second.note.id}, first defined at ${formatPlace(placeOf(first))}. ${mend}`;
  return errorAt(placeOf(second), message);
}

function likelyCompiled(paths: string[]): string | undefined {
  const css = paths.filter((path) => /\.css$/i.test(path));
  return css.length === 1
    ? css[0]
    : css.find((path) => /(?:^|\/)(?:dist|build|out|public|static)\/|[.-](?:min|bundle)\./i.test(path));
}

function placeOf({ origin, note }: Layer): Place {
  return { path: origin.path, line: note.declarationLine };
}

import {
  type Described,
  type Details,
  describedIn,
  joinDetails,
  markdownOf,
} from '../../base/model/details.js';
import { type Diagnostic, errorAt, formatPlace, warningAt } from '../../base/model/diagnostic.js';
import { LIMITS } from '../../base/model/limits.js';
import type { FileNotes, SectionNote, Step } from '../../base/model/note.js';
import type { Layer, PlacedPassage, Section } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { listInWords } from '../../base/text/wording.js';
import { BaseIndex, placeOf } from './baseIndex.js';

export interface ResolvedSection {
  /** The base comment, which decides the section's book. */
  base: SectionNote;
  steps: Step[];
  section: Section;
}

/** Each suggestion compares with every id, so a flood of errors goes without. */
const MOST_SUGGESTIONS = 100;

/** Merges the comments that name the same section, in source order. */
export function resolveLayers(files: readonly FileNotes[]): {
  sections: ResolvedSection[];
  diagnostics: Diagnostic[];
} {
  const diagnostics: Diagnostic[] = [];
  const bases = new BaseIndex();
  const pending: Layer[] = [];

  for (const { path, layer, external, dialect, notes } of files) {
    for (const note of notes) {
      if (note.kind !== 'section') continue;
      const origin = { path, line: note.line, role: note.role, layer, external };
      const written: Layer = { origin, note, applied: true, dialect };
      if (note.steps.length > LIMITS.referenceDepth) {
        const message = `this reference has ${note.steps.length} parts, past the reference depth limit of ${LIMITS.referenceDepth}.`;
        diagnostics.push(errorAt(placeOf(written), message));
      } else if (note.role !== 'base') pending.push(written);
      else {
        const duplicate = bases.add(written);
        if (duplicate) diagnostics.push(duplicate);
      }
    }
  }

  const changes = new Map<string, Layer[]>();
  for (const change of pending) {
    const found = bases.find(change.note.id, diagnostics.length < MOST_SUGGESTIONS);
    if ('cause' in found)
      diagnostics.push(errorAt(placeOf(change), `${change.note.declaration} ${found.cause}`));
    else addTo(changes, found.id, change);
  }
  const sections = [...bases.byId].map(([id, own]) => merge(own, changes.get(id) ?? [], diagnostics));
  return { sections, diagnostics };
}

/** The section that one comment makes alone. It shares that note's lists, by which a review knows it again. */
export function sectionOf(layer: Layer): Section {
  const { note, origin, dialect } = layer;
  const { id, steps, title, body, filled, examples, details, data, asides } = note;
  return {
    id,
    dialect,
    depth: steps.length,
    title,
    body,
    filled,
    examples,
    details,
    data,
    origins: [origin],
    anchor: '',
    passages: passagesOf(layer),
    layers: [layer],
    asides: asides && asidesOf([layer]),
  };
}

function merge(bases: Layer[], changes: Layer[], diagnostics: Diagnostic[]): ResolvedSection {
  const base = bases[0] as Layer;
  if (bases.length === 1 && changes.length === 0)
    return { base: base.note, steps: base.note.steps, section: sectionOf(base) };
  const replace = changes.findLast(({ note }) => note.role === 'replace');
  const layers = [...bases, ...changes].map((layer) => ({
    ...layer,
    applied: !replace || layer === replace,
  }));
  const applied = layers.filter((layer) => layer.applied);
  const reading = inReadingOrder(applied);

  const dropped = changes.filter(({ note }) => note.role !== 'replace');
  if (replace && dropped.length > 0) {
    const names = dropped.map((layer) => `${layer.note.declaration} (${formatPlace(placeOf(layer))})`);
    const message = `${replace.note.declaration} drops ${listInWords(names)}. Move what you need of it into the replacement.`;
    diagnostics.push(warningAt(placeOf(replace), message));
  }

  const notes = reading.map(({ note }) => note);
  const details = notes.map((note) => note.details);
  const section: Section = {
    ...sectionOf(base),
    title: [...new Set(notes.flatMap(({ title }) => title || []))].join(' '),
    body: notes.flatMap(({ body }) => body || []).join('\n\n'),
    filled: filledOf(notes),
    examples: notes.flatMap(({ examples }) => examples),
    details: details.length === 1 ? (details[0] as Details) : joinDetails(details),
    data: applied.map(({ note }) => note.data).reduce(mergeData),
    origins: applied.map(({ origin }) => origin),
    passages: reading.flatMap(passagesOf),
    layers,
    asides: notes.some(({ asides }) => asides) ? asidesOf(reading) : undefined,
  };
  const sortKey = replace?.note.steps.at(-1)?.sortKey;
  const { steps } = base.note;
  const moved = sortKey === undefined ? steps : steps.with(-1, { ...(steps.at(-1) as Step), sortKey });
  return { base: base.note, steps: moved, section };
}

/** Each ExtendBefore goes before all that the section has so far. */
export function inReadingOrder(layers: readonly Layer[]): Layer[] {
  return [
    ...layers.filter(({ note }) => note.role === 'extend-before').reverse(),
    ...layers.filter(({ note }) => note.role !== 'extend-before'),
  ];
}

function passagesOf({ note: { passage }, origin: { path } }: Layer): PlacedPassage[] {
  return passage.text ? [{ ...passage, path }] : [];
}

function filledOf(notes: readonly SectionNote[]): Section['filled'] {
  if (!notes.some(({ filled }) => filled)) return undefined;
  const written = notes.flatMap(({ body, filled }) => (filled?.written ?? body) || []).join('\n\n');
  return { written, values: notes.flatMap(({ filled }) => filled?.values ?? []) };
}

function asidesOf(layers: readonly Layer[]): Map<Described, PlacedPassage> {
  const asides = new Map<Described, PlacedPassage>();
  for (const { note, origin } of layers) {
    const byText = new Map(note.asides?.map((aside) => [aside.text, aside]));
    for (const item of describedIn(note.details)) {
      const aside = byText.get(markdownOf(item));
      if (aside) asides.set(item, { ...aside, path: origin.path });
    }
  }
  return asides;
}

/** The base's fields stand. Modifiers that a layer adds join them, as a list or a map, whichever the base has. */
function mergeData(base: Record<string, unknown>, layer: Record<string, unknown>): Record<string, unknown> {
  const added = Array.isArray(layer.modifiers) ? layer.modifiers : [];
  const own = base.modifiers ?? [];
  if (added.length === 0 || typeof own !== 'object') return { ...layer, ...base };
  const modifiers = Array.isArray(own)
    ? [...own, ...added]
    : { ...own, ...Object.fromEntries(added.map(({ name, description }) => [name, description])) };
  return { ...layer, ...base, modifiers };
}

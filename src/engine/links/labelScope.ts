import { crc32 } from 'node:zlib';
import type { LabelSpan } from '../../base/model/outline.js';
import type { PlacedPassage } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { lineAt } from '../../base/text/lineAt.js';
import type { Edit } from '../../markdown/splice.js';

export interface Definition {
  passage: PlacedPassage;
  label: LabelSpan;
}

/**
 * Markdown gives a label to its first definition on the page. Here each use gets the definition that its
 * author wrote for it, which is renamed if an earlier one says something else.
 */
export class LabelScope {
  readonly #definitions = new Map<string, Definition[]>();
  readonly #byFile = new Map<string, Definition[]>();
  readonly #order: Map<PlacedPassage, number>;
  readonly #suffixes = new Map<LabelSpan, string>();

  /** `meaning` is what a definition says after its label, as the page will have it. */
  constructor(passages: readonly PlacedPassage[], meaning: (definition: Definition) => string) {
    const labelled = passages.filter(({ outline }) => outline?.labels);
    this.#order = new Map(labelled.map((passage, index) => [passage, index]));
    for (const passage of labelled) {
      for (const label of passage.outline?.labels ?? []) {
        if (!label.whole) continue;
        addTo(this.#definitions, keyOf(label), { passage, label });
        addTo(this.#byFile, `${keyOf(label)}\n${passage.path}`, { passage, label });
      }
    }
    for (const rivals of this.#definitions.values()) {
      const meanings = rivals.length > 1 ? rivals.map(meaning) : [];
      // Made from the meaning, the new name does not change when other notes come or go.
      for (const [index, text] of meanings.entries())
        if (text !== meanings[0])
          this.#suffixes.set((rivals[index] as Definition).label, `-${crc32(text).toString(36)}`);
    }
  }

  editsFor(passage: PlacedPassage): Edit[] {
    if (this.#suffixes.size === 0) return [];
    return (passage.outline?.labels ?? []).flatMap((label) => {
      const own = label.whole && !passage.cut ? label : this.resolve(passage, label)?.label;
      const suffix = own && this.#suffixes.get(own);
      if (!suffix) return [];
      const { kind, start, end } = label;
      const written = passage.text.slice(start, end).replace(/\s*\n[\s>]*/g, ' ');
      const name = written.trimEnd() + suffix;
      // In these two forms the label is also the text that shows.
      if (kind === 'shortcut') return { start: end + 1, end: end + 1, text: `[${name}]` };
      return kind === 'collapsed' ? { start: end + 2, end: end + 2, text: name } : { start, end, text: name };
    });
  }

  /** The definitions that these passages need from the rest of the page, and those that a borrowed footnote does. */
  borrowedBy(passages: readonly PlacedPassage[]): Definition[] {
    if (this.#definitions.size === 0) return [];
    const uses = passages.flatMap((passage) =>
      (passage.outline?.labels ?? []).map((label) => ({ passage, label })),
    );
    const own = new Set(uses.map(({ passage, label }) => label.whole && this.resolve(passage, label)?.label));
    const borrowed = new Map<LabelSpan, Definition>();
    for (const { passage, label } of uses) {
      const found = label.whole ? undefined : this.resolve(passage, label);
      if (!found || own.has(found.label) || borrowed.has(found.label)) continue;
      borrowed.set(found.label, found);
      const { start, end } = found.label.whole ?? found.label;
      for (const inner of found.passage.outline?.labels ?? [])
        if (inner.start > start && inner.end <= end) uses.push({ passage: found.passage, label: inner });
    }
    return [...borrowed.values()];
  }

  /** In its own comment, else its own note, else its own file, else the page's first. Definitions tend to follow their uses. */
  resolve(passage: PlacedPassage, use: LabelSpan): Definition | undefined {
    if (passage.cut) return this.resolve(passage.cut.from, { ...use, start: use.start + passage.cut.start });
    const inFile = this.#byFile.get(`${keyOf(use)}\n${passage.path}`) ?? [];
    if (use.whole) return inFile.find((each) => each.passage === passage && each.label.start === use.start);
    if (inFile.length < 2) return inFile[0] ?? this.#definitions.get(keyOf(use))?.[0];
    const inNote = inFile.filter((each) => each.passage === passage);
    const place = this.#order.get(passage) ?? 0;
    if (inNote.length === 0)
      return inFile.find((each) => (this.#order.get(each.passage) ?? 0) > place) ?? inFile.at(-1);
    const { start, end } = commentAround(passage, use.start);
    return (
      inNote.find(({ label }) => label.start >= start && label.start < end) ??
      inNote.find(({ label }) => label.start > use.start) ??
      inNote.at(-1)
    );
  }
}

function keyOf({ kind, name }: LabelSpan): string {
  return kind === 'footnote' || kind === 'call' ? `^${name}` : name;
}

/** The stretch of a passage whose source lines follow each other without a gap. */
function commentAround({ text, lines }: PlacedPassage, offset: number): { start: number; end: number } {
  const joins = (index: number): boolean =>
    (lines[index] ?? Number.NaN) - (lines[index - 1] ?? Number.NaN) <= 1;
  const line = lineAt(text, offset) - 1;
  let [start, end] = [text.lastIndexOf('\n', offset), text.indexOf('\n', offset)];
  for (let index = line; joins(index); index--) start = text.lastIndexOf('\n', start - 1);
  for (let index = line + 1; joins(index); index++) end = text.indexOf('\n', end + 1);
  return { start, end: end === -1 ? text.length : end };
}

import { type Diagnostic, errorAt, formatPlace, type Place, warningAt } from '../../base/model/diagnostic.js';
import type { Layer } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { once } from '../../base/text/once.js';
import { didYouMean } from '../../base/text/suggest.js';
import { toKey } from '../../base/text/toKey.js';
import { listInWords } from '../../base/text/wording.js';

export function placeOf({ origin, note }: Layer): Place {
  return { path: origin.path, line: note.declarationLine };
}

/** The comments that define sections, by id. */
export class BaseIndex {
  /** More than one where a dialect lets several comments make one section. */
  readonly byId = new Map<string, Layer[]>();
  readonly #uses = new Map<string, number>();
  /** Made on first use, which is after the last `add`. */
  readonly #looseNames = once(() => {
    const names = new Map<string, string[]>();
    for (const [id, [base]] of this.byId)
      for (const name of new Set([loose(id), ...(base?.note.aliases ?? [])])) addTo(names, name, id);
    return names;
  });

  add(written: Layer): Diagnostic | undefined {
    const { note } = written;
    const earlier = this.byId.get(note.id);
    const [first] = earlier ?? [];
    if (!earlier || !first) return void this.byId.set(note.id, [written]);
    if (note.duplicates === 'join' && first.dialect === written.dialect) return void earlier.push(written);
    if (note.duplicates === 'error' && first.note.duplicates !== 'number')
      return errorAt(placeOf(written), duplicateMessage(first, written));

    let uses = this.#uses.get(note.id) ?? 1;
    while (this.byId.has(`${note.id}-${++uses}`));
    this.#uses.set(note.id, uses);
    const steps = note.steps.map((step, index) =>
      index === note.steps.length - 1 ? { ...step, key: `${step.key}-${uses}` } : step,
    );
    this.byId.set(`${note.id}-${uses}`, [{ ...written, note: { ...note, id: `${note.id}-${uses}`, steps } }]);
    return note.duplicates === 'number'
      ? undefined
      : warningAt(placeOf(written), duplicateMessage(first, written));
  }

  /**
   * The id that an Extend or Replace means, or a sentence that says why there is none. Other dialects'
   * ids may be written in KSS's spelling, and their components by name alone where that is unique.
   */
  find(wanted: string, suggest: boolean): { id: string } | { cause: string } {
    if (this.byId.has(wanted)) return { id: wanted };
    const [only, ...others] = this.#looseNames().get(loose(wanted)) ?? [];
    if (only && others.length === 0) return { id: only };
    const withoutZeros = wanted.replace(/(?:\.0)+$/, '');
    if (this.byId.has(withoutZeros)) return { id: withoutZeros };
    if (only) return { cause: `fits several sections: ${listInWords([only, ...others])}. Name one of them.` };
    return {
      cause: `has no base section.${(suggest && didYouMean(wanted, this.byId.keys())) || ' Add the folder that defines it to the sources.'}`,
    };
  }
}

function loose(id: string): string {
  return id
    .split(/ - |[./]/)
    .map(toKey)
    .join('.');
}

function duplicateMessage(first: Layer, second: Layer): string {
  const paths = [first.origin.path, second.origin.path];
  const compiled = paths[0] === paths[1] ? undefined : likelyCompiled(paths);
  const mend = compiled
    ? `${compiled} looks like compiled CSS. If it is, add it to .docignore.`
    : 'Rename one, or use StyleguideExtendAfter or StyleguideReplace to build on the first.';
  return `duplicate reference ${second.note.id}, first defined at ${formatPlace(placeOf(first))}. ${mend}`;
}

function likelyCompiled(paths: string[]): string | undefined {
  const css = paths.filter((path) => /\.css$/i.test(path));
  return css.length === 1
    ? css[0]
    : css.find((path) => /(?:^|\/)(?:dist|build|out|public|static)\/|[.-](?:min|bundle)\./i.test(path));
}

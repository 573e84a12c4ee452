import type { Filled, Source, Value } from '../../base/model/note.js';
import { cached } from '../../base/text/cached.js';
import { groupBy } from '../../base/text/groupBy.js';
import { HIDDEN, looksLikeCredential } from '../../code/facts/credentials.js';
import { type Entry, type Evidence, type StaleHint, subjectOf, type ValueChange } from '../change.js';
import type { Matches } from '../matchSections.js';
import type { QuoteCause } from './quoteCauses.js';

type Used = Filled['values'][number];
/** A value with the target of the tag that shows it. */
export type Shown = Value & { target: string };

/** What a hint has when no code changed under its note. */
const NO_CODE = { code: '', gone: [], evidence: [], words: '', lines: [], moreLines: 0 };

/** The values, tables and snippets that a section shows in both versions, and that differ. */
export function valueChanges(was: Entry, now: Entry, quote: QuoteCause): Promise<ValueChange[]> {
  const differing = pairsOf(was, now).filter(([old, current]) => old.text !== current.text);
  return Promise.all(differing.map(([old, current]) => changeOf(old, current, quote)));
}

/**
 * Adds a hint for each expression that a page shows as written, and whose result changed. No page differs
 * then, though what it says does. A section that has a hint already keeps that one, with more evidence.
 */
export async function withResultHints(
  stale: readonly StaleHint[],
  matches: Matches,
  quote: QuoteCause,
): Promise<StaleHint[]> {
  const hints = [...stale];
  // Reversed, so that a section with several hints is known by its first.
  const positions = new Map(
    stale.map((hint, index) => [`${hint.page}#${hint.id}`, index] as const).reverse(),
  );
  for (const [now, was] of matches) {
    const evidence: Evidence[] = [];
    for (const [old, current] of pairsOf(was, now)) {
      const before = old.computed ?? (old.isCode ? undefined : old.text);
      const after = current.computed;
      if (before === undefined || after === undefined || before === after) continue;
      const result = { ...(await changeOf(old, current, quote)), before: HIDDEN, after: HIDDEN };
      evidence.push({ kind: 'result', text: result.name, result });
    }
    if (evidence.length === 0) continue;
    const index = cached(positions, `${now.home}#${now.section.id}`, () => hints.length);
    const hint = hints[index] ?? { ...subjectOf(now), ...NO_CODE };
    hints[index] = { ...hint, rank: 'evidence', open: true, evidence: [...hint.evidence, ...evidence] };
  }
  return hints;
}

/** What a tag names, without its file, and for a table without its columns. */
export function nameInTag({ target, table }: Shown): string {
  const cited = target
    .replace(/^@(?:default|table|snippet) /, '')
    .replace(/(?:\.\.?\/[^#"]*|[^\s#(]*)#/g, '');
  return table ? cited.replace(/\s.*/s, '') : cited;
}

/**
 * Each value that a section shows, with its earlier version. Several files may give to one section, and each means its own
 * constant by a name. So that version comes from the same file, or else from one that no longer gives it, as after a move.
 */
function pairsOf(was: Entry, now: Entry): [old: Used, current: Used][] {
  const [before, after] = [was.section.filled?.values, now.section.filled?.values];
  if (!before || !after) return [];
  const keyOf = ({ path, target }: Used): string => `${path}\0${target}`;
  const distinct = new Map(after.map((value) => [keyOf(value), value]));
  const stayed = groupBy(before, keyOf);
  const gone = before.filter((old) => !distinct.has(keyOf(old)));
  const left = groupBy(gone, ({ target }) => target);
  return [...distinct].flatMap(([key, current]): [Used, Used][] => {
    const [old] = stayed.get(key) ?? left.get(current.target) ?? [];
    return old ? [[old, current]] : [];
  });
}

export async function changeOf(old: Shown, current: Shown, quote: QuoteCause): Promise<ValueChange> {
  const { path, line, table, snippet } = current;
  const name = nameInTag(current);
  const causes = changedSources(old, current);
  // A constant that was edited itself is no news as its own cause, nor is a table's row.
  const own = new Set(table ? table.rows.map(([first]) => first?.text) : [name.replace(/^[\w$.:]*[.:]/, '')]);
  const others = causes.filter(([, cause]) => !own.has(cause.name));
  const named = table || others.length === 0 ? others : causes;
  const isSecret = named.length > 0 && !table && [old, current].some(holdsCredential);
  return {
    kind: table ? 'table' : snippet ? 'snippet' : 'value',
    name,
    path,
    line,
    ...(!table && !snippet && { before: old.text, after: current.text }),
    causes: await Promise.all(named.map(([was, now]) => quote(was, now, isSecret))),
  };
}

/** A part of a credential may have any name and shape: `PW = FIRST + LAST`. So all that it is made from counts as one. */
function holdsCredential(value: Shown): boolean {
  const { text, computed = text, sources = [] } = value;
  const declarations = sources.map(({ name, written }) => `${name} = ${written}`);
  return [`${nameInTag(value)} = ${computed}`, ...declarations].some(looksLikeCredential);
}

/** The declarations behind a value that are now written differently. */
function changedSources(
  { sources: before = [] }: Shown,
  { sources: after = [], table }: Shown,
): [old: Source, current: Source][] {
  const earlier = groupBy(before, ({ name }) => name);
  return [...groupBy(after, ({ name }) => name)].flatMap(([name, namesakes]) => {
    const olds = earlier.get(name) ?? [];
    // Namesakes are told apart by their order alone, which a table's rows need not keep.
    if (olds.length !== namesakes.length || (table && olds.length > 1)) return [];
    return namesakes.flatMap((source, index): [Source, Source][] => {
      const old = olds[index] ?? source;
      return old.written === source.written ? [] : [[old, source]];
    });
  });
}

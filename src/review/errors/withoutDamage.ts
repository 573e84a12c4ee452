import { type Diagnostic, formatPlace } from '../../base/model/diagnostic.js';
import type { FileNotes } from '../../base/model/note.js';
import type { Section } from '../../base/model/page.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { Documentation } from '../../engine/generate.js';
import type { Change, StaleHint } from '../change.js';
import { entriesOf } from '../entries.js';
import type { Matches } from '../matchSections.js';

/** The errors that can cost the pages some text, such as an import that leads nowhere. Those of tags cannot. */
export function damageIn(files: readonly FileNotes[], diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const tags = placesOf(files, ['value']);
  return diagnostics.filter((each) => each.severity === 'error' && !tags.has(formatPlace(each)));
}

/** The changes that the damage cannot have caused. A section that only failed to be read was not removed. */
export function withoutDamage(
  changes: readonly Change[],
  damage: readonly Diagnostic[],
  base: Documentation,
  head: Documentation,
  matches: Matches,
): Change[] {
  const damaged = damagedFiles(damage, base.files, head.files);
  const imports = placesOf(head.files, ['import', 'ref']);
  const holdsError = holderOf(damage.filter((error) => !imports.has(formatPlace(error))));
  const sections = sectionsOf(head);
  const earlier = new Map([...matches].map(([now, was]) => [now.section, was.section]));
  const [pages, files] = [head.pages, head.files].map((all) => new Set(all.map(({ path }) => path)));
  const sharesOfDamaged = (section: Section | undefined): number =>
    section?.origins.filter(({ path }) => damaged.has(path)).length ?? 0;

  return changes.filter(({ kind, page, id, source }) => {
    const path = source?.path ?? '';
    // An error in one file can take a whole page with it.
    if (kind === 'removed') return !damaged.has(path) && (pages?.has(page) || !files?.has(path));
    // When a section is missing, those around it take other places and levels.
    if (kind === 'moved' || kind === 'formatting') return false;
    const now = sections.get(`${page}#${id}`);
    return !now || (sharesOfDamaged(earlier.get(now)) <= sharesOfDamaged(now) && !holdsError(now));
  });
}

/** Drops the folded hints of sections with errors: what changed below it is most likely what broke it. */
export function withoutEchoes(
  hints: readonly StaleHint[],
  errors: readonly Diagnostic[],
  head: Documentation,
): StaleHint[] {
  const [sections, holdsError] = [sectionsOf(head), holderOf(errors)];
  return hints.filter(({ page, id, open }) => {
    const section = sections.get(`${page}#${id}`);
    return open || !section || !holdsError(section);
  });
}

function sectionsOf({ pages }: Documentation): Map<string, Section> {
  return new Map(entriesOf(pages).map(({ home, section }) => [`${home}#${section.id}`, section]));
}

function placesOf(files: readonly FileNotes[], kinds: readonly string[]): Set<string> {
  return new Set(
    files.flatMap(({ path, notes }) =>
      notes.flatMap((note) =>
        kinds.includes(note.kind) && 'line' in note ? formatPlace({ path, line: note.line }) : [],
      ),
    ),
  );
}

/** The files with errors, and all that the base reached through an import which they have lost. */
function damagedFiles(
  damage: readonly Diagnostic[],
  base: readonly FileNotes[],
  head: readonly FileNotes[],
): Set<string> {
  const [before, after] = [groupBy(base, ({ path }) => path), groupBy(head, ({ path }) => path)];
  const importsIn = (files: readonly FileNotes[] = []): string[] =>
    files.flatMap(({ targets }) => [...targets.values()]);
  const withErrors = new Set(damage.map(({ path }) => path));
  const lost = new Set(
    [...withErrors].flatMap((path) => {
      const kept = new Set(importsIn(after.get(path)));
      return importsIn(before.get(path)).filter((target) => !kept.has(target));
    }),
  );
  for (const path of lost) for (const target of importsIn(before.get(path))) lost.add(target);
  return new Set([...withErrors, ...lost]);
}

/** Tells whether a section holds one of the errors. The line just above counts too, since a merge conflict starts there. */
function holderOf(errors: readonly Diagnostic[]): (section: Section) => boolean {
  const byFile = groupBy(errors, ({ path }) => path);
  const holds = (path: string, first = 0, last = 0): boolean =>
    byFile.get(path)?.some(({ line }) => first - 1 <= line && line <= last) ?? false;
  return ({ layers, passages }) =>
    layers.length > 0
      ? layers.some(({ origin, note }) => holds(origin.path, note.line, note.endLine))
      : passages.some(({ path, lines }) => holds(path, lines[0], lines.at(-1)));
}

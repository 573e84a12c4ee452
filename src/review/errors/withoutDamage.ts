import { type Diagnostic, formatPlace } from '../../base/model/diagnostic.js';
import type { FileNotes } from '../../base/model/note.js';
import type { Section } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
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
  const errorLines = linesByFile(damage.filter((error) => !imports.has(formatPlace(error))));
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
    return (
      !now || (sharesOfDamaged(earlier.get(now)) <= sharesOfDamaged(now) && !holdsError(now, errorLines))
    );
  });
}

/** Drops the folded hints of sections with errors: what changed below it is most likely what broke it. */
export function withoutEchoes(
  hints: readonly StaleHint[],
  errors: readonly Diagnostic[],
  head: Documentation,
): StaleHint[] {
  const [sections, errorLines] = [sectionsOf(head), linesByFile(errors)];
  return hints.filter(({ page, id, open }) => {
    const section = sections.get(`${page}#${id}`);
    return open || !section || !holdsError(section, errorLines);
  });
}

function sectionsOf({ pages }: Documentation): Map<string, Section> {
  return new Map(entriesOf(pages).map(({ home, section }) => [`${home}#${section.id}`, section]));
}

function linesByFile(errors: readonly Diagnostic[]): Map<string, number[]> {
  const lines = new Map<string, number[]>();
  for (const { path, line } of errors) addTo(lines, path, line);
  return lines;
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
  const importsIn = (files: readonly FileNotes[]): Map<string, string[]> => {
    const imports = new Map<string, string[]>();
    for (const { path, targets } of files)
      for (const target of targets.values()) addTo(imports, path, target);
    return imports;
  };
  const [before, after] = [importsIn(base), importsIn(head)];
  const withErrors = new Set(damage.map(({ path }) => path));
  const lost = new Set(
    [...withErrors].flatMap((path) => {
      const kept = new Set(after.get(path));
      return before.get(path)?.filter((target) => !kept.has(target)) ?? [];
    }),
  );
  for (const path of lost) for (const target of before.get(path) ?? []) lost.add(target);
  return new Set([...withErrors, ...lost]);
}

/** The line just above counts too, since that is where a merge conflict starts. */
function holdsError({ layers, passages }: Section, errorLines: ReadonlyMap<string, number[]>): boolean {
  const spans =
    layers.length > 0
      ? layers.map(({ origin, note }) => ({ path: origin.path, first: note.line, last: note.endLine }))
      : passages.map(({ path, lines }) => ({ path, first: lines[0] ?? 0, last: lines.at(-1) ?? 0 }));
  return spans.some(({ path, first, last }) =>
    errorLines.get(path)?.some((line) => first - 1 <= line && line <= last),
  );
}

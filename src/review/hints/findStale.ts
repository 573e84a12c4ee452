import type { Note } from '../../base/model/note.js';
import type { Origin } from '../../base/model/page.js';
import { addTo } from '../../base/text/addTo.js';
import { countLeading } from '../../base/text/countLeading.js';
import { groupBy } from '../../base/text/groupBy.js';
import { isBlank } from '../../base/text/indentation.js';
import { once } from '../../base/text/once.js';
import { linesWithoutComments } from '../../code/comments/codeAfter.js';
import { languageOf } from '../../code/comments/languages.js';
import type { Extraction } from '../../engine/extract/extract.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';
import { type Entry, type StaleHint, subjectOf } from '../change.js';
import { type Matches, squeeze } from '../matchSections.js';
import { CodeFile } from './codeFile.js';
import { notesOf, type SectionNote } from './sectionNotes.js';
import { shownBy } from './shownCode.js';
import { type Finding, judge, withoutSweeps } from './staleHints.js';

type Side = Pick<Extraction, 'traversal' | 'files'>;
type Sources = Map<string, Source>;

interface Source {
  lines(): string[];
  /** Its text without the lines that hold only a note, and the numbers of the lines that are left. */
  code(): { text: string; lines: number[] };
  /** Loading a parser takes long, so this is asked for only where code may have changed under an unchanged note. */
  parsed(): Promise<CodeFile>;
}

/** One version of a section. */
interface Version {
  entry: Entry;
  notes: SectionNote[];
}

const TAG = /\{@(?:value|default|table|snippet)\s[^{}]*\}/g;

/** Reads the documented files that differ, and asks of each unchanged note whether its code changed. */
export async function findStale(base: Side, head: Side, matches: Matches): Promise<StaleHint[]> {
  const { workspace } = head.traversal;
  const { snapshot } = base.traversal;
  const commit = isStored(snapshot) ? snapshot.tracking.near : undefined;
  const changed = commit ? await head.traversal.snapshot.tracking?.changesSince(commit) : undefined;
  const mayDiffer = ({ path, external }: Origin): boolean =>
    !external && (!changed || changed.has(workspace.toRoot(path)));
  const versionOf = (entry: Entry): Version => ({ entry, notes: notesOf(entry.section, mayDiffer) });
  const sections = [...matches]
    .filter(([now]) => now.section.origins.some(mayDiffer))
    .map(([now, was]) => ({ was: versionOf(was), now: versionOf(now) }));
  const oldNotes = sections.flatMap(({ was }) => was.notes);
  const newNotes = sections.flatMap(({ now }) => now.notes);
  const [oldSources, newSources] = await Promise.all([
    readSources(base, oldNotes),
    readSources(head, newNotes),
  ]);

  const findings: Finding[] = [];
  for (const { was, now } of sections) {
    const [shownBefore, shownNow] = [shownBy(was.entry, now.entry), shownBy(now.entry, was.entry)];
    for (const [before, after] of unchangedNotes(was, now, oldSources, newSources)) {
      const [old, current] = [oldSources.get(before.origin.path), newSources.get(after.origin.path)];
      if (!old || !current || standsAtSameCode([old, before], [current, after])) continue;
      const [oldFile, file] = [await old.parsed(), await current.parsed()];
      // What a tag fills in is not the note's own claim.
      const comment = now.entry.section.filled ? asWritten(after, newSources).replace(TAG, '') : after.text;
      const finding = judge(
        { ...subjectOf(now.entry, after.origin), words: after.words },
        comment,
        oldFile.under(before.last, shownBefore(oldFile, file)),
        file.under(after.last, shownNow(file, oldFile)),
      );
      if (finding) findings.push(finding);
    }
  }
  return withoutSweeps(findings);
}

/** Whether nothing but notes changed in a file, and this one has not moved to other code. */
function standsAtSameCode(...sides: [Source, SectionNote][]): boolean {
  const [was, now] = sides.map(([source, { last }]) => {
    const { text, lines } = source.code();
    return { text, linesAbove: countLeading(lines, (line) => line <= last) };
  });
  return was?.linesAbove === now?.linesAbove && was?.text === now?.text;
}

/** Pairs the notes that say the same, whichever file they are in now. A note with tags counts as it is written. */
function unchangedNotes(
  was: Version,
  now: Version,
  old: Sources,
  current: Sources,
): [SectionNote, SectionNote][] {
  const hasTags = was.entry.section.filled && now.entry.section.filled;
  const keysOf = (note: SectionNote, sources: Sources): string[] =>
    [note.text, ...(hasTags ? [asWritten(note, sources)] : [])]
      .map(squeeze)
      .flatMap((text) => [`${note.origin.path}\0${text}`, text]);
  const waiting = new Map<string, SectionNote[]>();
  // Reversed, so that of several notes with the same words the first is taken first.
  for (const note of was.notes.toReversed()) for (const key of keysOf(note, old)) addTo(waiting, key, note);
  const taken = new Set<SectionNote>();
  return now.notes.flatMap((note): [SectionNote, SectionNote][] => {
    for (const key of keysOf(note, current)) {
      const candidates = waiting.get(key) ?? [];
      for (let before = candidates.pop(); before; before = candidates.pop())
        if (!taken.has(before) && taken.add(before)) return [[before, note]];
    }
    return [];
  });
}

/** A note with its tags, and without the marks that start its lines. */
function asWritten({ origin, first, last }: SectionNote, sources: Sources): string {
  const lines = sources.get(origin.path)?.lines() ?? [];
  return lines
    .slice(first - 1, last)
    .map((line) => line.replace(/^\s*[^\w\s]+(?:\s|$)/, ''))
    .join('\n');
}

async function readSources({ traversal, files }: Side, notes: readonly SectionNote[]): Promise<Sources> {
  const { workspace, snapshot } = traversal;
  const noted = groupBy(notes, ({ origin }) => origin.path);
  const contents = await snapshot.read([...noted.keys()].map((path) => workspace.toRoot(path)));
  const byPath = once(() => groupBy(files, ({ path }) => path));
  const sources: Sources = new Map();
  for (const [rootPath, bytes] of contents) {
    const [path, text] = [workspace.toProject(rootPath), decodeText(bytes) ?? ''];
    const lines = once(() => text.split('\n'));
    const notesIn = (): Note[] => (byPath().get(path) ?? []).flatMap((file) => file.notes);
    const code = once(() => {
      const bare = linesWithoutComments(text, languageOf(path));
      const kept = new Map(lines().map((line, index) => [index + 1, line]));
      for (const { first, last } of noted.get(path) ?? [])
        for (let line = first; line <= last; line++) if (isBlank(bare[line - 1] ?? '')) kept.delete(line);
      return { text: [...kept.values()].join('\n'), lines: [...kept.keys()] };
    });
    sources.set(path, { lines, code, parsed: once(() => CodeFile.read(path, lines(), notesIn())) });
  }
  return sources;
}

import type { Value } from '../../base/model/note.js';
import type { Origin } from '../../base/model/page.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { once } from '../../base/text/once.js';
import { type Entry, type StaleHint, subjectOf } from '../change.js';
import { textOf } from '../entries.js';
import { type Matches, squeeze } from '../matchSections.js';
import { concernsComment, type Edit, editsBetween } from './codeChange.js';
import { CodeFile, type Documented, type SourceText } from './codeFile.js';
import { findEvidence } from './findEvidence.js';
import type { Shown } from './shownCode.js';

/** The comments that one file gives to one section. */
interface Share {
  origin: Origin;
  text: string;
  /** Their lines in the file, and the last line of each. */
  lines: number[];
  ends: number[];
  /** What the whole section shows through its tags. */
  values: readonly Value[];
}

interface Suspect {
  entry: Entry;
  before: Share;
  after: Share;
}

const TAG = /\{@(?:value|default|table|snippet)\s[^{}]*\}/g;

/**
 * The comments that did not change, whichever file they are in now. The text of a section with tags changes
 * with the code, so all its comments are kept, and compared as written once their files are read.
 */
export function unchangedComments(matches: Matches): Suspect[] {
  return [...matches].flatMap(([entry, was]) => {
    const earlier = sharesOf(was);
    return sharesOf(entry).flatMap((after) => {
      const same = earlier.find(({ text }) => text === after.text || squeeze(text) === squeeze(after.text));
      const candidates = same ? [same] : earlier.filter(() => after.values.length > 0);
      return candidates.map((before) => ({ entry, before, after }));
    });
  });
}

function sharesOf({ section }: Entry): Share[] {
  const values = section.filled?.values ?? [];
  if (section.layers.length > 0) {
    const applied = section.layers.filter((layer) => layer.applied);
    return applied.map(({ origin, note }) => ({
      origin,
      text: `${note.title}\n${textOf(note)}`,
      lines: Array.from({ length: note.endLine - note.line + 1 }, (_, index) => note.line + index),
      ends: [note.endLine],
      values,
    }));
  }
  return section.origins.map((origin) => {
    const own = section.passages.filter(({ path }) => path === origin.path);
    const lines = new Set(own.flatMap((passage) => passage.lines));
    return {
      origin,
      text: own.map(({ text }) => text).join('\n'),
      lines: [...lines],
      ends: [...lines].filter((line) => !lines.has(line + 1)),
      values,
    };
  });
}

/** Those whose code changed. `base` and `head` need hold only the files that differ. */
export function staleHints(
  suspects: readonly Suspect[],
  base: Map<string, SourceText>,
  head: Map<string, SourceText>,
): StaleHint[] {
  const [oldFiles, newFiles] = [base, head].map(
    (texts) => new Map([...texts].map(([path, source]) => [path, once(() => new CodeFile(path, source))])),
  );
  const findings = suspects.flatMap(({ entry, before, after }) => {
    const [was, now] = [oldFiles?.get(before.origin.path)?.(), newFiles?.get(after.origin.path)?.()];
    if (!was || !now) return [];
    const written = after.values.length > 0 ? now.commentAt(after.lines) : undefined;
    const differs = squeeze(before.text) !== squeeze(after.text);
    if (differs && squeeze(was.commentAt(before.lines)) !== squeeze(written ?? '')) return [];
    // What a tag fills in is not the comment's own claim.
    const comment = written?.replace(TAG, '') ?? after.text;
    const old = was.under(before.ends, shownBy(before, after, now));
    const current = now.under(after.ends, shownBy(after, before, was));
    if (old.tokens.length === 0 || unspaced(old) === unspaced(current)) return [];
    const gone = [...new Set(old.tokens)].filter(
      (token) => !stillHas(current.file, token) && mentions(comment, token, now.stylesheet),
    );
    const edits = editsBetween(old, current, now.stylesheet);
    const hint = {
      ...subjectOf(entry, after.origin),
      code: current.firstLine ? now.quote(current.firstLine, was) : was.quote(old.firstLine ?? '', now),
      words: after.text,
      lines: [],
      moreLines: 0,
      rank: 'edit' as const,
      open: false,
      gone: gone.slice(0, 3),
      evidence: findEvidence({ comment, old, current, gone }),
    };
    const relevant = edits.length > 0 && (!now.stylesheet || concernsComment(old, current, edits, comment));
    return relevant || weightOf(hint) > 0 ? { entry, hint, edits } : [];
  });

  const sweeping = sweepingEdits(findings.map(({ edits }) => edits));
  const kept = findings.filter(
    ({ hint, edits }) => weightOf(hint) > 0 || !edits.every((edit) => sweeping.has(JSON.stringify(edit))),
  );
  // A section with comments in several files gets its weightiest hint.
  const hints = new Map<Entry, StaleHint>();
  for (const { entry, hint } of kept.sort((a, b) => weightOf(b.hint) - weightOf(a.hint)))
    if (!hints.has(entry)) hints.set(entry, hint);
  return [...hints.values()];
}

function shownBy({ origin, values }: Share, other: Share, otherFile: CodeFile): Shown {
  const sources = new Set(other.values.flatMap((value) => value.sources ?? []).map(({ name }) => name));
  return { path: origin.path, values, other: { sources, words: otherFile.tokens } };
}

function weightOf({ evidence, gone }: StaleHint): number {
  return evidence.length > 0 ? 2 : Number(gone.length > 0);
}

function unspaced({ region }: Documented): string {
  return region.join('').replace(/\s/g, '');
}

/** The same edit under many comments is a search and replace, not a change of behaviour. */
function sweepingEdits(findings: Edit[][]): Set<string> {
  const counts = new Map<string, number>();
  for (const edits of findings) {
    for (const key of new Set(edits.map((edit) => JSON.stringify(edit))))
      counts.set(key, (counts.get(key) ?? 0) + 1);
  }
  return new Set(
    [...counts].flatMap(([key, number]) =>
      number >= 4 && /\p{L}{3}/u.test(key.replace(/removed|added/g, '')) ? key : [],
    ),
  );
}

/** Sass spells `.card__title` as `&__title` inside `.card`. */
function stillHas(file: Set<string>, token: string): boolean {
  const suffix = /^\..+?((?:--|__)[a-z\d]+(?:-[a-z\d]+)*)$/i.exec(token)?.[1];
  return file.has(token) || (suffix !== undefined && file.has(`&${suffix}`));
}

/** Whether a comment names a class, variable, identifier or number, as opposed to sharing a plain word with the code. */
function mentions(comment: string, token: string, stylesheet: boolean): boolean {
  const name = token.replace(/^[.&]|^"|"$/g, '');
  const distinctive = stylesheet
    ? /^[$@.&#]|^--/.test(token)
    : /^\d\d|^"|_|[a-z][A-Z]/.test(token) || comment.includes(`\`${token}`);
  if (!distinctive || name.length < 2) return false;
  const start = token.startsWith('&') ? '' : '(?<![\\w-])';
  return new RegExp(`${start}${escapeRegExp(name)}(?![\\w-])`).test(comment);
}

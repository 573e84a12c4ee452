import { firstDeclaration, linesWithoutComments } from '../comments/codeAfter.js';
import { isStylesheet, languageOf } from '../comments/languages.js';
import type { FileNotes } from '../model/note.js';
import type { Origin } from '../model/page.js';
import { escapeRegExp } from '../text/escapeRegExp.js';
import { once } from '../text/once.js';
import { type Entry, type StaleHint, subjectOf } from './change.js';
import { type Code, concernsComment, type Edit, editsBetween, tokenize } from './codeChange.js';
import { textOf } from './entries.js';
import { type Matches, squeeze } from './matchSections.js';

/** The comments that one file gives to one section. */
interface Share {
  origin: Origin;
  text: string;
  /** The last line of each. */
  ends: number[];
}

interface Suspect {
  entry: Entry;
  before: Share;
  after: Share;
}

/** A file's text, and its notes in all dialects. */
export interface SourceText {
  text: string;
  notes: FileNotes[];
}

/** The comments that did not change, whichever file they are in now. */
export function unchangedComments(matches: Matches): Suspect[] {
  return [...matches].flatMap(([entry, was]) => {
    const earlier = sharesOf(was);
    return sharesOf(entry).flatMap((after) => {
      const before = earlier.find(({ text }) => text === after.text || squeeze(text) === squeeze(after.text));
      return before ? { entry, before, after } : [];
    });
  });
}

function sharesOf({ section }: Entry): Share[] {
  if (section.layers.length > 0) {
    const applied = section.layers.filter((layer) => layer.applied);
    return applied.map(({ origin, note }) => ({
      origin,
      text: `${note.title}\n${textOf(note)}`,
      ends: [note.endLine],
    }));
  }
  return section.origins.map((origin) => {
    const own = section.passages.filter(({ path }) => path === origin.path);
    const lines = new Set(own.flatMap((passage) => passage.lines));
    return {
      origin,
      text: own.map(({ text }) => text).join('\n'),
      ends: [...lines].filter((line) => !lines.has(line + 1)),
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
    const [old, current] = [was.under(before.ends), now.under(after.ends)];
    if (old.tokens.length === 0 || old.region === current.region) return [];
    const gone = [...new Set(old.tokens)].filter(
      (token) => !stillHas(current.file, token) && mentions(after.text, token, now.stylesheet),
    );
    const edits = editsBetween(old, current, now.stylesheet);
    const hint = {
      ...subjectOf(entry, after.origin),
      code: current.firstLine || old.firstLine,
      gone: gone.slice(0, 3),
    };
    const relevant =
      edits.length > 0 && (!now.stylesheet || concernsComment(old, current, edits, after.text));
    return relevant || gone.length > 0 ? { entry, hint, edits } : [];
  });

  const sweeping = sweepingEdits(findings.map(({ edits }) => edits));
  const kept = findings.filter(
    ({ hint, edits }) => hint.gone.length > 0 || !edits.every((edit) => sweeping.has(JSON.stringify(edit))),
  );
  const hints = [...new Map(kept.map(({ entry, hint }) => [entry, hint])).values()];
  return hints.sort((a, b) => Number(b.gone.length > 0) - Number(a.gone.length > 0));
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

class CodeFile {
  readonly stylesheet: boolean;
  readonly #lines: string[];
  readonly #documentation: Set<number>;
  readonly #tokens: Set<string>;

  constructor(path: string, { text, notes }: SourceText) {
    this.stylesheet = isStylesheet(path);
    // What stands between the notes of a Markdown file is not code.
    this.#lines = languageOf(path)?.name === 'markdown' ? [] : linesWithoutComments(text, languageOf(path));
    this.#tokens = new Set(tokenize(this.#lines.join('\n'), this.stylesheet));
    const all = notes.flatMap((file) => file.notes);
    this.#documentation = new Set(
      all.flatMap((note) =>
        note.kind === 'prose' ? note.passage.lines : note.kind === 'problem' ? [] : note.line,
      ),
    );
  }

  /** `region` is all code up to the next documentation comment, which spacing alone cannot change. */
  under(ends: readonly number[]): Code & { region: string; firstLine: string } {
    const regions = ends.map((end) => {
      let stop = end;
      while (stop < this.#lines.length && !this.#documentation.has(stop + 1)) stop++;
      return this.#lines.slice(end, stop);
    });
    const declarations = regions
      .flatMap(firstDeclaration)
      .filter((line) => !/^\s*(?:@import|@use|@forward|import|from \S+ import|#include|using)\s/.test(line));
    return {
      tokens: tokenize(declarations.join('\n'), this.stylesheet),
      file: this.#tokens,
      region: regions.flat().join('').replace(/\s/g, ''),
      firstLine: declarations[0]?.trim() ?? '',
    };
  }
}

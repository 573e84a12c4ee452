import type { Diagnostic, Place } from '../base/model/diagnostic.js';
import type { Page, Section } from '../base/model/page.js';
import type { Piece } from './report/textDifference.js';
import type { StyleReview } from './styles/styleReview.js';
import type { ValueAdvice } from './values/valueAdvice.js';

export const CHANGE_KINDS = [
  'added',
  'removed',
  'changed',
  'renamed',
  'moved',
  'formatting',
  'shadowed',
] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** A section of one of the two versions, as the review sees it. */
export interface Entry {
  /** For a split page, the whole, so that splitting changes nothing. */
  page: Page;
  /** The path of the page that shows it. */
  home: string;
  section: Section;
  parent: Entry | undefined;
  /** The sibling before it. */
  previous: Entry | undefined;
  /** What the authors wrote below the heading, without navigation and source links. */
  text(): string;
}

/** Words, and names of files or sections, which formats set off. */
export type Phrase = (string | { name: string; place?: Place })[];

export interface Subject {
  page: string;
  id: string;
  title: string;
  /** The titles of the sections above it, outermost first. */
  parents: string[];
  /** In the head, or for a removed section in the base. */
  source: (Place & { external: boolean }) | undefined;
}

/** A declaration that a value comes from, with what was and is written there, or `…` for what may not be quoted. */
export interface Cause extends Place {
  name: string;
  before: string;
  after: string;
}

/** Something that a tag shows, which differs though the tag does not. The place is that of its code. */
export interface ValueChange extends Place {
  kind: 'value' | 'table' | 'snippet';
  name: string;
  /** Only for a value. The difference in a table or a snippet is in the section's text. */
  before?: string;
  after?: string;
  causes: Cause[];
}

export interface Change extends Subject {
  kind: ChangeKind;
  /** For a renamed or moved section, what it was. */
  from?: { page: string; id: string; title: string };
  /** Why: the layers that caused it, the old name, the new place. */
  reasons: Phrase[];
  values?: ValueChange[];
  /** The texts to show the difference of. Equal when there is none worth showing. */
  before: string;
  after: string;
}

/** A marker in a hand-written page, whose value differs in the two versions. */
export interface MarkedChange {
  page: string;
  /** The marker's line in the head. */
  line: number;
  /** What the marker stands for: a value, a fence's line, a snippet, or a table's cells. */
  before: string;
  after: string;
  /** One for each of its tags that changed. */
  values: ValueChange[];
  /** A table's changed rows, or the first changed lines of a snippet. */
  difference: Piece | undefined;
}

/** A way in which a comment and its code now disagree. */
export interface Evidence {
  kind: 'value' | 'name' | 'variant-removed' | 'variant-added' | 'result';
  /** The value, name or variant. */
  text: string;
  /** For a value that a constant holds, the `{@value}` to write in its place. */
  tag?: string;
  /** For an expression that is shown as written, why its result changed. No page shows the result, so it is `…`. */
  result?: ValueChange;
}

/** Why a note may be untrue, likeliest first. `behaviour` is a changed condition, limit or result, and `rename` includes moved lines. */
export const HINT_RANKS = ['evidence', 'behaviour', 'edit', 'rename'] as const;
export type HintRank = (typeof HINT_RANKS)[number];

export interface ChangedLine {
  kind: 'removed' | 'added';
  /** In the base for a removed line, and in the head for an added one. */
  line: number;
  /** As far as it may be quoted, without the indentation that the hint's lines share. */
  text: string;
}

export interface StaleHint extends Subject {
  /** The comment above the changed code, as Markdown. Empty when the hint is only about a result. */
  words: string;
  /** The few lines that matter most, the removed ones first. */
  lines: ChangedLine[];
  /** How many changed lines are left out. */
  moreLines: number;
  rank: HintRank;
  /** It is one of the likeliest few, which a review does not fold. */
  open: boolean;
  /** The first line of the code that changed, as far as it may be quoted. Empty when that is not under the comment. */
  code: string;
  /** Names and values that the comment mentions and the file no longer has. */
  gone: string[];
  /** Empty when all that is known is that the code changed. */
  evidence: Evidence[];
}

export interface Review {
  changes: Change[];
  marked?: MarkedChange[];
  /** The warnings of `{@covers}` that the base did not have. */
  uncovered?: Diagnostic[];
  stale: StaleHint[];
  /** The tags that the change leaves with something that a reader cannot use. */
  advice?: ValueAdvice[];
  /** Absent when no stylesheet changed, or the settings turn this off. */
  styles?: StyleReview | undefined;
  /** The head's errors. `external` ones lie outside the repository, where they cannot be linked to. */
  errors?: (Diagnostic & { external: boolean })[];
  /** How many changes are left out, because the errors may have caused them. */
  withheld?: number;
  /** The base had errors, so its side of the comparison may lack sections. */
  baseIncomplete: boolean;
}

/** Whether a page says something else now. Hints and styles do not count. */
export function hasChanges({ changes, marked = [] }: Review): boolean {
  return changes.length > 0 || marked.length > 0;
}

export function titleOf({ section, page }: Entry): string {
  return section.title || (section.depth === 0 ? `${page.title} (introduction)` : section.id);
}

export function subjectOf(entry: Entry, source: Subject['source'] = entry.section.origins[0]): Subject {
  const parents: string[] = [];
  for (let above = entry.parent; above; above = above.parent) {
    // A heading over the whole of a prose page tells nothing apart.
    if (above.parent || entry.page.layout !== 'prose' || above.section.title !== entry.page.title)
      parents.unshift(titleOf(above));
  }
  return {
    page: entry.home,
    id: entry.section.id,
    title: titleOf(entry),
    parents,
    source: source && { path: source.path, line: source.line, external: source.external },
  };
}

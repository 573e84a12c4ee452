// A marker is a comment in a hand-written page. It hands one piece of that page to a tag, and the rest stays its authors'.

import type { ProblemNote, Value } from '../../base/model/note.js';
import type { Span } from '../../base/model/outline.js';
import { misspelledTags, VALUE_TAGS } from '../extract/misspelledTags.js';
import type { ValueTag } from '../extract/tags/valueTags.js';

export const TAG_NAMES = [...VALUE_TAGS, 'covers', 'start'];
/** A text without this has no marker. */
export const MAY_HOLD_MARKER = new RegExp(`\\{ ?@(?:${TAG_NAMES.join('|')})(?![\\w-])`, 'i');
export const START = '{@start}';

/** Whether a text may have a marker, or a slip for one. */
export function hasTagOrSlip(text: string): boolean {
  return MAY_HOLD_MARKER.test(text) || misspelledTags(text, TAG_NAMES).length > 0;
}

export interface Marker {
  /** What it keeps true: the value before it, a line of the fence below, that whole fence, or the table below. `covers` writes nothing. */
  form: 'value' | 'line' | 'snippet' | 'table' | 'covers';
  /** What the comment says. */
  text: string;
  /** With their offsets in `text`. `{@covers}` has none. */
  tags: ValueTag[];
  /** The comment's line, from 1. */
  line: number;
  /**
   * The piece of the page that it keeps true: a code span, a word with the signs that touch it (`€50`), a line without
   * its margin, a fence from its first backtick to its last, or a table's whole lines. Empty for a table yet to be written.
   */
  slot: Span;
  isMdx?: boolean;
  /** For a value: what its slot holds. A `stretch` is all that follows `{@start}`. */
  holds?: 'word' | 'code' | 'stretch';
  /** For a value in a cell: the whole lines of its table. */
  table?: Span;
  /** For a value: whether its paragraph may be raw HTML, where a backslash escapes nothing. */
  inHtml?: boolean;
}

/** What a page says in a marker's slot, and what it must say. */
export interface Correction {
  marker: Marker;
  before: string;
  after: string;
}

export interface FilledPage {
  text: string;
  corrections: Correction[];
  problems: ProblemNote[];
}

/** A hand-written page with the values of its markers. */
export interface MarkedPage {
  /** From the project folder. */
  path: string;
  text: string;
  markers: Marker[];
  /** By the targets of the tags. */
  values: Map<string, Value>;
  /** The text with each value that could be worked out. */
  filled: FilledPage;
}

/** A slot's new text, and the part of it that is the value. Or why there is none, as a sentence that follows the marker. */
export type Fitted = { text: string; before: string; after: string } | { fault: string };

import { formatPlace, type Place } from '../../base/model/diagnostic.js';
import type { FileNotes } from '../../base/model/note.js';
import type { Page } from '../../base/model/page.js';
import { groupBy } from '../../base/text/groupBy.js';
import { count } from '../../base/text/wording.js';

/** A tag that shows something a reader cannot use. The place is the tag's. */
export interface ValueAdvice extends Place {
  /** As it is written: `{@value MAX}`. */
  tag: string;
  /** Whether the tag's file lies outside the repository, where it cannot be linked to. */
  external: boolean;
  /** The reason and the mend, as a sentence that follows the tag. */
  message: string;
}

/** For the tags that a page shows, which those behind a Replace are not. */
export function valueAdvice({
  files,
  pages,
}: {
  files: readonly FileNotes[];
  pages: readonly Page[];
}): ValueAdvice[] {
  const found = files.flatMap(({ path, external, notes }) =>
    notes.flatMap((note) => {
      const message = note.kind === 'value' && note.found?.advice;
      return message
        ? { path, line: note.line, external, tag: `{@${note.name} ${note.argument}}`, message }
        : [];
    }),
  );
  if (found.length === 0) return [];
  const sections = pages.flatMap((page) => page.sections);
  const shown = new Set(sections.flatMap(({ filled }) => filled?.values.map(({ advice }) => advice) ?? []));
  // Two dialects may read the same comment.
  const distinct = new Map(found.map((advice) => [adviceInWords(advice), advice]));
  return [...distinct.values()].filter(({ message }) => shown.has(message));
}

/** The advice that a change brings about. A tag that had some before is no news, also after it moved to another file. */
export function newAdvice(before: readonly ValueAdvice[], after: readonly ValueAdvice[]): ValueAdvice[] {
  const inSameFile = ({ path, tag }: ValueAdvice): string => `${path}\0${tag}`;
  const [gone, come] = [unmatched(before, after, inSameFile), unmatched(after, before, inSameFile)];
  return unmatched(come, gone, ({ tag }) => tag);
}

/** The items that are left when each of `others` has taken one with its key. */
export function unmatched<Item>(
  items: readonly Item[],
  others: readonly Item[],
  keyOf: (item: Item) => string,
): Item[] {
  const waiting = groupBy(others, keyOf);
  return items.filter((item) => waiting.get(keyOf(item))?.pop() === undefined);
}

export function adviceHeading({ length }: readonly ValueAdvice[]): string {
  return `Readers cannot use ${count(length, 'value')}`;
}

export function adviceInWords(advice: ValueAdvice): string {
  return `${formatPlace(advice)}: ${advice.tag} ${advice.message}`;
}

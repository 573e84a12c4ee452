import type { Diagnostic } from '../../base/model/diagnostic.js';
import { groupBy } from '../../base/text/groupBy.js';
import type { Gap } from '../../styles/previews/stored/storedStyles.js';
import { FONT_SERVICE } from '../../styles/previews/styleRules.js';
import type { StylePair } from './pairStyles.js';
import type { StyleReview } from './styleReview.js';

type Problem = StyleReview['problems'][number];

const MOST_NAMES = 3;

export function gapsIn(pairs: readonly StylePair[], ...kinds: Gap[]): string[] {
  const gaps = pairs.flatMap(({ base, head }) => {
    // A file that one side has and the other lacks was added or deleted, and is compared as such.
    const isCompared = (path: string, gap: Gap): boolean =>
      gap === 'missing' && (base.paths.has(path) || head.paths.has(path));
    return [...head.gaps, ...base.gaps].filter(
      ([path, gap]) => kinds.includes(gap) && !isCompared(path, gap),
    );
  });
  return [...new Set(gaps.map(([path]) => path))];
}

/** One note for all the stylesheets that Git does not hold. `settings` is the file that names them, if any does. */
export function noteOnUnread(pairs: readonly StylePair[], settings: string | undefined): Problem[] {
  const names = gapsIn(pairs, 'missing', 'unreadable').filter((name) => !FONT_SERVICE.test(name));
  const [first] = names;
  if (first === undefined) return [];
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : '';
  const message = `${names.slice(0, MOST_NAMES).join(', ')}${more} cannot be read from Git, so changes there were not compared. For CSS that is built, name its source under site.css.`;
  return [{ path: settings ?? first, line: 1, message }];
}

/** A problem that both sides have is given once, as the head's. */
export function notesOn(base: readonly Diagnostic[], head: readonly Diagnostic[]): Problem[] {
  const earlier = base.map((each) => ({ ...each, prefix: 'at the base, ' }));
  const all = [...head.map((each) => ({ ...each, prefix: '' })), ...earlier];
  return [...groupBy(all, ({ path, message }) => `${path}\0${message}`).values()]
    .flatMap((same) => same.slice(0, 1))
    .map(({ path, line, message, prefix }) => ({ path, line, message: prefix + message }));
}

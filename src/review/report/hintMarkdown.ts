import { count } from '../../base/text/wording.js';
import { fold } from '../../markdown/markdownText.js';
import type { Review, StaleHint } from '../change.js';
import { changedLines, evidenceInWords, hintGroups, quotedWords } from '../hints/hintWording.js';
import type { Budget } from './budget.js';
import { inertCode, inertWithCode, shorten } from './inert.js';
import { diffBlock, heading, type Linking, phrase, sourceLink } from './markdownParts.js';

const LONGEST_QUOTATION = 400;
const MOST_OPEN = 5;
const MOST_FOLDED = 30;

/** The open or the folded hints that fit the budget, and how many did not. */
export function hintMarkdown(
  review: Review,
  group: 'open' | 'folded',
  budget: Budget,
  options: Linking,
): { blocks: string[]; leftOut: number } {
  const { heading: title, hints } = hintGroups(review, MOST_OPEN)[group];
  const listed = hints.slice(0, MOST_FOLDED);
  const taken = budget.take(listed.map((hint) => question(hint, options)));
  const rest = hints.length > MOST_FOLDED ? [`And ${count(hints.length - MOST_FOLDED, 'more note')}.`] : [];
  const blocks =
    group === 'open' ? [`**${title}**`, ...taken] : [fold(title, [...taken, ...rest].join('\n\n'))];
  return { blocks: taken.length > 0 ? blocks : [], leftOut: listed.length - taken.length };
}

/** Where the note is, its words, the lines that changed below it, and what speaks against it. */
function question(hint: StaleHint, options: Linking): string {
  const words = quotedWords(hint, LONGEST_QUOTATION);
  const lines = changedLines(hint);
  const above = lines.length === 0 && hint.code ? `, above ${inertCode(shorten(hint.code, 60))}` : '';
  return [
    `${heading(hint)} in ${sourceLink(hint, 'head', options)}${above}`,
    words && `<blockquote>${inertWithCode(words, /`([^`]+)`/)}</blockquote>`,
    lines.length > 0 && diffBlock(lines),
    evidenceInWords(hint)
      .map((parts) => phrase(parts, options))
      .join(' '),
  ]
    .filter(Boolean)
    .join('\n\n');
}

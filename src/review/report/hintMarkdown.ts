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

/** The hints that fit the budget, and how many did not. */
interface Shown {
  blocks: string[];
  leftOut: number;
}

export function openHints(review: Review, budget: Budget, options: Linking): Shown {
  const { open } = hintGroups(review, MOST_OPEN);
  const blocks = budget.take(open.hints.map((hint) => question(hint, options)));
  return {
    blocks: blocks.length > 0 ? [`**${open.heading}**`, ...blocks] : [],
    leftOut: open.hints.length - blocks.length,
  };
}

export function foldedHints(review: Review, budget: Budget, options: Linking): Shown {
  const { folded } = hintGroups(review, MOST_OPEN);
  const blocks = budget.take(folded.hints.slice(0, MOST_FOLDED).map((hint) => question(hint, options)));
  const more = folded.hints.length - MOST_FOLDED;
  const rest = more > 0 ? [`And ${count(more, 'more note')}.`] : [];
  return {
    blocks: blocks.length > 0 ? [fold(folded.heading, [...blocks, ...rest].join('\n\n'))] : [],
    leftOut: Math.min(folded.hints.length, MOST_FOLDED) - blocks.length,
  };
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

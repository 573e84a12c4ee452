import { formatPlace } from '../../base/model/diagnostic.js';
import { count } from '../../base/text/wording.js';
import { fold } from '../../markdown/markdownText.js';
import type { Budget } from '../report/budget.js';
import { inert, inertCode, shorten } from '../report/inert.js';
import { type Linking, phrase, sourceLink } from '../report/markdownParts.js';
import type { StyleReview } from './styleReview.js';
import {
  type CompileAdvice,
  type StyleLine,
  styleGroups,
  stylesHeading,
  uncomparedNotes,
  unshownRules,
} from './styleWording.js';

/** So much stands in the open, and the rest is folded. */
const OPEN = { groups: 6, linesInGroup: 5, unshown: 5 };
const MOST_PROBLEMS = 5;

/** The style changes as blocks of a comment, and how many of their lines the budget had no room for. */
export function styleMarkdown(
  styles: StyleReview,
  budget: Budget,
  options: Linking & { compileAdvice?: CompileAdvice },
): { blocks: string[]; leftOut: number } {
  let leftOut = 0;
  const item = ({ selectors, edit, cause }: StyleLine): string => {
    // The wording has cut selectors and values already.
    const words = phrase([...selectors, ' ', ...edit], options, Number.POSITIVE_INFINITY);
    return `- ${words} in ${sourceLink({ source: cause }, cause.side, options)}`;
  };
  const fitting = (lines: readonly StyleLine[], indent = ''): string[] => {
    const taken = budget.take(lines.map((line) => indent + item(line)));
    leftOut += lines.length - taken.length;
    return taken;
  };
  const groups = styleGroups(styles);
  const groupList = (part: 'open' | 'folded'): string[] =>
    groups.flatMap(({ heading, lines }, index) => {
      // The start of each of the first groups is open, so that one long group does not hide the others.
      const cut = index < OPEN.groups ? OPEN.linesInGroup : 0;
      const [first, ...others] = part === 'open' ? lines.slice(0, cut) : lines.slice(cut);
      if (!first) return [];
      // A heading is no use without a line under it.
      const start = budget.take([`- <b>${inert(heading)}</b>\n  ${item(first)}`]);
      if (start.length > 0) return [...start, ...fitting(others, '  ')];
      leftOut += 1 + others.length;
      return [];
    });

  // In the order of their claim to the room, which is not that of the comment.
  const notes = budget.take(notesOf(styles, options.compileAdvice ?? 'flag'));
  const unshown = unshownRules(styles);
  const openChanges = groupList('open');
  const openRules = fitting(unshown.lines.slice(0, OPEN.unshown));
  const moreChanges = groupList('folded');
  const moreRules = fitting(unshown.lines.slice(OPEN.unshown));

  const blocks = [
    styles.changes.length > 0 && `**${stylesHeading(styles)}:**`,
    openChanges.join('\n'),
    moreChanges.length > 0 && fold('More style changes', moreChanges.join('\n')),
    unshown.lines.length > 0 && `**${unshown.heading}:**`,
    openRules.join('\n'),
    moreRules.length > 0 && fold(count(moreRules.length, 'more rule'), moreRules.join('\n')),
    ...notes,
  ];
  return { blocks: blocks.filter((block): block is string => Boolean(block)), leftOut };
}

function notesOf(styles: StyleReview, advice: CompileAdvice): string[] {
  const more = styles.problems.length - MOST_PROBLEMS;
  return [
    ...styles.problems
      .slice(0, MOST_PROBLEMS)
      .map((each) => `Note on ${inertCode(formatPlace(each))}: ${inert(shorten(each.message, 300))}`),
    ...(more > 0 ? [`Not shown: ${count(more, 'more note')} on styles.`] : []),
    ...uncomparedNotes(styles, advice).map((note) => phrase(note, {})),
  ];
}

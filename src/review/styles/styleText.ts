import { formatPlace } from '../../base/model/diagnostic.js';
import { printable } from '../../base/text/wording.js';
import type { Phrase } from '../change.js';
import { plainPhrase } from '../report/phrases.js';
import { withoutData } from '../report/withoutData.js';
import type { StyleReview } from './styleReview.js';
import { type StyleLine, styleGroups, stylesHeading, uncomparedNotes, unshownRules } from './styleWording.js';

/** The style changes for a terminal, as blocks of lines. */
export function styleText(
  styles: StyleReview,
  { bold, dim }: Record<'bold' | 'dim', (text: string) => string>,
): string[][] {
  const line = ({ selectors, edit, cause }: StyleLine): string => {
    const place = formatPlace(cause) + (cause.side === 'base' ? ' in the base' : '');
    return `${plain(selectors)}  ${plain(edit)}   ${dim(printable(place))}`;
  };
  const changes = styleGroups(styles).flatMap(({ heading, lines }) => [
    `  ${bold(printable(heading))}`,
    ...lines.map((each) => `    ${line(each)}`),
  ]);
  const unshown = unshownRules(styles);
  const notes = [
    ...styles.problems.map((problem) =>
      printable(`${formatPlace(problem)}: note: ${withoutData(problem.message)}`),
    ),
    ...uncomparedNotes(styles, 'flag').map(plain),
  ];
  return [
    changes.length > 0 ? [stylesHeading(styles), ...changes] : [],
    unshown.lines.length > 0 ? [unshown.heading, ...unshown.lines.map((each) => `  ${line(each)}`)] : [],
    notes,
  ];
}

function plain(parts: Phrase): string {
  return printable(plainPhrase(parts));
}

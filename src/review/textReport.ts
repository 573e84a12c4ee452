import { formatPlace } from '../model/diagnostic.js';
import { printable } from '../text/wording.js';
import type { Change, ChangeKind, Review, Subject } from './change.js';
import { evidenceInWords, hintGroups } from './hintWording.js';
import { joinWords, type Piece, textDifference } from './textDifference.js';
import { INCOMPLETE_BASE, titlesOf, totals } from './totals.js';

type Paint = (text: string) => string;
type Palette = Record<'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan' | 'magenta', Paint>;

const COLORS: Record<ChangeKind, keyof Palette> = {
  added: 'green',
  removed: 'red',
  changed: 'yellow',
  renamed: 'cyan',
  moved: 'cyan',
  formatting: 'dim',
  shadowed: 'magenta',
};

/** The review for a terminal. Changed words are marked as `git diff --word-diff` does. */
export function textReport(review: Review, palette: Palette): string {
  const title = (subject: Subject): string =>
    `${palette.bold(printable(titlesOf(subject).join(' › ')))}  ${palette.dim(printable(subject.source ? formatPlace(subject.source) : ''))}`;
  const entry = (change: Change): string[] => [
    `${palette[COLORS[change.kind]](change.kind)} ${title(change)}`,
    ...reasonsInWords(change).map((reason) => `  (${printable(reason)})`),
    ...textDifference(change.before, change.after).flatMap((piece) =>
      paintPiece(piece, palette).map((line) => `  ${line}`),
    ),
  ];
  const { open, folded } = hintGroups(review);
  const hints = open.hints.flatMap((hint) => [
    `  ${title(hint)}`,
    ...reasonsInWords({ reasons: evidenceInWords(hint) }).map((sentence) => `    ${printable(sentence)}`),
  ]);
  const blocks = [
    [totals(review), ...(review.baseIncomplete && review.changes.length > 0 ? [INCOMPLETE_BASE] : [])],
    ...review.changes.map(entry),
    ...(hints.length > 0 ? [[`${open.heading}:`, ...hints]] : []),
    ...(folded.hints.length > 0 ? [[palette.dim(`${folded.heading}. --format markdown lists which.`)]] : []),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

export function reasonsInWords({ reasons }: Pick<Change, 'reasons'>): string[] {
  return reasons.map((parts) =>
    parts
      .map((part) =>
        typeof part === 'string' ? part : part.name + (part.place ? ` at ${formatPlace(part.place)}` : ''),
      )
      .join(''),
  );
}

function paintPiece(piece: Piece, { red, green }: Palette): string[] {
  if ('lines' in piece)
    return piece.lines
      .map(printable)
      .map((line) => (line[0] === '+' ? green(line) : line[0] === '-' ? red(line) : line));
  const words = joinWords(piece.words, ({ mark, text }) => {
    if (mark === 'kept') return printable(text);
    return mark === 'added' ? green(`{+${printable(text)}+}`) : red(`[-${printable(text)}-]`);
  });
  return [words];
}

import { formatPlace } from '../model/diagnostic.js';
import { printable } from '../text/wording.js';
import type { Change, ChangeKind, Review, Subject } from './change.js';
import { joinWords, type Piece, textDifference } from './textDifference.js';
import { INCOMPLETE_BASE, staleHeading, titlesOf, totals } from './totals.js';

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
  const hints = review.stale.map(
    (hint) =>
      `  ${title(hint)}${hint.gone.length > 0 ? printable(`  (mentions ${hint.gone.join(', ')})`) : ''}`,
  );
  const blocks = [
    [totals(review), ...(review.baseIncomplete && review.changes.length > 0 ? [INCOMPLETE_BASE] : [])],
    ...review.changes.map(entry),
    ...(hints.length > 0 ? [[`${staleHeading(review)}.`, ...hints]] : []),
  ];
  return `${blocks.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

export function reasonsInWords({ reasons }: Change): string[] {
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

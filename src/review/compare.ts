import { toSourceLines } from '../base/model/note.js';
import type { Page } from '../base/model/page.js';
import { addTo } from '../base/text/addTo.js';
import { type Change, type Entry, type Phrase, type Subject, subjectOf, titleOf } from './change.js';
import { entriesOf, haveSameText } from './entries.js';
import { movedSections, type Traveller, travellingPassages } from './findMoves.js';
import { layerCauses, shadowedChange } from './layerChanges.js';
import { type Matches, matchSections } from './matchSections.js';
import { sameButForFormatting } from './sameButForFormatting.js';
import type { QuoteCause } from './values/quoteCauses.js';
import { valueChanges } from './values/valueChanges.js';
import { valueChangeInWords } from './values/valueWording.js';

interface Comparison {
  changes: Change[];
  matches: Matches;
}

interface Context {
  moved: Set<Entry>;
  travellers: Map<Entry, Traveller[]>;
  /** The sections come from more than one source. */
  layered: boolean;
  quote: QuoteCause;
}

/** What changed between two versions of the documentation, section by section, in reading order. */
export async function compare(
  basePages: readonly Page[],
  headPages: readonly Page[],
  quote: QuoteCause,
): Promise<Comparison> {
  const [base, head] = [entriesOf(basePages), entriesOf(headPages)];
  const matches = matchSections(base, head);
  const context: Context = {
    moved: movedSections(base, matches, head),
    travellers: travellingPassages(base, head, matches),
    layered:
      new Set(head.flatMap(({ section }) => section.layers.map(({ origin }) => origin.layer))).size > 1,
    quote,
  };

  // A removed section is listed after the last surviving one that stood before it.
  const survivors = new Set(
    [...matches].flatMap(([now, was]) => (isWritten(now) || !isWritten(was) ? was : [])),
  );
  const removals = new Map<Entry | undefined, Change[]>();
  let previous: Entry | undefined;
  for (const entry of base) {
    if (survivors.has(entry)) previous = entry;
    else if (isWritten(entry)) {
      const before = ownText(entry, context);
      const change: Change = { ...subjectOf(entry), kind: 'removed', reasons: [], before, after: '' };
      if (before || entry.section.depth > 0) addTo(removals, previous, change);
    }
  }

  const changes = [removals.get(undefined) ?? []];
  for (const now of head) {
    const was = matches.get(now);
    if (isWritten(now) && was && isWritten(was)) {
      const change = isUntouched(was, now, context) ? undefined : await difference(was, now, context);
      changes.push([change, shadowedChange(was, now)].filter((each) => each !== undefined));
    } else if (isWritten(now)) changes.push([addition(now, context)]);
    if (was) changes.push(removals.get(was) ?? []);
  }
  return { changes: changes.flat(), matches };
}

function isWritten({ section }: Entry): boolean {
  return section.origins.length > 0;
}

function isUntouched(was: Entry, now: Entry, { moved }: Context): boolean {
  const [before, after] = [was.section, now.section];
  return (
    haveSameText(was, now) &&
    before.id === after.id &&
    before.title === after.title &&
    before.depth === after.depth &&
    !moved.has(now)
  );
}

/** A section's text without the passages that only came or went. */
function ownText(entry: Entry, { travellers }: Context): string {
  return (travellers.get(entry) ?? []).reduce(
    (text, { passage }) => `\n\n${text}\n\n`.replace(`\n\n${passage.text}\n\n`, '\n\n').trim(),
    entry.text(),
  );
}

function arrivals(now: Entry, { travellers }: Context): Phrase[] {
  return (travellers.get(now) ?? []).map(({ passage, from }) => [
    'the text of ',
    { name: passage.path },
    ` came from “${titleOf(from)}”`,
  ]);
}

function addition(now: Entry, context: Context): Change {
  const after = ownText(now, context);
  const kind = after === '' && now.section.depth === 0 ? 'moved' : 'added';
  const reasons = [...layerCauses(undefined, now, context.layered).reasons, ...arrivals(now, context)];
  return { ...subjectOf(now), kind, reasons, before: '', after };
}

async function difference(was: Entry, now: Entry, context: Context): Promise<Change | undefined> {
  const [before, after] = [ownText(was, context), ownText(now, context)];
  const reordered = before !== after && samePassages(was, now);
  const reworded = before !== after && !reordered && !(await sameButForFormatting(before, after));
  const layers = layerCauses(was, now, context.layered);
  const retitled = was.section.title !== now.section.title;
  const newReference = now.page.layout !== 'prose' && lastPart(was) !== lastPart(now);
  const moves: Phrase[] = [
    ...(context.moved.has(now) ? [describeMove(was, now)] : []),
    ...(reordered ? [['its parts are in another order']] : []),
    ...arrivals(now, context),
  ];
  const relevelled = now.page.layout === 'prose' && was.section.depth !== now.section.depth;

  // Under a reference that stays, a new title with new text, or from a layer, is one change of content.
  const retitledInPlace =
    retitled &&
    was.section.id === now.section.id &&
    (reworded || now.section.layers.length > 1 || was.section.layers.length > 1);
  let kind: Change['kind'];
  if (retitledInPlace) kind = 'changed';
  else if (retitled || newReference) kind = 'renamed';
  else if (reworded) kind = 'changed';
  else if (moves.length > 0) kind = 'moved';
  else if (before !== after || relevelled) kind = 'formatting';
  else return undefined;

  const values = await valueChanges(was, now, context.quote);
  const reasons: Phrase[] = [
    ...(retitled ? [[`was “${titleOf(was)}”`]] : []),
    ...(newReference ? [['was ', { name: was.section.id }]] : []),
    ...moves,
    ...values.map(valueChangeInWords),
    ...(reworded || retitled ? layers.reasons : []),
  ];
  const elsewhere = kind === 'renamed' || context.moved.has(now);
  return {
    ...subjectOf(now, layers.origin ?? (reworded ? firstNewLine(was, now) : undefined)),
    kind,
    ...(elsewhere && { from: { page: was.home, id: was.section.id, title: titleOf(was) } }),
    reasons,
    ...(values.length > 0 && { values }),
    before: reworded ? before : after,
    after,
  };
}

function lastPart({ section, parent }: Entry): string {
  return parent && section.id.startsWith(parent.section.id)
    ? section.id.slice(parent.section.id.length + 1)
    : section.id;
}

function samePassages(was: Entry, now: Entry): boolean {
  const sorted = ({ section }: Entry): string =>
    section.passages
      .map(({ text }) => text)
      .sort()
      .join('\0');
  return now.page.layout === 'prose' && now.section.body !== was.section.body && sorted(was) === sorted(now);
}

function describeMove(was: Entry, now: Entry): Phrase {
  const home = (entry: Entry): string =>
    entry.parent ? `“${titleOf(entry.parent)}”` : `the top level of ${entry.page.path}`;
  if (home(was) !== home(now)) return [`from ${home(was)} to ${home(now)}`];
  return [now.previous ? `now after “${titleOf(now.previous)}”` : 'now first'];
}

function firstNewLine(was: Entry, now: Entry): Subject['source'] {
  const known = new Set(was.section.passages.flatMap(({ text }) => text.split('\n')));
  for (const passage of now.section.passages) {
    const line = toSourceLines(passage).find(({ text }) => text !== '' && !known.has(text))?.line;
    const origin = line && now.section.origins.find(({ path }) => path === passage.path);
    if (origin) return { ...origin, line };
  }
  return undefined;
}

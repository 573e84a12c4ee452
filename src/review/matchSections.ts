import { groupBy } from '../base/text/groupBy.js';
import type { Entry } from './change.js';

/** For each section of the head that was there before, what it was. */
export type Matches = Map<Entry, Entry>;

const LEAST_SIMILARITY = 0.6;
/** Comparing every leftover with every other is quadratic, so a rewrite of everything goes without. */
const MOST_COMPARISONS = 250_000;
const WORD = /[\p{L}\p{N}]+/gu;

export function squeeze(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** Pairs sections up, surest evidence first. */
export function matchSections(base: readonly Entry[], head: readonly Entry[]): Matches {
  const matches: Matches = new Map();
  const taken = new Set<Entry>();
  const left = (): [Entry[], Entry[]] => [
    base.filter((entry) => !taken.has(entry)),
    head.filter((entry) => !matches.has(entry)),
  ];
  const pair = (now: Entry, was: Entry | undefined): void => {
    if (!was || taken.has(was) || matches.has(now)) return;
    matches.set(now, was);
    taken.add(was);
  };

  /** Pairs those with equal keys, in reading order. An empty key matches nothing. */
  function pairBy(key: (entry: Entry, parent: Entry | undefined) => string | false): void {
    const [before, after] = left();
    const waiting = groupBy(before.toReversed(), (entry) => key(entry, entry.parent));
    for (const entry of after) {
      const found = key(entry, entry.parent && matches.get(entry.parent));
      if (found) pair(entry, waiting.get(found)?.pop());
    }
  }

  const place = ({ page, section }: Entry): string => `${page.path}#${section.id}`;
  // A repeated heading's `~2` shifts when a twin is inserted above it, so equal text counts first.
  const stem = (entry: Entry): string => place(entry).replace(/~\d+/g, '');
  const repeated = new Set([...base, ...head].filter(({ section }) => section.id.includes('~')).map(stem));
  if (repeated.size > 0) pairBy((entry) => repeated.has(stem(entry)) && `${stem(entry)}\n${entry.text()}`);
  pairBy(place);
  pairBy(({ section, text }) => text() !== '' && `${section.title}\n${squeeze(text())}`);
  pairBy(({ text }) => squeeze(text()));

  // A heading with little text of its own is known by its children, and they in turn by it.
  for (const entry of head.toReversed()) {
    const was = matches.get(entry);
    if (entry.parent && was?.parent) pair(entry.parent, was.parent);
  }
  const underSameParent = (): void =>
    pairBy(({ section }, parent) => parent !== undefined && `${place(parent)}\n${section.title}`);
  underSameParent();
  for (const { now, was } of similarPairs(...left())) pair(now, was);
  underSameParent();
  return matches;
}

function similarPairs(base: Entry[], head: Entry[]): { now: Entry; was: Entry }[] {
  if (base.length * head.length > MOST_COMPARISONS) return [];
  const wordsOf = ({ text }: Entry): Set<string> => new Set(text().toLowerCase().match(WORD));
  const before = base.map((was) => ({ was, words: wordsOf(was) }));
  return head
    .flatMap((now) => {
      const own = wordsOf(now);
      return before.flatMap(({ was, words }) => {
        let shared = 0;
        for (const word of own) if (words.has(word)) shared++;
        const sameTitle = now.section.title === was.section.title;
        const score = (2 * shared) / (own.size + words.size) + (sameTitle ? 0.2 : 0);
        // A few words in common say nothing.
        return score >= LEAST_SIMILARITY && (sameTitle || shared >= 5) ? { now, was, score } : [];
      });
    })
    .sort((a, b) => b.score - a.score);
}

// Which rows and headings of a page name something that the code no longer has.
// A page has other tables and headings too, so a list counts only where most of it is the code's.

import type { Listing } from '../../code/languages/members/listing.js';
import type { Entry, PageList } from './pageLists.js';

/** The first and last line of the section that a marker stands in. */
export type Section = [from: number, to: number];

export function goneEntries(lists: readonly PageList[], listing: Listing, [from, to]: Section): Entry[] {
  const known = new Set(listing.names.flatMap(({ name, aliases }) => [name, ...aliases]));
  // `server.port` is part of `server`, and `options.size` may be `size`.
  const partsOf = (name: string): string[] => [name, ...name.split('.')];
  const isKnown = ({ name }: Entry): boolean => partsOf(name).some((part) => known.has(part));
  const rated = lists.map(({ kind, entries }) => {
    const found = entries.filter(isKnown);
    const isLike = likenessTo(found);
    const others = entries.filter(
      (entry) => !isKnown(entry) && isLike(entry) && !partsOf(entry.name).some(listing.mayHave),
    );
    const isInSection = entries.some(({ line }) => from <= line && line <= to);
    return { kind, found, others, isInSection };
  });

  const gone: Entry[] = [];
  // A page may have a table of all names, and then a heading for each.
  const listed = { rows: new Set<string>(), headings: new Set<string>() };
  rated.sort((a, b) => Number(b.isInSection) - Number(a.isInSection) || b.found.length - a.found.length);
  for (const { kind, found, others, isInSection } of rated) {
    // Names that a better list has already are a likeness, as between the props of two components.
    const fresh = found.filter(({ name }) => !listed[kind].has(name)).length;
    const isNew = fresh * 2 > found.length || fresh >= 3;
    const isOurs = found.length >= Math.max(others.length, isInSection ? 1 : 2);
    if (!isNew || !isOurs) continue;
    for (const { name } of found) listed[kind].add(name);
    for (const entry of others) gone.push(entry);
  }
  return gone;
}

/** A test for whether an entry is written as the known ones are, and so is no label of a group, nor "Examples". */
function likenessTo(known: readonly Entry[]): (entry: Entry) => boolean {
  const styles = new Set(known.map(({ isCode }) => isCode));
  const cases = new Set(known.map(({ name }) => caseOf(name)));
  return ({ name, isCode, isHeading }) => {
    if (!styles.has(isCode) || !cases.has(caseOf(name))) return false;
    // "FAQ" and "License" may be headings of any page.
    return isCode || !isHeading || !/^\p{Lu}(?:\p{Lu}*|[\p{Ll}-]*)$/u.test(name);
  };
}

function caseOf(name: string): 'upper' | 'capitalized' | 'lower' {
  if (!/\p{Ll}/u.test(name)) return 'upper';
  return /^\p{Lu}/u.test(name) ? 'capitalized' : 'lower';
}

import { distance } from 'fastest-levenshtein';

/** The tags of notes. */
export const VALUE_TAGS = ['value', 'default', 'table', 'snippet'];

/** `{@word …}`, or with the at sign before the brace or left out. After `#` or `$`, a brace is Ruby's or a template's. */
const TAG_LIKE = /(?<![\\#$])(\{ ?@|@\{|\{)([A-Za-z]\w{2,60})((?:[ \t][^{}\n]{0,2000})?)\}/g;
/** An argument that is no prose: it starts with a path, or with a name in capitals. */
const CITATION = /^ +(?:\.\.?\/|[A-Z][A-Z\d_]+\b)/;

export interface Misspelled {
  whole: string;
  /** Its offset in the text. */
  start: number;
  message: string;
}

/** What was meant as one of the tags `names`, but is none. Other tools' tags, such as `{@link}`, are too unlike them. */
export function misspelledTags(text: string, names: readonly string[] = VALUE_TAGS): Misspelled[] {
  const found: Misspelled[] = [];
  for (const { 0: whole, 1: opener = '', 2: word = '', 3: rest = '', index: start } of text.matchAll(
    TAG_LIKE,
  )) {
    const meant = opener.endsWith('@')
      ? nearestTag(word, rest, names)
      : names.includes(word) && CITATION.test(rest) && word + rest;
    if (meant) found.push({ whole, start, message: `${whole} is no tag. Did you mean {@${meant}}?` });
  }
  return found;
}

/** The right name with its argument. Undefined where the name is right, or like none. */
function nearestTag(word: string, rest: string, names: readonly string[]): string | undefined {
  const lower = word.toLowerCase();
  if (names.includes(lower)) return undefined;
  const joined = names.find((name) => word.startsWith(name) && CITATION.test(` ${word.slice(name.length)}`));
  if (joined) return `${joined} ${word.slice(joined.length)}${rest}`;
  const sorted = (letters: string): string => [...letters].sort().join('');
  const isNear = (name: string): boolean =>
    name.startsWith(lower) ||
    sorted(name) === sorted(lower) ||
    distance(name, lower) <= (name.length > 6 ? 2 : 1);
  // Only `{@start}` has no argument.
  const near = names.find((name) => (name === 'start') === (rest.trim() === '') && isNear(name));
  return near && near + rest;
}

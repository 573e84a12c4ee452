import { nameToEmoji } from 'gemoji';

/** One or more names in a row. Those that touch a word or another colon belong to a time (`1:100:2`) or a path (`a::b::c`). */
const NAMES = /(?<![\w:])(?::[a-z\d_+-]+:)+(?!:?\w)/g;
const ADDRESS = /(\b(?:[a-z]{2,10}:\/\/|www\.)\S+)/i;

/** Plain text with GitHub's emoji names, such as `:warning:`, replaced by their characters. */
export function withEmoji(text: string): string {
  if (!text.includes(':')) return text;
  return text
    .split(ADDRESS)
    .map((part, index) => (index % 2 ? part : part.replace(NAMES, replaceNames)))
    .join('');
}

function replaceNames(names: string): string {
  return names.replace(/:([^:]+):/g, (written, name: string) =>
    Object.hasOwn(nameToEmoji, name) ? (nameToEmoji[name] as string) : written,
  );
}

import { addTo } from '../../../base/text/addTo.js';
import { once } from '../../../base/text/once.js';
import { oncePer } from '../../../base/text/oncePer.js';

/** An index of words costs about as much as this many searches through the texts. */
const SEARCHES_BEFORE_INDEX = 100;

const searchesOf = oncePer((files: readonly { text: string }[]) => ({
  count: 0,
  index: once(() => {
    const holders = new Map<string, number[]>();
    for (const [position, { text }] of files.entries())
      for (const word of new Set(text.match(/\w+/g))) addTo(holders, word, position);
    return { holders, words: ` ${[...holders.keys()].join(' ')} ` };
  }),
}));

/** The files whose text holds `wanted`, also within a longer word. A list that is searched often gets an index. */
export function holdingWord<File extends { text: string }>(files: readonly File[], wanted: string): File[] {
  const searches = searchesOf(files);
  const part = wanted.match(/\w+/g)?.at(-1);
  const holds = ({ text }: File): boolean => text.includes(wanted);
  if (!part || searches.count++ < SEARCHES_BEFORE_INDEX) return files.filter(holds);
  const { holders, words } = searches.index();
  const positions = new Set<number>();
  for (let at = words.indexOf(part); at !== -1; at = words.indexOf(part, at + 1)) {
    const word = words.slice(words.lastIndexOf(' ', at) + 1, words.indexOf(' ', at));
    for (const position of holders.get(word) ?? []) positions.add(position);
  }
  return [...positions]
    .sort((a, b) => a - b)
    .map((position) => files[position] as File)
    .filter(holds);
}

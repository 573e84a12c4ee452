import { diffArrays } from 'diff';
import { squeeze } from '../matchSections.js';

/** `text` includes the space before it, if there is one. */
export interface Words {
  mark: 'kept' | 'removed' | 'added';
  text: string;
}

const MOST_EDITS = 1000;
const CONTEXT_WORDS = 14;
/** A word, or the punctuation that ends one. Chinese and Japanese have no spaces, so go by characters. */
const WORD =
  / ?(?:[\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?= |$)|(?:[^ .,;:!?\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?! |$)){1,200})/g;

function wordsOf(text: string): string[] {
  return ` ${squeeze(text)}`.match(WORD) ?? [];
}

export function wordDifference(before: string, after: string): Words[] | undefined {
  const runs = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_EDITS });
  if (!runs) return undefined;
  const words: Words[] = [];
  let pending = { removed: [] as string[], added: [] as string[] };
  const flush = (): void => {
    for (const mark of ['removed', 'added'] as const)
      if (pending[mark].length > 0) words.push({ mark, text: pending[mark].join('') });
    pending = { removed: [], added: [] };
  };
  for (const [index, { added, removed, value }] of runs.entries()) {
    const text = value.join('');
    // A lone "the" between two edits would cut one rewritten phrase into confetti.
    const incidental =
      !added && !removed && index > 0 && index < runs.length - 1 && /^ \p{L}{1,3}$/u.test(text);
    if (removed || incidental) pending.removed.push(text);
    if (added || incidental) pending.added.push(text);
    if (added || removed || incidental) continue;
    flush();
    words.push({ mark: 'kept', text });
  }
  flush();
  return words;
}

export function isAlike(words: Words[]): boolean {
  const size = (mark: Words['mark']): number =>
    words.reduce((sum, part) => sum + (part.mark === mark ? part.text.length : 0), 0);
  return size('kept') >= Math.min(size('removed'), size('added')) / 2 && size('kept') > 2;
}

export function elide(words: Words[]): Words[] {
  return words.map((part, index) => {
    const all = part.text.split(' ');
    const start = index === 0 ? [''] : all.slice(0, CONTEXT_WORDS);
    const end = index === words.length - 1 ? [] : all.slice(-CONTEXT_WORDS);
    const long = part.mark === 'kept' && all.length > start.length + end.length + 5;
    return long ? { ...part, text: [...start, '…', ...end].join(' ') } : part;
  });
}

/** The words in a row, with `mark` applied to each stretch but not to the space before it. */
export function joinWords(words: readonly Words[], mark: (words: Words) => string): string {
  return words
    .map((part, index) => {
      const replaces = part.mark === 'added' && words[index - 1]?.mark === 'removed';
      return (
        (index > 0 && (replaces || part.text.startsWith(' ')) ? ' ' : '') +
        mark({ ...part, text: part.text.trimStart() })
      );
    })
    .join('');
}

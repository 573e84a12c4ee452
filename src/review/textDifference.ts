import { diffArrays } from 'diff';
import { FenceTracker } from '../markdown/fences.js';
import { isBlank } from '../text/indentation.js';
import { diffHunks } from '../text/unifiedDiff.js';
import { squeeze } from './matchSections.js';

/** `text` includes the space before it, if there is one. */
export interface Words {
  mark: 'kept' | 'removed' | 'added';
  text: string;
}

/** A paragraph with its changed words marked, or lines that start with `+`, `-` or a space. */
export type Piece = { words: Words[] } | { lines: string[] };

interface Block {
  text: string;
  code: boolean;
}

const MOST_EDITS = 1000;
const CONTEXT_WORDS = 14;
/** A word, or the punctuation that ends one. Chinese and Japanese have no spaces, so go by characters. */
const WORD =
  / ?(?:[\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?= |$)|(?:[^ .,;:!?\u3000-\u30ff\u4e00-\u9fff]|[.,;:!?](?! |$)){1,200})/g;

/** The parts of a section that differ: prose by words, whatever its wrapping, and code by lines. */
export function textDifference(before: string, after: string): Piece[] {
  if (before === after) return [];
  const key = ({ text, code }: Block): string => (code ? text : squeeze(text));
  const options = { comparator: (a: Block, b: Block) => key(a) === key(b), maxEditLength: MOST_EDITS };
  const runs = before && after ? diffArrays(blocksOf(before), blocksOf(after), options) : undefined;
  if (!runs) return [{ lines: lineDifference(before, after) }];

  const pieces: Piece[] = [];
  for (const [index, run] of runs.entries()) {
    const next = runs[index + 1];
    if (run.removed) pieces.push(...replacement(run.value, next?.added ? next.value : []));
    else if (run.added && !runs[index - 1]?.removed) pieces.push(...replacement([], run.value));
  }
  return pieces.length > 0 ? pieces : [{ lines: lineDifference(before, after) }];
}

export function lineDifference(before: string, after: string): string[] {
  const hunks = diffHunks(before && `${before}\n`, after && `${after}\n`, 2);
  return hunks.flatMap(({ lines }, index) => (index > 0 ? [' …', ...lines] : lines));
}

/** Paragraphs, list items, table rows and fenced code. */
function blocksOf(text: string): Block[] {
  const fences = new FenceTracker();
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of text.split('\n')) {
    const inFence = fences.closingLine !== undefined;
    const code = fences.step(line);
    const continues = code ? inFence : open?.code === false && !/^\s*(?:[-*+]\s|\d+[.)]\s|[|#])/.test(line);
    if (!code && isBlank(line)) open = undefined;
    else if (open && continues) open.text += `\n${line}`;
    else {
      open = { text: line, code };
      blocks.push(open);
    }
  }
  return blocks;
}

function replacement(removed: Block[], added: Block[]): Piece[] {
  const join = (blocks: Block[]): string => blocks.map(({ text }) => text).join('\n');
  if ([...removed, ...added].some(({ code }) => code)) {
    const aligned =
      removed.length === added.length &&
      removed.length > 1 &&
      removed.every(({ code }, index) => code === added[index]?.code);
    if (aligned)
      return removed.flatMap((block, index) => replacement([block], added.slice(index, index + 1)));
    return [{ lines: lineDifference(join(removed), join(added)) }];
  }
  const pieces: Piece[] = [];
  const whole = (blocks: Block[], mark: Words['mark']): Piece[] =>
    blocks.map(({ text }) => ({ words: [{ mark, text: squeeze(text) }] }));
  let from = 0;
  for (const block of removed) {
    // The edited paragraph is usually the next one, but a few new ones may stand before it.
    const candidates = added.slice(from, from + 5).map(({ text }) => wordDifference(block.text, text));
    const found =
      removed.length + added.length === 2 && candidates[0]
        ? 0
        : candidates.findIndex((words) => words && isAlike(words));
    const words = candidates[found];
    if (words) pieces.push(...whole(added.slice(from, from + found), 'added'), { words: elide(words) });
    else pieces.push(...whole([block], 'removed'));
    from += found + 1;
  }
  return [...pieces, ...whole(added.slice(from), 'added')];
}

function wordsOf(text: string): string[] {
  return ` ${squeeze(text)}`.match(WORD) ?? [];
}

function wordDifference(before: string, after: string): Words[] | undefined {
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

function isAlike(words: Words[]): boolean {
  const size = (mark: Words['mark']): number =>
    words.reduce((sum, part) => sum + (part.mark === mark ? part.text.length : 0), 0);
  return size('kept') >= Math.min(size('removed'), size('added')) / 2 && size('kept') > 2;
}

function elide(words: Words[]): Words[] {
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

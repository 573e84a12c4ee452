import { isBlank } from '../../base/text/indentation.js';
import { diffHunks, editsBetween } from '../../base/text/unifiedDiff.js';
import { FenceTracker } from '../../markdown/fences.js';
import { squeeze } from '../matchSections.js';
import { TABLE_LINE, type TableDifference, tableDifference, tableIn } from './tableDifference.js';
import { withoutData } from './withoutData.js';
import { elide, isAlike, type Words, wordDifference } from './wordDifference.js';

/** A paragraph with its changed words marked, a table's changed rows, or lines that start with `+`, `-` or a space. */
export type Piece = { words: Words[] } | { table: TableDifference } | { lines: string[] };

interface Block {
  text: string;
  kind: 'prose' | 'code' | 'table';
  /** The same for two blocks that differ only in their wrapping. */
  key: string;
}

/** The parts of a section that differ: prose by words, whatever its wrapping, tables by cells and code by lines. */
export function textDifference(oldText: string, newText: string): Piece[] {
  const [before, after] = [withoutData(oldText), withoutData(newText)];
  if (before === after) return [];
  const edits = before && after && editsBetween(blocksOf(before), blocksOf(after), (a, b) => a.key === b.key);
  const pieces = (edits || []).flatMap(({ removed, added }) => replacement(removed, added));
  return pieces.length > 0 ? pieces : [{ lines: lineDifference(before, after) }];
}

export function lineDifference(before: string, after: string): string[] {
  const hunks = diffHunks(before && `${before}\n`, after && `${after}\n`, 2);
  return hunks.flatMap(({ lines }, index) => (index > 0 ? [' …', ...lines] : lines));
}

/** Paragraphs, list items, tables and fenced code. */
function blocksOf(text: string): Block[] {
  const fences = new FenceTracker();
  const blocks: Omit<Block, 'key'>[] = [];
  let open: Omit<Block, 'key'> | undefined;
  for (const line of text.split('\n')) {
    const inFence = fences.closingLine !== undefined;
    const kind = fences.step(line) ? 'code' : TABLE_LINE.test(line) ? 'table' : 'prose';
    const startsItem = kind === 'prose' && /^\s*(?:[-*+]\s|\d+[.)]\s|#)/.test(line);
    const continues = kind === 'code' ? inFence : open?.kind === kind && !startsItem;
    if (kind !== 'code' && isBlank(line)) open = undefined;
    else if (open && continues) open.text += `\n${line}`;
    else {
      open = { text: line, kind };
      blocks.push(open);
    }
  }
  return blocks.map(({ text, kind }) => ({ text, kind, key: kind === 'code' ? text : squeeze(text) }));
}

/** Compares each table and block of code with the next of its kind, and then the text between them. */
function replacement(removed: Block[], added: Block[]): Piece[] {
  const pieces: Piece[] = [];
  let [from, to] = [0, 0];
  for (const [index, old] of removed.entries()) {
    const found =
      old.kind === 'prose' ? -1 : added.findIndex(({ kind }, at) => at >= to && kind === old.kind);
    const now = added[found];
    if (!now) continue;
    pieces.push(...unpaired(removed.slice(from, index), added.slice(to, found)), ...edited(old, now));
    [from, to] = [index + 1, found + 1];
  }
  return [...pieces, ...unpaired(removed.slice(from), added.slice(to))];
}

function edited(old: Block, now: Block): Piece[] {
  if (now.kind === 'code') return [{ lines: lineDifference(...withoutFences(old.text, now.text)) }];
  const [before, after] = [tableIn(old.text), tableIn(now.text)];
  if (!before || !after) return [{ lines: lineDifference(old.text, now.text) }];
  const table = tableDifference(before, after);
  return table ? [{ table }] : [];
}

/** Fences that stay the same are only clutter around the changed lines. */
function withoutFences(before: string, after: string): [string, string] {
  const [old, now] = [before.split('\n'), after.split('\n')];
  if (old[0] !== now[0] || old.at(-1) !== now.at(-1) || !/^\s*(?:```|~~~)/.test(now.at(-1) ?? ''))
    return [before, after];
  return [old.slice(1, -1).join('\n'), now.slice(1, -1).join('\n')];
}

function unpaired(removed: Block[], added: Block[]): Piece[] {
  if ([...removed, ...added].every(({ kind }) => kind === 'prose')) return proseReplacement(removed, added);
  const join = (blocks: Block[]): string => blocks.map(({ text }) => text).join('\n');
  return [{ lines: lineDifference(join(removed), join(added)) }];
}

function proseReplacement(removed: Block[], added: Block[]): Piece[] {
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

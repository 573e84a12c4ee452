import { diffArrays } from 'diff';
import { once } from '../../../base/text/once.js';
import { encodingOf } from '../../../repository/snapshot/decodeText.js';

const LINE_END = /(\r\r\n|\r\n?|\n)/;
const NOT_ASCII = /[^\0-\x7f]+/g;
/** The search for the shortest diff is quadratic in the number of changed lines. */
const MOST_EDITS = 2000;

/**
 * The bytes of the text `after`, saved as `bytes` saves the text `before`: with its encoding, its byte-order mark and
 * each line's own end. Undefined if `after` needs a character that a legacy file lacks, since its code page is a guess.
 */
export function encodeLike(bytes: Buffer, before: string, after: string): Buffer | undefined {
  const encoding = encodingOf(bytes);
  const { saved, toBytes } = unitsOf(bytes, encoding === 'utf16');
  const mark = (encoding === 'utf16' ? /^\uFEFF*/ : /^(?:\xEF\xBB\xBF)*/).exec(saved)?.[0] ?? '';
  // Lines are at the even places, and their ends at the odd ones.
  const pieces = saved.slice(mark.length).split(LINE_END);
  const [old, lines] = [before.split('\n'), after.split('\n')];
  const spellingsAt = (index: number): [string, string | undefined][] => {
    const spelled = pieces[index * 2]?.match(NOT_ASCII) ?? [];
    return (old[index]?.match(NOT_ASCII) ?? []).map((word, place) => [word, spelled[place]]);
  };
  const allSpellings = once(() => new Map(old.flatMap((_, index) => spellingsAt(index))));

  let result = mark;
  for (const [index, origin] of originsOf(old, lines).entries()) {
    const line = lines[index] as string;
    if (line === old[origin]) result += pieces[origin * 2];
    else if (encoding === 'utf16') result += line;
    else if (encoding === 'utf8') result += Buffer.from(line).toString('latin1');
    else {
      const own = new Map(spellingsAt(origin));
      const spell = (word: string): string | undefined => own.get(word) ?? allSpellings().get(word);
      if (line.match(NOT_ASCII)?.some((word) => !spell(word))) return undefined;
      result += line.replace(NOT_ASCII, (word) => spell(word) as string);
    }
    if (index < lines.length - 1) result += pieces[origin * 2 + 1] ?? pieces.at(-2) ?? '\n';
  }
  return toBytes(result);
}

/** A file with one character for each of its code units, and the way back. */
function unitsOf(bytes: Buffer, isUtf16: boolean): { saved: string; toBytes(text: string): Buffer } {
  if (!isUtf16) return { saved: bytes.toString('latin1'), toBytes: (text) => Buffer.from(text, 'latin1') };
  const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
  // A page with a marker has these letters, which in the other byte order would be rare ideographs.
  const isLittleEndian = /\{ ?@/.test(units.toString('utf16le'));
  const inOrder = (buffer: Buffer): Buffer => (isLittleEndian ? buffer : Buffer.from(buffer).swap16());
  return {
    saved: inOrder(units).toString('utf16le'),
    toBytes: (text) => Buffer.concat([inOrder(Buffer.from(text, 'utf16le')), bytes.subarray(units.length)]),
  };
}

/** For each new line, the old one that it is, replaces or follows. */
function originsOf(old: string[], lines: string[]): number[] {
  const parts = diffArrays(old, lines, { maxEditLength: MOST_EDITS });
  if (!parts) return lines.map((_, index) => Math.min(index, old.length - 1));
  const origins: number[] = [];
  let [next, replaced] = [0, 0];
  for (const { added, removed, value } of parts) {
    if (!removed)
      for (const index of value.keys())
        origins.push(added ? Math.max(0, Math.min(next - replaced + index, next - 1)) : next + index);
    if (!added) next += value.length;
    replaced = removed ? value.length : 0;
  }
  return origins;
}

import { isUtf8 } from 'node:buffer';
import { LIMITS } from '../../base/model/limits.js';

// Windows-1252 differs from Latin-1 only here. Some Node versions' TextDecoder treats the two as one.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** A UTF-8 sequence, or else a single byte. */
const HIGH_BYTES = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
const SAMPLE_BYTES = 8000;

/** The text of a file with `\n` line ends, however it was saved; undefined for binary content. */
export function decodeText(bytes: Buffer): string | undefined {
  const text = decode(bytes)?.replace(/^\uFEFF+/, '');
  return text?.includes('\r') ? text.replace(/\r\r\n|\r\n?/g, '\n') : text;
}

export function encodingOf(bytes: Buffer): 'utf8' | 'utf16' | 'legacy' {
  return utf16Order(bytes.subarray(0, SAMPLE_BYTES)) ? 'utf16' : isUtf8(bytes) ? 'utf8' : 'legacy';
}

function decode(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const order = utf16Order(sample);
  if (order) {
    const units = bytes.subarray(0, bytes.length - (bytes.length % 2));
    const text = (order === 'le' ? units : Buffer.from(units).swap16()).toString('utf16le');
    return looksLikeText(text) ? text : undefined;
  }
  if (sample.includes(0)) return undefined;
  if (isUtf8(bytes)) return bytes.toString();
  return looksLikeText(sample.toString('latin1')) ? decodeLegacy(bytes) : undefined;
}

/** Line by line, because a UTF-8 file with one pasted Windows-1252 character is still UTF-8 elsewhere. */
function decodeLegacy(bytes: Buffer): string {
  const fromUtf8 = (text: string): string => Buffer.from(text, 'latin1').toString();
  const fromWindows = (text: string): string =>
    text.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH.charAt(character.charCodeAt(0) - 0x80));
  return bytes.toString('latin1').replace(/[^\r\n]+/g, (line) => {
    const pieces = line.match(HIGH_BYTES) ?? [];
    const strays = pieces.filter((piece) => piece.length === 1).length;
    if (strays * 2 >= pieces.length) return fromWindows(line);
    return line.replace(HIGH_BYTES, (piece) => (piece.length === 1 ? fromWindows(piece) : fromUtf8(piece)));
  });
}

/**
 * The stretches of a decoded text that suggest another code page than the Windows-1252 we assumed:
 * Western text rarely has four non-ASCII characters in a row, and Cyrillic or CJK text nearly always.
 * Shift JIS puts ASCII between them, but starts its characters with bytes that are rare in the West.
 */
export function doubtfulWords(bytes: Buffer, text: string): RegExpExecArray[] {
  if (encodingOf(bytes) !== 'legacy') return [];
  const high = `\\xa1-\\xff${WINDOWS_1252_HIGH}`;
  const pairs = `(?:[ƒ‚ˆ‰‹Œ\\x81\\x8d\\x8f\\x90\\x9d][@-~${high}]){2,}|(?:[${WINDOWS_1252_HIGH}][@-~${high}]){4,}`;
  return [...text.matchAll(new RegExp(`[${high}]{4,}|${pairs}`, 'g'))];
}

/** The first doubtful word that reached `result`, which was made from the text. */
export function garbledWord(bytes: Buffer, text: string, result: unknown): RegExpExecArray | undefined {
  const words = doubtfulWords(bytes, text).slice(0, 1000);
  const json = (words.length > 0 && JSON.stringify(result)) || '';
  return words.find(([letters]) => json.includes(JSON.stringify(letters).slice(1, -1)));
}

function utf16Order(sample: Buffer): 'le' | 'be' | undefined {
  if (sample[0] === 0xff && sample[1] === 0xfe) return 'le';
  if (sample[0] === 0xfe && sample[1] === 0xff) return 'be';
  if (!sample.includes(0)) return undefined;
  // Without a byte-order mark: source code is mostly ASCII, so every other byte is zero.
  let even = 0;
  let odd = 0;
  for (const [index, byte] of sample.entries()) {
    if (byte === 0 && index % 2) odd++;
    else if (byte === 0) even++;
  }
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 50) return undefined;
  return odd > even ? 'le' : 'be';
}

function looksLikeText(text: string): boolean {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are what gives binary data away
  return !/[\x00-\x08\x0e-\x19\x1c-\x1f]/.test(text.slice(0, SAMPLE_BYTES));
}

/** A file's text. Undefined for one that is binary, missing or past the size limit. */
export function decodeWithinLimit(bytes: Buffer | undefined): string | undefined {
  return bytes && bytes.length <= LIMITS.fileBytes ? decodeText(bytes) : undefined;
}

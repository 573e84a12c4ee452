import { LIMITS } from '../../base/model/limits.js';
import { type Findings, type Note, problem, type Reading } from '../../base/model/note.js';
import { withPlainGaps } from '../../base/text/indentation.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { withoutRegions } from '../../markdown/regions.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { isLfsPointer } from '../../repository/snapshot/lfsPointer.js';
import type { FoundFile } from '../../repository/traverse/foundFile.js';
import type { ActiveDialect } from './activeDialects.js';
import { fileProblems } from './fileProblems.js';
import { misspelledTags } from './misspelledTags.js';
import { notesOf } from './notesOf.js';
import { outlineNotes } from './outlineNotes.js';
import { dialectsFor } from './patches.js';
import { settleClaims } from './settleClaims.js';

/** Finds the notes of one file, in every dialect that reads it. */
export type Parse = (file: FoundFile, bytes: Buffer) => Promise<Reading>;
/** Reads and parses many files. Those that no longer exist are left out. */
export type Read = (files: readonly FoundFile[]) => Promise<Map<FoundFile, Reading>>;

/** Bounds the memory that file contents take. */
const BATCH_SIZE = 2000;
/** A file without this never loads the code for tags. Misspelled tags match too, so that they are reported. */
const TAG_START = /\{\s?@(?:value|default|table|snippet)/i;
/** With fewer files, a second thread would still be starting when all are done. */
const FEWEST_TO_READ_AHEAD = 50;

export async function readEach(files: readonly FoundFile[], parse: Parse): Promise<Map<FoundFile, Reading>> {
  const readings = new Map<FoundFile, Reading>();
  for (const snapshot of new Set(files.map((file) => file.snapshot))) {
    const own = files.filter((file) => file.snapshot === snapshot);
    for (let start = 0; start < own.length; start += BATCH_SIZE) {
      const batch = own.slice(start, start + BATCH_SIZE);
      const contents = await snapshot.read(batch.map(({ rootPath }) => rootPath));
      const present = batch.flatMap((file) => {
        const bytes = contents.get(file.rootPath);
        return bytes ? { file, path: file.path, bytes } : [];
      });
      const tagged = present.filter(({ bytes }) => citesOwnCode(bytes));
      if (tagged.length >= FEWEST_TO_READ_AHEAD) (await import('./tags/readAhead.js')).readAhead(tagged);
      for (const { file, bytes } of present) readings.set(file, await parse(file, bytes));
    }
  }
  return readings;
}

/** Whether a file seems to have a tag without a path. */
function citesOwnCode(bytes: Buffer): boolean {
  const isTag = /\{@(?:value|default|table|snippet) #?[^#}\n]+\}/;
  return bytes.length <= LIMITS.fileBytes && bytes.includes('{@') && isTag.test(bytes.toString('latin1'));
}

export async function parseFile(
  file: FoundFile,
  bytes: Buffer,
  dialects: readonly ActiveDialect[],
  computes: boolean,
  fillsCode = false,
): Promise<Reading> {
  const { path, name } = file;
  const accepting = dialectsFor(path, dialects);
  if (bytes.length > LIMITS.fileBytes) return refuseOversized(bytes, accepting);
  const input = inputOf(bytes);
  if (typeof input === 'string') return input;
  const { text } = input;
  const found: Record<string, Note[]> = {};
  for (const active of accepting) {
    const notes = active.marker.test(text) ? await notesOf({ path, name, text }, active) : [];
    if (notes.length > 0) found[active.name] = notes;
  }
  const settled = Object.entries(settleClaims(found));
  settled[0]?.[1].push(
    ...fileProblems(
      bytes,
      text,
      settled.flatMap(([, notes]) => notes),
    ),
  );
  const hasSlip = settled.length > 0 && misspelledTags(text).length > 0;
  const tags = TAG_START.test(text) || hasSlip ? await import('./tags/valueNotes.js') : undefined;
  const reading: Findings[] = [];
  for (const [dialect, own] of settled) {
    const notes = tags
      ? await tags.withTags(own, file, { bytes, text }, { computes, fillsCode, dialects })
      : await outlineNotes(own, text);
    reading.push({ dialect, notes });
  }
  return reading;
}

/** The text that dialects get to see, or why there is none. */
export function inputOf(bytes: Buffer): { text: string } | Extract<Reading, string> {
  if (isLfsPointer(bytes)) return 'pointer';
  const whole = decodeText(bytes);
  if (whole === undefined) return 'binary';
  return readStamp(whole) ? 'generated' : { text: withPlainGaps(withoutRegions(whole)) };
}

/** A huge file is an error only if it may hold documentation. It is searched in pieces that a string can hold. */
function refuseOversized(bytes: Buffer, dialects: readonly ActiveDialect[]): Reading {
  const start = decodeText(bytes.subarray(0, 65_536));
  if (start === undefined) return 'binary';
  if (readStamp(start)) return 'generated';
  for (let offset = 0; offset < bytes.length; offset += LIMITS.fileBytes) {
    const piece = bytes.toString('latin1', offset, offset + LIMITS.fileBytes + 200).replaceAll('\0', '');
    const concerned = dialects.find(({ marker }) => marker.test(piece));
    if (!concerned) continue;
    const message = `this file is past the file size limit of ${LIMITS.fileBytes / 2 ** 20} MiB. Split it, or add it to .docignore.`;
    return [{ dialect: concerned.name, notes: [problem('error', 1, message)] }];
  }
  return [];
}

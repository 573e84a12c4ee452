import { LIMITS } from '../model/limits.js';
import { type Note, problem } from '../model/note.js';
import { decodeText } from '../snapshot/decodeText.js';
import { readStamp } from '../text/generatedBy.js';
import type { FoundFile } from '../traverse/traverse.js';
import type { ActiveDialect } from './activeDialects.js';
import { fileProblems } from './fileProblems.js';

/** A file's notes by dialect name, or why it is no input. */
export type Reading = Record<string, Note[]> | 'binary' | 'generated';

/** Bounds the memory that file contents take. */
const BATCH_SIZE = 2000;

export async function readNotes(
  files: readonly FoundFile[],
  dialects: readonly ActiveDialect[],
): Promise<Map<FoundFile, Reading>> {
  const readings = new Map<FoundFile, Reading>();
  for (const snapshot of new Set(files.map((file) => file.snapshot))) {
    const own = files.filter((file) => file.snapshot === snapshot);
    for (let start = 0; start < own.length; start += BATCH_SIZE) {
      const batch = own.slice(start, start + BATCH_SIZE);
      const contents = await snapshot.read(batch.map(({ rootPath }) => rootPath));
      for (const file of batch) {
        const bytes = contents.get(file.rootPath);
        if (bytes) readings.set(file, await readFile(file.path, bytes, dialects));
      }
    }
  }
  return readings;
}

async function readFile(path: string, bytes: Buffer, dialects: readonly ActiveDialect[]): Promise<Reading> {
  const accepting = dialects.filter(({ dialect }) => dialect.accepts(path));
  if (bytes.length > LIMITS.fileBytes) return refuseOversized(bytes, accepting);
  const text = decodeText(bytes);
  if (text === undefined) return 'binary';
  if (readStamp(text)) return 'generated';
  const reading: Reading = {};
  for (const { name, dialect, options, marker } of accepting) {
    const notes = marker.test(text) ? await dialect.extract({ path, text }, options) : [];
    if (notes.length > 0) reading[name] = [...notes, ...fileProblems(bytes, text, notes)];
  }
  return reading;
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
    return { [concerned.name]: [problem('error', 1, message)] };
  }
  return {};
}

import type { NoteMemory } from '../cache/noteMemory.js';
import { readStamp } from '../markdown/generatedBy.js';
import { withoutRegions } from '../markdown/regions.js';
import type { TextFile } from '../model/dialect.js';
import { errorMessage, PluginError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { type Note, problem, type Reading } from '../model/note.js';
import { progress } from '../model/progress.js';
import { decodeText } from '../snapshot/decodeText.js';
import { withPlainGaps } from '../text/indentation.js';
import type { FoundFile } from '../traverse/traverse.js';
import type { ActiveDialect } from './activeDialects.js';
import { fileProblems } from './fileProblems.js';
import { processed } from './plugins.js';
import { settleClaims } from './settleClaims.js';

/** Bounds the memory that file contents take. */
const BATCH_SIZE = 2000;

export async function readNotes(
  files: readonly FoundFile[],
  dialects: readonly ActiveDialect[],
  memory?: NoteMemory,
): Promise<Map<FoundFile, Reading>> {
  const readings = new Map<FoundFile, Reading>();
  for (const snapshot of new Set(files.map((file) => file.snapshot))) {
    const listing = await snapshot.list();
    const unread: { file: FoundFile; id: string | undefined }[] = [];
    for (const file of files.filter((each) => each.snapshot === snapshot)) {
      const id = memory && listing.idOf(file.rootPath);
      const remembered = id && memory.get(file.path, id);
      if (remembered) readings.set(file, remembered);
      else unread.push({ file, id });
    }
    for (let start = 0; start < unread.length; start += BATCH_SIZE) {
      const batch = unread.slice(start, start + BATCH_SIZE);
      const contents = await snapshot.read(batch.map(({ file }) => file.rootPath));
      for (const { file, id } of batch) {
        const bytes = contents.get(file.rootPath);
        if (!bytes) continue;
        const reading = await readFile(file, bytes, dialects);
        readings.set(file, reading);
        if (id) memory?.set(file.path, id, reading);
        if (readings.size % 200 === 0) progress(`reading file ${readings.size} of ${files.length}`);
      }
    }
  }
  return readings;
}

async function readFile(
  { path, name }: FoundFile,
  bytes: Buffer,
  dialects: readonly ActiveDialect[],
): Promise<Reading> {
  const accepting = dialects.filter(({ dialect }) => dialect.accepts(path));
  if (bytes.length > LIMITS.fileBytes) return refuseOversized(bytes, accepting);
  const whole = decodeText(bytes);
  if (whole === undefined) return 'binary';
  if (readStamp(whole)) return 'generated';
  const text = withPlainGaps(withoutRegions(whole));
  const found: Record<string, Note[]> = {};
  for (const active of accepting) {
    const notes = active.marker.test(text) ? await notesOf({ path, name, text }, active) : [];
    if (notes.length > 0) found[active.name] = notes;
  }
  const reading = settleClaims(found);
  Object.values(reading)[0]?.push(...fileProblems(bytes, text, Object.values(reading).flat()));
  return reading;
}

async function notesOf(file: TextFile, { name, dialect, plugins }: ActiveDialect): Promise<Note[]> {
  if (plugins.length === 0) return dialect.extract(file);
  try {
    return (await dialect.extract(file)).map((note) => processed(note, name, file.path, plugins));
  } catch (error) {
    return [
      problem(
        'error',
        error instanceof PluginError ? error.line : 1,
        `a plugin failed: ${errorMessage(error)}`,
      ),
    ];
  }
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

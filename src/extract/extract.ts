import type { NoteMemory } from '../cache/noteMemory.js';
import { formatChain } from '../collate/includeGraph.js';
import { type FileNotes, type IncludeNote, problem, type Reading } from '../model/note.js';
import { findTarget } from '../traverse/findTarget.js';
import type { FoundFile, Traversal } from '../traverse/traverse.js';
import type { ActiveDialect } from './activeDialects.js';
import { attachFiles } from './attachFiles.js';
import { readNotes } from './readNotes.js';

interface Wanted {
  from: FileNotes;
  note: IncludeNote;
  target: FoundFile | string;
}

const UNREADABLE = {
  binary: 'is a binary file',
  generated: 'is a generated page, which is never read as input',
};

/** The notes of the traversed files in reading order, then those of other files that they name. */
export async function extract(
  traversal: Traversal,
  dialects: readonly ActiveDialect[],
  memory: NoteMemory | undefined,
): Promise<FileNotes[]> {
  const readings = new Map<string, { file: FoundFile; reading: Reading }>();
  const result = new Map<string, FileNotes>();

  async function read(files: readonly FoundFile[]): Promise<void> {
    const unread = new Map(files.filter(({ path }) => !readings.has(path)).map((file) => [file.path, file]));
    for (const [file, reading] of await readNotes([...unread.values()], dialects, memory))
      readings.set(file.path, { file, reading });
  }

  function add({ path, layer, external }: FoundFile, dialect: string): FileNotes[] {
    const reading = readings.get(path)?.reading;
    if (result.has(`${dialect}:${path}`) || typeof reading !== 'object') return [];
    const file = {
      path,
      layer,
      external,
      dialect,
      notes: [...(reading[dialect] ?? [])],
      targets: new Map(),
      attachments: new Map(),
    };
    result.set(`${dialect}:${path}`, file);
    return [file];
  }

  const accepted = traversal.files.filter(({ path }) =>
    dialects.some(({ dialect }) => dialect.accepts(path)),
  );
  await read(accepted);
  let fresh = accepted.flatMap((file) => {
    const reading = readings.get(file.path)?.reading;
    return typeof reading === 'object' ? Object.keys(reading).flatMap((dialect) => add(file, dialect)) : [];
  });

  const failures: (Wanted & { target: string })[] = [];
  const namedBy = new Map<string, string>();
  while (fresh.length > 0) {
    const wanted: Wanted[] = [];
    for (const from of fresh) {
      const file = readings.get(from.path)?.file as FoundFile;
      for (const note of from.notes) {
        if (note.kind !== 'import' && note.kind !== 'ref') continue;
        wanted.push({ from, note, target: await findTarget(traversal, file, note.target) });
      }
    }
    await read(wanted.flatMap(({ target }) => (typeof target === 'string' ? [] : target)));
    fresh = wanted.flatMap(({ from, note, target }) => {
      const reading = typeof target === 'string' ? undefined : readings.get(target.path)?.reading;
      if (typeof target === 'string' || typeof reading === 'string') {
        failures.push({
          from,
          note,
          target: typeof reading === 'string' ? UNREADABLE[reading] : String(target),
        });
        return [];
      }
      from.targets.set(note.target, target.path);
      if (!namedBy.has(target.path)) namedBy.set(target.path, from.path);
      return add(target, from.dialect);
    });
  }

  for (const { from, note, target: cause } of failures) {
    const chain = formatChain([...chainTo(from.path, namedBy), note.target]);
    from.notes.push(problem('error', note.line, `+${note.kind} ${note.target} ${cause}. Chain: ${chain}`));
  }
  const files = [...result.values()];
  await attachFiles(
    traversal,
    files.map((notes) => ({ notes, file: readings.get(notes.path)?.file as FoundFile })),
  );
  return files;
}

function chainTo(path: string, namedBy: ReadonlyMap<string, string>): string[] {
  const chain = new Set<string>();
  for (let step: string | undefined = path; step !== undefined && !chain.has(step); step = namedBy.get(step))
    chain.add(step);
  return [...chain].reverse();
}

import {
  type FileNotes,
  type Findings,
  type IncludeNote,
  isUnsettled,
  type ProblemNote,
  problem,
  type ValueInputs,
} from '../../base/model/note.js';
import type { Remember } from '../../base/model/remember.js';
import { formatChain } from '../../base/text/wording.js';
import { IS_LFS_POINTER } from '../../repository/snapshot/lfsPointer.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { FoundFile } from '../../repository/traverse/foundFile.js';
import type { Gate } from '../../repository/traverse/gate.js';
import type { Traversal } from '../../repository/traverse/traverse.js';
import type { ActiveDialect } from './activeDialects.js';
import { attachFiles } from './attachFiles.js';
import type { Reader } from './reader.js';
import type { MoveSettings } from './tags/movedNames.js';

/** What was found, where, and by which dialects. */
export interface Extraction {
  dialects: ActiveDialect[];
  traversal: Traversal;
  files: FileNotes[];
}

interface ValueSettings extends MoveSettings {
  remember: Remember;
}

/** An `import` or `ref` whose target cannot be read. */
interface Failure {
  from: FileNotes;
  note: IncludeNote;
  cause: string;
}

/** Each file's notes in each dialect, in reading order, with where the file lies. */
type Found = Map<FileNotes, FoundFile>;

const UNREADABLE = {
  binary: 'is a binary file',
  generated: 'is a generated page, which is never read as input',
};

/** The findings of the traversed files in reading order, then those of other files that they name. */
export async function extract(
  traversal: Traversal,
  reader: Reader,
  values: ValueSettings,
): Promise<FileNotes[]> {
  const found = await notesInFiles(traversal.files, reader);
  const { failures, namedBy } = await followImports(found, traversal.gate, reader);
  for (const failure of failures) failure.from.notes.push(errorOf(failure, namedBy));
  await attachFiles(traversal, found);
  await settleValues(found, traversal.gate, values);
  return [...found.keys()];
}

async function notesInFiles(files: readonly FoundFile[], reader: Reader): Promise<Found> {
  const accepted = reader.accepted(files);
  await reader.read(accepted);
  const found: Found = new Map();
  for (const file of accepted) {
    const reading = reader.readingOf(file.path);
    for (const findings of typeof reading === 'object' ? reading : reader.pointerFindings(file))
      found.set(fileNotes(file, findings), file);
  }
  return found;
}

/** The list of notes is copied, since it may be cached, and problems with the files that it names are added to it. */
function fileNotes({ path, layer, external }: FoundFile, { dialect, notes }: Findings): FileNotes {
  return { path, layer, external, dialect, notes: [...notes], targets: new Map(), attachments: new Map() };
}

/** Adds the files that an `import` or `ref` names, and those that they name. `namedBy` has the first to name each. */
async function followImports(
  found: Found,
  gate: Gate,
  reader: Reader,
): Promise<{ failures: Failure[]; namedBy: Map<string, string> }> {
  const failures: Failure[] = [];
  const namedBy = new Map<string, string>();
  const added = new Set([...found.keys()].map(({ dialect, path }) => `${dialect}:${path}`));
  for (let fresh = [...found]; fresh.length > 0; ) {
    const wanted = fresh.flatMap(([from, file]) =>
      from.notes.flatMap((note) =>
        note.kind === 'import' || note.kind === 'ref'
          ? { from, note, target: gate.find(file, note.target, 'import') }
          : [],
      ),
    );
    fresh = [];
    await reader.read(wanted.flatMap(({ target }) => (typeof target === 'string' ? [] : target)));
    for (const { from, note, target } of wanted) {
      const reading = typeof target === 'string' ? undefined : reader.readingOf(target.path);
      if (typeof target === 'string') failures.push({ from, note, cause: target });
      else if (reading === 'pointer')
        from.notes.push(problem('warning', note.line, `+${note.kind} ${note.target} ${IS_LFS_POINTER}.`));
      else if (typeof reading === 'string') failures.push({ from, note, cause: UNREADABLE[reading] });
      else {
        from.targets.set(note.target, target.path);
        if (!namedBy.has(target.path)) namedBy.set(target.path, from.path);
        const { dialect } = from;
        if (!reading || added.has(`${dialect}:${target.path}`)) continue;
        added.add(`${dialect}:${target.path}`);
        const findings = reading.find((each) => each.dialect === dialect) ?? { dialect, notes: [] };
        fresh.push([fileNotes(target, findings), target]);
      }
    }
    for (const entry of fresh) found.set(...entry);
  }
  return { failures, namedBy };
}

function errorOf({ from, note, cause }: Failure, namedBy: ReadonlyMap<string, string>): ProblemNote {
  const chain = formatChain([...chainTo(from.path, namedBy), note.target]);
  return problem('error', note.line, `+${note.kind} ${note.target} ${cause}. Chain: ${chain}`);
}

function chainTo(path: string, namedBy: ReadonlyMap<string, string>): string[] {
  const chain = new Set<string>();
  for (let step: string | undefined = path; step !== undefined && !chain.has(step); step = namedBy.get(step))
    chain.add(step);
  return [...chain].reverse();
}

/** Only the files whose tags need other files, or name nothing, are left to do. The rest were filled when they were read. */
async function settleValues(found: Found, gate: Gate, settings: ValueSettings): Promise<void> {
  const waiting = [...found].filter(([{ notes }]) => notes.some(isUnsettled));
  const withLostNames = (): [FileNotes, FoundFile][] =>
    [...found].filter(([{ notes }]) => notes.some((note) => note.kind === 'problem' && note.namesNothing));
  if (waiting.length === 0 && withLostNames().length === 0) return;
  const { settleTags } = await import('./tags/settleTags.js');
  const { GatedFiles } = await import('./tags/gatedFiles.js');
  const { fillValues } = await import('./tags/fillValues.js');
  const gated = new GatedFiles(gate, settings.workspace, settings.remember);
  for (const [from, file] of waiting) {
    const { notes, inputs } = await settleTags(from.notes, file, gated, settings);
    from.notes = await fillValues(notes, settings.fillsCode);
    from.valueInputs = inputs;
  }
  const lost = withLostNames().map(([{ notes }, from]) => ({ from, notes }));
  if (lost.length > 0) await (await import('./tags/movedNames.js')).suggestMovedNames(lost, gated, settings);
}

/** One kind of what the files' values depend on, without repeats. */
export function valueInputs(files: readonly FileNotes[], kind: keyof ValueInputs): string[] {
  return [...new Set(files.flatMap((file) => [...(file.valueInputs?.[kind] ?? [])]))];
}

/** The files and folders in which a change may alter a value, from the project folder. */
export function watchedForValues(files: readonly FileNotes[], workspace: Workspace): string[] {
  const top = valueInputs(files, 'endings').length > 0 ? [workspace.toProject('')] : [];
  return [...valueInputs(files, 'files'), ...valueInputs(files, 'folders'), ...top];
}

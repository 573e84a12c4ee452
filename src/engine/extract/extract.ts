import {
  type FileNotes,
  type Findings,
  type IncludeNote,
  problem,
  type ValueInputs,
} from '../../base/model/note.js';
import { formatChain } from '../../base/text/wording.js';
import { IS_LFS_POINTER } from '../../repository/snapshot/lfsPointer.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { FoundFile } from '../../repository/traverse/foundFile.js';
import type { Traversal } from '../../repository/traverse/traverse.js';
import type { ActiveDialect } from './activeDialects.js';
import { attachFiles } from './attachFiles.js';
import type { Reader } from './reader.js';
import type { ValueSettings } from './tags/settleValues.js';

/** What was found, where, and by which dialects. */
export interface Extraction {
  dialects: ActiveDialect[];
  traversal: Traversal;
  files: FileNotes[];
}

interface Wanted {
  from: FileNotes;
  note: IncludeNote;
  target: FoundFile | string;
}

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
  const result = new Map<FileNotes, FoundFile>();
  const added = new Set<string>();

  function add(found: FoundFile, findings: Findings): FileNotes[] {
    const { path, layer, external } = found;
    if (added.has(`${findings.dialect}:${path}`)) return [];
    added.add(`${findings.dialect}:${path}`);
    // The list is copied, since it may be cached, and problems with the files that it names are added to it.
    const notes = [...findings.notes];
    const file = {
      path,
      layer,
      external,
      dialect: findings.dialect,
      notes,
      targets: new Map(),
      attachments: new Map(),
    };
    result.set(file, found);
    return [file];
  }

  const accepted = reader.accepted(traversal.files);
  await reader.read(accepted);
  let fresh = accepted.flatMap((file) => {
    const reading = reader.readingOf(file.path);
    const found = typeof reading === 'object' ? reading : reader.pointerFindings(file);
    return found.flatMap((findings) => add(file, findings));
  });

  const failures: (Wanted & { target: string })[] = [];
  const namedBy = new Map<string, string>();
  while (fresh.length > 0) {
    const wanted: Wanted[] = [];
    for (const from of fresh) {
      for (const note of from.notes) {
        if (note.kind !== 'import' && note.kind !== 'ref') continue;
        wanted.push({
          from,
          note,
          target: traversal.gate.find(result.get(from) as FoundFile, note.target, 'import'),
        });
      }
    }
    await reader.read(wanted.flatMap(({ target }) => (typeof target === 'string' ? [] : target)));
    fresh = wanted.flatMap(({ from, note, target }) => {
      const reading = typeof target === 'string' ? undefined : reader.readingOf(target.path);
      if (reading === 'pointer') {
        from.notes.push(problem('warning', note.line, `+${note.kind} ${note.target} ${IS_LFS_POINTER}.`));
        return [];
      }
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
      const { dialect } = from;
      return reading
        ? add(target, reading.find((each) => each.dialect === dialect) ?? { dialect, notes: [] })
        : [];
    });
  }

  for (const { from, note, target: cause } of failures) {
    const chain = formatChain([...chainTo(from.path, namedBy), note.target]);
    from.notes.push(problem('error', note.line, `+${note.kind} ${note.target} ${cause}. Chain: ${chain}`));
  }
  await attachFiles(traversal, result);
  const files = [...result.keys()];
  if (files.some(({ notes }) => notes.some(({ kind }) => kind === 'value')))
    await (await import('./tags/settleValues.js')).settleValues(traversal.gate, result, values);
  return files;
}

function chainTo(path: string, namedBy: ReadonlyMap<string, string>): string[] {
  const chain = new Set<string>();
  for (let step: string | undefined = path; step !== undefined && !chain.has(step); step = namedBy.get(step))
    chain.add(step);
  return [...chain].reverse();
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

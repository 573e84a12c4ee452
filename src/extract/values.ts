import { findValues } from '../comments/findValues.js';
import { valueTags } from '../markdown/valueTags.js';
import { describedIn, markdownOf } from '../model/details.js';
import {
  type FileNotes,
  type Note,
  type ProblemNote,
  problem,
  type Value,
  type ValueNote,
} from '../model/note.js';
import { decodeWithinLimit } from '../snapshot/decodeText.js';
import { IS_LFS_POINTER, isLfsPointer } from '../snapshot/lfsPointer.js';
import { addTo } from '../text/addTo.js';
import type { FoundFile } from '../traverse/foundFile.js';
import type { AdmittedFile } from '../traverse/gate.js';
import type { Traversal } from '../traverse/traverse.js';
import { dotNameRefusal } from '../traverse/uses.js';

/** The values that a file's notes ask for. Those of the file itself are settled here, and so cached with it. */
export async function valueNotes(
  notes: readonly Note[],
  { path, rootPath }: FoundFile,
  text: string,
): Promise<Note[]> {
  const lines = text.split('\n');
  const asked = notes.flatMap((note) => usesIn(note, lines));
  const own = asked.filter(({ target }) => !target.includes('#'));
  const names = own.map(({ target }) => target);
  // An imported dot file gives its comments, but not the values in its code.
  const refusal = dotNameRefusal(rootPath, 'value');
  const results = refusal
    ? names.map(() => `names a file that ${refusal}.`)
    : await lookUp(path, text, names);
  return [
    ...asked.filter(({ target }) => target.includes('#')),
    ...own.map((use, index) => {
      const found = results[index] as Value | string;
      return typeof found === 'string' ? unsettled(use, found) : { ...use, found };
    }),
  ];
}

function usesIn(note: Note, source: readonly string[]): ValueNote[] {
  if (!('passage' in note)) return [];
  const { text, lines } = note.passage;
  const uses = valueTags(text).map(({ target, index }) => ({ target, line: lines[index] ?? 1 }));
  if (note.kind === 'section') {
    // Titles and details do not say where they stand.
    const comment = source.slice(note.line - 1, note.endLine);
    for (const { target } of [note.title, ...describedIn(note.details).map(markdownOf)].flatMap(valueTags))
      uses.push({
        target,
        line:
          note.line +
          Math.max(
            0,
            comment.findIndex((line) => line.includes('{@value') && line.includes(target)),
          ),
      });
  }
  return uses.map((use) => ({ kind: 'value', ...use }));
}

/** Gives each file its values, reading the other files that they name. */
export async function settleValues(
  traversal: Traversal,
  files: ReadonlyMap<FileNotes, FoundFile>,
): Promise<void> {
  const wanted = new Map<string, { from: FileNotes; use: ValueNote; name: string; holder: AdmittedFile }[]>();
  for (const [from, file] of files) {
    for (const use of from.notes) {
      if (use.kind !== 'value') continue;
      from.values ??= new Map();
      if (use.found) {
        from.values.set(use.target, use.found);
        continue;
      }
      const [path = '', name = ''] = use.target.split('#');
      const holder = traversal.gate.find(file, path, 'value');
      if (typeof holder === 'string') from.notes.push(unsettled(use, `names a file that ${holder}.`));
      else addTo(wanted, holder.path, { from, use, name, holder });
    }
  }
  const groups = [...wanted.values()].flatMap((uses) => (uses[0] ? { uses, holder: uses[0].holder } : []));
  const contents = await traversal.gate.read(groups.map(({ holder }) => holder));
  for (const { uses, holder } of groups) {
    const names = uses.map(({ name }) => name);
    const bytes = contents.get(holder.rootPath);
    const results = isLfsPointer(bytes)
      ? names.map(() => `names a file that ${IS_LFS_POINTER}.`)
      : await lookUp(holder.path, decodeWithinLimit(bytes), names);
    for (const [index, { from, use }] of uses.entries()) {
      const found = results[index] as Value | string;
      if (typeof found === 'string') from.notes.push(unsettled(use, found));
      else from.values?.set(use.target, found);
    }
  }
}

/** For each name its value, or why there is none. */
async function lookUp(path: string, text: string | undefined, names: string[]): Promise<(Value | string)[]> {
  if (text === undefined) return names.map(() => 'names a file that is binary, or past the file size limit.');
  const results = names.length > 0 ? await findValues(path, text, names) : [];
  return results.map((result) => ('fault' in result ? result.fault : { ...result, path }));
}

function unsettled({ target, line }: ValueNote, cause: string): ProblemNote {
  return problem('warning', line, `{@value ${target}} ${cause}`);
}

import { findValues } from '../comments/findValues.js';
import { valueTags } from '../markdown/valueTags.js';
import { describedIn, markdownOf } from '../model/details.js';
import {
  type ExtractedFile,
  type Note,
  type ProblemNote,
  problem,
  type Value,
  type ValueNote,
} from '../model/note.js';
import { decodeWithinLimit } from '../snapshot/decodeText.js';
import { addTo } from '../text/addTo.js';
import { findTarget } from '../traverse/findTarget.js';
import type { FoundFile, Traversal } from '../traverse/traverse.js';

const DOT_NAME = /(?:^|\/)\.(?!\.\/)/;
const NO_DOT_FILES = 'names a file with a dot name, or in such a folder, and those are never read.';

/** The values that a file's notes ask for. Those of the file itself are settled here, and so cached with it. */
export async function valueNotes(
  notes: readonly Note[],
  { path, rootPath }: FoundFile,
  text: string,
): Promise<Note[]> {
  const lines = text.split('\n');
  const asked = notes.flatMap((note) => usesIn(note, lines));
  const own = asked.filter(({ target }) => !target.includes('#'));
  const results = await lookUp(
    { path, rootPath },
    text,
    own.map(({ target }) => target),
  );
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
  files: ReadonlyMap<ExtractedFile, FoundFile>,
): Promise<void> {
  const wanted = new Map<
    string,
    { from: ExtractedFile; use: ValueNote; name: string; holder: FoundFile }[]
  >();
  for (const [from, file] of files) {
    for (const use of from.findings.requests) {
      if (use.kind !== 'value') continue;
      from.values ??= new Map();
      if (use.found) {
        from.values.set(use.target, use.found);
        continue;
      }
      const [path = '', name = ''] = use.target.split('#');
      const holder = await findTarget(traversal, file, path);
      if (typeof holder === 'string') from.problems.push(unsettled(use, `names a file that ${holder}.`));
      else addTo(wanted, holder.path, { from, use, name, holder });
    }
  }
  const groups = [...wanted.values()].map((uses) => ({ uses, holder: uses[0]?.holder as FoundFile }));
  for (const snapshot of new Set(groups.map(({ holder }) => holder.snapshot))) {
    const own = groups.filter(({ holder }) => holder.snapshot === snapshot);
    const contents = await snapshot.read(
      own.map(({ holder }) => holder.rootPath).filter((path) => !DOT_NAME.test(path)),
    );
    for (const { uses, holder } of own) {
      const bytes = contents.get(holder.rootPath);
      const text = decodeWithinLimit(bytes);
      const results = await lookUp(
        holder,
        text,
        uses.map(({ name }) => name),
      );
      for (const [index, { from, use }] of uses.entries()) {
        const found = results[index] as Value | string;
        if (typeof found === 'string') from.problems.push(unsettled(use, found));
        else from.values?.set(use.target, found);
      }
    }
  }
}

/** For each name its value, or why there is none. */
async function lookUp(
  { path, rootPath }: Pick<FoundFile, 'path' | 'rootPath'>,
  text: string | undefined,
  names: string[],
): Promise<(Value | string)[]> {
  if (DOT_NAME.test(rootPath)) return names.map(() => NO_DOT_FILES);
  if (text === undefined) return names.map(() => 'names a file that is binary, or past the file size limit.');
  const results = names.length > 0 ? await findValues(path, text, names) : [];
  return results.map((result) => ('fault' in result ? result.fault : { ...result, path }));
}

function unsettled({ target, line }: ValueNote, cause: string): ProblemNote {
  return problem('warning', line, `{@value ${target}} ${cause}`);
}

import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import type { FileNotes, IncludeNote } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { once } from '../../base/text/once.js';
import { formatChain } from '../../base/text/wording.js';

export interface Include {
  from: FileNotes;
  note: IncludeNote;
  to: FileNotes;
}

/** Which file imports or refers to which. */
export class IncludeGraph {
  readonly #byNote = new Map<IncludeNote, Include>();
  readonly #byFile = new Map<FileNotes, Include[]>();
  readonly #imported = new Set<FileNotes>();

  constructor(readonly files: readonly FileNotes[]) {
    const byKey = once(() => new Map(files.map((file) => [`${file.dialect}:${file.path}`, file])));
    for (const from of files.filter(({ targets }) => targets.size > 0)) {
      for (const note of from.notes) {
        if (note.kind !== 'import' && note.kind !== 'ref') continue;
        const to = byKey().get(`${from.dialect}:${from.targets.get(note.target) ?? ''}`);
        if (!to) continue;
        const include = { from, note, to };
        this.#byNote.set(note, include);
        addTo(this.#byFile, from, include);
        if (note.kind === 'import') this.#imported.add(to);
      }
    }
  }

  /** Undefined for a missing target, and for a ref to a file that an import places. */
  follow(note: IncludeNote): Include | undefined {
    const include = this.#byNote.get(note);
    return include && note.kind === 'ref' && this.#imported.has(include.to) ? undefined : include;
  }

  /** The files that no other file places, in reading order. Of a ref cycle, that is its first file. */
  roots(): FileNotes[] {
    if (this.#byNote.size === 0) return [...this.files];
    const unreached = (files: readonly FileNotes[]): FileNotes[] => {
      const seen = new Set<FileNotes>();
      return files.filter((file) => {
        if (seen.has(file)) return false;
        // The loop also meets what it adds.
        const reached = [file];
        for (const each of reached) {
          if (seen.has(each)) continue;
          seen.add(each);
          for (const { note, to } of this.#byFile.get(each) ?? []) if (this.follow(note)) reached.push(to);
        }
        return true;
      });
    };
    // The second pass, backwards, drops the files that only a later file refers to.
    return unreached(unreached(this.files.filter((file) => !this.#imported.has(file))).reverse()).reverse();
  }

  importCycles(): Diagnostic[] {
    const diagnostics: Diagnostic[] = [];
    const done = new Set<FileNotes>();
    const open = new Map<FileNotes, number>();
    for (const start of this.#imported.size > 0 ? this.files : []) {
      const stack = done.has(start) ? [] : [{ file: start, next: 0 }];
      for (let top = stack.at(-1); top; top = stack.at(-1)) {
        open.set(top.file, stack.length - 1);
        const include = this.#byFile.get(top.file)?.[top.next++];
        if (!include) {
          done.add(top.file);
          open.delete(top.file);
          stack.pop();
        } else if (include.note.kind === 'import' && open.has(include.to)) {
          const chain = [...stack.slice(open.get(include.to)).map(({ file }) => file.path), include.to.path];
          const message = `import cycle: ${formatChain(chain)}. Remove one of the imports, or make it a +ref.`;
          diagnostics.push(errorAt({ path: top.file.path, line: include.note.line }, message));
        } else if (include.note.kind === 'import' && !done.has(include.to)) {
          stack.push({ file: include.to, next: 0 });
        }
      }
    }
    return diagnostics;
  }
}

import { type Findings, problem, type Reading } from '../../base/model/note.js';
import { languageOf } from '../../code/comments/languages.js';
import { IS_LFS_POINTER } from '../../repository/snapshot/lfsPointer.js';
import type { FoundFile } from '../../repository/traverse/foundFile.js';
import type { ActiveDialect } from './activeDialects.js';
import { isUnwantedPatch } from './patches.js';
import type { Read } from './readNotes.js';

/** Reads each file once, and can start on files before anybody needs them. */
export class Reader {
  readonly #readings = new Map<string, Reading | undefined>();
  readonly #dialects: readonly ActiveDialect[];
  readonly #read: Read;
  #waiting: FoundFile[] = [];
  #busy = Promise.resolve();

  constructor(dialects: readonly ActiveDialect[], read: Read) {
    this.#dialects = dialects;
    this.#read = read;
  }

  accepted(files: readonly FoundFile[]): FoundFile[] {
    return files.filter(
      (file) =>
        this.#dialects.some(({ dialect }) => dialect.accepts(file.path)) &&
        !isUnwantedPatch(file, this.#dialects),
    );
  }

  /** Starts on files while the search still runs. A failure is thrown by the next call of `read`. */
  readonly start = (files: readonly FoundFile[]): void => {
    this.read(this.accepted(files)).catch(() => {});
  };

  /** Files that arrive while others are being read go together in the next turn. */
  read(files: readonly FoundFile[]): Promise<void> {
    for (const file of files) {
      if (this.#readings.has(file.path)) continue;
      this.#readings.set(file.path, undefined);
      this.#waiting.push(file);
    }
    this.#busy = this.#busy.then(async () => {
      const turn = this.#waiting.splice(0);
      if (turn.length > 0)
        for (const [{ path }, reading] of await this.#read(turn)) this.#readings.set(path, reading);
    });
    return this.#busy;
  }

  readingOf(path: string): Reading | undefined {
    return this.#readings.get(path);
  }

  /** A warning for a file that is an LFS pointer. Most of those are data, so only code gets one. */
  pointerFindings({ path }: FoundFile): Findings[] {
    const active = this.#dialects.find(({ dialect }) => dialect.accepts(path));
    if (!active || this.readingOf(path) !== 'pointer' || !languageOf(path)) return [];
    const message = `this file ${IS_LFS_POINTER}. If it has no documentation, add it to .docignore.`;
    return [{ dialect: active.name, notes: [problem('warning', 1, message)] }];
  }
}

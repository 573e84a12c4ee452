import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Fault } from '../../../code/facts/findCited.js';
import type { CodeFile, CodeFiles } from '../../../code/facts/model.js';
import { holdingWord } from '../../../code/facts/modules/holdingWord.js';
import { encodingOf } from '../../../repository/snapshot/decodeText.js';
import type { CitedFile, Library } from './citedFile.js';

/** `facts/` knows a file by its identity, so each is made once. */
const codeFiles = new WeakMap<CitedFile, CodeFile>();

const isLegacy = oncePer(({ bytes }: CitedFile) => encodingOf(bytes) === 'legacy');

/** What each word has found in a list of files. */
const searchesIn = oncePer(
  (_files: CitedFile[]) => new Map<string, Promise<{ found: CodeFile[]; used: Set<CitedFile> }>>(),
);

/** The files of one tag, as `facts/` asks for them. */
export class TagFiles implements CodeFiles {
  /** Those that the tag's value may have come from, and whose encoding had to be guessed. */
  readonly used = new Set<CitedFile>();

  constructor(
    readonly library: Library,
    readonly prefersSettings = false,
  ) {}

  /** The file at a path as a tag writes it. Without a path, the tag's own. */
  async text(written: string | undefined): Promise<CitedFile | Fault> {
    const file = await (written === undefined ? this.library.own() : this.library.named(written));
    if (!('fault' in file) && isLegacy(file)) this.used.add(file);
    return file;
  }

  /** As `text`, but parsed. */
  async code(written: string | undefined): Promise<CodeFile | Fault> {
    return this.parsed(await this.text(written));
  }

  async parsed(file: CitedFile | Fault): Promise<CodeFile | Fault> {
    if ('fault' in file) return file;
    if (isLegacy(file)) this.used.add(file);
    const facts = await file.facts();
    if (typeof facts === 'string') return { fault: `cannot be read: ${facts}` };
    return cached(codeFiles, file, () => ({ path: file.path, text: file.text, facts }));
  }

  async open(path: string): Promise<CodeFile | undefined> {
    const code = await this.parsed(await this.library.at(path));
    return 'fault' in code ? undefined : code;
  }

  async read(path: string): Promise<string | undefined> {
    const file = await this.library.at(path);
    return 'fault' in file ? undefined : file.text;
  }

  async beside(path: string, word: string): Promise<CodeFile[]> {
    return this.#withWord(await this.library.beside(path), word);
  }

  endingIn(suffix: string): Promise<string[]> {
    return this.library.endingIn(suffix);
  }

  async holding(suffix: string, word: string): Promise<CodeFile[]> {
    return this.#withWord(await this.library.allEndingIn(suffix), word);
  }

  async #withWord(files: CitedFile[], word: string): Promise<CodeFile[]> {
    const { found, used } = await cached(searchesIn(files), word, async () => {
      const search = new TagFiles(this.library);
      const found: CodeFile[] = [];
      for (const file of holdingWord(files, word)) {
        const code = await search.parsed(file);
        if (!('fault' in code)) found.push(code);
      }
      return { found, used: search.used };
    });
    for (const file of used) this.used.add(file);
    return found;
  }
}

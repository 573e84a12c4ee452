import { cached } from '../../../base/text/cached.js';
import type { Fault } from '../../../code/facts/findCited.js';
import type { CodeFile, CodeFiles } from '../../../code/facts/model.js';
import { holdingWord } from '../../../code/facts/modules/holdingWord.js';
import type { CitedFile, Library } from './citedFile.js';

/** `facts/` knows a file by its identity, so each is made once. */
const codeFiles = new WeakMap<CitedFile, CodeFile>();

/** The files of one tag, as `facts/` asks for them. */
export class TagFiles implements CodeFiles {
  /** Those that the tag's value may have come from. */
  readonly used = new Set<CitedFile>();

  constructor(readonly library: Library) {}

  /** The file at a path as a tag writes it. Without a path, the tag's own. */
  async text(written: string | undefined): Promise<CitedFile | Fault> {
    const file = await (written === undefined ? this.library.own() : this.library.named(written));
    if (!('fault' in file)) this.used.add(file);
    return file;
  }

  /** As `text`, but parsed. */
  async code(written: string | undefined): Promise<CodeFile | Fault> {
    return this.parsed(await this.text(written));
  }

  async parsed(file: CitedFile | Fault): Promise<CodeFile | Fault> {
    if ('fault' in file) return file;
    this.used.add(file);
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
    return this.#allParsed(
      holdingWord(await this.library.beside(path), word).filter((file) => file.path !== path),
    );
  }

  endingIn(suffix: string): Promise<string[]> {
    return this.library.endingIn(suffix);
  }

  async holding(suffix: string, word: string): Promise<CodeFile[]> {
    return this.#allParsed(holdingWord(await this.library.allEndingIn(suffix), word));
  }

  async #allParsed(files: readonly CitedFile[]): Promise<CodeFile[]> {
    const found: CodeFile[] = [];
    for (const file of files) {
      const code = await this.parsed(file);
      if (!('fault' in code)) found.push(code);
    }
    return found;
  }
}

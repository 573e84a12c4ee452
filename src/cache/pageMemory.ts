import { versionOf } from '../collate/independentParts.js';
import type { Project } from '../config/project.js';
import type { ActiveDialect } from '../extract/activeDialects.js';
import { blobId } from '../git/objects.js';
import type { Repository } from '../git/repository.js';
import { mayHoldOldAddress } from '../links/oldTarget.js';
import type { ExtractedFile } from '../model/note.js';
import { type Page, passagesOf } from '../model/page.js';
import type { Known, RenderedPart } from '../render/renderPart.js';
import { CacheFile } from './cacheFile.js';

interface Stored<Part extends RenderedPart> {
  /** A digest of the files that the part was made from. */
  files: string;
  /** For each page, a digest of what its text was made from. */
  pages: Record<string, string>;
  /** Without the pages' texts, which stand beside it. */
  part: Part;
}

/** Is given a function that knows the text of some pages already. */
type Make<Part> = (known: Known) => Promise<Part>;

/** Stands around collating and rendering. A part whose files are the same skips both, and a page whose notes are skips the second. */
export class PageMemory {
  readonly #repository: Repository;
  readonly #slot: string;
  readonly #key: unknown;
  /** In these dialects any file may change what another gives. */
  readonly #linking: Set<string>;

  constructor(repository: Repository, slot: string, { config }: Project, dialects: readonly ActiveDialect[]) {
    this.#repository = repository;
    this.#slot = slot;
    this.#key = [config, dialects.map(({ options }) => options)];
    this.#linking = new Set(dialects.flatMap(({ name, dialect }) => (dialect.link ? name : [])));
  }

  /** `suffices` says whether a remembered part has all that this run needs. */
  async part<Part extends RenderedPart>(
    name: string,
    files: readonly ExtractedFile[],
    make: Make<Part>,
    suffices: (part: Part) => boolean,
  ): Promise<Part> {
    const file = new CacheFile<Stored<Part>>(this.#repository, `pages ${name} ${this.#slot}`, this.#key);
    const { value: stored, text } = file.readWithTexts() ?? {};
    const textAt = (index: number): string => String(text?.(index));
    const versions = new Map(files.map((each) => [`${each.findings.dialect}:${each.path}`, versionOf(each)]));
    const whole = blobId(this.#repository, [...versions.values()].join(''));
    if (stored?.files === whole && suffices(stored.part))
      return {
        ...stored.part,
        pages: stored.part.pages.map((page, index) => ({ ...page, text: textAt(index) })),
      };

    const earlier = new Map(stored?.part.pages.map(({ path }, index) => [path, index]));
    const pages: Record<string, string> = {};
    const part = await make((page, order) => {
      const standsAlone = page.layout === 'reference' && !mayLinkIntoSplit(page) && !mayHaveOldLink(page);
      pages[page.path] = `${order} ${standsAlone ? this.#digest(page, versions, whole) : whole}`;
      const index = stored?.pages[page.path] === pages[page.path] ? earlier.get(page.path) : undefined;
      return index === undefined
        ? undefined
        : { text: textAt(index), images: stored?.part.pages[index]?.images ?? [] };
    });
    const bare = { ...part, pages: part.pages.map((page) => ({ ...page, text: '' })) };
    file.write(
      { files: whole, pages, part: bare },
      part.pages.map(({ text }) => text),
    );
    return part;
  }

  /** A page of sections is made of its place in the tree, and of the comments at certain lines of certain files. */
  #digest({ title, parent, contents, sections }: Page, versions: Map<string, string>, whole: string): string {
    let text = JSON.stringify([title, parent, contents]);
    for (const { id, anchor, depth, title, layers } of sections) {
      text += `${id}\0${anchor}\0${depth}\0${title}\n`;
      for (const { origin, dialect } of layers)
        text += `${origin.line} ${this.#linking.has(dialect) ? whole : versions.get(`${dialect}:${origin.path}`)}`;
    }
    return blobId(this.#repository, text);
  }
}

function mayHaveOldLink(page: Page): boolean {
  return passagesOf(page).some(({ text, outline }) => outline?.urls && mayHoldOldAddress(text));
}

/** Where such a link leads depends on other files than the page's own. */
function mayLinkIntoSplit(page: Page): boolean {
  if (!page.splits) return false;
  return passagesOf(page).some(({ text, outline }) =>
    outline?.urls?.some(({ start, end }) => text.slice(start, end).indexOf('#') > 0),
  );
}

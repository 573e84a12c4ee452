import GithubSlugger, { slug } from 'github-slugger';
import { toPassage, toSourceLines } from '../model/note.js';
import type { Page, Section } from '../model/page.js';
import { findHeadings, type Heading, plainTitle } from '../text/headings.js';
import { trimBlankLines } from '../text/indentation.js';
import type { PlacedProse } from './orderProse.js';

/** The id of the text before a page's first heading. No heading's slug has brackets. */
const INTRODUCTION = '(introduction)';

/** Joins ordered prose into pages, divided into sections at the authors' headings. */
export function prosePages(prose: readonly PlacedProse[]): Page[] {
  const builders = new Map<string, PageBuilder>();
  for (const placed of prose) {
    const builder = builders.get(placed.note.page.path) ?? new PageBuilder(placed);
    builders.set(placed.note.page.path, builder);
    builder.add(placed);
  }
  return [...builders.values()]
    .map((builder) => builder.finish())
    .filter(({ sections }) => sections.length > 0);
}

class PageBuilder {
  readonly #page: Page;
  readonly #anchors = new GithubSlugger();
  readonly #idUses = new Map<string, number>();
  #ancestors: Section[] = [];

  /** Front matter means something only at the top of a page, so the opening file's is kept. */
  constructor({ note }: PlacedProse) {
    const { page, frontMatter } = note;
    this.#page = {
      ...page,
      layout: 'prose',
      ...(frontMatter && { frontMatter }),
      contents: [],
      sections: [],
    };
  }

  add(placed: PlacedProse): void {
    const lines = toSourceLines(placed.note.passage);
    const headings = findHeadings(lines.map(({ text }) => text));
    const { path, layer, external } = placed.file;
    for (const [position, heading] of [undefined, ...headings].entries()) {
      const own = trimBlankLines(lines.slice(heading?.index ?? 0, headings[position]?.index));
      if (!own[0]) continue;
      const section = (heading ? undefined : this.#page.sections.at(-1)) ?? this.#open(placed, heading);
      const body = toPassage(trimBlankLines(own.slice(heading?.lineCount ?? 0))).text;
      section.body += section.body && body ? `\n\n${body}` : body;
      section.passages.push({ ...toPassage(own), path });
      if (section.origins.at(-1)?.path !== path) {
        section.origins.push({ path, line: own[0].line, role: 'base', layer, external });
      }
    }
  }

  #open({ file }: PlacedProse, heading: Heading | undefined): Section {
    const depth = heading?.depth ?? 0;
    const title = plainTitle(heading?.title ?? '');
    this.#ancestors = this.#ancestors.filter((ancestor) => ancestor.depth < depth);
    const parent = this.#ancestors.at(-1);
    const section: Section = {
      id: heading
        ? this.#unique(`${parent ? `${parent.id}/` : ''}${slug(title) || 'untitled'}`)
        : INTRODUCTION,
      dialect: file.dialect,
      depth,
      title,
      body: '',
      examples: [],
      data: {},
      origins: [],
      anchor: heading ? this.#anchors.slug(title) : '',
      passages: [],
      layers: [],
    };
    if (heading) this.#ancestors.push(section);
    this.#page.sections.push(section);
    return section;
  }

  #unique(id: string): string {
    const uses = (this.#idUses.get(id) ?? 0) + 1;
    this.#idUses.set(id, uses);
    return uses === 1 ? id : `${id}~${uses}`;
  }

  finish(): Page {
    const first = this.#page.sections.find(({ depth }) => depth > 0);
    const sole =
      first?.depth === 1 && !this.#page.sections.some((other) => other.depth === 1 && other !== first);
    return sole && first.title ? { ...this.#page, title: first.title } : this.#page;
  }
}

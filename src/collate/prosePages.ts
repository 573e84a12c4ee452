import GithubSlugger, { slug } from 'github-slugger';
import { findHeadings, type Heading, plainTitle } from '../markdown/headings.js';
import { type Filled, type ProseNote, toPassage, toSourceLines } from '../model/note.js';
import type { Page, Section } from '../model/page.js';
import { addTo } from '../text/addTo.js';
import { trimBlankLines } from '../text/indentation.js';
import { once } from '../text/once.js';
import type { PlacedProse } from './orderProse.js';
import { portablePath } from './portablePath.js';
import { splitPage } from './splitPage.js';

/** The id of the text before a page's first heading. No heading's slug has brackets. */
const INTRODUCTION = '(introduction)';

/** Joins ordered prose into pages. */
export function prosePages(prose: readonly PlacedProse[]): Page[] {
  const byPage = new Map<string, PlacedProse[]>();
  for (const placed of prose) {
    const key = `${placed.file.dialect} ${placed.note.page.path}`;
    addTo(byPage, key, placed);
  }
  return [...byPage.values()].flatMap(prosePage);
}

/** Writing a page takes only its text, so it is divided into sections when someone asks. */
function prosePage(prose: PlacedProse[]): Page[] {
  const text = prose.flatMap(({ file, note: { passage } }) =>
    passage.text ? { ...passage, path: file.path } : [],
  );
  if (!prose[0] || text.length === 0) return [];
  // Front matter means something only at the top of a page, so the opening file's is kept.
  const { page, frontMatter } = prose[0].note;
  const sections = once(() => {
    const divider = new Divider();
    for (const placed of prose) divider.add(placed);
    return divider.sections;
  });
  const soleHeading = once(() => {
    const [first, ...others] = sections().filter(({ depth }) => depth > 0);
    return first?.depth === 1 && others.every(({ depth }) => depth > 1) && first.title;
  });
  const whole: Page = {
    path: portablePath(page.path),
    layout: 'prose',
    claimant: {
      dialect: prose[0].file.dialect,
      path: prose[0].file.path,
      line: prose[0].note.position?.line ?? prose[0].note.passage.lines[0] ?? 1,
    },
    ...(frontMatter && { frontMatter }),
    contents: [],
    text,
    get sections() {
      return sections();
    },
    get title() {
      return soleHeading() || page.title;
    },
  };
  return page.split ? splitPage(whole, page.split) : [whole];
}

/** What a section keeps of its values, once the lines of a note from `heading` to `end` join it. */
function withPiece(
  { body, filled: earlier }: Section,
  { passage, filled }: ProseNote,
  heading: Heading | undefined,
  end: number | undefined,
): Filled {
  const lines = toSourceLines({ ...passage, text: filled?.written ?? passage.text }).slice(
    heading?.index ?? 0,
    end,
  );
  const written = toPassage(trimBlankLines(lines.slice(heading?.lineCount ?? 0))).text;
  const own = new Set(lines.flatMap(({ text, line }) => (text ? line : [])));
  return {
    written: [earlier?.written ?? body, written].filter(Boolean).join('\n\n'),
    values: [...(earlier?.values ?? []), ...(filled?.values.filter(({ at }) => own.has(at)) ?? [])],
  };
}

/** Divides prose into sections at the authors' headings. */
class Divider {
  readonly sections: Section[] = [];
  readonly #anchors = new GithubSlugger();
  readonly #idUses = new Map<string, number>();
  #ancestors: Section[] = [];

  add(placed: PlacedProse): void {
    const lines = toSourceLines(placed.note.passage);
    const headings = findHeadings(lines.map(({ text }) => text));
    const { path, layer, external } = placed.file;
    for (const [position, heading] of [undefined, ...headings].entries()) {
      const own = trimBlankLines(lines.slice(heading?.index ?? 0, headings[position]?.index));
      if (!own[0]) continue;
      const section = (heading ? undefined : this.sections.at(-1)) ?? this.#open(placed, heading);
      const body = toPassage(trimBlankLines(own.slice(heading?.lineCount ?? 0))).text;
      if (placed.note.filled || section.filled)
        section.filled = withPiece(section, placed.note, heading, headings[position]?.index);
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
      details: {},
      data: {},
      origins: [],
      anchor: heading ? this.#anchors.slug(title) : '',
      passages: [],
      layers: [],
    };
    if (heading) this.#ancestors.push(section);
    this.sections.push(section);
    return section;
  }

  #unique(id: string): string {
    const uses = (this.#idUses.get(id) ?? 0) + 1;
    this.#idUses.set(id, uses);
    return uses === 1 ? id : `${id}~${uses}`;
  }
}

import type { Described, Details } from './details.js';
import type { Diagnostic, Place } from './diagnostic.js';
import type { Example, Filled, Passage, Role, SectionNote, SourceFile } from './note.js';

export interface Origin extends SourceFile {
  line: number;
  role: Role;
}

export interface PlacedPassage extends Passage {
  path: string;
  /** For a piece of a longer passage, that passage and the piece's offset in it. */
  cut?: { from: PlacedPassage; start: number };
}

export interface Layer {
  origin: Origin;
  dialect: string;
  note: SectionNote;
  /** False when a Replace overrides it. */
  applied: boolean;
}

export interface Section {
  id: string;
  dialect: string;
  depth: number;
  title: string;
  body: string;
  /** Set when values were filled into it. */
  filled?: Filled | undefined;
  examples: Example[];
  details: Details;
  data: Record<string, unknown>;
  /** Empty for a tree node that no comment defines. */
  origins: Origin[];
  /** The fragment that leads to the section on its page. */
  anchor: string;
  /** Its Markdown, file by file. On a prose page it includes the author's heading. */
  passages: PlacedPassage[];
  /** For the items of `details` whose Markdown holds links, that Markdown. */
  asides?: Map<Described, PlacedPassage> | undefined;
  /** Every comment that names the section, base first. Empty on a prose page. */
  layers: Layer[];
}

export interface ContentsEntry {
  depth: number;
  title: string;
  page: string;
  anchor?: string;
  /** On a prose page, how many of its passages stand before the entry. */
  after?: number;
}

export interface AnchorPlace {
  page: string;
  anchor: string;
}

/** What the pages share that were cut from one text. */
export interface Split {
  /** The one page that they would be. Labels, anchors and section ids mean what they would there. */
  whole: Page;
  /** The path of the page that shows each section of the whole. */
  homes: Map<Section, string>;
  /** Where an anchor of the whole, in lower case, is now. */
  locate(anchor: string, isOnSite: boolean): AnchorPlace | undefined;
}

export interface Page {
  /** Relative to the output folder, with forward slashes. */
  path: string;
  title: string;
  /** A prose page is its authors' text alone; the others get generated headings and navigation. */
  layout: 'prose' | 'reference' | 'contents';
  /** The first comment that asked for the page. */
  claimant: Place & { dialect: string };
  frontMatter?: string | undefined;
  parent?: { path: string; title: string } | undefined;
  contents: ContentsEntry[];
  /** All of a prose page, as its files give it. */
  text?: PlacedPassage[];
  sections: Section[];
  /** The split that it came out of. */
  split?: Split | undefined;
  /** All splits in the documentation, as any page may link into them. */
  splits?: Split[] | undefined;
  /** The pages whose sections its links may name. Without it, that is the page alone. */
  guide?: readonly Page[] | undefined;
}

export interface Collation {
  pages: Page[];
  diagnostics: Diagnostic[];
}

/** For each hand-written file, from the project folder, the text of its regions by name. */
export type RegionTexts = Map<string, Map<string, string>>;

/** All that a run writes. */
export interface Rendered {
  /** By their paths in the output folder. */
  pages: Map<string, string>;
  regions: RegionTexts;
  /** The images to copy into the output folder, from the top of the repository. Undefined for one that is missing. */
  images: Map<string, Buffer | undefined>;
  /** Regions that no page can fill, and images that cannot be copied. */
  diagnostics: Diagnostic[];
}

export function hasPreview({ examples }: Section): boolean {
  return examples.some(({ preview }) => preview);
}

/** All Markdown that authors wrote on a page. */
export function passagesOf(page: Page): PlacedPassage[] {
  return page.text ?? page.sections.flatMap(passagesIn);
}

function passagesIn({ passages, asides }: Section): PlacedPassage[] {
  return asides ? [...passages, ...asides.values()] : passages;
}

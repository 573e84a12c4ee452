import type { Details } from './details.js';
import type { Diagnostic } from './diagnostic.js';
import type { Example, Role } from './note.js';

/** What `build --json` prints and the library returns. Fields may be added. */
export interface Model {
  version: 1;
  pages: ModelPage[];
  /** The pages as a tree. */
  navigation: ModelLink[];
  diagnostics: Diagnostic[];
}

export interface ModelLink {
  label: string;
  /** The page's path. */
  url: string;
  links: ModelLink[];
}

export interface ModelPage {
  /** Relative to the output folder. */
  path: string;
  title: string;
  /** Flat, in reading order. */
  sections: ModelSection[];
}

export interface ModelSection {
  id: string;
  dialect: string;
  depth: number;
  title: string;
  /** The fragment that leads to the section on its page. */
  anchor: string;
  /** Markdown as the author wrote it. */
  body: string;
  examples: Example[];
  /** Modifiers, parameters and the like, in one shape for all dialects. */
  details: Omit<Details, 'needs'>;
  /** The dialect's own fields, under the original tool's names. */
  data: Record<string, unknown>;
  /** The comments that make up the section. Empty for a tree node that no comment defines. */
  origins: ModelOrigin[];
  /** The comments that a Replace hides. */
  overridden: ModelOrigin[];
}

export interface ModelOrigin {
  path: string;
  line: number;
  role: Role;
}

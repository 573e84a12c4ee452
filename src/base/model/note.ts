import type { Details } from './details.js';
import type { Severity } from './diagnostic.js';
import type { Outline, Stretch } from './outline.js';

/** Markdown that remembers where it was written: `lines[i]` is the source line of its line `i`. */
export interface Passage {
  text: string;
  lines: number[];
  /** Added at extraction. A dialect that changes the text makes a new passage, without it. */
  outline?: Outline;
}

export interface SourceLine {
  text: string;
  line: number;
}

export interface Example {
  title: string;
  syntax: string;
  code: string;
  /** What the author wrote, when `code` was made from it. */
  template?: string;
  /** `embedded` or `isolated`. */
  type: string;
  preview: boolean;
  showCode: boolean;
  /** Every option as the author wrote it. */
  options: Record<string, unknown>;
}

export type Role = 'base' | 'extend-before' | 'extend-after' | 'replace';

/** What a comment in each role has done to its section. */
export const ROLE_VERBS: Record<Role, string> = {
  base: 'defined',
  'extend-before': 'extended',
  'extend-after': 'extended',
  replace: 'replaced',
};

/** Running text. Files' texts follow each other on the page, which is then divided at its headings. */
export interface ProseNote {
  kind: 'prose';
  /** Each heading of the level `split` starts a page of its own, in a folder named after this one. */
  page: { path: string; title: string; split?: number };
  passage: Passage;
  /** Added at extraction: the passage cut at its headings. */
  stretches?: Stretch[];
  frontMatter?: string;
  filled?: Filled;
  /** Puts it in the order of these numbers, across files. */
  position?: { number: number; line: number };
}

/** `import` places another file's prose here; `ref` makes it follow this file's. */
export interface IncludeNote {
  kind: 'import' | 'ref';
  target: string;
  line: number;
}

/** Asks for the text of another file, which the dialect's `link` step then finds among the attachments. */
export interface AttachNote {
  kind: 'attach';
  target: string;
  /** The file to take when there is no `target`. */
  fallback?: string;
  line: number;
}

/** A declaration that a value was worked out from. A message needs `facts/quoting.ts` to show what is `written` there. */
export interface Source {
  name: string;
  path: string;
  line: number;
  written: string;
}

/** A value as the code has it. `isCode` is for an expression that is shown as written. */
export interface Value {
  text: string;
  isCode: boolean;
  path: string;
  line: number;
  sources?: Source[];
  /** What it would show under `computeValues`, where that differs. No page shows it, so no message may. */
  computed?: string;
  /** Under `computeValues`: why a reader cannot use it, and the mend, as a sentence that follows the tag. */
  advice?: string;
  /** For `{@table}`. `text` then holds all cells, so that it changes whenever one does. */
  table?: { columns: string[]; rows: { text: string; isCode: boolean; isUncertain?: true }[][] };
  /** For `{@snippet}`, whose code is in `text`. */
  snippet?: { language: string };
}

/** `{@name argument}` in a text, which stands for something in the code. */
export interface Tag {
  name: 'value' | 'default' | 'table' | 'snippet';
  argument: string;
}

/** A use of a tag. Once settled it has `found`, or was reported. That happens as its file is read, unless it needs other files. */
export interface ValueNote extends Tag {
  kind: 'value';
  /** What stands after `@value`. For the other tags it starts with their name: `@table PLANS`. */
  target: string;
  line: number;
  found?: Value;
  isSettled?: true;
}

/** What a file's values depend on besides that file, whether or not it exists. Paths start at the project folder. */
export interface ValueInputs {
  files: Set<string>;
  /** The folders of packages, where any file may declare a name. */
  folders: Set<string>;
  /** The ends of paths that were looked for in every folder: `/package.json`, or `.go`. */
  endings: Set<string>;
}

/** What a note whose values are filled in keeps of that. */
export interface Filled {
  /** Its passage, or a section's body, as the author wrote it. */
  written: string;
  /** A section note's details as the author wrote them, if they had tags. */
  details?: Details;
  /** For each line of a prose note's passage, the index of its line in `written`. Tables and snippets add lines. */
  origins?: number[];
  /** `at` is the source line of the use. */
  values: (Value & { target: string; at: number })[];
}

/** One step on the way down a tree. It describes the node for as long as no comment defines that. */
export interface Step {
  /** Lower case and safe in a file name. Keys joined by dots make the anchor. */
  key: string;
  id?: string;
  title?: string;
  /** Siblings sort by this, then by `sortName` or the key. Those without come last. */
  sortKey?: number;
  sortName?: string;
  /** Sort as the files are read. */
  inOrder?: boolean;
  /** Added to the node's `data`. */
  data?: Record<string, unknown>;
}

/** A contents page and a page for each top-level section in one folder; or, with `page`, all on one page. */
export interface Book {
  folder: string;
  title: string;
  page?: string;
  contents?: boolean;
}

/** One layer of a section that has an id and a place in a tree. */
export interface SectionNote {
  kind: 'section';
  role: Role;
  id: string;
  /** How the comment names the section, for messages: `StyleguideReplace forms.input`. */
  declaration: string;
  book: Book;
  /** From the top-level ancestor down to the section itself. */
  steps: Step[];
  /** How many of the steps are pages. Default: 1. */
  pageDepth?: number;
  /** Other names by which an Extend or Replace may mean it. */
  aliases?: string[];
  /** What a second base with this id gets: an error, a number after its id with or without a warning, or a share in the section. */
  duplicates: 'error' | 'warn' | 'number' | 'join';
  /** How sure the dialect is that the comment is its own. Default: 0. */
  claim?: number;
  title: string;
  /** The description in the author's own syntax. */
  body: string;
  filled?: Filled;
  /** The description as GitHub Flavored Markdown. */
  passage: Passage;
  examples: Example[];
  /** For each example, the template that the site runs for it. With `path` it is a file of its own. */
  templates?: { text: string; line: number; path?: string }[];
  details: Details;
  /** Added at extraction: those descriptions and values in `details` that hold links. */
  asides?: Passage[];
  data: Record<string, unknown>;
  line: number;
  endLine: number;
  declarationLine: number;
}

export interface ProblemNote {
  kind: 'problem';
  severity: Severity;
  line: number;
  message: string;
  /** The tag, where the problem is that it lacks a line of its own. */
  misplaced?: string;
  /** The tag, where the problem is that it names nothing. */
  namesNothing?: Tag;
}

/** What a dialect finds in one file. Notes are plain JSON data. */
export type Note = ProseNote | IncludeNote | AttachNote | ValueNote | SectionNote | ProblemNote;

/** What one dialect found in one file. */
export interface Findings {
  dialect: string;
  notes: Note[];
}

/** What the dialects found in a file, or why it is no input. */
export type Reading = Findings[] | 'binary' | 'generated' | 'pointer';

export interface SourceFile {
  /** Relative to the project folder, with forward slashes. */
  path: string;
  /** The source it was found under. */
  layer: string;
  /** Not part of the repository, such as a theme in `node_modules`, so pages cannot link to it. */
  external: boolean;
}

/** A file's notes in one dialect, with the other files and the values that they name. */
export interface FileNotes extends SourceFile, Findings {
  /** For each `import` and `ref` target that could be read, its path. */
  targets: Map<string, string>;
  /** A guess stands in for a missing file. It is good enough for a preview, but not for a page. */
  attachments: Map<string, { path: string; text: string; guess?: boolean }>;
  valueInputs?: ValueInputs;
}

export function isUnsettled(note: Note): note is ValueNote {
  return note.kind === 'value' && !note.isSettled;
}

/** By target, what the settled tags among the notes have found. */
export function valuesIn(notes: readonly Note[]): Map<string, Value> {
  const values = new Map<string, Value>();
  for (const note of notes) if (note.kind === 'value' && note.found) values.set(note.target, note.found);
  return values;
}

export function toPassage(lines: readonly SourceLine[]): Passage {
  return { text: lines.map(({ text }) => text).join('\n'), lines: lines.map(({ line }) => line) };
}

export function toSourceLines({ text, lines }: Passage): SourceLine[] {
  const texts = text.split('\n');
  return lines.map((line, index) => ({ text: texts[index] ?? '', line }));
}

export function problem(severity: Severity, line: number, message: string): ProblemNote {
  return { kind: 'problem', severity, line, message };
}

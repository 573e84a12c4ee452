import type { FileNotes, Note, ProseNote } from './note.js';
import type { Plugin } from './plugin.js';

export interface TextFile {
  path: string;
  /** The path from the source it was found under. */
  name: string;
  /** Decoded, with `\n` line ends. */
  text: string;
}

/** One comment format. Its results depend on the files, options and plugins alone. */
export interface Dialect {
  /** ASCII strings, in any letter case. A file that holds none of them is never given to `extract`. */
  markers: readonly string[];
  /** Set when it accepts only the few files whose names end in one of these. */
  suffixes?: readonly string[] | undefined;
  /** Completes "Looked for ...". */
  looksFor: string;
  /** The pages it writes whatever the comments say. A folder of pages ends in a slash. */
  writes: readonly string[];
  /** The page that its setting `split` divides. */
  splittable?: ProseNote['page'];
  /** A Markdown file that the site shows as a page. */
  siteNotes?: string | undefined;
  /** Rewrites that file's text, where the original tool spelled links in its own way. Lines keep their numbers. */
  linkSiteNotes?(text: string): Promise<string>;
  /** What the original tool's settings say of the site. Ours win. `values` are for themes, under the original's names. */
  site?: { title?: string | undefined; data?: object | undefined; values?: object };
  accepts(path: string): boolean;
  /** Whether a file, if it also yields documentation, is written for this dialect and not just readable by it. */
  detects(file: TextFile): boolean;
  extract(file: TextFile): Note[] | Promise<Note[]>;
  /** For `explain`: why a file that seems to hold documentation yields none. */
  whyPassedOver?(file: TextFile): string | undefined;
  /** Resolves what the format lets one file say about another. Notes may be cached, so it makes new ones. */
  link?(files: readonly FileNotes[]): FileNotes[];
}

/** The settings that every dialect has. */
export interface CommonOptions {
  include?: string[] | undefined;
  exclude?: string[] | undefined;
  folder?: string | undefined;
}

export interface DialectModule<Options extends CommonOptions = CommonOptions> {
  create(options: Options, plugins: readonly Plugin[]): Dialect;
  /** The original tool's own settings file, for options that ours does not give. */
  settings?: { file: string; read(text: string): Options };
}

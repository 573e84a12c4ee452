import type { Note } from './note.js';

export interface TextFile {
  path: string;
  /** Decoded, with `\n` line ends. */
  text: string;
}

/** One comment format. Its result depends on the file and the options alone. */
export interface Dialect<Options = unknown> {
  /** ASCII strings, in any letter case. A file that holds none of them is never given to `extract`. */
  markers: readonly string[];
  /** Set when it accepts only the few files whose names end in one of these. */
  suffixes?: readonly string[];
  /** Completes "Looked for ...". */
  looksFor: string;
  /** The pages it writes whatever the comments say. A folder of pages ends in a slash. */
  writes: readonly string[];
  accepts(path: string): boolean;
  extract(file: TextFile, options: Options): Note[] | Promise<Note[]>;
}

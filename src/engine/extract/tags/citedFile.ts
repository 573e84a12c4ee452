import type { Remember } from '../../../base/model/remember.js';
import { once } from '../../../base/text/once.js';
import type { Fault } from '../../../code/facts/findCited.js';
import type { FileFacts } from '../../../code/facts/model.js';
import { readFacts } from '../../../code/languages/readFacts.js';
import { decodeWithinLimit } from '../../../repository/snapshot/decodeText.js';
import { IS_LFS_POINTER, isLfsPointer } from '../../../repository/snapshot/lfsPointer.js';

/** A file that a tag may take something from. */
export interface CitedFile {
  /** From the project folder. */
  path: string;
  bytes: Buffer;
  text: string;
  /** Parses it on first use. Gives the reason where it has none. */
  facts(): Promise<FileFacts | string>;
}

/** The files that one tag can reach. Paths start at the project folder. */
export interface Library {
  /** The file that the tag is in. */
  own(): Promise<CitedFile | Fault>;
  /** A file by the path that the tag gives. */
  named(written: string): Promise<CitedFile | Fault>;
  /** A file that code imports. */
  at(path: string): Promise<CitedFile | Fault>;
  /** The files of the same folder and language, itself too. It is the same list each time, so that it can be indexed. */
  beside(path: string): Promise<CitedFile[]>;
  /** The paths in the repository that end so. */
  endingIn(suffix: string): Promise<string[]>;
  /** The files at those paths, where they may be read. */
  allEndingIn(suffix: string): Promise<CitedFile[]>;
}

/** What stands in for `readFacts`, by the bytes of the files that `readAhead` has started on. */
export const factsAhead = new WeakMap<Buffer, (text: string) => Promise<FileFacts | string>>();

export function citedFile(path: string, bytes: Buffer | undefined, remember: Remember): CitedFile | Fault {
  if (isLfsPointer(bytes)) return refused(IS_LFS_POINTER);
  const text = decodeWithinLimit(bytes);
  if (!bytes || text === undefined) return refused('is binary, or past the file size limit');
  const ahead = factsAhead.get(bytes);
  factsAhead.delete(bytes);
  const facts = once(() => remember('facts', [path, text], () => ahead?.(text) ?? readFacts(path, text)));
  return { path, bytes, text, facts };
}

export function refused(cause: string): Fault {
  return { fault: `names a file that ${cause}.` };
}

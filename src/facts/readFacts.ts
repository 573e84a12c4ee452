import { languageOf } from '../comments/languages.js';
import { nameOf } from '../text/paths.js';
import { FACT_LIMITS } from './limits.js';
import type { FileFacts } from './model.js';
import type { Syntax } from './syntax/readTree.js';

/** Gives a file's facts, or says why it has none: "a.json:2 is not valid JSON." */
type FactReader = (path: string, text: string) => Promise<FileFacts | string>;

function withTreeSitter(load: () => Promise<Syntax>): FactReader {
  return async (path, text) => (await import('./syntax/readTree.js')).readTree(path, text, await load());
}

const javascript = (): Promise<typeof import('./languages/javascript/index.js')> =>
  import('./languages/javascript/index.js');

const readC: FactReader = async (path, text) => (await import('./languages/c/index.js')).readC(path, text);

/** By the names in `comments/languages.ts`. Each reader is loaded on first use. */
const READERS: Record<string, FactReader> = {
  js: withTreeSitter(async () => (await javascript()).TSX),
  jsx: withTreeSitter(async () => (await javascript()).TSX),
  tsx: withTreeSitter(async () => (await javascript()).TSX),
  c: readC,
  cpp: readC,
  rust: withTreeSitter(async () => (await import('./languages/rust/index.js')).RUST),
  go: withTreeSitter(async () => (await import('./languages/go/index.js')).GO),
  ts: withTreeSitter(async () => (await javascript()).TYPESCRIPT),
};

/** What a file declares, or why that cannot be told. `text` is decoded, with \n line ends. */
export async function readFacts(path: string, text: string): Promise<FileFacts | string> {
  const reader = READERS[languageOf(path)?.name ?? ''];
  if (!reader) return `values are not found in files such as ${nameOf(path)}.`;
  if (text.length > FACT_LIMITS.fileCharacters)
    return `${nameOf(path)} is past the limit of ${FACT_LIMITS.fileCharacters / 2 ** 20} MiB for files with values.`;
  return reader(path, text);
}

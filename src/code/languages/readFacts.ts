import { OperationError } from '../../base/model/errors.js';
import { extensionOf, nameOf } from '../../base/text/paths.js';
import { languageOf } from '../comments/languages.js';
import type { Dialect } from '../facts/environment/steps.js';
import { FACT_LIMITS } from '../facts/limits.js';
import type { FileFacts } from '../facts/model.js';
import { NestingError } from '../syntax/nestingError.js';
import type { Syntax } from '../syntax/readTree.js';

/** Gives a file's facts, or says why it has none: "a.json:2 is not valid JSON." */
type FactReader = (path: string, text: string) => Promise<FileFacts | string>;

/** With a `dialect`, the project's wrappers around the environment are read too. */
function withTreeSitter(load: () => Promise<Syntax>, dialect?: Dialect): FactReader {
  return async (path, text) => {
    const syntax = dialect
      ? (await import('./wrappers/index.js')).withWrappers(await load(), dialect)
      : await load();
    return (await import('../syntax/walkTree.js')).walkTree(path, text, syntax);
  };
}

const javascript = (): Promise<typeof import('./javascript/index.js')> => import('./javascript/index.js');

const readC: FactReader = async (path, text) => (await import('./c/index.js')).readC(path, text);

const stylesheet: FactReader = async (path, text) =>
  (await import('./stylesheet/index.js')).readStylesheet(path, text);
const component: FactReader = async (path, text) =>
  (await import('./javascript/component.js')).readComponent(path, text);
const json: FactReader = async (path, text) => (await import('./data/readJson.js')).readJson(path, text);
const yaml: FactReader = async (path, text) => (await import('./data/readYaml.js')).readYaml(path, text);
const toml: FactReader = async (path, text) => (await import('./data/readToml.js')).readToml(path, text);

/** These go before `READERS`, since their comments are not scanned, or are scanned as another language's. */
const BY_EXTENSION = new Map(
  Object.entries({ json, jsonc: json, yaml, yml: yaml, toml, vue: component, svelte: component }),
);

/** By the names in `code/comments/languages.ts`. Each reader is loaded on first use. */
const READERS: Record<string, FactReader> = {
  css: stylesheet,
  scss: stylesheet,
  sass: stylesheet,
  less: stylesheet,
  python: withTreeSitter(async () => (await import('./python/index.js')).PYTHON, 'python'),
  ruby: withTreeSitter(async () => (await import('./ruby/index.js')).RUBY, 'ruby'),
  php: withTreeSitter(async () => (await import('./php/index.js')).PHP, 'php'),
  sh: withTreeSitter(async () => (await import('./shell/index.js')).SHELL),
  js: withTreeSitter(async () => (await javascript()).TSX, 'javascript'),
  jsx: withTreeSitter(async () => (await javascript()).TSX, 'javascript'),
  tsx: withTreeSitter(async () => (await javascript()).TSX, 'javascript'),
  java: withTreeSitter(async () => (await import('./java/index.js')).JAVA),
  kotlin: withTreeSitter(async () => (await import('./kotlin/index.js')).KOTLIN),
  csharp: withTreeSitter(async () => (await import('./csharp/index.js')).CSHARP),
  swift: withTreeSitter(async () => (await import('./swift/index.js')).SWIFT),
  c: readC,
  cpp: readC,
  rust: withTreeSitter(async () => (await import('./rust/index.js')).RUST),
  go: withTreeSitter(async () => (await import('./go/index.js')).GO, 'go'),
  ts: withTreeSitter(async () => (await javascript()).TYPESCRIPT, 'javascript'),
};

export function factReaderFor(path: string): FactReader | undefined {
  return BY_EXTENSION.get(extensionOf(path)) ?? READERS[languageOf(path)?.name ?? ''];
}

/** What a file declares, or why that cannot be told. `text` is decoded, with \n line ends. */
export async function readFacts(path: string, text: string): Promise<FileFacts | string> {
  const reader = factReaderFor(path);
  if (!reader) return `values are not found in files such as ${nameOf(path)}.`;
  if (text.length > FACT_LIMITS.fileCharacters)
    return `${nameOf(path)} is past the limit of ${FACT_LIMITS.fileCharacters / 2 ** 20} MiB for files with values.`;
  try {
    return await reader(path, text);
  } catch (error) {
    // A parser that recurses has no limit but the stack.
    if (
      error instanceof NestingError ||
      (error instanceof RangeError && error.message.includes('call stack'))
    )
      return `${nameOf(path)} nests too deeply to be read.`;
    // A reason that is returned is cached with the file, so a failure of the machine must be thrown.
    if (error instanceof Error && /memory|allocation|Aborted/i.test(error.message))
      throw new OperationError(
        `there is not enough memory to read the values in ${path} (${error.message}). Under a limit such as ulimit -v, set NODE_OPTIONS=--disable-wasm-trap-handler.`,
      );
    throw error;
  }
}

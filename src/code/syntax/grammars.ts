import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { brotliDecompressSync } from 'node:zlib';
import { Language, Parser } from 'web-tree-sitter';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import { withGrammarLock } from './grammarLock.js';
import { type Grammar, WASM_FILES } from './wasmFiles.js';

/** Defined in the bundle only. */
declare const BUILD_ID: string | undefined;

/** Optimised code parses faster, but making it for the other grammars takes much memory: 3 GB for Swift's. */
const CHEAP_TO_OPTIMISE: readonly Grammar[] = ['go', 'java', 'php', 'python', 'rust', 'tsx', 'typescript'];

const parsers = new Map<Grammar, Promise<Parser>>();

/** A grammar is loaded on first use, and then kept. */
export function parserFor(grammar: Grammar): Promise<Parser> {
  return cached(parsers, grammar, () => createParser(grammar));
}

async function createParser(grammar: Grammar): Promise<Parser> {
  await startRuntime();
  const wasm = readWasm(grammar);
  return withGrammarLock(() => {
    if (!CHEAP_TO_OPTIMISE.includes(grammar)) stopOptimising();
    return new Parser().setLanguage(Language.loadSync(new WebAssembly.Module(wasm)));
  });
}

const startRuntime = once(() => {
  // Roughly the instructions that a function runs before V8 optimises it. For a few files, that would only delay the exit.
  setFlagsFromString('--wasm-tiering-budget=30000000');
  return Parser.init({ wasmBinary: readWasm('runtime'), locateFile: (name: string) => name });
});

/** This holds for the rest of the process. Node.js 20 heeds the first flag, and 24 the other two. */
const stopOptimising = once(() => {
  for (const flag of ['--liftoff-only', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering'])
    setFlagsFromString(flag);
});

function readWasm(name: keyof typeof WASM_FILES): Buffer<ArrayBuffer> {
  return typeof BUILD_ID === 'string'
    ? brotliDecompressSync(readFileSync(new URL(`../grammars/${name}.wasm.br`, import.meta.url)))
    : readFileSync(createRequire(import.meta.url).resolve(WASM_FILES[name]));
}

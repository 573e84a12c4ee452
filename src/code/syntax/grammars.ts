import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setFlagsFromString } from 'node:v8';
import { brotliDecompressSync } from 'node:zlib';
import { Language, Parser } from 'web-tree-sitter';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import { type Grammar, WASM_FILES } from './wasmFiles.js';

/** Defined in the bundle only. */
declare const BUILD_ID: string | undefined;

const parsers = new Map<Grammar, Promise<Parser>>();

/** A grammar is loaded on first use, and then kept. */
export function parserFor(grammar: Grammar): Promise<Parser> {
  return cached(parsers, grammar, () => createParser(grammar));
}

async function createParser(grammar: Grammar): Promise<Parser> {
  await startRuntime();
  return new Parser().setLanguage(await Language.load(readWasm(grammar)));
}

const startRuntime = once(() => {
  // V8 would go on to optimise each grammar, which takes longer than all our parsing and delays the exit.
  // Node.js 20 heeds the first flag, and 24 the other two. Without them, Swift's grammar takes 3 GB there.
  for (const flag of ['--liftoff-only', '--no-wasm-tier-up', '--no-wasm-dynamic-tiering'])
    setFlagsFromString(flag);
  return Parser.init({ wasmBinary: readWasm('runtime'), locateFile: (name: string) => name });
});

function readWasm(name: keyof typeof WASM_FILES): Buffer {
  return typeof BUILD_ID === 'string'
    ? brotliDecompressSync(readFileSync(new URL(`../grammars/${name}.wasm.br`, import.meta.url)))
    : readFileSync(createRequire(import.meta.url).resolve(WASM_FILES[name]));
}

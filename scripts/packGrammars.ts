import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { brotliCompressSync, brotliDecompressSync, constants } from 'node:zlib';
import { WASM_FILES } from '../src/code/syntax/wasmFiles.js';

interface PackedGrammar {
  /** From the top of the bundle. */
  name: string;
  bytes: Buffer;
  /** The installed file that it was made from. */
  source: string;
}

/**
 * Compresses tree-sitter and its grammars. A file of `earlier` that has the same content is taken as it is,
 * because compressing takes a minute, and its bytes may differ between versions of Node.js.
 */
export function packGrammars(earlier: string): PackedGrammar[] {
  return Object.entries(WASM_FILES).map(([grammar, specifier]) => {
    const source = createRequire(import.meta.url).resolve(specifier);
    const wasm = readFileSync(source);
    const name = `grammars/${grammar}.wasm.br`;
    const packed = existsSync(join(earlier, name)) && readFileSync(join(earlier, name));
    const bytes =
      packed && brotliDecompressSync(packed).equals(wasm)
        ? packed
        : brotliCompressSync(wasm, { params: { [constants.BROTLI_PARAM_LGWIN]: 23 } });
    return { name, bytes, source };
  });
}

import { readFileSync } from 'node:fs';
import type { SourceMapPayload } from 'node:module';
import { decodeText } from '../../repository/snapshot/decodeText.js';

/** One stylesheet to compile. Paths are absolute and normalised. */
export interface Compilation {
  entry: string;
  /** The `node_modules` folders in which an import may name a package. */
  packageFolders: string[];
  /** Gives the file to read for this one, or throws if it may not be published. A compiler calls it before it uses any content. */
  admit(file: string): string;
  sourceMap: boolean;
}

export interface Output {
  css: string;
  /** Its sources are `file:` URLs, or paths from the current folder. */
  map?: SourceMapPayload | undefined;
}

/** How to drive one style compiler, which the project installs itself. */
export interface Compiler {
  name: string;
  extension: RegExp;
  /** The npm packages that provide it. Any one of them will do. */
  packages: string[];
  /** Throws the compiler's own error. `loaded` is what the package exports. */
  run(loaded: unknown, compilation: Compilation): Output;
}

export function textOf(file: string): string {
  return decodeText(readFileSync(file)) ?? '';
}

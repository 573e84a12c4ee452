import { readFileSync } from 'node:fs';
import { decodeText } from '../../../snapshot/decodeText.js';

/** One stylesheet to compile. Paths are absolute and normalised. */
export interface Compilation {
  entry: string;
  /** The `node_modules` folders in which an import may name a package. */
  packageFolders: string[];
  /** Throws if the file may not be published. A compiler calls it before it uses any file's content. */
  admit(file: string): void;
}

/** How to drive one style compiler, which the project installs itself. */
export interface Compiler {
  name: string;
  extension: RegExp;
  /** The npm packages that provide it. Any one of them will do. */
  packages: string[];
  /** Returns the CSS, or throws the compiler's own error. `loaded` is what the package exports. */
  run(loaded: unknown, compilation: Compilation): string;
}

export function textOf(file: string): string {
  return decodeText(readFileSync(file)) ?? '';
}

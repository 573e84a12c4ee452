import { dirname, join, resolve } from 'node:path';
import { type Compiler, type Output, textOf } from './compiler.js';

interface StylusPackage {
  (
    text: string,
    options: object,
  ): { render(): string; get(option: 'imports'): string[]; sourcemap?: Output['map'] };
  utils: {
    /** Finds the files of `@import` and `@require`, which may be a glob. */
    find(...query: unknown[]): string[] | undefined;
    /** Finds the file of `json()`, `embedurl()`, `image-size()` and `use()`. */
    lookup(...query: unknown[]): string | undefined;
  };
}

/**
 * Stylus has no hook for loading files, but it finds all of them with two functions that it exports. Those
 * are wrapped for the length of one compilation, which is synchronous.
 */
export const STYLUS: Compiler = {
  name: 'Stylus',
  extension: /\.styl(?:us)?$/,
  packages: ['stylus'],
  run(loaded, { entry, packageFolders, admit, sourceMap }) {
    const stylus = loaded as StylusPackage;
    const renderer = stylus(textOf(entry), {
      filename: entry,
      paths: [dirname(entry), ...packageFolders, ...packageFolders.map((folder) => join(folder, 'nib/lib'))],
      'include css': true,
      // Its cache would keep the old text of an import while the site is watched.
      cache: false,
      sourcemap: sourceMap && { comment: false },
    });
    // Stylus imports its built-in functions like any other file, from wherever it is installed.
    const builtIn = [...renderer.get('imports')];
    const admitted = (found: string): string => {
      // On Windows, a glob's results start with `//?/`.
      const file = resolve(found.replace(/^\/\/\?\/(?=\w:)/, ''));
      return builtIn.includes(file) ? file : admit(file);
    };

    const { find, lookup } = stylus.utils;
    stylus.utils.find = (...query) => find(...query)?.map(admitted);
    stylus.utils.lookup = (...query) => {
      const found = lookup(...query);
      return found && admitted(found);
    };
    try {
      return { css: renderer.render(), map: renderer.sourcemap };
    } finally {
      Object.assign(stylus.utils, { find, lookup });
    }
  },
};

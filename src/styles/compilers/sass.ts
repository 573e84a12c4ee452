import { statSync } from 'node:fs';
import { basename, delimiter, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { ignoringErrors } from '../../base/model/errors.js';
import { type Compiler, type Output, textOf } from './compiler.js';

interface SassPackage {
  compileString(text: string, options: object): { css: string; loadedUrls: URL[]; sourceMap?: Output['map'] };
}

const SYNTAXES: Record<string, string> = { '.sass': 'indented', '.scss': 'scss', '.css': 'css' };

/**
 * Sass gets its files from an importer of ours. Its own loader names them only after a compilation that
 * succeeds, which is too late: `@error` could have put a private file's values in the log.
 */
export const SASS: Compiler = {
  name: 'Sass',
  extension: /\.s[ac]ss$/,
  packages: ['sass', 'sass-embedded'],
  run(sass, { entry, packageFolders, admit, sourceMap }) {
    if (!('compileString' in (sass as object)))
      throw new Error(
        'the installed version is older than 1.45. Upgrade it, or name compiled CSS under site.css.',
      );
    const loadPaths = [...packageFolders, ...(process.env.SASS_PATH?.split(delimiter) ?? [])];
    const importer = {
      // Sass first asks for the URL as seen from the importing file, and then for the URL as written.
      canonicalize(url: string, { fromImport }: { fromImport: boolean }): URL | null {
        for (const folder of loadPaths) {
          // A leading `~` is webpack's spelling of an import from a package.
          const address = new URL(url.replace(/^~\/?/, ''), pathToFileURL(join(resolve(folder), '/')));
          const file = address.protocol === 'file:' && findStylesheet(fileURLToPath(address), fromImport);
          if (file) return pathToFileURL(admit(file));
        }
        return null;
      },
      load(url: URL) {
        const file = fileURLToPath(url);
        return { contents: textOf(file), syntax: SYNTAXES[extname(file)], sourceMapUrl: url };
      },
    };
    const result = (sass as SassPackage).compileString(textOf(entry), {
      url: pathToFileURL(entry),
      syntax: SYNTAXES[extname(entry)],
      sourceMap,
      importer,
      importers: [importer],
      logger: { warn() {}, debug() {} },
    });
    // With SASS_PATH set, Sass keeps its own loader as a last resort.
    for (const url of result.loadedUrls) if (url.protocol === 'file:') admit(fileURLToPath(url));
    return { css: result.css, map: result.sourceMap };
  },
};

/** The file that Sass means by a path, which may leave out the extension, the leading `_` and `/index`. */
function findStylesheet(path: string, fromImport: boolean): string | undefined {
  const extension = extname(path) in SYNTAXES ? extname(path) : '';
  const stems = extension ? [path.slice(0, -extension.length)] : [path, join(path, 'index')];
  for (const stem of stems.flatMap((each) => (fromImport ? [`${each}.import`, each] : each))) {
    for (const endings of extension ? [[extension]] : [['.sass', '.scss'], ['.css']]) {
      const files = endings
        .map((ending) => stem + ending)
        .flatMap((file) => [`_${basename(file)}`, basename(file)].map((name) => join(dirname(file), name)))
        .filter(isFile);
      if (files.length > 1)
        throw new Error(`the import could mean ${files.map((file) => basename(file)).join(' or ')}.`);
      if (files[0]) return files[0];
    }
  }
  return undefined;
}

function isFile(path: string): boolean {
  // It throws when part of the path is a file, or a folder that may not be entered.
  return ignoringErrors(() => statSync(path, { throwIfNoEntry: false })?.isFile()) ?? false;
}

import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { errorMessage } from '../../base/model/errors.js';
import { isUrl } from '../siteFiles.js';
import { type Compilation, type Compiler, textOf } from './compiler.js';

/** A file, or the reason why there is none. */
interface Loaded {
  filename?: string;
  contents?: string | Buffer;
  error?: { message: string };
  message?: string;
}

interface FileManager {
  loadFileSync(name: string, folder: string, options: object, ...rest: unknown[]): Loaded;
}

interface Rendered {
  css: string;
  map?: string;
}

interface ImportManager {
  push(...request: unknown[]): void;
}

interface PluginManager {
  addFileManager(manager: FileManager): void;
  addPreProcessor(step: { process(text: string, extra: { imports: ImportManager }): string }): void;
}

interface LessPackage {
  FileManager: new () => FileManager;
  render(text: string, options: object, done: (error: unknown, result?: Rendered) => void): void;
}

/** Less cuts the base path off each source. No path starts with this one, so they stay absolute. */
const MAP_OPTIONS = { sourceMapBasepath: '\0', disableSourcemapAnnotation: true };

/** Less loads everything through a file manager: imports, plugins, `data-uri()` and the image functions. */
export const LESS: Compiler = {
  name: 'Less',
  extension: /\.less$/,
  packages: ['less'],
  run(loaded, { entry, packageFolders, admit, sourceMap }) {
    const less = loaded as LessPackage;
    const waiting: (() => void)[] = [];
    const plugin = {
      install(_less: unknown, plugins: PluginManager): void {
        plugins.addFileManager(guardedFileManager(less, admit));
        queueImports(plugins, waiting);
      },
    };
    let failure: unknown = new Error('a plugin works asynchronously, which is not supported.');
    let rendered: Rendered | undefined;
    const options = { filename: entry, paths: packageFolders, syncImport: true, plugins: [plugin] };
    if (sourceMap) Object.assign(options, { sourceMap: { ...MAP_OPTIONS } });
    // With `syncImport` the callback runs as soon as the last import is loaded.
    less.render(textOf(entry), options, (error, result) => {
      failure = error;
      rendered = result;
    });
    for (const load of waiting) load();
    if (!rendered) throw failure;
    return { css: rendered.css, map: rendered.map ? JSON.parse(rendered.map) : undefined };
  },
};

/**
 * Of two imports of one file, the first to load decides whether it is a `(reference)`. `lessc` loads a file's
 * imports before theirs, but `syncImport` goes depth first. A queue restores the order of `lessc`.
 */
function queueImports(plugins: PluginManager, waiting: (() => void)[]): void {
  plugins.addPreProcessor({
    process(text, { imports }) {
      const { push } = Object.getPrototypeOf(imports) as ImportManager;
      imports.push = (...request) => waiting.push(() => push.apply(imports, request));
      return text;
    },
  });
}

/** Finds files as Less does. It claims URLs too, so that the manager which downloads them is never asked. */
function guardedFileManager(less: LessPackage, admit: Compilation['admit']): FileManager {
  const usual = new less.FileManager();
  const loadFileSync: FileManager['loadFileSync'] = (name, ...rest) => {
    try {
      if (isUrl(name)) throw new Error(`${name} is not a local file. Write @import (css) to keep the URL.`);
      const found = usual.loadFileSync(name, ...rest);
      if (!found.filename) throw new Error(found.error?.message);
      // The file is read again by the path that was admitted. Less may have read `link/../a`, which
      // names another file on disk than it does as text.
      const filename = admit(resolve(found.filename));
      return {
        filename,
        contents: typeof found.contents === 'string' ? textOf(filename) : readFileSync(filename),
      };
    } catch (error) {
      // An import reports `message`, and the image functions report `error`.
      const failure = { type: 'File', message: errorMessage(error) };
      return { ...failure, error: failure };
    }
  };
  return Object.assign(new less.FileManager(), {
    loadFileSync,
    // Older versions of Less call this for imports even under `syncImport`.
    loadFile(
      name: string,
      folder: string,
      options: object,
      environment: unknown,
      done?: (error: unknown, file: Loaded) => void,
    ): Loaded | undefined {
      const file = loadFileSync(name, folder, options, environment, 'utf-8');
      if (!done) return file;
      done(file.error, file);
      return undefined;
    },
  });
}

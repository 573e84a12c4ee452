import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { errorAt } from '../model/diagnostic.js';
import { errorMessage } from '../model/errors.js';
import { decodeText } from '../snapshot/decodeText.js';
import type { Workspace } from '../snapshot/workspace.js';
import type { SiteFiles } from './siteFiles.js';

interface SassPackage {
  compile(path: string, options: object): { css: string; loadedUrls: URL[] };
}

interface LessPackage {
  render(
    text: string,
    options: object,
    done: (error: unknown, result?: { css: string; imports: string[] }) => void,
  ): void;
}

type StylusPackage = (text: string, options: object) => { render(): string; deps(): string[] };

/** What the three compilers say about a failure. */
interface CompileError {
  sassMessage?: string;
  span?: { url?: URL; start: { line: number } };
  filename?: string;
  line?: number;
}

interface Compiler {
  name: string;
  extension: RegExp;
  /** Any of them will do. */
  packages: string[];
  /** Paths are absolute. `folders` hold the installed packages. */
  run(loaded: unknown, file: string, folders: string[]): { css: string; files: string[] };
}

const textOf = (file: string): string => decodeText(readFileSync(file)) ?? '';
const quiet = (): void => {};

const SASS: Compiler = {
  name: 'Sass',
  extension: /\.s[ac]ss$/,
  packages: ['sass', 'sass-embedded'],
  run(sass, file, folders) {
    const { css, loadedUrls } = (sass as SassPackage).compile(file, {
      loadPaths: folders,
      // webpack's spelling of an import from a package.
      importers: folders.map((folder) => ({
        findFileUrl: (url: string) =>
          url.startsWith('~') ? pathToFileURL(join(folder, url.slice(1))) : null,
      })),
      logger: { warn: quiet, debug: quiet },
    });
    return { css, files: loadedUrls.flatMap((url) => (url.protocol === 'file:' ? fileURLToPath(url) : [])) };
  },
};

const LESS: Compiler = {
  name: 'Less',
  extension: /\.less$/,
  packages: ['less'],
  run(less, file, folders) {
    let outcome: { error: unknown; result?: { css: string; imports: string[] } | undefined } = {
      error: new Error('it imports something that is not a local file'),
    };
    // With `syncImport` the callback runs before `render` returns.
    (less as LessPackage).render(
      textOf(file),
      { filename: file, paths: folders, syncImport: true },
      (error, result) => {
        outcome = { error, result };
      },
    );
    if (!outcome.result) {
      // It also loses the message about a missing import.
      const {
        filename,
        line,
        message = "the imported file wasn't found",
      } = outcome.error as CompileError & Partial<Error>;
      throw Object.assign(new Error(message), { filename, line });
    }
    return { css: outcome.result.css, files: [file, ...outcome.result.imports] };
  },
};

const STYLUS: Compiler = {
  name: 'Stylus',
  extension: /\.styl(?:us)?$/,
  packages: ['stylus'],
  run(stylus, file, folders) {
    const paths = [dirname(file), ...folders, ...folders.map((folder) => join(folder, 'nib/lib'))];
    const open = (): ReturnType<StylusPackage> =>
      // Its cache would keep the old text of an import while the site is watched.
      (stylus as StylusPackage)(textOf(file), {
        filename: file,
        paths: [...paths],
        'include css': true,
        cache: false,
      });
    return { css: open().render(), files: [file, ...open().deps()] };
  },
};

/** Compiles a file of the project. Undefined after an error, which is reported. */
export type CompileSass = (path: string) => { css: string; loaded: string[] } | undefined;

/** Undefined for plain CSS. */
export function compilerFor(path: string): Compiler | undefined {
  return [SASS, LESS, STYLUS].find(({ extension }) => extension.test(path));
}

export function missingMessage({ name, packages: [usual] }: Compiler = SASS): string {
  return `previews of this file need ${name}, and the project has no ${usual} package. Run npm install --save-dev ${usual}, or name compiled CSS under site.css in the settings.`;
}

/** The project's own package, so that previews match its build. Undefined when it has none. */
export function findCompiler(
  workspace: Workspace,
  site: SiteFiles,
  compiler = SASS,
): CompileSass | undefined {
  const fromProject = createRequire(join(workspace.directory, 'package.json'));
  const installed = compiler.packages.find((name) => {
    try {
      return fromProject.resolve(name);
    } catch {
      return false;
    }
  });
  if (!installed) return undefined;
  const folders = [workspace.directory, workspace.root].map((folder) => join(folder, 'node_modules'));

  return (path) => {
    try {
      const { css, files } = compiler.run(fromProject(installed), join(workspace.directory, path), [
        ...new Set(folders),
      ]);
      if (files.some((file) => !site.mayRead(resolve(file))))
        throw new Error('it imports a file from outside the repository and the named sources');
      const loaded = files.map((file) => workspace.between('', resolve(file)));
      for (const file of loaded) site.inputs.add(file);
      return { css, loaded };
    } catch (error) {
      const { file = path, line, cause } = describeFailure(error);
      const mend = /can't find stylesheet|wasn't found|failed to locate/i.test(cause)
        ? ' If a package has it, run npm install. Or build the CSS, and name that under site.css.'
        : '';
      site.diagnostics.push(
        errorAt(
          { path: workspace.between('', file), line },
          `${compiler.name} cannot compile this: ${cause}${mend}`,
        ),
      );
      return undefined;
    }
  };
}

function describeFailure(error: unknown): { file: string | undefined; line: number; cause: string } {
  const {
    sassMessage,
    span,
    filename,
    line,
    message = errorMessage(error),
  } = error as CompileError & Partial<Error>;
  if (span?.url)
    return { file: fileURLToPath(span.url), line: span.start.line + 1, cause: sassMessage ?? message };
  // Stylus puts the place, an excerpt and the cause in one text.
  const [, file = filename, row = line ?? 1, cause = sassMessage ?? message] =
    /^(.+):(\d+):\d+\n[\s\S]*?\n\n(.+)/.exec(message) ?? [];
  return { file, line: Number(row), cause: cause.replace(/\.? Tried - .*/s, '').replace(/\w$|'$/, '$&.') };
}

import { createRequire, SourceMap } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorAt, type Place, warningAt } from '../../base/model/diagnostic.js';
import { errorMessage, ignoringErrors } from '../../base/model/errors.js';
import { once } from '../../base/text/once.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import type { Refusal } from '../../repository/traverse/gate.js';
import type { SiteFiles } from '../siteFiles.js';
import type { Compiler, Output } from './compiler.js';
import { failureAdvice, installCommand, packageToAdd, undividedWarning } from './installAdvice.js';
import { LESS } from './less.js';
import { SASS } from './sass.js';
import { STYLUS } from './stylus.js';

/** What the three compilers say about a failure. */
interface CompileError extends Partial<Error> {
  sassMessage?: string;
  span?: { url?: URL; start: { line: number } };
  filename?: string;
  line?: number;
}

export interface Compiled {
  css: string;
  loaded: string[];
  /** Where a position in the CSS comes from, counting from 1. Only what is compiled from a copy has a source map. */
  locate(line: number, column: number): Place | undefined;
}

/** Who judges the files that a compiler asks for, and hears of them and of its errors. */
export type CompilerAccess = Pick<SiteFiles, 'refusalForCompiler' | 'inputs' | 'diagnostics'>;

/** A snapshot's files in a folder of their own, which the gate has already admitted. Paths are absolute. */
export interface Copy {
  /** Undefined for a file that is not in it. */
  copyOf(original: string): string | undefined;
  /** Where a file of the copy would lie in the working tree. Any other path is returned as it is. */
  originalOf(file: string): string;
}

/** Compiles a file of the project. Undefined after an error, which is reported. */
export type Compile = (path: string) => Compiled | undefined;

/** Undefined for plain CSS. */
export function compilerFor(path: string): Compiler | undefined {
  return [SASS, LESS, STYLUS].find(({ extension }) => extension.test(path));
}

export function missingMessage(workspace: Workspace, compiler: Compiler = SASS): string {
  const command = installCommand(workspace, packageToAdd(workspace, compiler));
  return `previews of this file need ${compiler.name}, and the project has no ${compiler.packages[0]} package. Run ${command}, or name compiled CSS under site.css in the settings.`;
}

/** The project's own package, so that previews match its build. Undefined when it has none. */
export function findCompiler(
  workspace: Workspace,
  site: CompilerAccess,
  compiler = SASS,
  copy?: Copy,
): Compile | undefined {
  const fromProject = createRequire(join(workspace.directory, 'package.json'));
  const installed = compiler.packages.find((name) => ignoringErrors(() => fromProject.resolve(name)));
  if (!installed) return undefined;
  const packageFolders = [...new Set([workspace.directory, workspace.root])].map((folder) =>
    join(folder, 'node_modules'),
  );
  const projectPathOf = (file: string): string => workspace.between('', copy?.originalOf(file) ?? file);

  return (path) => {
    const loaded = new Set<string>();
    const refusals = new Set<string>();
    const admit = (absolute: string): string => {
      const original = copy?.originalOf(absolute) ?? absolute;
      const copied = copy?.copyOf(original);
      const file = projectPathOf(copied ?? original);
      const refusal = copied ? undefined : site.refusalForCompiler(original);
      // Also after a failure, a watched site must notice when the file is mended.
      site.inputs.add(file);
      if (refusal) {
        const message = `${file} may not be published, because it ${refusal}.${mendFor(refusal)}`;
        refusals.add(message);
        throw new Error(message);
      }
      loaded.add(file);
      return copied ?? absolute;
    };
    try {
      const entry = admit(join(workspace.directory, path));
      const sourceMap = copy !== undefined;
      const { css, map } = compiler.run(fromProject(installed), { entry, packageFolders, admit, sourceMap });
      // Optional imports and `data-uri()` carry on as if the file did not exist.
      for (const message of refusals)
        site.diagnostics.push(warningAt({ path, line: 1 }, `${compiler.name} left out a file: ${message}`));
      const undivided = compiler === LESS && undividedWarning(workspace, css);
      if (undivided) site.diagnostics.push(warningAt({ path, line: 1 }, undivided));
      return { css, loaded: [...loaded], locate: locator(map, projectPathOf) };
    } catch (error) {
      const { file = path, line, cause } = describeFailure(error);
      const mend = /can't find stylesheet|wasn't found|failed to locate/i.test(cause)
        ? ' If a package has it, run npm install. Or build the CSS, and name that under site.css.'
        : ` ${refusals.size > 0 ? '' : (failureAdvice(workspace, compiler) ?? '')}`.trimEnd();
      site.diagnostics.push(
        errorAt({ path: projectPathOf(file), line }, `${compiler.name} cannot compile this: ${cause}${mend}`),
      );
      return undefined;
    }
  };
}

function locator(map: Output['map'], projectPathOf: (file: string) => string): Compiled['locate'] {
  const decoded = once(() => map && new SourceMap(map));
  return (line, column) => {
    const entry = decoded()?.findEntry(line - 1, column - 1);
    if (!entry || !('originalSource' in entry) || !entry.originalSource) return undefined;
    const source = entry.originalSource;
    const file = source.startsWith('file:') ? fileURLToPath(source) : resolve(source);
    return { path: projectPathOf(file), line: entry.originalLine + 1 };
  };
}

function mendFor(refusal: Refusal): string {
  if (refusal.startsWith('is not in Git')) return ' If a build makes it, name it in "site.assets".';
  return refusal.includes('lies outside') ? ' If it is meant to be public, add its folder to "sources".' : '';
}

function describeFailure(error: unknown): { file: string | undefined; line: number; cause: string } {
  const { sassMessage, span, filename, line, message = errorMessage(error) } = error as CompileError;
  if (span?.url)
    return {
      file: fileURLToPath(span.url),
      line: span.start.line + 1,
      cause: (sassMessage ?? message)
        .replace(/^Error: /, '')
        .trim()
        .replace(/\s*\n\s*/g, ' '),
    };
  // Stylus puts the place, an excerpt and the cause in one text.
  const [, file = filename, row = line ?? 1, cause = sassMessage ?? message] =
    /^(.+):(\d+):\d+\n[\s\S]*?\n\n(.+)/.exec(message) ?? [];
  return { file, line: Number(row), cause: cause.replace(/\.? Tried - .*/s, '').replace(/\w$|'$/, '$&.') };
}

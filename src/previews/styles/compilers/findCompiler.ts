import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorAt, warningAt } from '../../../model/diagnostic.js';
import { attempt, errorMessage } from '../../../model/errors.js';
import type { Workspace } from '../../../snapshot/workspace.js';
import type { Refusal } from '../../../traverse/gate.js';
import type { SiteFiles } from '../../siteFiles.js';
import type { Compiler } from './compiler.js';
import { LESS } from './less.js';
import { SASS } from './sass.js';
import { STYLUS } from './stylus.js';

/** What the three compilers say about a failure. */
interface CompileError {
  sassMessage?: string;
  span?: { url?: URL; start: { line: number } };
  filename?: string;
  line?: number;
}

/** Compiles a file of the project. Undefined after an error, which is reported. */
export type Compile = (path: string) => { css: string; loaded: string[] } | undefined;

/** Undefined for plain CSS. */
export function compilerFor(path: string): Compiler | undefined {
  return [SASS, LESS, STYLUS].find(({ extension }) => extension.test(path));
}

export function missingMessage({ name, packages: [usual] }: Compiler = SASS): string {
  return `previews of this file need ${name}, and the project has no ${usual} package. Run npm install --save-dev ${usual}, or name compiled CSS under site.css in the settings.`;
}

/** The project's own package, so that previews match its build. Undefined when it has none. */
export function findCompiler(workspace: Workspace, site: SiteFiles, compiler = SASS): Compile | undefined {
  const fromProject = createRequire(join(workspace.directory, 'package.json'));
  const installed = compiler.packages.find((name) => attempt(() => fromProject.resolve(name)));
  if (!installed) return undefined;
  const packageFolders = [...new Set([workspace.directory, workspace.root])].map((folder) =>
    join(folder, 'node_modules'),
  );

  return (path) => {
    const loaded = new Set<string>();
    const refusals = new Set<string>();
    const admit = (absolute: string): void => {
      const file = workspace.between('', absolute);
      const refusal = site.refusalForCompiler(absolute);
      // Also after a failure, a watched site must notice when the file is mended.
      site.inputs.add(file);
      if (refusal) {
        const message = `${file} may not be published, because it ${refusal}.${mendFor(refusal)}`;
        refusals.add(message);
        throw new Error(message);
      }
      loaded.add(file);
    };
    try {
      const entry = join(workspace.directory, path);
      admit(entry);
      const css = compiler.run(fromProject(installed), { entry, packageFolders, admit });
      // Optional imports and `data-uri()` carry on as if the file did not exist.
      for (const message of refusals)
        site.diagnostics.push(warningAt({ path, line: 1 }, `${compiler.name} left out a file: ${message}`));
      return { css, loaded: [...loaded] };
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

function mendFor(refusal: Refusal): string {
  if (refusal.startsWith('is not in Git')) return ' If a build makes it, name it in "site.assets".';
  return refusal.includes('lies outside') ? ' If it is meant to be public, add its folder to "sources".' : '';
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
    return {
      file: fileURLToPath(span.url),
      line: span.start.line + 1,
      cause: (sassMessage ?? message).replace(/^Error: /, ''),
    };
  // Stylus puts the place, an excerpt and the cause in one text.
  const [, file = filename, row = line ?? 1, cause = sassMessage ?? message] =
    /^(.+):(\d+):\d+\n[\s\S]*?\n\n(.+)/.exec(message) ?? [];
  return { file, line: Number(row), cause: cause.replace(/\.? Tried - .*/s, '').replace(/\w$|'$/, '$&.') };
}

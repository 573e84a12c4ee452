import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorAt } from '../model/diagnostic.js';
import { errorMessage } from '../model/errors.js';
import type { Workspace } from '../snapshot/workspace.js';
import type { SiteFiles } from './siteFiles.js';

interface SassPackage {
  compile(path: string, options: object): { css: string; loadedUrls: URL[] };
}

interface SassError {
  sassMessage?: string;
  span?: { url?: URL; start: { line: number } };
}

/** Compiles a file of the project. Undefined after an error, which is reported. */
export type CompileSass = (path: string) => { css: string; loaded: string[] } | undefined;

export const SASS_MISSING =
  'previews of this file need Sass, and the project has no sass package. Run npm install --save-dev sass, or name compiled CSS under site.css in the settings.';

/** The project's own `sass`, so that previews match its build. Undefined when it has none. */
export function findSass(workspace: Workspace, site: SiteFiles): CompileSass | undefined {
  const fromProject = createRequire(join(workspace.directory, 'package.json'));
  const installed = ['sass', 'sass-embedded'].find((name) => {
    try {
      return fromProject.resolve(name);
    } catch {
      return false;
    }
  });
  if (!installed) return undefined;
  const sass: SassPackage = fromProject(installed);
  const loadPaths = [workspace.directory, workspace.root].map((folder) => join(folder, 'node_modules'));
  const quiet = (): void => {};

  return (path) => {
    try {
      const { css, loadedUrls } = sass.compile(join(workspace.directory, path), {
        loadPaths,
        logger: { warn: quiet, debug: quiet },
      });
      const files = loadedUrls
        .filter(({ protocol }) => protocol === 'file:')
        .map((url) => fileURLToPath(url));
      const stray = files.find((file) => !site.mayRead(file));
      if (stray) throw new Error('it imports a file from outside the repository and the named sources');
      const loaded = files.map((file) => workspace.between('', file));
      for (const file of loaded) site.inputs.add(file);
      return { css, loaded };
    } catch (error) {
      const { sassMessage = errorMessage(error), span } = error as SassError;
      const place = span?.url
        ? { path: workspace.between('', fileURLToPath(span.url)), line: span.start.line + 1 }
        : { path, line: 1 };
      site.diagnostics.push(errorAt(place, `Sass cannot compile this: ${sassMessage}`));
      return undefined;
    }
  };
}

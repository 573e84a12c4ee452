import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';

const QUERY = /\?(raw|script)$/;

/** Imports `file?raw` as its text, and `file?script` bundled for browsers. `modules` collects what those bundles hold. */
export function textImports(modules: string[]): Plugin {
  return {
    name: 'text-imports',
    // Relative, so that the bundle is the same wherever the checkout lies.
    resolveId: (source, importer = '') =>
      QUERY.test(source) ? `\0${relative('.', resolve(dirname(importer), source))}` : undefined,
    async load(id) {
      const kind = QUERY.exec(id)?.[1];
      if (!kind) return undefined;
      const path = id.slice(1).replace(QUERY, '');
      if (kind === 'raw')
        return { code: `export default ${JSON.stringify(readFileSync(path, 'utf8'))};`, moduleType: 'js' };
      const [chunk] = (
        await build({
          input: path,
          write: false,
          // Twig asks for these to load files, which it is never left to do.
          external: ['fs', 'path'],
          plugins: [textImports(modules)],
          transform: { target: 'es2022' },
          output: { format: 'iife', minify: true },
        })
      ).output;
      modules.push(...chunk.moduleIds);
      return { code: `export default ${JSON.stringify(chunk.code)};`, moduleType: 'js' };
    },
  };
}

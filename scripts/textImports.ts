import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import { lookup } from 'mrmime';
import { build, type Plugin } from 'rolldown';

const QUERY = /\?(raw|inline|script)$/;

/**
 * Imports `file?raw` as its text, `file?inline` as a `data:` URL, and `file?script` bundled for browsers.
 * `modules` collects what those bundles hold.
 */
export function textImports(modules: string[]): Plugin {
  return {
    name: 'text-imports',
    // Relative, so that the bundle is the same wherever the checkout lies.
    resolveId(source, importer = '') {
      const [query] = QUERY.exec(source) ?? [];
      if (!query) return undefined;
      const name = source.replace(QUERY, '');
      const file = name.startsWith('.')
        ? resolve(dirname(importer), name)
        : createRequire(importer).resolve(name);
      return `\0${relative('.', file)}${query}`;
    },
    async load(id) {
      const kind = QUERY.exec(id)?.[1];
      if (!kind) return undefined;
      const path = id.slice(1).replace(QUERY, '');
      if (kind === 'raw') return textModule(readFileSync(path, 'utf8'));
      if (kind === 'inline') return textModule(`data:${lookup(path)};base64,${readFileSync(path, 'base64')}`);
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
      return textModule(chunk.code);
    },
  };
}

function textModule(text: string): { code: string; moduleType: 'js' } {
  return { code: `export default ${JSON.stringify(text)};`, moduleType: 'js' };
}

import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { errorMessage, UsageError } from '../../base/model/errors.js';
import type { Plugin } from '../../base/model/plugin.js';
import { didYouMean } from '../../base/text/suggest.js';

const PARTS = ['name', 'tags', 'detectTag', 'process', 'handlebars', 'twig', 'files', 'folders'];

/** Plugins are code, so only the caller names them, never a settings file. */
export function loadPlugins(directory: string, plugins: readonly (string | Plugin)[]): Promise<Plugin[]> {
  return Promise.all(
    plugins.map(async (given) => {
      const name = typeof given === 'string' ? `the plugin ${given}` : 'a plugin';
      const plugin = typeof given === 'string' ? await importDefault(resolve(directory, given), name) : given;
      if (typeof plugin !== 'object' || plugin === null)
        throw new UsageError(`${name} must export an object as its default.`);
      const unknown = Object.keys(plugin).find((part) => !PARTS.includes(part));
      if (unknown)
        throw new UsageError(`${name} has the unknown part ${unknown}.${didYouMean(unknown, PARTS)}`);
      return plugin;
    }),
  );
}

async function importDefault(path: string, name: string): Promise<unknown> {
  if (!existsSync(path)) throw new UsageError(`${name} does not exist.`);
  try {
    return (await import(pathToFileURL(path).href)).default;
  } catch (error) {
    throw new UsageError(`${name} cannot be loaded: ${errorMessage(error)}`);
  }
}

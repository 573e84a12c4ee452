import type { Config } from '../config/loadConfig.js';
import { loadDialect } from '../dialects/registry.js';
import type { Dialect } from '../model/dialect.js';
import type { Query } from '../snapshot/snapshot.js';
import { escapeRegExp } from '../text/escapeRegExp.js';

export interface ActiveDialect {
  name: string;
  dialect: Dialect;
  options: unknown;
  /** Matches any of the dialect's markers. */
  marker: RegExp;
}

export async function activeDialects(config: Config): Promise<ActiveDialect[]> {
  return Promise.all(
    config.dialects.map(async (name) => {
      const dialect = await loadDialect(name);
      const marker = new RegExp(dialect.markers.map(escapeRegExp).join('|'), 'i');
      return { name, dialect, options: (config as unknown as Record<string, unknown>)[name], marker };
    }),
  );
}

/** A dialect that reads only a few kinds of file gets them all, which is cheaper than a search for words. */
export function queryFor(dialects: readonly ActiveDialect[]): Query {
  return {
    markers: dialects.flatMap(({ dialect }) => (dialect.suffixes ? [] : dialect.markers)),
    suffixes: [...new Set(dialects.flatMap(({ dialect }) => dialect.suffixes ?? []))],
  };
}

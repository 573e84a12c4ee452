import { errorAt } from '../../base/model/diagnostic.js';
import type { CommonOptions, Dialect, DialectModule } from '../../base/model/dialect.js';
import { errorMessage, UsageError } from '../../base/model/errors.js';
import type { Plugin } from '../../base/model/plugin.js';
import { escapeRegExp } from '../../base/text/escapeRegExp.js';
import { loadDialect } from '../../dialects/registry.js';
import type { DialectName } from '../../dialects/settings.js';
import { LFS_MARKER } from '../../repository/snapshot/lfsPointer.js';
import type { Query } from '../../repository/snapshot/snapshot.js';
import { parseSettingsFile } from '../config/parseSettingsFile.js';
import type { Project } from '../config/project.js';

export interface ActiveDialect {
  name: DialectName;
  /** With `include` and `exclude` applied. */
  dialect: Dialect;
  options: CommonOptions;
  /** The original tool's settings file, which may or may not exist. */
  settingsFile: string | undefined;
  plugins: readonly Plugin[];
  /** Matches any of the dialect's markers. */
  marker: RegExp;
}

export function activeDialects(
  project: Project,
  names: readonly DialectName[] = project.config.dialects,
): Promise<ActiveDialect[]> {
  return Promise.all(
    names.map(async (name) => {
      const { create, settings } = await loadDialect(name);
      const options: CommonOptions = {
        ...(settings && (await readOwnSettings(project, settings))),
        ...project.config[name],
      };
      const dialect = await scoped(create(options, project.plugins), options);
      const marker = new RegExp(dialect.markers.map(escapeRegExp).join('|'), 'i');
      return { name, dialect, options, settingsFile: settings?.file, plugins: project.plugins, marker };
    }),
  );
}

async function readOwnSettings(
  { workspace, snapshot, settingsFrom = snapshot }: Project,
  { file, read }: NonNullable<DialectModule['settings']>,
): Promise<CommonOptions> {
  const [bytes] = (await settingsFrom.read([workspace.toRoot(file)])).values();
  try {
    return bytes ? await parseSettingsFile(file, bytes, read) : {};
  } catch (error) {
    if (error instanceof UsageError) throw error;
    const message = `these settings cannot be read: ${errorMessage(error).split('\n')[0]}`;
    throw new UsageError(`${file}: ${message}`, [
      errorAt({ path: file, line: (error as { line?: number }).line ?? 1 }, message),
    ]);
  }
}

async function scoped(dialect: Dialect, { include, exclude = [] }: CommonOptions): Promise<Dialect> {
  if (!include && exclude.length === 0) return dialect;
  const { default: picomatch } = await import('picomatch');
  // A folder stands for all that it holds.
  const matcher = (globs: string[]): ((path: string) => boolean) =>
    picomatch(
      globs.map((glob) => glob.replace(/^\.\/|\/$/g, '')).flatMap((glob) => [glob, `${glob}/**`]),
      { dot: true },
    );
  const [included, excluded] = [include && matcher(include), matcher(exclude)];
  return {
    ...dialect,
    accepts: (path) => (included?.(path) ?? true) && !excluded(path) && dialect.accepts(path),
  };
}

/** A dialect that reads only a few kinds of file gets them all, which is cheaper than a search for words. */
export function queryFor(dialects: readonly ActiveDialect[]): Query {
  const markers = dialects.flatMap(({ dialect }) => (dialect.suffixes ? [] : dialect.markers));
  return {
    markers: markers.length > 0 ? [...markers, LFS_MARKER] : [],
    suffixes: [...new Set(dialects.flatMap(({ dialect }) => dialect.suffixes ?? []))],
  };
}

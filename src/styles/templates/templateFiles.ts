import { cached } from '../../base/text/cached.js';
import { extensionOf, isWithin, joinPath, nameOf, parentOf } from '../../base/text/paths.js';
import { didYouMean } from '../../base/text/suggest.js';
import { decodeWithinLimit } from '../../repository/snapshot/decodeText.js';
import { pathsEndingIn, sourceOf } from '../../repository/traverse/sources.js';
import type { Traversal } from '../../repository/traverse/traverse.js';
import { isInPackage } from '../../repository/traverse/uses.js';
import type { SiteFiles } from '../siteFiles.js';
import type { Source } from './engines/engine.js';

export interface TemplateFiles {
  read(path: string): Source | undefined;
  /** The template that another one names, or a phrase that says why there is none. */
  find(name: string, from: string, extensions: readonly string[]): Source | string;
}

/** What templates may read: the sources, the namespaces, and the folders of the files that comments name. */
export async function templateFiles(
  { workspace, sources }: Traversal,
  site: Pick<SiteFiles, 'read'>,
  namespaces: Readonly<Record<string, string>>,
  sections: readonly { id: string; source: Source; isFile: boolean }[],
): Promise<TemplateFiles> {
  const listings = await Promise.all(sources.map(({ snapshot }) => snapshot.list()));
  // Reversed, so that the first section with an id wins.
  const byId = new Map(sections.toReversed().map((section) => [section.id.toLowerCase(), section]));
  const spaces = new Map(
    Object.entries(namespaces).map(([name, path]) => [name.replace(/^@/, ''), joinPath(path)]),
  );
  const files = sections.filter(({ isFile }) => isFile).map(({ source }) => source);
  const folders = [...new Set([...spaces.values(), ...files.map(({ path }) => parentOf(path))])];
  const packages = [...spaces.values()].filter((folder) => isInPackage(`${folder}/`));

  function read(path: string): Source | undefined {
    const holds = (folder: string): boolean => isWithin(folder, path);
    const isInScope = sourceOf(sources, workspace.toRoot(path)) !== undefined || folders.some(holds);
    const bytes = isInScope ? site.read(path, packages.some(holds) ? 'setting' : 'template') : undefined;
    const text = decodeWithinLimit(bytes);
    return text === undefined ? undefined : { path, line: 1, text };
  }

  function* placesOf(name: string, from: string): Generator<string> {
    yield joinPath(parentOf(from), name);
    for (const [index, source] of sources.entries())
      yield* pathsEndingIn(source, listings[index], name).map((path) => workspace.toProject(path));
    for (const folder of folders) yield joinPath(folder, name);
  }

  function search(name: string, from: string, extensions: readonly string[]): Source | string {
    const [, at, colons, rest = ''] = /^(?:@([^/]+)\/|([\w-]+)::)(.*)$/.exec(name) ?? [];
    const space = at ?? colons;
    if (space !== undefined) {
      const folder = spaces.get(space);
      if (folder !== undefined)
        return read(joinPath(folder, rest)) ?? `is no file in ${folder || '.'} that templates may read`;
      // Namespaces are often set in a gulpfile, which is never run.
      const guess = search(rest, from, extensions);
      if (typeof guess !== 'string') return guess;
      return `needs the folder of ${space} under site.namespaces in the settings.${didYouMean(space, [...spaces.keys()])}`;
    }
    if (/^(?:\/|[A-Za-z]:\/)/.test(name)) return 'is an absolute path, which templates may not read';
    const section = byId.get(name.toLowerCase());
    if (section && !section.isFile) return section.source;
    const names = extensions.includes(extensionOf(name))
      ? [name]
      : [...extensions.map((extension) => `${name}.${extension}`), name];
    // kss knows the file of each section by its bare name.
    const known = files.find(({ path }) => names.includes(nameOf(path))) ?? section?.source;
    if (known) return known;
    for (const each of names) {
      for (const path of placesOf(each, from)) {
        const found = read(path);
        if (found) return found;
      }
    }
    return 'is no section with markup, and no file in the sources or in site.namespaces';
  }

  const results = new Map<string, Source | string>();
  const find: TemplateFiles['find'] = (name, from, extensions) =>
    cached(results, JSON.stringify([name, from, extensions]), () =>
      search(name.replaceAll('\\', '/'), from, extensions),
    );
  return { read, find };
}

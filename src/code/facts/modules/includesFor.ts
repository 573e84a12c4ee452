// An index of `export *` may list thousands of files, of which only one or two declare any given name.

import { addTo } from '../../../base/text/addTo.js';
import { cached } from '../../../base/text/cached.js';
import { ANY_KEY, type CodeFile, type CodeFiles, type Include, type Scope } from '../model.js';
import { importedFile } from './importedFile.js';

/** So many files are as quickly searched as indexed. */
const FEW = 16;

/** The includes that lead to each name. Those that may lead to any are under `ANY_KEY`. */
const indexes = new WeakMap<CodeFile, Promise<Map<string, Include[]>>>();

/** A file's includes in their order, without those that are sure to neither declare nor change a top-level name. */
export async function includesFor(files: CodeFiles, includer: CodeFile, name: string): Promise<Include[]> {
  const { includes } = includer.facts;
  if (includes.length < FEW) return includes;
  const index = await cached(indexes, includer, async () => {
    const byName = new Map<string, Include[]>();
    for (const include of includes)
      for (const each of new Set(await namesBehind(files, includer, include))) addTo(byName, each, include);
    return byName;
  });
  return [...(index.get(name) ?? []), ...(index.get(ANY_KEY) ?? [])].sort((a, b) => a.at - b.at);
}

async function namesBehind(files: CodeFiles, includer: CodeFile, first: Include): Promise<string[]> {
  const reached = new Set<CodeFile>();
  const waiting: [CodeFile, Include][] = [[includer, first]];
  for (const [from, include] of waiting) {
    const file = await importedFile(files, from, include);
    if (include.endings || (include.overrides && !file) || reached.size > FEW) return [ANY_KEY];
    if (!file || reached.has(file)) continue;
    reached.add(file);
    for (const next of file.facts.includes) waiting.push([file, next]);
  }
  const names = [...reached].flatMap(({ facts: { root, packageChanges = [] } }) =>
    namesIn(root).concat(packageChanges.map(({ name }) => name)),
  );
  return names.some((name) => name.endsWith(ANY_KEY)) ? [ANY_KEY] : names;
}

function namesIn({ members }: Scope): string[] {
  return members.flatMap(({ name, value }) =>
    value?.kind === 'scope' && value.reach === 'outside' ? [name, ...namesIn(value)] : name,
  );
}

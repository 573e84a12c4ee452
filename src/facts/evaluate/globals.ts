// Stylesheets that `@import` each other share one set of variables, so one file can set what another uses.

import type { CodeFile, CodeFiles } from '../model.js';
import { writtenAt } from '../written.js';
import { firstOf } from './names.js';
import { type Place, placeOf, placeOfFile } from './place.js';
import { withIncluders } from './rivals.js';

/** The declaration that counts in the place of `found`, as seen from the first of `entries` that imports it. */
export async function amongGlobals(
  files: CodeFiles,
  entries: Iterable<CodeFile>,
  found: Place,
): Promise<Place> {
  const { file, scopes, declaration } = found;
  if (!file.facts.globals) return withIncluders(files, entries, found);
  if (scopes.length !== 1) return found;
  for (const entry of entries) {
    if (!entry.facts.globals || entry.facts.includes.length === 0) continue;
    const all = await declarationsOf(declaration.name, entry, files, new Set());
    const [first] = all;
    if (!first || !all.some((place) => place.declaration === declaration)) continue;
    if (file.facts.globals === 'last counts') return all.at(-1) ?? found;
    const isNull = written(first) === 'null';
    const later = all.filter(
      (place) => (isNull || !place.declaration.isFallback) && written(place) !== written(first),
    );
    const changes = later.map(({ file, declaration: { at } }) => ({ file, at, keys: [] }));
    return { ...first, changes: [...all.flatMap((place) => place.changes), ...changes] };
  }
  return found;
}

function written({ file, declaration }: Place): string {
  return writtenAt(file, (declaration.value ?? declaration).span);
}

/** In the order in which the compiler meets them. */
async function declarationsOf(
  name: string,
  file: CodeFile,
  files: CodeFiles,
  seen: Set<string>,
): Promise<Place[]> {
  if (seen.has(file.path)) return [];
  seen.add(file.path);
  const top = placeOfFile(file);
  const found = file.facts.root.members
    .filter((member) => member.name === name)
    .map((member) => ({ at: member.at, places: [placeOf(member, [top.declaration], top)] }));
  for (const { at, overrides, files: paths } of file.facts.includes) {
    const imported = overrides && (await firstOf(files, paths));
    if (imported) found.push({ at, places: await declarationsOf(name, imported, files, seen) });
  }
  return found.sort((a, b) => a.at - b.at).flatMap(({ places }) => places);
}

// Stylesheets that `@import` each other share one set of variables, so one file can set what another uses.

import { addTo } from '../../../base/text/addTo.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { isWithin, parentOf } from '../../../base/text/paths.js';
import type { CodeFile, CodeFiles, Declaration, Include, Scope } from '../model.js';
import { firstOf, opened, pathsEndingInAny } from '../modules/lookAround.js';
import { membersNamed } from '../scopes.js';
import { writtenAt } from '../written.js';
import { withOtherOpenings } from './constants.js';
import { codeAt, type Place, type PlacedChange, placeIn, placeOfFile, type Route } from './place.js';
import { withIncluders } from './rivals.js';

/** A declaration that the compiler meets, or with `doubt` may meet: that is the import that leads to it. */
interface Binding {
  place: Place;
  doubt?: PlacedChange;
}

/** The declaration that counts in the place of `found`, as seen from the first of `entries` that imports it. */
export async function amongGlobals(route: Route, found: Place): Promise<Place> {
  const { files, entries } = route;
  const { file, scopes, declaration } = found;
  if (!file.facts.globals) return withIncluders(route, found);
  // A part of an expression has no rivals.
  if (found.expression !== declaration.value) return found;
  if (file.facts.globals === 'constants') return withOtherOpenings(route, found);
  if (scopes.length !== 1) return found;
  const stylesheets = [...entries, file].filter(({ facts }) => facts.globals);
  for (const entry of declaration.isFallback ? stylesheets : []) {
    const configuration = await configurationOf(files, file, entry);
    if (configuration) return { ...found, changes: [...found.changes, configuration] };
  }
  for (const entry of stylesheets) {
    const seesModules = entry === file && declaration.isFallback === true;
    const all = await bindingsOf(files, declaration.name, entry, seesModules);
    if (all.some(({ place }) => place.declaration === declaration)) return winnerOf(all, file);
  }
  return found;
}

function winnerOf(all: readonly Binding[], { facts }: CodeFile): Place {
  const { place: winner, doubt } = all.at(facts.globals === 'last counts' ? -1 : 0) as Binding;
  const changes = [...winner.changes, ...(doubt ? [doubt] : [])];
  if (facts.globals === 'last counts') return { ...winner, changes };
  const givesWay = mayBeNull(winner.declaration, winner.file.facts.root);
  for (const { place } of all.slice(1)) {
    const { file, declaration } = place;
    changes.push(...place.changes);
    if ((givesWay || !declaration.isFallback) && codeAt(place) !== codeAt(winner))
      changes.push({ file, at: declaration.at, keys: [] });
  }
  return { ...winner, changes };
}

/** `!default` replaces null, also where that comes by way of other variables of the file. */
export function mayBeNull({ value, at }: Declaration, top: Scope): boolean {
  if (value?.kind !== 'name') return value?.kind === 'word' && value.text === 'null';
  const source = membersNamed(top.members, value.path[0] ?? '').findLast((member) => member.at < at);
  return source !== undefined && mayBeNull(source, top);
}

/** To Sass, `$a-b` and `$a_b` are one name. */
function plain(name: string): string {
  return name.startsWith('$') ? name.replaceAll('_', '-') : name;
}

/** A stylesheet's top-level declarations, and the files that each `@use` with a namespace may mean. */
const topOf = oncePer(({ facts: { root } }: CodeFile) => {
  const byName = new Map<string, Declaration[]>();
  for (const member of root.members) addTo(byName, plain(member.name), member);
  return {
    byName,
    modules: root.members.flatMap(({ value }) => (value?.kind === 'import' ? [value.files] : [])),
  };
});

/** In the order in which the compiler meets them. `seesModules` adds those behind `@forward` and `@use … as *`. */
async function bindingsOf(
  files: CodeFiles,
  name: string,
  file: CodeFile,
  seesModules: boolean,
  seen = new Set<CodeFile>(),
  around: readonly CodeFile[] = [],
): Promise<Binding[]> {
  if (seen.has(file)) return [];
  seen.add(file);
  const top = placeOfFile(file);
  const found = (topOf(file).byName.get(plain(name)) ?? []).map((member) => ({
    at: member.at,
    bindings: [{ place: placeIn(top, member) }],
  }));
  for (const include of file.facts.includes) {
    const { at, overrides, branch } = include;
    if (!overrides && !seesModules) continue;
    const sure = await firstOf(files, include.files);
    const doubt = (branch || !sure) && { doubt: { file, at, keys: [] } };
    // Inside a rule, Sass imports all but `!global` variables as local ones.
    const isNested = overrides && branch && file.facts.globals === 'set once';
    for (const imported of sure ? [sure] : await onLoadPaths(files, file, include)) {
      const chain = [...around, file];
      const all = await bindingsOf(files, name, imported, true, branch ? new Set(chain) : seen, chain);
      const counting = all.filter(
        ({ place }) => !isNested || writtenAt(place.file, place.declaration.span).includes('!global'),
      );
      found.push({ at, bindings: counting.map((binding) => ({ ...binding, ...doubt })) });
    }
  }
  return found.sort((a, b) => a.at - b.at).flatMap(({ bindings }) => bindings);
}

/** The files that an import may mean, if it is not found beside its own, or has `@{theme}` in its address. */
async function onLoadPaths(files: CodeFiles, { path }: CodeFile, include: Include): Promise<CodeFile[]> {
  const folder = parentOf(path);
  const endings = include.files
    .filter((each) => each.includes('}') || isWithin(folder, each))
    .map((each) =>
      each.includes('}') ? each.replace(/.*\}/, '') : `/${each}`.slice(folder.length + (folder ? 1 : 0)),
    );
  return opened(files, await pathsEndingInAny(files, endings));
}

/** A `with` that may replace the defaults of `module`. It stands in `file`, or in what that loads. */
async function configurationOf(
  files: CodeFiles,
  module: CodeFile,
  file: CodeFile,
  seen = new Set<CodeFile>(),
  passed?: PlacedChange,
): Promise<PlacedChange | undefined> {
  if (file === module) return passed;
  if (seen.has(file)) return undefined;
  seen.add(file);
  const loads = [
    ...file.facts.includes.map(({ files: paths, at, branch, overrides }) => ({
      paths,
      by: branch && !overrides ? { file, at, keys: [] } : passed,
    })),
    ...topOf(file).modules.map((paths) => ({ paths, by: undefined })),
  ];
  for (const { paths, by } of loads) {
    const loaded = await firstOf(files, paths);
    const found = loaded && (await configurationOf(files, module, loaded, seen, by));
    if (found) return found;
  }
  return undefined;
}

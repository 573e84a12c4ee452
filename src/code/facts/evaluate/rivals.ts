// A value is certain only when exactly one binding can reach it. This finds the others, in included files.

import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import {
  ANY_KEY,
  type CodeFile,
  type CodeFiles,
  type Declaration,
  type Expression,
  type Include,
} from '../model.js';
import { importedFile } from '../modules/importedFile.js';
import { includesFor } from '../modules/includesFor.js';
import { declaredIn } from '../scopes.js';
import { whereIn, writtenAt } from '../written.js';
import type { Place } from './place.js';
import { Uncertain } from './value.js';

/** A statement that sets a top-level name, or may. Without a declaration it alters the value, or is out of sight. */
type Binding = Place['changes'][number] & { declaration?: Declaration };

/** Counts it as a change when a file that the declaring one includes may give a top-level name another value. */
export async function withRivals(files: CodeFiles, place: Place): Promise<Place> {
  const { file, scopes, declaration } = place;
  // A shell's function may declare a global.
  const isGlobal = scopes.length === 1 || file.facts.packageChanges?.some(({ at }) => at === declaration.at);
  if (!isGlobal || file.facts.globals) return place;
  const rivals: Binding[] = [];
  const [seenAbove, seenBelow] = [new Set([file]), new Set([file])];
  for (const include of file.facts.includes) {
    const isBelow = include.at > declaration.at;
    const mayComeFirst = declaration.branch || (declaration.isFallback && (!isBelow || include.branch));
    const mayReplace = isBelow && (include.overrides || declaration.isFallback);
    // A function that an earlier file defines may be called later.
    const mayAlter = include.overrides && file.facts.packageChanges;
    if (!mayComeFirst && !mayReplace && !mayAlter) continue;
    const seen = isBelow && !mayComeFirst ? seenBelow : seenAbove;
    for (const binding of await bindingsThrough(files, file, include, declaration.name, seen)) {
      // A later fallback gives way, unless it is in a namespace, where it is a name that hides this one.
      const givesWay = binding.declaration?.isFallback && !binding.file.facts.package;
      const isAlteration = binding.file !== file && !binding.declaration;
      // What cannot be worked out is shown as written, which stays true.
      if (isAlteration && declaration.value?.kind === 'unknown') continue;
      if (mayComeFirst || (mayReplace && !givesWay) || isAlteration) rivals.push(binding);
    }
  }
  return changedBy(rivals, place);
}

/** A fallback gives way to the files that include its own. `entries` are those on the way from the tag. */
export async function withIncluders(
  files: CodeFiles,
  entries: Iterable<CodeFile>,
  place: Place,
): Promise<Place> {
  const { file, scopes, declaration } = place;
  if (scopes.length !== 1 || !declaration.isFallback) return place;
  const seen = new Set([file]);
  const rivals: Binding[] = [];
  for (const entry of entries)
    if (entry.facts.includes.length > 0)
      rivals.push(...(await bindingsIn(files, entry, declaration.name, seen)));
  return changedBy(rivals, place);
}

/** In a shell, `${A:-1}` reads the environment only if none of the files that run with this one sets `A`. */
export async function assertUnset(
  files: CodeFiles,
  entries: Iterable<CodeFile>,
  { file, expression }: Place,
  name: string,
): Promise<void> {
  const own = literalIn(file, expression);
  const seen = new Set<CodeFile>();
  for (const entry of [...entries, file])
    for (const { file: other, at, declaration } of await bindingsIn(files, entry, name, seen))
      if (declaration && other !== file && (!own || literalIn(other, declaration.value) !== own))
        throw new Uncertain(`is not certain: ${name} is set at ${whereIn(other, at)}.`);
}

/** For a name that `includer` has from another file: adds what it, and all that it includes, do to the value. */
export async function withChangesBy(files: CodeFiles, includer: CodeFile, place: Place): Promise<Place> {
  if (place.scopes.length !== 1 || !includer.facts.packageChanges) return place;
  const bindings = await bindingsIn(files, includer, place.declaration.name, new Set([place.file]));
  return changedBy(
    bindings.filter(({ declaration }) => !declaration || declaration.isParameter),
    place,
  );
}

/** Whether an include may mean another file than the one that is followed, and that file may set the name. */
export async function maySetUnfollowed(
  files: CodeFiles,
  includer: CodeFile,
  include: Include,
  name: string,
): Promise<boolean> {
  if (!include.endings && !include.overrides) return false;
  const followed = await importedFile(files, includer, include);
  const seen = new Set(followed ? [includer, followed] : [includer]);
  return (await bindingsThrough(files, includer, include, name, seen)).length > 0;
}

function changedBy(rivals: readonly Binding[], place: Place): Place {
  const own = literalIn(place.file, place.declaration.value);
  const others = rivals.filter(
    ({ file, declaration }) =>
      own === undefined || declaration?.changes?.length || literalIn(file, declaration?.value) !== own,
  );
  return others.length > 0 ? { ...place, changes: [...place.changes, ...others] } : place;
}

/** How a value is written, if that means the same in any file. */
function literalIn(file: CodeFile, value: Expression | undefined): string | undefined {
  const inner = value?.kind === 'environment' ? value.fallback : value;
  const isLiteral = inner?.kind === 'number' || inner?.kind === 'text' || inner?.kind === 'word';
  return value && isLiteral ? writtenAt(file, value.span) : undefined;
}

/** What sets a name at the top of a file, or of those that it includes. */
async function bindingsIn(
  files: CodeFiles,
  file: CodeFile,
  name: string,
  seen: Set<CodeFile>,
): Promise<Binding[]> {
  if (seen.has(file)) return [];
  seen.add(file);
  const { root, packageChanges = [] } = file.facts;
  // PHP's `$$name = 1` is a change to `$*`.
  const isMeant = (change: { name: string }): boolean => [name, name[0] + ANY_KEY].includes(change.name);
  const bindings: Binding[] = [
    ...declaredIn(root, name).map(({ declaration }) => ({ file, at: declaration.at, keys: [], declaration })),
    ...packageChanges.filter(isMeant).map(({ at, keys }) => ({ file, at, keys })),
  ];
  for (const include of await includesFor(files, file, name))
    bindings.push(...(await bindingsThrough(files, file, include, name, seen)));
  return bindings;
}

/** What sets a name in any of the files that an include may mean. One that cannot be read may set any name. */
async function bindingsThrough(
  files: CodeFiles,
  includer: CodeFile,
  include: Include,
  name: string,
  seen: Set<CodeFile>,
): Promise<Binding[]> {
  const followed = await importedFile(files, includer, include);
  const bindings = followed ? await bindingsIn(files, followed, name, seen) : [];
  const others: string[] = [];
  // C's compiler takes the header beside the file, whatever others have its name.
  const isFirstChoice = include.specifier !== undefined && followed && followed.path === include.files[0];
  for (const ending of isFirstChoice ? [] : (include.endings ?? []))
    others.push(...(await pathsEndingIn(files, ending, name)));
  for (const path of followed || !include.overrides ? [] : include.files)
    if ((await files.endingIn(`/${path}`)).includes(path)) others.push(path);
  for (const path of others) {
    const file = await files.open(path);
    if (file) bindings.push(...(await bindingsIn(files, file, name, seen)));
    else if (maySet(await files.read(path), name))
      bindings.push({ file: includer, at: include.at, keys: [] });
  }
  return bindings;
}

/** For a file that is not parsed, such as a script without an extension. It may source yet another. */
function maySet(text: string | undefined, name: string): boolean {
  return (
    text === undefined || text.includes(name) || /(?:^|[;&|]|\bthen|\bdo)[ \t]*(?:\.|source) /m.test(text)
  );
}

/** An ending such as `*.php` fits too many files to parse, so there only those count whose text has `word`. */
async function pathsEndingIn(files: CodeFiles, ending: string, word: string): Promise<string[]> {
  const parts = ending.split(/\*+/);
  const end = parts.at(-1) ?? '';
  if (parts.length === 1) return files.endingIn(`/${ending}`);
  if (/^\*+\.\w+$/.test(ending)) return (await files.holding(end, word)).map(({ path }) => path);
  const pattern = new RegExp(`(?:^|/)${parts.map(escapeRegExp).join('[^/]*')}$`);
  return (await files.endingIn(end)).filter((path) => pattern.test(path));
}

// A value is certain only when exactly one binding can reach it. This finds the others, in included files.

import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { inTurn } from '../../../base/text/inTurn.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { ANY_KEY, type CodeFile, type CodeFiles, type Declaration, type Include } from '../model.js';
import { changesByImporters } from '../modules/goPackage.js';
import { importedFile } from '../modules/importedFile.js';
import { includesFor } from '../modules/includesFor.js';
import { declaredIn } from '../scopes.js';
import { whereIn, writtenAt } from '../written.js';
import type { Place, PlacedChange, Route } from './place.js';
import { Uncertain } from './value.js';

/** A statement that sets a top-level name, or may. Without a declaration it alters the value, or is out of sight. */
type Binding = PlacedChange & { declaration?: Declaration };

/** Adds what other files may do to a name's value. */
export function withOverrides(files: CodeFiles, place: Place): Promise<Place> {
  return place.declaration.isShared ? withPackageChanges(files, place) : withRivals(files, place);
}

const changesAmong = oncePer((siblings: CodeFile[]) =>
  siblings.flatMap((file) => file.facts.packageChanges?.map((change) => ({ ...change, file })) ?? []),
);

/** Adds what the other files of its package, and those that import it, do to a variable. */
async function withPackageChanges(files: CodeFiles, place: Place): Promise<Place> {
  const { file: own, declaration } = place;
  const byImporters = await changesByImporters(files, own, declaration.name);
  const bySiblings = changesAmong(await files.beside(own.path, declaration.name)).filter(
    ({ name, file }) =>
      name === declaration.name && file.path !== own.path && file.facts.package === own.facts.package,
  );
  return { ...place, changes: [...place.changes, ...byImporters, ...bySiblings] };
}

/** Counts it as a change when a file that the declaring one includes may give a top-level name another value. */
async function withRivals(files: CodeFiles, place: Place): Promise<Place> {
  const { file, scopes, declaration } = place;
  // A shell's function may declare a global.
  const isGlobal = scopes.length === 1 || file.facts.packageChanges?.some(({ at }) => at === declaration.at);
  if (!isGlobal || file.facts.globals) return place;
  const rivals: Binding[] = [];
  const above = new BindingSearch(files, declaration.name, [file]);
  const below = new BindingSearch(files, declaration.name, [file]);
  for (const include of file.facts.includes) {
    const isBelow = include.at > declaration.at;
    const mayComeFirst = declaration.branch || (declaration.isFallback && (!isBelow || include.branch));
    const mayReplace = isBelow && (include.overrides || declaration.isFallback);
    // A function that an earlier file defines may be called later.
    const mayAlter = include.overrides && file.facts.packageChanges;
    if (!mayComeFirst && !mayReplace && !mayAlter) continue;
    for (const binding of await (isBelow && !mayComeFirst ? below : above).through(file, include)) {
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

/** A fallback gives way to the files that include its own. */
export async function withIncluders({ files, entries }: Route, place: Place): Promise<Place> {
  const { file, scopes, declaration } = place;
  if (scopes.length !== 1 || !declaration.isFallback) return place;
  const search = new BindingSearch(files, declaration.name, [file]);
  const includers = [...entries].filter(({ facts }) => facts.includes.length > 0);
  return changedBy((await inTurn(includers, (includer) => search.in(includer))).flat(), place);
}

/** In a shell, `${A:-1}` reads the environment only if none of the files that run with this one sets `A`. */
export async function assertUnset({ files, entries }: Route, read: Place, name: string): Promise<void> {
  const own = literalIn(read.file, read.expression);
  const search = new BindingSearch(files, name, []);
  for (const entry of [...entries, read.file])
    for (const { file, at, declaration } of await search.in(entry))
      if (declaration && file !== read.file && (!own || literalIn(file, declaration.value) !== own))
        throw new Uncertain(`is not certain: ${name} is set at ${whereIn(file, at)}.`);
}

/** For a name that `includer` has from another file: adds what it, and all that it includes, do to the value. */
export async function withChangesBy(files: CodeFiles, includer: CodeFile, place: Place): Promise<Place> {
  if (place.scopes.length !== 1 || !includer.facts.packageChanges) return place;
  const bindings = await new BindingSearch(files, place.declaration.name, [place.file]).in(includer);
  const changes = bindings.filter(({ declaration }) => !declaration || declaration.isParameter);
  return changedBy(changes, place);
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
  const search = new BindingSearch(files, name, [includer, followed ?? includer]);
  return (await search.through(includer, include)).length > 0;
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
function literalIn(file: CodeFile, value: Place['expression']): string | undefined {
  const inner = value?.kind === 'environment' ? value.fallback : value;
  const isLiteral = inner?.kind === 'number' || inner?.kind === 'text' || inner?.kind === 'word';
  return value && isLiteral ? writtenAt(file, value.span) : undefined;
}

/** Finds what sets a top-level name. It enters no file twice, and none of `passedOver`. */
class BindingSearch {
  readonly #seen: Set<CodeFile>;

  constructor(
    readonly files: CodeFiles,
    readonly name: string,
    passedOver: CodeFile[],
  ) {
    this.#seen = new Set(passedOver);
  }

  /** In a file, and in those that it includes. */
  async in(file: CodeFile): Promise<Binding[]> {
    if (this.#seen.has(file)) return [];
    this.#seen.add(file);
    const { files, name } = this;
    const { root, packageChanges = [] } = file.facts;
    // PHP's `$$name = 1` is a change to `$*`.
    const isMeant = (change: { name: string }): boolean => [name, name[0] + ANY_KEY].includes(change.name);
    const declared = declaredIn(root, name).map(({ declaration }) => declaration);
    const included = await inTurn(await includesFor(files, file, name), (each) => this.through(file, each));
    return [
      ...declared.map((declaration) => ({ file, at: declaration.at, keys: [], declaration })),
      ...packageChanges.filter(isMeant).map(({ at, keys }) => ({ file, at, keys })),
      ...included.flat(),
    ];
  }

  /** In any of the files that an include may mean. One that cannot be read may set any name. */
  async through(includer: CodeFile, include: Include): Promise<Binding[]> {
    const { files, name } = this;
    const followed = await importedFile(files, includer, include);
    const bindings = followed ? await this.in(followed) : [];
    // C's compiler takes the header beside the file, whatever others have its name.
    const isFirstChoice = include.specifier !== undefined && followed && followed.path === include.files[0];
    const endings = isFirstChoice ? [] : (include.endings ?? []);
    const others = (await inTurn(endings, (ending) => pathsEndingIn(files, ending, name))).flat();
    for (const path of followed || !include.overrides ? [] : include.files)
      if ((await files.endingIn(`/${path}`)).includes(path)) others.push(path);
    for (const path of others) {
      const file = await files.open(path);
      if (file) bindings.push(...(await this.in(file)));
      else if (maySet(await files.read(path), name))
        bindings.push({ file: includer, at: include.at, keys: [] });
    }
    return bindings;
  }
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

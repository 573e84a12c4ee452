// Finds the declaration that a name in the code means, by the rules of scope.

import type { CodeFile, CodeFiles, Include } from '../model.js';
import { type Declared, declaredIn, isLocalScope, scopeOf } from '../scopes.js';
import { type Place, placeOf, placeOfFile } from './place.js';
import { Uncertain } from './value.js';

/** A declaration, and the parts of a dotted name that are left to look up in its value. */
export interface Match {
  place: Place;
  rest: readonly string[];
}

/** A name as it is used at a place: first in the scopes around it, then in the files that share their names. */
export async function lookUp(files: CodeFiles, from: Place, path: readonly string[]): Promise<Match> {
  const own = inScopesAround(from, path);
  if (own) return withOverrides(files, own);

  // A class or namespace may go on elsewhere, so each one around the place is tried as a prefix.
  const prefix = from.scopes.flatMap((scope) => (scope.name && !isFunction(scope) ? scope.name : []));
  for (let length = prefix.length; length >= 0; length--) {
    const match = await inFileOrRelated(files, from.file, [...prefix.slice(0, length), ...path], from);
    if (match) return match;
  }
  throw new Uncertain();
}

function isFunction(declaration: Place['declaration']): boolean {
  const scope = scopeOf(declaration);
  return scope !== undefined && isLocalScope(scope);
}

function inScopesAround(from: Place, path: readonly string[]): Match | undefined {
  const { file, scopes, expression } = from;
  let runsNow = file.facts.runsInOrder;
  for (let level = scopes.length - 1; level >= 0; level--) {
    const owner = scopes[level] as Place['declaration'];
    const scope = scopeOf(owner);
    if (!scope || scope.reach === 'nowhere' || (scope.reach === 'body' && level < scopes.length - 1))
      continue;
    const match = inScope(placeOf(owner, scopes.slice(0, level), from), path);
    if (expression && (match?.place.declaration.visibleFrom ?? 0) > expression.span[0]) continue;
    const isAbove = match && expression && match.place.declaration.span[1] <= expression.span[0];
    if (match && (isAbove || !runsNow || match.place.declaration.isParameter)) return match;
    // In a function, a later declaration makes the name local all the same. Elsewhere the outer one counts.
    if (match && isLocalScope(scope)) throw new Uncertain();
    if (scope.role === 'function') runsNow = false;
  }
  return undefined;
}

/** Follows a dotted name down through the scopes in a scope. One name may stand for several of those. */
export function inScope(owner: Place, [name = '', ...rest]: readonly string[]): Match | undefined {
  const scope = scopeOf(owner.declaration);
  const found = scope ? declaredIn(scope, name) : [];
  const placeFor = ({ declaration, through }: Declared): Place =>
    placeOf(declaration, [...owner.scopes, owner.declaration, ...through], owner);
  const valued = found.find(({ declaration: { value } }) => value && value.kind !== 'scope');
  if (valued) return { place: placeFor(valued), rest };
  for (const each of found) {
    const place = placeFor(each);
    const match = rest.length > 0 && scopeOf(each.declaration) ? inScope(place, rest) : { place, rest };
    if (match) return match;
  }
  return undefined;
}

/** A name at the top of a file, of a file that it includes, or of another in its package. */
export async function inFileOrRelated(
  files: CodeFiles,
  file: CodeFile,
  path: readonly string[],
  use?: Place,
): Promise<Match | undefined> {
  const own = inScope(placeOfFile(file), path);
  // A use in the same file has had its scopes searched, and may have passed over this one for a reason.
  const isPassedOver = use && own && isWithinScopes(own.place, use);
  if (own && !isPassedOver) return withOverrides(files, own);
  const included = await inIncludes(files, file.facts.includes, path, new Set([file.path]));
  if (included || file.facts.package === undefined) return included;

  const siblings = await files.beside(file.path, path.at(-1) ?? '');
  const matches = siblings.map((sibling) =>
    sibling.facts.package === file.facts.package ? inScope(placeOfFile(sibling), path) : undefined,
  );
  // The parts of one class share their private members.
  const match = onlyOne(
    matches.filter((match) => !match?.place.declaration.isPrivate || match.place.scopes.length > 1),
  );
  return match && withOverrides(files, match);
}

function isWithinScopes(found: Place, use: Place): boolean {
  return found.scopes.length === 1 || use.scopes.includes(found.scopes.at(-1) as Place['declaration']);
}

async function inIncludes(
  files: CodeFiles,
  includes: readonly Include[],
  path: readonly string[],
  seen: Set<string>,
): Promise<Match | undefined> {
  const matches: (Match | undefined)[] = [];
  for (const include of includes) {
    const file = await firstOf(files, include.files);
    if (!file || seen.has(file.path)) continue;
    seen.add(file.path);
    const match = inScope(placeOfFile(file), path);
    matches.push(
      match
        ? await withOverrides(files, match, seen)
        : await inIncludes(files, file.facts.includes, path, seen),
    );
  }
  return onlyOne(matches);
}

/** Two files that declare a name are alternatives, say for two platforms, and we cannot tell which counts. */
function onlyOne(matches: readonly (Match | undefined)[]): Match | undefined {
  const found = matches.filter((match) => match !== undefined);
  const valued = found.filter(({ place }) => place.expression);
  if (valued.length > 1) throw new Uncertain();
  return valued[0] ?? found[0];
}

/** Counts it as a change when a file that is included further down sets a top-level name again. */
export async function withOverrides(
  files: CodeFiles,
  match: Match,
  seen = new Set<string>(),
): Promise<Match> {
  const { file, scopes, declaration, changes } = match.place;
  if (declaration.isShared) return withPackageChanges(files, match);
  const later = file.facts.includes.filter(({ at, overrides }) => overrides && at > declaration.at);
  if (scopes.length !== 1 || later.length === 0 || file.facts.globals) return match;
  const other = await inIncludes(files, later, [declaration.name], new Set([...seen, file.path]));
  if (!other) return match;
  const change = { file: other.place.file, at: other.place.declaration.at, keys: [] };
  return { ...match, place: { ...match.place, changes: [...changes, change] } };
}

/** Adds what the other files of its package do to a variable. */
async function withPackageChanges(files: CodeFiles, match: Match): Promise<Match> {
  const { file, declaration } = match.place;
  const changes = [...match.place.changes];
  for (const sibling of await files.beside(file.path, declaration.name))
    for (const { name, ...change } of sibling.facts.packageChanges ?? [])
      if (name === declaration.name && sibling.facts.package === file.facts.package)
        changes.push({ ...change, file: sibling });
  return { ...match, place: { ...match.place, changes } };
}

export async function firstOf(files: CodeFiles, paths: readonly string[]): Promise<CodeFile | undefined> {
  for (const path of paths) {
    const file = await files.open(path);
    if (file) return file;
  }
  return undefined;
}

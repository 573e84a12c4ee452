// Finds the declaration that a name in the code means, by the rules of scope.

import { cached } from '../../../base/text/cached.js';
import { oncePer } from '../../../base/text/oncePer.js';
import type { CodeFile, CodeFiles, Declaration, Include, Span } from '../model.js';
import { importedFile } from '../modules/importedFile.js';
import { includesFor } from '../modules/includesFor.js';
import { type Declared, declaredIn, holds, isLocalScope, scopeOf } from '../scopes.js';
import { isRubyConstant, lookUpConstant } from './constants.js';
import { type Place, pathOf, placeOf, placeOfFile, placesAround } from './place.js';
import { maySetUnfollowed, withChangesBy, withOverrides } from './rivals.js';
import { Uncertain } from './value.js';

/** A declaration, and the parts of a dotted name that are left to look up in its value. */
export interface Match {
  place: Place;
  rest: readonly string[];
}

/** A dotted name that is looked for in a file. `use` is given where it stands in that file itself. */
interface Query {
  files: CodeFiles;
  file: CodeFile;
  path: readonly string[];
  use?: Place;
}

/** A name as it is used at a place: first in the scopes around it, then in the files that share their names. */
export async function lookUp(files: CodeFiles, from: Place, path: readonly string[]): Promise<Match> {
  if (isRubyConstant(from, path)) return lookUpConstant(files, from, path);
  const { file, scopes } = from;
  const query = (prefix: string[]): Query => ({ files, file, path: [...prefix, ...path], use: from });
  const own = inScopesAround(from, path);
  if (own) {
    // A namespace around the use may go on in an included file, where it can hide what is declared further out.
    for (const owner of file.facts.includes.length > 0 ? placesAround(from) : []) {
      const { declaration } = owner;
      if (owner.scopes.length === 0 || own.place.scopes.includes(declaration)) break;
      if (isFunction(declaration) || scopeOf(declaration)?.reach !== 'inside') continue;
      const nearer = await inIncludes(query(pathOf(owner)));
      if (nearer) return nearer;
    }
    return asUsedAt(files, own, from);
  }

  // A class or namespace may go on elsewhere, so each one around the place is tried as a prefix.
  const prefix = scopes.flatMap((scope) => (scope.name && !isFunction(scope) ? scope.name : []));
  for (let length = prefix.length; length >= 0; length--) {
    const match = await inFileOrRelated(query(prefix.slice(0, length)));
    if (match) return match;
  }
  throw new Uncertain();
}

/** Adds what other files may do to a name. One that is set under a condition is refused, unless its use is under the same. */
async function asUsedAt(files: CodeFiles, { place, rest }: Match, use?: Place): Promise<Match> {
  if (!isUnder(place.declaration.branch, use?.file === place.file ? use : undefined)) throw new Uncertain();
  return { place: await withOverrides(files, place), rest };
}

function isUnder(branch: Span | undefined, use: Place | undefined): boolean {
  return !branch || holds(branch, use?.expression?.span[0] ?? -1);
}

function isFunction(declaration: Declaration): boolean {
  const scope = scopeOf(declaration);
  return scope !== undefined && isLocalScope(scope);
}

function inScopesAround(from: Place, path: readonly string[]): Match | undefined {
  const { file, scopes, expression } = from;
  let runsNow = file.facts.runsInOrder;
  for (const owner of placesAround(from)) {
    const scope = scopeOf(owner.declaration);
    const isInnermost = owner.scopes.length === scopes.length - 1;
    if (!scope || scope.reach === 'nowhere' || (scope.reach === 'body' && !isInnermost)) continue;
    const match = inScope(owner, path);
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

/** Every file of a package may use a name, so they are searched once for each. */
const matchesAmong = oncePer((_siblings: CodeFile[]) => new Map<string, Match[]>());

/** A name at the top of a file, of a file that it includes, or of another in its package. */
export async function inFileOrRelated(query: Query): Promise<Match | undefined> {
  const { files, file, path, use } = query;
  const own = use ? inScope(placeOfFile(file), path) : exportedBy(file, path);
  // A use in the same file has had its scopes searched, and may have passed over this one for a reason.
  const isPassedOver = use && own && isWithinScopes(own.place, use);
  if (own && !isPassedOver) return asUsedAt(files, own, use);
  const included = await inIncludes(query);
  if (included) return { ...included, place: await withChangesBy(files, file, included.place) };
  return file.facts.package === undefined ? undefined : inPackage(query);
}

async function inPackage({ files, file, path, use }: Query): Promise<Match | undefined> {
  const siblings = await files.beside(file.path, path.at(-1) ?? '');
  const isOfPackage = ({ facts }: CodeFile): boolean => facts.package === file.facts.package;
  const declared = cached(matchesAmong(siblings), JSON.stringify([file.facts.package, path]), () =>
    siblings.filter(isOfPackage).flatMap((sibling) => inScope(placeOfFile(sibling), path) ?? []),
  );
  // The parts of one class share their private members.
  const isVisible = ({ place }: Match): boolean => !place.declaration.isPrivate || place.scopes.length > 1;
  const match = onlyOne(declared.filter(({ place }) => place.file.path !== file.path).filter(isVisible));
  return match && asUsedAt(files, match, use);
}

const setOf = oncePer((names: string[]) => new Set(names));

function exportedBy(file: CodeFile, path: readonly string[]): Match | undefined {
  const { exported } = file.facts;
  return exported && !setOf(exported).has(path[0] ?? '') ? undefined : inScope(placeOfFile(file), path);
}

function isWithinScopes(found: Place, use: Place): boolean {
  return found.scopes.length === 1 || use.scopes.includes(found.scopes.at(-1) as Declaration);
}

async function inIncludes(query: Query, seen = new Set([query.file.path])): Promise<Match | undefined> {
  const { files, file: includer, path, use } = query;
  const matches: (Match | undefined)[] = [];
  for (const include of await includesFor(files, includer, path[0] ?? '')) {
    if (await maySetUnfollowed(files, includer, include, path[0] ?? '')) throw new Uncertain();
    const file = await importedFile(files, includer, include);
    if (!file || seen.has(file.path)) continue;
    seen.add(file.path);
    const own = exportedBy(file, path);
    const match = own ? await asUsedAt(files, own) : await inIncludes({ files, file, path }, seen);
    if (match && !hasRun(include, use)) throw new Uncertain();
    matches.push(match);
  }
  return onlyOne(matches);
}

/** Whether a file is sure to have been included by the time that a name is used. */
function hasRun({ at, branch }: Include, use: Place | undefined): boolean {
  const runsNow = use?.file.facts.runsInOrder && !use.scopes.some(isFunction);
  return isUnder(branch, use) && !(runsNow && use.expression && use.expression.span[0] < at);
}

/** Two files that declare a name are alternatives, say for two platforms, and we cannot tell which counts. */
function onlyOne(matches: readonly (Match | undefined)[]): Match | undefined {
  const found = matches.filter((match) => match !== undefined);
  const valued = found.filter(({ place }) => place.expression);
  if (valued.length > 1) throw new Uncertain();
  return valued[0] ?? found[0];
}

// Ruby's constants are global: any file may open any module and add to it.

import type { CodeFile, CodeFiles, Expression, Include } from '../model.js';
import { opened, pathsEndingInAny } from '../modules/lookAround.js';
import { holds, isLocalScope, membersNamed, scopeOf } from '../scopes.js';
import type { Match } from './names.js';
import { codeAt, type Place, pathOf, placeIn, placeOfFile, placesAround, type Route } from './place.js';
import { Uncertain } from './value.js';

type Path = readonly string[];

export function isRubyConstant({ file }: Place, [name = '']: Path): boolean {
  return file.facts.globals === 'constants' && /^\p{Lu}/u.test(name);
}

/** Looks in the modules around the use, then in the ancestors of the innermost, and then at the top. */
export async function lookUpConstant(files: CodeFiles, use: Place, path: Path): Promise<Match> {
  const match = await new Search(files, use, path).resolve(use, path);
  if (!match) throw new Uncertain();
  return match;
}

/** Adds what other openings of its module do to a constant. */
export async function withOtherOpenings({ files, entries }: Route, found: Place): Promise<Place> {
  const { file, declaration } = found;
  if (!isRubyConstant(found, [declaration.name]) || scopeOf(declaration)) return found;
  const path = fullPath(found);
  const running = new Set([file, ...entries]);
  // An assignment that is sure to run replaces what the files required above it have set.
  const includes = [...running].flatMap((each) =>
    each.facts.includes.filter(({ at }) => each !== file || declaration.branch || at > declaration.at),
  );
  const changes = [...found.changes];
  for (const other of await withRequired(files, includes, running)) {
    for (const rival of declaredAt(placeOfFile(other), path))
      if (rival.declaration !== declaration && !isSameLiteral(rival, found))
        changes.push({ file: other, at: rival.declaration.at, keys: [] });
    for (const { name, at, keys } of other.facts.packageChanges ?? []) {
      // The change names the constant by the end of its path, and goes on with keys.
      const target = [name, ...keys];
      const length = target.indexOf(declaration.name) + 1;
      if (length > 0 && path.slice(-length).join() === target.slice(0, length).join())
        changes.push({ file: other, at, keys: target.slice(length) });
    }
  }
  return { ...found, changes };
}

function isSameLiteral(a: Place, b: Place): boolean {
  const isLiteral = ({ expression }: Place): boolean => /^(?:number|text|word)$/.test(expression?.kind ?? '');
  return isLiteral(a) && isLiteral(b) && codeAt(a) === codeAt(b);
}

class Search {
  /** The modules whose ancestors are being searched, which ends a cycle. */
  readonly #entered = new Set<string>();
  #related: Set<CodeFile> | undefined;

  constructor(
    readonly files: CodeFiles,
    readonly use: Place,
    readonly wanted: Path,
  ) {}

  async resolve(from: Place, [name = '', ...rest]: Path): Promise<Match | undefined> {
    const around = [...placesAround(from)].filter(({ scopes, declaration }) => {
      const scope = scopeOf(declaration);
      return scopes.length > 0 && scope?.role === 'container' && scope.reach === 'inside';
    });
    let place = name === 'Object' ? placeOfFile(from.file) : await this.#only(this.#inReach(around, name));
    for (const [index, key] of rest.entries()) {
      if (!place || !scopeOf(place.declaration)) return place && { place, rest: rest.slice(index) };
      place = await this.#only(this.#inModule(place, key));
    }
    return place && { place, rest: [] };
  }

  /** The first binding that is sure to be there. One that may not be counts only if there is no other. */
  async #only(bindings: AsyncIterable<Place>): Promise<Place | undefined> {
    let first: Place | undefined;
    for await (const place of bindings) {
      const { file, declaration } = place;
      if (first && first.declaration !== declaration && !isSameLiteral(first, place)) throw new Uncertain();
      first ??= place;
      const isReached = !declaration.branch || holds(declaration.branch, this.use.expression?.span[0] ?? 0);
      if (scopeOf(declaration) || (file === this.use.file && isReached)) break;
    }
    return first;
  }

  async *#inReach(around: readonly Place[], name: string): AsyncIterable<Place> {
    for (const module of around) yield* this.#declared(module, name);
    for (const module of around.slice(0, 1)) yield* this.#inherited(module, name);
    yield* this.#declared(placeOfFile(this.use.file), name);
  }

  async *#inModule(module: Place, name: string): AsyncIterable<Place> {
    yield* this.#declared(module, name);
    yield* this.#inherited(module, name);
  }

  async *#inherited(module: Place, name: string): AsyncIterable<Place> {
    const path = fullPath(module);
    const key = [...path, name].join();
    if (this.#entered.has(key)) return;
    this.#entered.add(key);
    for (const file of new Set([module.file, ...(await this.#filesFor(path))]))
      for (const opening of declaredAt(placeOfFile(file), path))
        for (const written of scopeOf(opening.declaration)?.ancestors ?? []) {
          if (written.kind !== 'name' || !this.#hasRun(file, written)) continue;
          const inside = { ...opening, scopes: [...opening.scopes, opening.declaration] };
          const ancestor = (await this.resolve(inside, written.path))?.place;
          if (ancestor && scopeOf(ancestor.declaration)) yield* this.#inModule(ancestor, name);
        }
  }

  /** The file that is open already comes first, so that the usual case reads no other. */
  async *#declared(module: Place, name: string): AsyncIterable<Place> {
    const path = [...fullPath(module), name];
    const hasRun = ({ file, declaration, expression }: Place): boolean =>
      expression?.kind === 'scope' || this.#hasRun(file, declaration);
    yield* membersOf(module, name).filter(hasRun);
    yield* declaredAt(placeOfFile(this.use.file), path).filter(hasRun);
    for (const file of await this.#filesFor(path)) yield* declaredAt(placeOfFile(file), path).filter(hasRun);
  }

  /** A method is called after its file has run. A block may be called at once, or later. */
  #hasRun(file: CodeFile, { span }: Pick<Expression, 'span'>): boolean {
    const { scopes, expression } = this.use;
    if (file !== this.use.file || !expression || span[1] <= expression.span[0]) return true;
    const local = scopes.flatMap((scope) => scopeOf(scope) ?? []).filter(isLocalScope);
    if (local.length > 0 && local.every(({ role }) => role === 'block')) throw new Uncertain();
    return local.length > 0;
  }

  /** The required files, those of the folder, and those that Rails would load for `Shop::LineItem`. */
  async #filesFor(path: Path): Promise<CodeFile[]> {
    const { files, use } = this;
    this.#related ??= new Set([
      ...(await withRequired(files, use.file.facts.includes, [use.file])),
      ...(await files.beside(use.file.path, this.wanted.at(-1) ?? '')),
    ]);
    // `Shop` needs no file of its own, so that of `Shop::LineItem` may be all that shows it.
    const position = this.wanted.indexOf(path.at(-1) ?? '');
    const inner = position < 0 ? [] : [...path, ...this.wanted.slice(position + 1, -1)];
    const endings = [path, path.slice(0, -1), inner].filter(({ length }) => length > 0).map(fileNameOf);
    return [...this.#related, ...(await opened(files, await pathsEndingInAny(files, endings)))];
  }
}

function fileNameOf(module: Path): string {
  const words = module.join('/').replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, '_');
  return `/${words.toLowerCase()}.rb`;
}

/** `known`, and every file that the includes may load, directly or not. */
async function withRequired(
  files: CodeFiles,
  includes: readonly Include[],
  known: Iterable<CodeFile>,
): Promise<Set<CodeFile>> {
  const found = new Set(known);
  const waiting = [...includes];
  for (const { files: exact, endings = [] } of waiting) {
    const possible = await Promise.all(endings.map((ending) => files.endingIn(`/${ending}`)));
    for (const file of await opened(files, [...exact, ...possible.flat()])) {
      if (!found.has(file)) waiting.push(...file.facts.includes);
      found.add(file);
    }
  }
  return found;
}

function fullPath(place: Place): Path {
  return pathOf(place).flatMap((name) => name.split('.'));
}

function membersOf(owner: Place, name: string): Place[] {
  return membersNamed(scopeOf(owner.declaration)?.members ?? [], name)
    .filter((member) => scopeOf(member)?.role !== 'function')
    .map((member) => placeIn(owner, member));
}

/** What is declared under a path, in any opening of the modules on the way, or as `Shop::MAX = 1`. */
function declaredAt(owner: Place, [name = '', ...rest]: Path): Place[] {
  if (rest.length === 0) return membersOf(owner, name);
  const inner = membersOf(owner, name).flatMap((module) => declaredAt(module, rest));
  return [...inner, ...membersOf(owner, [name, ...rest].join('.'))];
}

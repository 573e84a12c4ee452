import type { Source } from '../../../base/model/note.js';
import { lineIn } from '../../../base/text/lineAt.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { FACT_LIMITS } from '../limits.js';
import {
  ANY_KEY,
  type Change,
  type CodeFile,
  type CodeFiles,
  type Declaration,
  type Expression,
} from '../model.js';
import { defaultAmong, holds, scopeOf } from '../scopes.js';
import { shortened, whereIn, writtenAt } from '../written.js';
import { Uncertain } from './value.js';

export type PlacedChange = Change & { file: CodeFile };

/** An expression together with all that it takes to know what its names mean. */
export interface Place {
  file: CodeFile;
  /** The scopes around it, from the file's inward. */
  scopes: readonly Declaration[];
  /** The declaration that it is the value of, or a part of that. */
  declaration: Declaration;
  /** Undefined where no value is written. */
  expression: Expression | undefined;
  /** What later statements do to this value, or to its members. */
  changes: readonly PlacedChange[];
  /** How many names were followed to get here. */
  depth: number;
}

export interface Route {
  readonly files: CodeFiles;
  /** The files that names were followed from, starting with the one that the tag cites. */
  readonly entries: Iterable<CodeFile>;
}

/** A file as a whole, whose members are its top-level names. */
export function placeOfFile(file: CodeFile): Place {
  const value: Expression = { ...file.facts.root, span: [0, file.text.length] };
  const declaration = { name: '', at: 0, span: value.span, value };
  return { file, scopes: [], declaration, expression: value, changes: [], depth: 0 };
}

/** The place of a declaration that stands in `scopes` of the same file as `from`. */
export function placeOf(declaration: Declaration, scopes: readonly Declaration[], from: Place): Place {
  const { file, depth } = from;
  const changes = declaration.changes?.map((change) => ({ ...change, file })) ?? [];
  return { file, scopes, declaration, expression: declaration.value, changes, depth };
}

/** The place of a member of the scope, list or record at `owner`. */
export function placeIn(owner: Place, member: Declaration): Place {
  const { scopes, declaration, expression } = owner;
  return placeOf(member, expression?.kind === 'scope' ? [...scopes, declaration] : scopes, owner);
}

/** A file's own value, or else all its top-level names. */
export function wholeFile(file: CodeFile): Place {
  const own = defaultAmong(file.facts.root.members);
  return own ? placeIn(placeOfFile(file), own) : placeOfFile(file);
}

/** The scopes around a place, from the innermost to the file's. */
export function* placesAround(place: Place): Iterable<Place> {
  for (const [level, owner] of [...place.scopes.entries()].reverse())
    yield placeOf(owner, place.scopes.slice(0, level), place);
}

const scopesAmong = oncePer((members: Declaration[]) => members.filter(scopeOf));

/** The place of something that no scope lists. The scopes around it decide what its names mean. */
export function placeAround(file: CodeFile, declaration: Declaration): Place {
  const top = placeOfFile(file);
  const isAround = ({ span }: Declaration): boolean => holds(span, declaration.at);
  const scopes: Declaration[] = [];
  let scope: Declaration | undefined = top.declaration;
  for (; scope; scope = scopesAmong(scopeOf(scope)?.members ?? []).find(isAround)) scopes.push(scope);
  return placeOf(declaration, scopes, top);
}

/** A part of the expression at a place. */
export function partOf(place: Place, expression: Expression): Place {
  return { ...place, expression, changes: [] };
}

/** Where `from` leads, when it is only another name for `target`. */
export function reachedFrom(from: Place, target: Place): Place {
  if (from.depth >= FACT_LIMITS.references)
    throw new Uncertain(
      `depends on itself, or on a chain of more than ${FACT_LIMITS.references} names, at ${whereIs(from)}.`,
    );
  return { ...target, changes: [...from.changes, ...target.changes], depth: from.depth + 1 };
}

/** The changes of a list or record that concern one of its members, with that member's own. */
export function asMember(owner: Place, key: string, member: Place): Place {
  const inherited = owner.changes.flatMap(({ keys: [first, ...keys], ...change }) =>
    first === key || first === ANY_KEY ? { ...change, keys } : [],
  );
  return { ...member, changes: [...member.changes, ...inherited] };
}

/** Refuses a value that is broken, or is replaced later. With `whole`, a change to any of its members counts too. */
export function assertSettled({ file, declaration, expression, changes }: Place, whole: boolean): void {
  const { name, at, isBroken } = declaration;
  if (isBroken) throw new Uncertain(`rests on code that cannot be parsed, at ${whereIn(file, at)}.`);
  const hasMembers = expression?.kind !== 'number';
  const change = changes.find(({ keys }) => (whole && hasMembers) || keys.length === 0);
  if (change)
    throw new Uncertain(
      `is not certain: ${name || 'its value'} is set at ${whereIn(file, at)} and ${whereIn(change.file, change.at)}. Give the value a name that is set once.`,
    );
}

/** A declaration's name, after those of the scopes around it. */
export function pathOf({ scopes, declaration }: Place): string[] {
  return [...scopes, declaration].flatMap(({ name }) => name || []);
}

export function codeAt({ file, expression, declaration }: Place): string {
  return writtenAt(file, (expression ?? declaration).span);
}

export function whereIs({ file, declaration }: Place): string {
  return whereIn(file, declaration.at);
}

export function originOf({ file, declaration }: Place): { path: string; line: number } {
  return { path: file.path, line: lineIn(file, declaration.at) };
}

export function sourceAt(place: Place): Source {
  return { name: place.declaration.name, ...originOf(place), written: shortened(codeAt(place)) };
}

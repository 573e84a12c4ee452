import { oncePer } from '../../../base/text/oncePer.js';
import { FACT_LIMITS } from '../limits.js';
import { ANY_KEY, type Change, type CodeFile, type Declaration, type Expression } from '../model.js';
import { scopeOf } from '../scopes.js';
import { whereIn } from '../written.js';
import { Uncertain } from './value.js';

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
  changes: readonly (Change & { file: CodeFile })[];
  /** How many names were followed to get here. */
  depth: number;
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

const scopesAmong = oncePer((members: Declaration[]) => members.filter(scopeOf));

/** The place of something that no scope lists. The scopes around it decide what its names mean. */
export function placeAround(file: CodeFile, declaration: Declaration): Place {
  const top = placeOfFile(file);
  const holds = ({ span }: Declaration): boolean => span[0] <= declaration.at && declaration.at < span[1];
  const scopes: Declaration[] = [];
  let scope: Declaration | undefined = top.declaration;
  for (; scope; scope = scopesAmong(scopeOf(scope)?.members ?? []).find(holds)) scopes.push(scope);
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
      `depends on itself, or on a chain of more than ${FACT_LIMITS.references} names, at ${whereIn(from.file, from.declaration.at)}.`,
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

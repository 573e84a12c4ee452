// Without `computeValues`, a tag quotes what a declaration says. So `retries = 3` is 3 beside its setter, although
// nothing could be worked out from it. Only code that always replaces the value makes the quotation wrong.

import { extensionOf } from '../../base/text/paths.js';
import type { Evaluator } from './evaluate/evaluator.js';
import { type Place, type PlacedChange, placeOf } from './evaluate/place.js';
import { ifCertain } from './evaluate/value.js';
import { type Candidate, endingLike, endsIn, placeOfOwner, preferring } from './findCited.js';
import { ANY_KEY, type CodeFile, type Declaration, type Expression, type Span } from './model.js';
import { holds, isLocalScope, scopeOf } from './scopes.js';
import { literalValue } from './showValue.js';
import { writtenAt } from './written.js';

/** Where a statement stands. */
type Spot = Pick<PlacedChange, 'file' | 'at'>;

/** What a name may be cited without: `$gap`, `--gap`, `#size`, `this.size`. */
const OPTIONAL_MARKS = /(?<=^|\.)(?:[$@#]|--|this\.)/g;
const ASSIGNMENT = /^([\w$@.]+)\s*([-+*/|&]*)=(?!=)(.*)/;
const TYPE_ALIAS = /^[\w ]*\btype(?:alias)?\s+\w+\s*=\s*(.*?);?$/ds;

/** Where a name gets its first value. Undefined if several values fit, or if that one never counts. */
export async function findInitial(
  evaluator: Evaluator,
  file: CodeFile,
  name: string,
): Promise<Place | undefined> {
  const [first, ...others] = fitsFor(file, name.replaceAll('::', '.').replace(/^module\.exports\./, ''));
  if (!first || first.declaration.isBroken) return undefined;
  const spelling = ({ declaration }: Candidate): string => writtenAt(file, declaration.value?.span ?? [0, 0]);
  for (const other of others) {
    const isSame = spelling(other) === spelling(first) && (other.isLocal || other.path === first.path);
    // A script declares a name again with each assignment, as in `--force) force=true ;;`.
    const isLater = other.path === first.path && isDeferred({ file, at: other.declaration.at }, first);
    if (!isSame && !isLater) return undefined;
  }
  const declared = placeOf(first.declaration, first.owner.scopes, first.owner);
  const place = { ...declared, expression: quoted(file, first.declaration) };
  for (const candidate of [first, ...others.filter(({ path }) => path !== first.path)]) {
    const changes = await changesOf(evaluator, candidate);
    if (changes.some((change) => altersText(change, place, candidate) && alwaysFollows(change, candidate)))
      return undefined;
  }
  return place;
}

function fitsFor(file: CodeFile, wanted: string): Candidate[] {
  const paths = ({ path, shortPath }: Candidate): string[] =>
    [path, shortPath].flatMap((each) => [each, each.replace(OPTIONAL_MARKS, '')]);
  const lastName = wanted.slice(wanted.lastIndexOf('.') + 1);
  const fits = endingLike(file, lastName).filter(
    (candidate) =>
      candidate.declaration.name.endsWith(lastName) &&
      paths(candidate).some((path) => endsIn(path, wanted)) &&
      quoted(file, candidate.declaration),
  );
  return preferring(fits, wanted);
}

/** What stands after the name. An import, a counted member and the `a` of `{ a }` have nothing there. */
function quoted({ text }: CodeFile, { value, isImplicit, at, span }: Declaration): Expression | undefined {
  if (value?.kind !== 'scope') return isImplicit || value?.span[0] === at ? undefined : value;
  const type = TYPE_ALIAS.exec(text.slice(...span))?.indices?.[1];
  return type && { kind: 'unknown', span: [span[0] + type[0], span[0] + type[1]] };
}

/** The changes to a candidate and to what holds it, with keys that start at the candidate. */
async function changesOf(evaluator: Evaluator, { owner, keys }: Candidate): Promise<PlacedChange[]> {
  return ((await ifCertain(placeOfOwner(evaluator, owner))) ?? owner).changes
    .filter((change) => keys.every((key, index) => [key, ANY_KEY, undefined].includes(change.keys[index])))
    .map((change) => ({ ...change, keys: change.keys.slice(keys.length) }));
}

/** `app = express()` stays true after `app.set(…)`, and a macro stays what it was before its `#undef`. */
function altersText(change: PlacedChange, { expression }: Place, { owner }: Candidate): boolean {
  const { file, at, keys } = change;
  if (/^\s*(?:#\s*undef|del|unset)\b/.test(file.text.slice(lineStart(file, at), at + 6))) return false;
  const assignment = keys.length === 0 ? assignmentAt(change) : undefined;
  // A function's own variables are there to be counted up and filled.
  if (isInFunction(owner)) return assignment === 'replaces' && literalValue(expression) !== undefined;
  if (expression?.kind === 'list' || expression?.kind === 'record') return true;
  return assignment !== undefined || literalValue(expression) !== undefined;
}

/** Whether a change runs whenever the declaration has run, or is one of its alternatives. */
function alwaysFollows(change: Spot, candidate: Candidate): boolean {
  if (isDeferred(change, candidate)) return false;
  const { branches } = change.file.facts;
  const isInBlock = scopesBetween(change, candidate).length > 0;
  // A stylesheet marks no branches, and all its blocks count as such.
  if (!branches) return !isInBlock;
  const isOwnVariable = isInFunction(candidate.owner);
  if (isOwnVariable && isInBlock) return false;
  const isAlternative = !isOwnVariable && !isInBlock && assignmentAt(change) !== undefined;
  return isAlternative || !branches.some((span) => isBetween(span, change, candidate));
}

/** Whether a statement is in a function that may never be called, or shares its line with a condition. */
function isDeferred(spot: Spot, candidate: Candidate): boolean {
  const { file, at } = spot;
  const isCalledLater = (scope: Declaration): boolean =>
    scopeOf(scope)?.role === 'function' && !(scope.name === 'init' && extensionOf(file.path) === 'go');
  const start = lineStart(file, at);
  return (
    scopesBetween(spot, candidate).some(isCalledLater) ||
    /&&|\|\|/.test(file.text.slice(start, at)) ||
    (file.facts.branches ?? []).some((span) => span[0] >= start && span[0] < at && holds(span, at))
  );
}

function isInFunction({ scopes }: Place): boolean {
  return scopes.some((scope) => scopeOf(scope)?.role === 'function');
}

function scopesBetween(spot: Spot, candidate: Candidate): Declaration[] {
  const around = localScopesAt(spot.file.facts.root.members, spot.at);
  return around.filter(({ span }) => isBetween(span, spot, candidate));
}

/** Whether a stretch holds a statement, but not the declaration that it concerns. */
function isBetween(span: Span, { file, at }: Spot, { owner }: Candidate): boolean {
  return holds(span, at) && !(file === owner.file && holds(span, owner.declaration.at));
}

/** The functions and blocks around an offset. */
function localScopesAt(members: readonly Declaration[], at: number): Declaration[] {
  return members.flatMap((member) => {
    const scope = scopeOf(member);
    if (!scope) return [];
    // A class may be opened again further down, outside its span.
    if (!isLocalScope(scope)) return localScopesAt(scope.members, at);
    return holds(member.span, at) ? [member, ...localScopesAt(scope.members, at)] : [];
  });
}

/** How a statement assigns to a name, if it does. `a += 1` and `a = f(a)` build on the old value. */
function assignmentAt({ file, at }: Spot): 'replaces' | 'builds on' | undefined {
  const [, name, operator, rest = ''] = ASSIGNMENT.exec(file.text.slice(at, at + 200)) ?? [];
  if (!name) return undefined;
  return operator || rest.split(/[^\w$@]+/).includes(name) ? 'builds on' : 'replaces';
}

function lineStart({ text }: CodeFile, at: number): number {
  return text.lastIndexOf('\n', at) + 1;
}

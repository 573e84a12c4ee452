// C's expressions. A macro is replaced by its text before anything is grouped: after `#define A 1+2`, `A*3` is 7.

import { inTurn } from '../../../base/text/inTurn.js';
import { FACT_LIMITS } from '../limits.js';
import type { CodeFile, Declaration, Expression, Term } from '../model.js';
import { importedFile } from '../modules/importedFile.js';
import { declaredIn, scopeOf } from '../scopes.js';
import { writtenAt } from '../written.js';
import { calculateInC, type Token } from './calculateInC.js';
import type { Evaluator } from './evaluator.js';
import { convertNumber, numberOf } from './numbers.js';
import { assertSettled, type Place, partOf, placesAround } from './place.js';
import { attempt, ifCertain, Uncertain, type Value } from './value.js';

/** Macros that call each other can double the terms at each level. */
const MOST_TOKENS = 20 * FACT_LIMITS.nesting;

/** The terms of a macro or of an expression, with what a macro's parameters stand for. */
interface Body {
  place: Place;
  terms: readonly Term[];
  given?: ReadonlyMap<string, Token[]>;
}

export async function workOutTerms(evaluator: Evaluator, use: Place, terms: readonly Term[]): Promise<Value> {
  if (terms[0] === 'counted') {
    if (await followsMacro(evaluator, use)) throw new Uncertain();
    return evaluator.valueAt(partOf(use, terms[1] as Expression));
  }

  async function expand({ place, terms, given }: Body): Promise<Token[]> {
    const tokens: Token[] = [];
    for (let index = 0; index < terms.length; index++) {
      const term = terms[index] as Term;
      if (typeof term === 'string' || term.kind === 'type') tokens.push(term);
      else if (term.kind !== 'name') tokens.push(await evaluator.valueAt(partOf(place, term)));
      else if (given?.has(term.path.join())) tokens.push(...(given.get(term.path.join()) ?? []));
      else {
        // A name in a macro means what it means where the macro is used.
        const name = { ...term, span: place === use ? term.span : (use.expression ?? term).span };
        const named = await evaluator.step({ ...partOf(use, name), depth: place.depth });
        if (isRedefined(named, evaluator.entries)) throw new Uncertain();
        if (term.path.length === 1 && (await mayBeInherited(evaluator, use, named))) throw new Uncertain();
        if (named.declaration.isMacro && named.expression?.kind === 'scope') {
          const { parts, end } = argumentsAt(terms, index + 1);
          const values = await inTurn(parts, (part) => expand({ place, terms: part, given }));
          tokens.push(...(await expand(calledWith(named, values))));
          index = end;
        } else if (terms[index - 2] === 'sizeof' && terms[index + 1] === ')' && isPlainText(named)) {
          tokens.splice(-2, 2, numberOf(named.expression.text.length + 1, 'unsigned long'));
          index++;
        } else tokens.push(...(await tokensOf(named)));
      }
      if (tokens.length > MOST_TOKENS) throw new Uncertain();
    }
    return tokens;
  }

  async function tokensOf(named: Place): Promise<Token[]> {
    const { declaration, expression, scopes } = named;
    assertSettled(named, false);
    if (declaration.isMacro && expression) return expand({ place: named, terms: termsOf(expression) });
    if (expression?.kind === 'scope') {
      const { type } = declaration;
      if (!type) throw new Uncertain();
      if (typeof type === 'string') return [{ kind: 'type', type }];
      return tokensOf(await evaluator.follow(partOf(named, type)));
    }
    const value = await evaluator.valueAt(named);
    const owner = scopes.at(-1)?.value;
    if (value.kind !== 'number' || owner?.kind !== 'scope' || owner.role !== 'enum' || declaration.type)
      return [value];
    // An enum's member is an `int` if that holds it, however it is written.
    const asInt = await attempt(async () => convertNumber(value, 'i32'));
    return [asInt instanceof Uncertain ? value : asInt];
  }

  return calculateInC(await expand({ place: use, terms }));
}

/** Whether an enum's member is counted past a header's macro, which may stand for several members. */
async function followsMacro({ files }: Evaluator, { file, scopes, declaration }: Place): Promise<boolean> {
  const members = scopeOf(scopes.at(-1) ?? declaration)?.members ?? [];
  const counted = new Set<string>();
  for (let index = members.indexOf(declaration); members[index]?.isImplicit; index--)
    counted.add(members[index]?.name ?? '');
  const headers = new Set([file]);
  for (const header of headers) {
    const { root, includes } = header.facts;
    if (header !== file && root.members.some(({ name, isMacro }) => isMacro && counted.has(name)))
      return true;
    for (const include of includes) headers.add((await importedFile(files, header, include)) ?? file);
  }
  return false;
}

/** Whether a class between a use and the declaration that was found has a base that may hide that. */
async function mayBeInherited(evaluator: Evaluator, use: Place, found: Place): Promise<boolean> {
  if (found.declaration.isMacro) return false;
  for (const owner of placesAround(use)) {
    if (found.scopes.includes(owner.declaration)) break;
    if (await hasUnseenBase(evaluator, owner)) return true;
  }
  return false;
}

/** The standard library's classes have no constants that a project would name alike. */
async function hasUnseenBase(evaluator: Evaluator, owner: Place): Promise<boolean> {
  for (const base of scopeOf(owner.declaration)?.bases ?? []) {
    // A template is listed again without its arguments.
    if (base.kind === 'name' && /^std,|</.test(base.path.join())) continue;
    const found = await ifCertain(evaluator.follow(partOf(owner, base)));
    if (!found || (await hasUnseenBase(evaluator, found))) return true;
  }
  return false;
}

/** Whether another file on the way from the tag has its own macro of the name, which a header's macros would then use. */
function isRedefined({ file, declaration: { name, value } }: Place, entries: Iterable<CodeFile>): boolean {
  const differs = (entry: CodeFile, other: Declaration): boolean =>
    !value || writtenAt(entry, (other.value ?? other).span) !== writtenAt(file, value.span);
  const redefines = (entry: CodeFile): boolean =>
    declaredIn(entry.facts.root, name).some(({ declaration: own }) => own.isMacro && differs(entry, own));
  return [...entries].some((entry) => entry !== file && redefines(entry));
}

/** A macro for a string whose characters take one byte each. */
function isPlainText(place: Place): place is Place & { expression: { text: string } } {
  const { file, declaration, expression, changes } = place;
  const isText = expression?.kind === 'text' && file.text[expression.span[0]] === '"';
  return (
    isText && declaration.isMacro === true && changes.length === 0 && /^\p{ASCII}*$/u.test(expression.text)
  );
}

function termsOf(expression: Expression): readonly Term[] {
  return expression.kind === 'terms' ? expression.terms : [expression];
}

/** What stands between the commas in the brackets that open at `start`, and where they close. */
function argumentsAt(terms: readonly Term[], start: number): { parts: Term[][]; end: number } {
  const parts: Term[][] = [[]];
  for (let end = start + 1, depth = 0; terms[start] === '(' && end < terms.length; end++) {
    const term = terms[end] as Term;
    if (term === '(') depth++;
    if (term === ')' && depth-- === 0) return { parts: end === start + 1 ? [] : parts, end };
    if (term === ',' && depth === 0) parts.push([]);
    else parts.at(-1)?.push(term);
  }
  throw new Uncertain();
}

/** A macro with parameters is a scope of those, and of a last member that is its body. */
function calledWith(macro: Place, values: readonly Token[][]): Body {
  assertSettled(macro, true);
  const members = macro.expression?.kind === 'scope' ? macro.expression.members : [];
  const body = members.at(-1)?.value;
  if (!body || values.length !== members.length - 1) throw new Uncertain();
  return {
    place: { ...macro, scopes: [...macro.scopes, macro.declaration] },
    terms: termsOf(body),
    given: new Map(values.map((tokens, index) => [members[index]?.name ?? '', tokens])),
  };
}

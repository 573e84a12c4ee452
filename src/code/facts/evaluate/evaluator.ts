import type { Source } from '../../../base/model/note.js';
import { inTurn } from '../../../base/text/inTurn.js';
import { oncePer } from '../../../base/text/oncePer.js';
import { FACT_LIMITS } from '../limits.js';
import type { CodeFile, CodeFiles, Declaration, DeclaredType, Expression } from '../model.js';
import { packageIn } from '../modules/classFile.js';
import { importedFile } from '../modules/importedFile.js';
import { mayInherit } from '../modules/mayInherit.js';
import { defaultAmong, membersFor, scopeOf } from '../scopes.js';
import { countIn, durationOf } from './durations.js';
import { amongGlobals } from './globals.js';
import { inFileOrRelated, inScope, lookUp, type Match } from './names.js';
import { numberOf, showAmount } from './numbers.js';
import { convert, joined, operate, operateUnary } from './operate.js';
import {
  asMember,
  assertSettled,
  type Place,
  partOf,
  pathOf,
  placeIn,
  placeOf,
  placeOfFile,
  placesAround,
  type Route,
  reachedFrom,
  sourceAt,
  whereIs,
} from './place.js';
import { assertUnset } from './rivals.js';
import { workOutTerms } from './terms.js';
import { attempt, ifCertain, Uncertain, type Value } from './value.js';

/** A member of a list, record or enum. A list's key is the item's label, or else its position. */
export interface Member {
  key: string;
  place: Place;
}

const hasPlainItems = oncePer(
  (items: Declaration[]) => !items.some(({ name, isSpread }) => name || isSpread),
);

/** Works values out without running any code. Whatever is not certain throws `Uncertain`. One serves one tag. */
export class Evaluator implements Route {
  readonly #used = new Map<Declaration, Place>();
  readonly entries = new Set<CodeFile>();
  #steps = 0;
  /** Whether the fallback of an environment read was taken. */
  tookFallback = false;

  /** With `takesFallbacks`, every environment variable counts as unset. Without it, as unknown. */
  constructor(
    readonly files: CodeFiles,
    readonly takesFallbacks = false,
  ) {}

  /** The named declarations whose values have been used so far. */
  sources(): Source[] {
    return [...this.#used.values()].map(sourceAt);
  }

  async valueAt(place: Place): Promise<Value> {
    try {
      return await this.#typedValueAt(place);
    } catch (error) {
      if (error instanceof Uncertain) error.place ??= place;
      throw error;
    }
  }

  async #typedValueAt(place: Place): Promise<Value> {
    const { declaration, expression } = place;
    const isWholeValue = expression === declaration.value;
    if (isWholeValue && declaration.name && expression?.kind !== 'import') this.#used.set(declaration, place);
    const next = await this.#next(place);
    if (!next) assertSettled(place, true);
    const value = await (next ? this.valueAt(next) : this.compute(place));
    const isCharacter = value.kind === 'text' && value.isCharacter;
    if (expression?.heldAs === (isCharacter ? 'number' : 'character') && value.kind !== 'list')
      throw new Uncertain();
    return isWholeValue && declaration.type && value.kind === 'number'
      ? convert(value, await this.#underlying(place, declaration.type), place.file.facts.wraps)
      : value;
  }

  /** Follows the names of types to one that the language has built in. */
  async #underlying(place: Place, type: DeclaredType): Promise<Exclude<DeclaredType, Expression>> {
    if (typeof type === 'string') return type;
    const named = await this.follow(partOf(place, type));
    // A field without a value lends its type to what a record gives it.
    if ((named.expression && named.expression.kind !== 'scope') || !named.declaration.type)
      throw new Uncertain();
    return this.#underlying(named, named.declaration.type);
  }

  /** Follows names, members and imports to the expression that they stand for. */
  async follow(place: Place): Promise<Place> {
    const next = await this.#next(place);
    return next ? this.follow(next) : place;
  }

  /** Follows a name to its declaration and no further. That counts as used. */
  async step(place: Place): Promise<Place> {
    const next = await this.#next(place);
    if (!next) throw new Uncertain();
    if (next.declaration.isMacro) this.#used.set(next.declaration, next);
    return next;
  }

  async memberAt(start: Place, keys: readonly string[]): Promise<Place> {
    let place = start;
    for (const key of keys) {
      const member = await this.#member(await this.follow(place), key);
      if (!member) throw new Uncertain();
      place = member;
    }
    return place;
  }

  /** The members of a list, record or scope in their order, with spreads and computed keys worked out. */
  async membersOf(start: Place): Promise<Member[]> {
    const owner = await this.follow(start);
    assertSettled(owner, true);
    const { expression } = owner;
    if (!expression || !('members' in expression) || expression.kind === 'call') throw new Uncertain();
    this.#spend(expression.members.length);
    const members: Member[] = [];
    for (const declaration of expression.members) {
      const place = placeIn(owner, declaration);
      if (declaration.isSpread)
        for (const member of await this.#spread(place, expression.kind)) members.push(member);
      else members.push({ key: await this.#keyOf(place), place });
    }
    if (expression.kind === 'list')
      return members.map(({ place }, index) => ({ key: place.declaration.name || String(index), place }));
    // A repeated key keeps its first position and takes its last value.
    return [...new Map(members.map((member) => [member.key, member])).values()];
  }

  /** A list spread into a record, or the reverse, means something else in each language. */
  async #spread(place: Place, kind: Expression['kind']): Promise<Member[]> {
    const source = await this.follow(place);
    if (source.expression?.kind !== kind) throw new Uncertain();
    const members = await this.membersOf(source);
    if (kind === 'record' && members.some((member) => isRenumbered(place, member))) throw new Uncertain();
    return members;
  }

  #spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > FACT_LIMITS.steps)
      throw new Uncertain(`takes more than ${FACT_LIMITS.steps} steps to work out.`);
  }

  /** One step of `follow`. Undefined for an expression that is no reference. */
  async #next(place: Place): Promise<Place | undefined> {
    this.#spend(1);
    assertSettled(place, false);
    const { expression } = place;
    switch (expression?.kind) {
      case 'name':
        return this.#arrive(place, await this.#named(place, expression.path));
      case 'import': {
        const file = await importedFile(this.files, place.file, expression);
        if (!file) throw new Uncertain();
        return this.#arrive(place, { place: placeOfFile(file), rest: expression.path });
      }
      case 'member': {
        const key = keyText(await this.valueAt(partOf(place, expression.key)));
        const member = await this.#arrive(place, { place: partOf(place, expression.of), rest: [key] });
        const { keyType } = member.declaration;
        if (keyType && expression.keyType && keyType !== expression.keyType) throw new Uncertain();
        return member;
      }
      case 'environment':
        if (!this.takesFallbacks || !expression.fallback) throw new Uncertain();
        if (expression.isVariable) await assertUnset(this, place, expression.variable);
        this.tookFallback = true;
        return { ...place, expression: expression.fallback };
      default:
        return undefined;
    }
  }

  async #arrive(from: Place, { place, rest }: Match): Promise<Place> {
    this.entries.add(from.file);
    const start = reachedFrom({ ...from, changes: [] }, await amongGlobals(this, place));
    const target = reachedFrom(from, await this.memberAt(start, rest));
    const { name, span, isOverridable, isSymbol } = target.declaration;
    if (isOverridable) throw new Uncertain();
    return isSymbol && !from.declaration.isSymbol
      ? partOf(target, { kind: 'word', text: name, span })
      : target;
  }

  /** What a class inherits hides the names around the class. What a file imports with `*` comes last. */
  async #named(place: Place, path: readonly string[]): Promise<Match> {
    const declared = await attempt(() => lookUp(this.files, place, path));
    const [name = '', ...rest] = path;
    for (const owner of placesAround(place)) {
      const { file, scopes, declaration } = owner;
      const isFound = !(declared instanceof Uncertain);
      if (isFound && (scopes.length === 0 || declared.place.scopes.includes(declaration))) break;
      if (scopeOf(declaration)?.reach === 'nowhere') continue;
      const inherited = await this.#inherited(owner, name);
      if (inherited) return { place: inherited, rest };
      if (file.path.endsWith('.cs') && (await mayInherit(this.files, declaration, name)))
        throw new Uncertain();
    }
    if (declared instanceof Uncertain) throw declared;
    return declared;
  }

  /** A base that is not in the project is passed over. */
  async #inherited(owner: Place, key: string): Promise<Place | undefined> {
    for (const base of scopeOf(owner.declaration)?.bases ?? []) {
      const member = await ifCertain(this.memberAt(partOf(owner, base), [key]));
      if (!member || member.declaration.isPrivate) continue;
      if (member.declaration.isPackagePrivate && packageIn(member.file.text) !== packageIn(owner.file.text))
        continue;
      // A method does not hide a field.
      if (scopeOf(member.declaration)?.role !== 'function') return member;
    }
    return undefined;
  }

  /** Undefined when the owner is known to have no such member. */
  async #member(owner: Place, key: string): Promise<Place | undefined> {
    const member = await this.#declaredMember(owner, key);
    if (member) return asMember(owner, key, { ...member, depth: Math.max(owner.depth, member.depth) });
    assertSettled(asMember(owner, key, { ...owner, changes: [] }), true);
    return undefined;
  }

  async #declaredMember(owner: Place, key: string): Promise<Place | undefined> {
    const { expression } = owner;
    if (expression?.kind === 'scope') return this.#inScope(owner, key);
    if (expression?.kind === 'list') {
      const index = /^\d+$/.test(key) ? Number(key) : -1;
      const item = index >= 0 && hasPlainItems(expression.members) && expression.members[index];
      if (item) return placeIn(owner, item);
      const items = await this.membersOf({ ...owner, changes: [] });
      return (items.find((item) => item.key === key) ?? items[index])?.place;
    }
    if (expression?.kind !== 'record' && expression?.kind !== 'call') throw new Uncertain();

    const members = membersFor(expression.members, key);
    const byWrittenKey = members.findLast((member) => member.key && member.name === key);
    if (byWrittenKey && key) return placeIn(owner, byWrittenKey);

    // From the end, since a later member replaces an earlier one.
    for (const declaration of members.toReversed()) {
      const place = placeIn(owner, declaration);
      const found = await attempt(async () => {
        if (!declaration.isSpread) return (await this.#keyOf(place)) === key ? place : undefined;
        const member = await this.#member(await this.follow(place), key);
        if (member && isRenumbered(place, { key, place: member })) throw new Uncertain();
        return member;
      });
      const what = declaration.isSpread ? 'spread' : 'computed key';
      if (found instanceof Uncertain)
        throw new Uncertain(
          found.report ?? `is not certain: the ${what} at ${whereIs(place)} may replace it.`,
        );
      if (found) return found;
    }
    return undefined;
  }

  async #inScope(owner: Place, key: string): Promise<Place | undefined> {
    const { file, scopes, declaration, expression } = owner;
    const own = scopes.length > 0 ? inScope(owner, [key]) : undefined;
    const match = own ?? (await inFileOrRelated({ files: this.files, file, path: [...pathOf(owner), key] }));
    // A file that is one value, such as a JSON file, has that value's members, and is its own default export.
    const exported = expression?.kind === 'scope' && defaultAmong(expression.members);
    const whole = exported ? placeOf(exported, [declaration], owner) : undefined;
    if (!match && whole) return this.#member(await this.follow(whole), key);
    if (!match) return scopes.length > 0 ? this.#inherited(owner, key) : undefined;
    const counting = await amongGlobals({ files: this.files, entries: [...this.entries, file] }, match.place);
    const named = await this.memberAt({ ...counting, depth: owner.depth }, match.rest);
    // Beside `const A = 1`, `module.exports = { A: 2 }` gives importers another A.
    const target = whole && ((await ifCertain(this.follow(whole))) ?? whole);
    if (!whole || target?.expression?.kind !== 'record' || key === whole.declaration.name) return named;
    const rival = await this.#member(await this.follow(whole), key);
    if (rival && (await this.follow(rival)).declaration !== (await this.follow(named)).declaration)
      throw new Uncertain();
    return named;
  }

  async #keyOf(place: Place): Promise<string> {
    const { name, key } = place.declaration;
    return key ? keyText(await this.valueAt(partOf(place, key))) : name;
  }

  async #assertDistinct(set: Place): Promise<void> {
    const seen = new Set<string>();
    for (const { place } of await this.membersOf(set)) {
      // Two members of a C# enum are equal if their numbers are.
      const target = await this.follow(place);
      const isNumbered = target.declaration.isSymbol && target.file.path.endsWith('.cs');
      const value = await this.valueAt(
        isNumbered ? { ...target, expression: target.declaration.value } : place,
      );
      const key = value.kind === 'duration' ? String(countIn(value, 'nanosecond')) : keyText(value);
      if (seen.has(key)) throw new Uncertain();
      seen.add(key);
    }
  }

  /** The value of an expression that is no reference. */
  protected async compute(place: Place): Promise<Value> {
    const { expression } = place;
    const valueOfPart = (part: Expression): Promise<Value> => this.valueAt(partOf(place, part));
    switch (expression?.kind) {
      case 'number': {
        const { digits, type, unit, spelling } = expression;
        return { ...numberOf(digits, type, unit), spelling };
      }
      case 'text':
        return { kind: 'text', text: expression.text, isCharacter: expression.isCharacter };
      case 'word':
        return { kind: 'word', text: expression.text };
      case 'list': {
        const items = await inTurn(await this.membersOf(place), (member) => this.valueAt(member.place));
        if (expression.isSet) await this.#assertDistinct(place);
        return { kind: 'list', items };
      }
      case 'unary':
        return operateUnary(expression.operator, await valueOfPart(expression.operand));
      case 'binary': {
        const { operator, left, right } = expression;
        return operate(operator, await valueOfPart(left), await valueOfPart(right));
      }
      case 'terms':
        return workOutTerms(this, place, expression.terms);
      case 'join':
        return joined(await inTurn(expression.parts, valueOfPart));
      case 'convert': {
        const operand = await valueOfPart(expression.operand);
        if (expression.from && !(operand.kind === 'number' && operand.type === expression.from))
          throw new Uncertain();
        return convert(operand, await this.#underlying(place, expression.type));
      }
      case 'duration': {
        const count = await valueOfPart(expression.operand);
        if (count.kind !== 'number' && count.kind !== 'duration') throw new Uncertain();
        return count.kind === 'number' ? durationOf(count, expression.unit) : count;
      }
      case 'count': {
        const duration = await valueOfPart(expression.operand);
        return duration.kind === 'duration' ? numberOf(countIn(duration, expression.unit), 'f64') : duration;
      }
      default:
        throw new Uncertain();
    }
  }
}

/** PHP's spread gives new numbers to the keys that are numbers. Its reader cannot see those of another file. */
function isRenumbered({ file }: Place, { key, place }: Member): boolean {
  return file.path.endsWith('.php') && place.file !== file && /^-?\d+$/.test(key);
}

function keyText(value: Value): string {
  if (value.kind === 'number') return showAmount(value);
  if (value.kind === 'text' || value.kind === 'word') return value.text;
  throw new Uncertain();
}

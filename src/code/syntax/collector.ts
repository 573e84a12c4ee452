import { groupBy } from '../../base/text/groupBy.js';
import { joinPath, parentOf } from '../../base/text/paths.js';
import { FACT_LIMITS } from '../facts/limits.js';
import {
  ANY_KEY,
  type Declaration,
  type Expression,
  type FileFacts,
  type Reach,
  type Scope,
  type Span,
} from '../facts/model.js';
import { declaredIn, membersFor, membersNamed } from '../facts/scopes.js';
import { writtenAt } from '../facts/written.js';
import { NestingError } from './nestingError.js';

/** A syntax node, or anything else with a place in the text. */
export interface Stretch {
  startIndex: number;
  endIndex: number;
}

export function spanOf({ startIndex, endIndex }: Stretch): Span {
  return [startIndex, endIndex];
}

/** A statement that alters a name. It is matched to its declaration at the end, since that may come later. */
interface PendingChange {
  scope: Collector;
  path: string[];
  at: number;
  isMutation: boolean;
  /** It was inferred from a write through another name, so it counts only where a list or record can take it. */
  isInferred?: boolean;
}

type Valued = Declaration & { value: Expression };

interface FileInProgress {
  path: string;
  text: string;
  facts: FileFacts;
  scopes: Scope[];
  changes: PendingChange[];
}

/** Gathers the declarations of one scope while a language's reader walks a file. */
export class Collector {
  readonly #depth: number;
  readonly #reopened = new Map<string, Collector>();

  private constructor(
    readonly file: FileInProgress,
    readonly scope: Scope,
    /** Empty for the file and for a block. */
    readonly name: string,
    readonly parent?: Collector,
  ) {
    this.#depth = parent ? parent.#depth + 1 : 0;
    if (this.#depth > FACT_LIMITS.scopes) throw new NestingError();
  }

  static forFile(path: string, text: string): Collector {
    const root: Scope = { kind: 'scope', role: 'container', reach: 'inside', members: [] };
    const facts = { root, comments: [], includes: [], environment: [] };
    return new Collector({ path, text, facts, scopes: [root], changes: [] }, root, '');
  }

  get top(): Collector {
    return this.parent?.top ?? this;
  }

  /** What this scope has last declared under a name. */
  own(name: string): Declaration | undefined {
    return membersNamed(this.scope.members, name).at(-1);
  }

  /** What the nearest scope that has a name so far has last declared under it. */
  lookUp(name: string): Declaration | undefined {
    return this.own(name) ?? this.parent?.lookUp(name);
  }

  /** What it has first declared under it, which may be in a scope that reaches outside. */
  lookUpFirst(name: string): Declaration | undefined {
    return declaredIn(this.scope, name)[0]?.declaration ?? this.parent?.lookUpFirst(name);
  }

  declare(declaration: Declaration): Declaration {
    this.scope.members.push(declaration);
    return declaration;
  }

  /** Declares a parameter or loop variable, so that an outer constant of that name is not mistaken for it. */
  hide(name: string, node: Stretch): void {
    this.declare({ name, at: node.startIndex, span: spanOf(node), isParameter: true });
  }

  /** Declares a scope inside this one, and returns its collector. */
  open(name: string, node: Stretch, role: Scope['role'], reach: Reach = 'inside'): Collector {
    const value: Scope & Expression = { kind: 'scope', role, reach, members: [], span: spanOf(node) };
    this.declare({ name, at: node.startIndex, span: spanOf(node), value });
    this.file.scopes.push(value);
    return new Collector(this.file, value, name, this);
  }

  /** Like `open`, but goes on with this scope's earlier one of that name, if `reopen` made it. */
  reopen(name: string, node: Stretch, role: Scope['role'], reach?: Reach): Collector {
    const inner = this.#reopened.get(name) ?? this.open(name, node, role, reach);
    this.#reopened.set(name, inner);
    return inner;
  }

  /** This scope or the nearest around it that passes the test, or else the file's. */
  nearest(test: (scope: Scope) => boolean): Collector {
    return test(this.scope) ? this : (this.parent?.nearest(test) ?? this);
  }

  /** Records `A = 2` or `A.b += 1`, where `path` is `A` or `A.b`. Unless `isExact`, it is the same as `mutate`. */
  assign(path: string[], { startIndex: at }: Stretch, isExact = true): void {
    this.file.changes.push({ scope: this, path, at, isMutation: !isExact || path.length > 1 });
  }

  /** Records `A.push(1)` or `A[i] = 1`, where `path` is `A`. What `A` is another name for changes too. */
  mutate(path: string[], node: Stretch): void {
    this.assign(path, node, false);
  }

  /** Records that another name was used to replace the value at `path`. */
  changeShared(path: string[], at: number): void {
    this.file.changes.push({ scope: this, path, at, isMutation: false, isInferred: true });
  }

  /** A path from the project folder, for one that is relative to this file. */
  beside(relative: string): string {
    return joinPath(parentOf(this.file.path), relative);
  }

  finish(): FileFacts {
    const { facts, scopes, changes } = this.file;
    facts.comments.sort(([a], [b]) => a - b);
    for (const scope of scopes) this.#markRepeated(scope);
    for (const change of changes) change.scope.#record(change, new Set());
    return facts;
  }

  /** A name that is declared twice with different values has no certain one. */
  #markRepeated({ members }: Scope): void {
    const valued = members.filter(({ name, value }) => name && value && value.kind !== 'scope') as Valued[];
    for (const [first, ...others] of groupBy(valued, ({ name }) => name).values()) {
      if (!first || others.length === 0) continue;
      const written = writtenAt(this.file, first.value.span);
      const other = others.find(({ value }) => writtenAt(this.file, value.span) !== written);
      if (other) addChange(first, other.at, []);
    }
  }

  /** Looks outward for the declaration that a change concerns. `seen` ends a cycle of aliases. */
  #record(change: PendingChange, seen: Set<Declaration>): void {
    const [name = '', ...keys] = change.path;
    const { reach } = this.scope;
    const isVisible = reach !== 'nowhere' && (reach !== 'body' || change.scope === this);
    const declared = isVisible ? declaredIn(this.scope, name) : [];
    const found = declared.filter(({ declaration }) => (declaration.visibleFrom ?? 0) <= change.at);
    if (found.length === 0 && this.parent) this.parent.#record(change, seen);
    else if (found.length === 0) this.file.facts.packageChanges?.push({ name, at: change.at, keys });
    for (const { declaration } of found) this.#recordOn(declaration, keys, change, seen);
  }

  #recordOn(declaration: Declaration, keys: string[], change: PendingChange, seen: Set<Declaration>): void {
    if (seen.has(declaration)) return;
    seen.add(declaration);
    const { value } = declaration;
    const [key, ...rest] = keys;
    if (value?.kind === 'scope') {
      for (const member of key === undefined ? [] : declaredIn(value, key))
        this.#recordOn(member.declaration, rest, change, seen);
      return;
    }
    if (change.isInferred && !hasRoomFor(value, keys, this.file.path.endsWith('.rb'))) return;
    addChange(declaration, change.at, keys);
    if (change.isMutation && value?.kind === 'name')
      this.#record({ ...change, scope: this, path: [...value.path, ...keys] }, seen);
  }
}

function addChange(declaration: Declaration, at: number, keys: string[]): void {
  declaration.changes ??= [];
  declaration.changes.push({ at, keys });
}

/** Whether all keys but the last lead to a list or record, or to a name that may stand for one. */
function hasRoomFor(value: Expression | undefined, keys: readonly string[], isTextMutable: boolean): boolean {
  const [key, ...rest] = keys;
  if (!value || key === undefined) return false;
  if (value.kind === 'text' || value.kind === 'join') return isTextMutable;
  if (value.kind === 'binary' && /^[+|]$/.test(value.operator))
    return [value.left, value.right].every((side) => hasRoomFor(side, [ANY_KEY], isTextMutable));
  if (!('members' in value)) return /^(?:name|member|import)$/.test(value.kind);
  if (rest.length === 0) return true;
  const { members } = value;
  const candidates = key === ANY_KEY ? members : [key, ''].flatMap((name) => membersFor(members, name));
  const mayBeMeant = ({ name }: Declaration): boolean => key === ANY_KEY || name === key || name === '';
  return candidates.some(
    (member) => member.isSpread || (mayBeMeant(member) && hasRoomFor(member.value, rest, isTextMutable)),
  );
}

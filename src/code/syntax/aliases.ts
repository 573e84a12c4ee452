// A write through a name that came from a list or record changes that list or record. One rule serves all
// languages that share such values instead of copying them.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import { oncePer } from '../../base/text/oncePer.js';
import { ANY_KEY, type Scope } from '../facts/model.js';
import { declaredIn } from '../facts/scopes.js';
import { type Bind, bindParameters, bindTarget, targetOf } from './bindings.js';
import type { Collector } from './collector.js';
import {
  accessIn,
  CALL,
  callbackOf,
  callIn,
  memberOf,
  type Origin,
  originsOf,
  subjectOf,
} from './origins.js';
import { partsOf } from './readTree.js';

const ASSIGNMENT =
  /^(?:(?:augmented_|operator_)?assignment(?:_expression|_statement)?|update_expression|(?:inc|dec|delete)_statement)$/;
const DECLARATION =
  /^(?:variable_declarator|short_var_declaration|var_spec|named_expression|init_declarator|property_declaration|public_field_definition|(?:typed_)?default_parameter|required_parameter|optional_parameter|is_pattern_expression|instanceof_expression)$/;
const LOOP =
  /^(?:for|for_statement|for_in_statement|for_in_clause|enhanced_for_statement|foreach_statement|for_range_loop|range_clause)$/;
const RETURN = /^(?:return|return_statement|jump_expression)$/;
/** A language's reader knows its own such methods, but looks for them only straight after a name. */
const MUTATING_METHOD = /^(?:push|append|extend|unshift|[aA]dd|put|set|update|[cC]lear|[rR]emove|\w+!)$/;
const SELF = /^(?:this|self|cls)$/;
const AFTER_CALL = /\)[\s?!&]*\./;
/** Past this many different writes through one name, any part of its sources counts as changed. */
const MOST_WRITES = 16;

interface Visited {
  node: Node;
  scope: Collector;
}

/** A name or parameter, with each place where it is given a value. */
interface Binding {
  sources: { scope: Collector; origins(): Origin[] }[];
  /** The paths that were written through it. */
  writes: Set<string>;
}

/**
 * What has a binding:
 * - A scope has variables, by name.
 * - The id of a callback's node has parameters, by name, since not every reader gives those a scope.
 * - The name of a function has arguments, by position.
 */
type Owner = Collector | number | string;

/** The value at `path` is replaced. With `isDeep`, the path is too short, so the write reaches through copies too. */
interface Write {
  scope: Collector;
  path: string[];
  isDeep: boolean;
  /** Where the first name of the path stands. */
  from: number;
  /** The statement that writes. */
  at: number;
}

const roles = new Map<string, RegExp | null>();

function roleOf(type: string): RegExp | null {
  const all = [ASSIGNMENT, CALL, DECLARATION, LOOP, RETURN];
  return cached(roles, type, () => all.find((role) => role.test(type)) ?? null);
}

export function concernsAliases(type: string): boolean {
  return roleOf(type) !== null;
}

export class Aliases {
  readonly #visited: Visited[] = [];
  readonly #writes: Write[] = [];
  readonly #bindings = new Map<Owner, Map<string | number, Binding>>();
  readonly #parameterNames = new Set<string>();

  constructor(readonly root: Node) {}

  /** `isChange` says that the language's reader took the node for one. */
  visit(node: Node, type: string, scope: Collector, isChange: boolean): void {
    const role = roleOf(type);
    if (role) this.#visited.push({ node, scope });
    if (role === CALL) {
      const call = isChange || isAfterCall(node, scope) ? callIn(node) : undefined;
      const isChained = /\)[\s?!]*$/.test(call?.receiver?.text ?? '');
      if (call && (isChange || (isChained && MUTATING_METHOD.test(call.name))))
        this.#write(originsOf(subjectOf(call)), ANY_KEY, node, scope);
    } else if (role === ASSIGNMENT || (isChange && !role)) this.#assign(node, scope);
  }

  /** Records each write on all that it reaches. The tree must still be there. */
  finish(): void {
    if (this.#writes.length > 0) for (const visited of this.#visited) this.#index(visited);
    for (let write = this.#writes.pop(); write; write = this.#writes.pop()) {
      write.scope.changeShared(write.path, write.at);
      for (const binding of this.#bindingsOf(write)) this.#follow(write, binding);
    }
  }

  #assign(node: Node, scope: Collector): void {
    const left = targetOf(node);
    const operator = scope.file.text.slice(left?.endIndex, node.lastNamedChild?.startIndex).trim();
    // Ruby's `<<`, and `+=` in Python and Kotlin, alter a list in place.
    const isInPlace =
      operator === '<<' || (/^(?:augmented_)?assignment$/.test(node.type) && mayExtend(operator, node));
    if (isInPlace) this.#write(originsOf(left), ANY_KEY, node, scope);
    for (const target of left && /_list$/.test(left.type) ? partsOf(left) : [left]) {
      const access = target && accessIn(target);
      // Setting a list's length drops items.
      if (access) this.#write(originsOf(access.of), access.key.replace(/^length$/, ANY_KEY), node, scope);
    }
  }

  /** What is new, such as a copy, has nothing to pass on. */
  #write(containers: readonly Origin[], key: string, node: Node, scope: Collector): void {
    for (const { path, within, at: from } of containers)
      if (within.length === 0)
        this.#writes.push({ scope, path: [...path, key], isDeep: false, from, at: node.startIndex });
  }

  #bindingsOf({ scope, path: [name = ''], from }: Write): Binding[] {
    const around = this.#parameterNames.has(name) ? nodesAround(from, this.root) : [];
    const holder = holderOf(name, scope);
    return [
      ...around.map(({ id }) => this.#bindings.get(id)?.get(name)),
      this.#bindings.get(holder)?.get(name),
      this.#bindings.get(holder.name)?.get(parametersOf(holder.scope).indexOf(name)),
    ].flatMap((binding) => binding ?? []);
  }

  #bind(owner: Owner, key: string | number, scope: Collector, origins: () => Origin[]): void {
    const owned = cached(this.#bindings, owner, () => new Map<string | number, Binding>());
    const { sources } = cached(owned, key, (): Binding => ({ sources: [], writes: new Set() }));
    sources.push({ scope, origins: once(origins) });
  }

  #follow({ path: [, ...keys], isDeep: wasDeep, at }: Write, { sources, writes }: Binding): void {
    const isDeep = wasDeep || writes.size >= MOST_WRITES;
    const seen = isDeep ? '' : JSON.stringify(keys);
    if (writes.has(seen)) return;
    writes.add(seen);
    const key = isDeep ? ANY_KEY : (keys.at(-1) ?? ANY_KEY);
    for (const { scope, origins } of sources) {
      const containers = isDeep ? origins() : keys.slice(0, -1).reduce(memberOf, origins());
      for (const { path, within, at: from } of containers)
        if (isDeep || within.length === 0)
          this.#writes.push({ scope, path: [...path, key], isDeep, from, at });
    }
  }

  #index({ node, scope }: Visited): void {
    const role = roleOf(node.type);
    const bind: Bind = (name, origins) => this.#bind(holderOf(name, scope), name, scope, origins);
    if (role === CALL) this.#indexCall(node, scope);
    else if (role === RETURN) {
      const { name } = scope.nearest(({ role }) => role === 'function');
      bind(`${name}()`, () => originsOf(node.lastNamedChild));
    } else bindTarget(node, role === LOOP, bind);
  }

  #indexCall(node: Node, scope: Collector): void {
    const call = callIn(node);
    const isOwn = !call.receiver || SELF.test(call.receiver.text);
    if (isOwn && call.name)
      for (const [position, argument] of call.given.entries())
        this.#bind(call.name, position, scope, () => originsOf(argument));

    const callback = callbackOf(node);
    if (!callback) return;
    bindParameters(callback, call, (name, origins) => {
      this.#parameterNames.add(name);
      this.#bind(callback.id, name, scope, origins);
    });
  }
}

const parametersOf = oncePer(({ role, members }: Scope) => {
  const names =
    role === 'function' ? members.flatMap(({ name, isParameter }) => (isParameter ? name : [])) : [];
  return names.filter((name) => !SELF.test(name));
});

/** The scope whose declaration a name means, or else the file's. All methods mean the same by `self`. */
function holderOf(name: string, scope: Collector): Collector {
  return scope.nearest(
    (each) => !SELF.test(name) && each.reach !== 'nowhere' && declaredIn(each, name).length > 0,
  );
}

/** `a += b`, where `a` may be a list or dictionary. Python adds no single number or text to one. */
function mayExtend(operator: string, node: Node): boolean {
  return /^[-+|]=$/.test(operator) && !/^(?:integer|float|string)$/.test(node.lastNamedChild?.type ?? '');
}

/** The nodes that hold the character at an offset, from the outside in. */
function nodesAround(offset: number, root: Node): Node[] {
  const innermost = root.descendantForIndex(offset, offset + 1) ?? root;
  const nodes = [root];
  for (let node = root; !node.equals(innermost); nodes.push(node))
    node = node.childWithDescendant(innermost) ?? innermost;
  return nodes;
}

/** Whether this may be `a.b().c()`. It is told from the text, since most calls are not. */
function isAfterCall({ startIndex, endIndex }: Node, { file }: Collector): boolean {
  return AFTER_CALL.test(file.text.slice(startIndex, Math.min(endIndex, startIndex + 500)));
}

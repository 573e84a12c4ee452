// A write through a name that came from a list or record changes that list or record. One rule serves all
// languages that share such values instead of copying them.

import type { Node } from 'web-tree-sitter';
import { cached } from '../../base/text/cached.js';
import { once } from '../../base/text/once.js';
import { ANY_KEY, type Scope } from '../facts/model.js';
import { declaredIn } from '../facts/scopes.js';
import type { Collector } from './collector.js';
import {
  accessIn,
  CALL,
  callbackOf,
  callIn,
  inside,
  keyIn,
  memberOf,
  NAME,
  type Origin,
  originsOf,
  shallowCopyOf,
  subjectOf,
} from './origins.js';
import { partsOf } from './readTree.js';

const ASSIGNMENT =
  /^(?:(?:augmented_|operator_)?assignment(?:_expression|_statement)?|update_expression|(?:inc|dec|delete)_statement)$/;
const DECLARATION =
  /^(?:variable_declarator|short_var_declaration|var_spec|named_expression|init_declarator|property_declaration|public_field_definition|(?:typed_)?default_parameter|required_parameter|optional_parameter|is_pattern_expression|instanceof_expression)$/;
/** `a is Plan b` and `a instanceof Plan b` give the value first, and then its new name. */
const TYPE_TEST = /^(?:is_pattern|instanceof)_expression$/;
const LOOP =
  /^(?:for|for_statement|for_in_statement|for_in_clause|enhanced_for_statement|foreach_statement|for_range_loop|range_clause)$/;
const RETURN = /^(?:return|return_statement|jump_expression)$/;
/** A language's reader knows its own such methods, but looks for them only straight after a name. */
const MUTATING_METHOD = /^(?:push|append|extend|unshift|[aA]dd|put|set|update|[cC]lear|[rR]emove|\w+!)$/;
const SELF = /^(?:this|self|cls)$/;
const TAKES_APART = /^(?:(?:array|list|tuple)_pattern|pattern_list|left_assignment_list)$/;
const AFTER_CALL = /\)[\s?!&]*\./;
/** These hand their callback the receiver itself, and not its members. */
const PASSES_ITSELF = /^(?:tap|then|let|also|takeIf|ifPresent)$/;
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

/** By their owner, and then by their name or position in it. */
type Bindings<Owner, Key> = Map<Owner, Map<Key, Binding>>;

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
  /** By the scope that has the name. */
  readonly #variables: Bindings<Collector, string> = new Map();
  /** A callback's parameters have no scope in every reader, so they go by the id of its node. */
  readonly #parameters: Bindings<number, string> = new Map();
  readonly #parameterNames = new Set<string>();
  /** By the name of the function that is called. */
  readonly #arguments: Bindings<string, number> = new Map();
  readonly #signatures = new Map<Scope, string[]>();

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
      ...around.map(({ id }) => this.#parameters.get(id)?.get(name)),
      this.#variables.get(holder)?.get(name),
      this.#arguments.get(holder.name)?.get(this.#positionOf(name, holder)),
    ].flatMap((binding) => binding ?? []);
  }

  /** Among the parameters of a function, or -1. */
  #positionOf(name: string, { scope }: Collector): number {
    if (scope.role !== 'function') return -1;
    const names = cached(this.#signatures, scope, () =>
      scope.members.flatMap((member) => (member.isParameter && !SELF.test(member.name) ? member.name : [])),
    );
    return names.indexOf(name);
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
    const bind = (name: string, origins: () => Origin[]): void =>
      addSource(bindingIn(this.#variables, holderOf(name, scope), name), scope, origins);
    if (role === CALL) this.#indexCall(node, scope);
    else if (role === RETURN)
      bind(`${scope.nearest(({ role }) => role === 'function').name}()`, () =>
        originsOf(node.lastNamedChild),
      );
    else {
      const [target, source] = [targetOf(node), sourceOf(node)];
      // C and C++ copy a struct, unless the variable is a pointer or a reference.
      const isCopy = node.childForFieldName('declarator') && !/^[*&]/.test(target?.text ?? '');
      if (!target || !source || isCopy || source.id === target.id) return;
      const origins = (): Origin[] => originsOf(source);
      bindPattern(target, role === LOOP ? () => memberOf(origins(), ANY_KEY) : origins, bind);
    }
  }

  #indexCall(node: Node, scope: Collector): void {
    const call = callIn(node);
    const isOwn = !call.receiver || SELF.test(call.receiver.text);
    if (isOwn && call.name)
      for (const [position, argument] of call.given.entries())
        addSource(bindingIn(this.#arguments, call.name, position), scope, () => originsOf(argument));

    const callback = callbackOf(node);
    if (!callback) return;
    const subject = (): Origin[] => originsOf(subjectOf(call));
    const origins = PASSES_ITSELF.test(call.name) ? subject : () => memberOf(subject(), ANY_KEY);
    const bind = (name: string, origins: () => Origin[]): void => {
      this.#parameterNames.add(name);
      addSource(bindingIn(this.#parameters, callback.id, name), scope, origins);
    };
    const list =
      callback.childForFieldName('parameters') ??
      callback.childForFieldName('parameter') ??
      partsOf(callback).find(({ type }) => type === 'lambda_parameters');
    if (!list) {
      for (const name of ['it', '_1']) bind(name, origins);
      return;
    }
    // The first parameter of a fold is what it builds.
    const parameters = NAME.test(list.type)
      ? [list]
      : partsOf(list).slice(/^(?:reduce|inject|fold)/.test(call.name) ? 1 : 0);
    for (const parameter of call.name === 'each_with_object' ? parameters.slice(0, 1) : parameters)
      bindPattern(parameter, origins, bind);
  }
}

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

function bindingIn<Owner, Key>(bindings: Bindings<Owner, Key>, owner: Owner, key: Key): Binding {
  const owned = cached(bindings, owner, () => new Map<Key, Binding>());
  return cached(owned, key, () => ({ sources: [], writes: new Set() }));
}

function addSource({ sources }: Binding, scope: Collector, origins: () => Origin[]): void {
  sources.push({ scope, origins: once(origins) });
}

/** The nodes that hold the character at an offset, from the outside in. */
function nodesAround(offset: number, root: Node): Node[] {
  const innermost = root.descendantForIndex(offset, offset + 1) ?? root;
  const nodes: Node[] = [];
  for (
    let node: Node | null = root;
    node && !node.equals(innermost);
    node = node.childWithDescendant(innermost)
  )
    nodes.push(node);
  return [...nodes, innermost];
}

/** Whether this may be `a.b().c()`. It is told from the text, since most calls are not. */
function isAfterCall({ startIndex, endIndex }: Node, { file }: Collector): boolean {
  return AFTER_CALL.test(file.text.slice(startIndex, Math.min(endIndex, startIndex + 500)));
}

function targetOf(node: Node): Node | undefined {
  if (TYPE_TEST.test(node.type)) return node.lastNamedChild ?? undefined;
  const field = ['left', 'name', 'pattern', 'declarator']
    .map((name) => node.childForFieldName(name))
    .find(Boolean);
  return field ?? partsOf(node).find(({ type }) => !/modifier|annotation|binding_pattern_kind/.test(type));
}

/** Kotlin's and C#'s grammars name no fields here, so there it is what follows `=` or `in`. */
function sourceOf(node: Node): Node | undefined {
  if (TYPE_TEST.test(node.type)) return node.firstNamedChild ?? undefined;
  const field = node.childForFieldName('right') ?? node.childForFieldName('value');
  return (
    field ?? node.children.find(({ type }) => type === '=' || type === 'in')?.nextNamedSibling ?? undefined
  );
}

/** Gives each name in `a`, `this.a`, `{ a, b: c }` or `[a, ...b]` its part of a value. */
function bindPattern(
  pattern: Node,
  origins: () => Origin[],
  bind: (name: string, origins: () => Origin[]) => void,
): void {
  const { type } = pattern;
  const access = accessIn(pattern);
  const inner =
    pattern.childForFieldName('pattern') ??
    pattern.childForFieldName('left') ??
    pattern.childForFieldName('name');
  if (access) bindPattern(access.of, () => inside(access.key, origins()), bind);
  else if (NAME.test(type)) bind(pattern.text, origins);
  else if (inner) bindPattern(inner, origins, bind);
  else
    for (const part of partsOf(pattern)) {
      const key = part.childForFieldName('key') ?? part.childForFieldName('left') ?? part;
      const partOf = (): Origin[] => {
        if (/rest|splat/.test(part.type)) return shallowCopyOf(origins());
        if (type === 'object_pattern') return memberOf(origins(), keyIn(key.text));
        // `k, v` takes a pair apart in one language, and names a map's key and value in another.
        return partsOf(pattern).length > 1 || TAKES_APART.test(type)
          ? [...origins(), ...memberOf(origins(), ANY_KEY)]
          : origins();
      };
      if (!/type/.test(part.type)) bindPattern(part.childForFieldName('value') ?? part, partOf, bind);
    }
}

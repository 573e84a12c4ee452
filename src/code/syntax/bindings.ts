// Which names a statement or a callback gives values to, and where those come from.

import type { Node } from 'web-tree-sitter';
import { ANY_KEY } from '../facts/model.js';
import { childOfType, firstField } from './nodes.js';
import {
  accessIn,
  type Call,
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

/** `a is Plan b` and `a instanceof Plan b` give the value first, and then its new name. */
const TYPE_TEST = /^(?:is_pattern|instanceof)_expression$/;
const TAKES_APART = /^(?:(?:array|list|tuple)_pattern|pattern_list|left_assignment_list)$/;
/** These hand their callback the receiver itself, and not its members. */
const PASSES_ITSELF = /^(?:tap|then|let|also|takeIf|ifPresent)$/;

/** Takes note of one name. Its origins are worked out only if something is written through it. */
export type Bind = (name: string, origins: () => Origin[]) => void;

/** For a declaration, an assignment or a loop. */
export function bindTarget(node: Node, isLoop: boolean, bind: Bind): void {
  const [target, source] = [targetOf(node), sourceOf(node)];
  // C and C++ copy a struct, unless the variable is a pointer or a reference.
  const isCopy = node.childForFieldName('declarator') && !/^[*&]/.test(target?.text ?? '');
  if (!target || !source || isCopy || source.id === target.id) return;
  bindPattern(target, () => (isLoop ? memberOf(originsOf(source), ANY_KEY) : originsOf(source)), bind);
}

export function bindParameters(callback: Node, call: Call, bind: Bind): void {
  const subject = (): Origin[] => originsOf(subjectOf(call));
  const origins = PASSES_ITSELF.test(call.name) ? subject : () => memberOf(subject(), ANY_KEY);
  const list = firstField(callback, 'parameters', 'parameter') ?? childOfType(callback, 'lambda_parameters');
  if (!list) {
    for (const name of ['it', '_1']) bind(name, origins);
    return;
  }
  // The first parameter of a fold is what it builds.
  const first = /^(?:reduce|inject|fold)/.test(call.name) ? 1 : 0;
  const parameters = NAME.test(list.type) ? [list] : partsOf(list).slice(first);
  for (const parameter of call.name === 'each_with_object' ? parameters.slice(0, 1) : parameters)
    bindPattern(parameter, origins, bind);
}

export function targetOf(node: Node): Node | null | undefined {
  if (TYPE_TEST.test(node.type)) return node.lastNamedChild;
  const field = firstField(node, 'left', 'name', 'pattern', 'declarator');
  return field ?? partsOf(node).find(({ type }) => !/modifier|annotation|binding_pattern_kind/.test(type));
}

/** Kotlin's and C#'s grammars name no fields here, so there it is what follows `=` or `in`. */
function sourceOf(node: Node): Node | null | undefined {
  if (TYPE_TEST.test(node.type)) return node.firstNamedChild;
  const field = firstField(node, 'right', 'value');
  return field ?? node.children.find(({ type }) => type === '=' || type === 'in')?.nextNamedSibling;
}

/** Gives each name in `a`, `this.a`, `{ a, b: c }` or `[a, ...b]` its part of a value. */
function bindPattern(pattern: Node, origins: () => Origin[], bind: Bind): void {
  const { type } = pattern;
  const access = accessIn(pattern);
  const inner = firstField(pattern, 'pattern', 'left', 'name');
  if (access) bindPattern(access.of, () => inside(access.key, origins()), bind);
  else if (NAME.test(type)) bind(pattern.text, origins);
  else if (inner) bindPattern(inner, origins, bind);
  else
    for (const part of partsOf(pattern)) {
      const key = firstField(part, 'key', 'left') ?? part;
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

// Statements that alter a value. Their targets are written alike in Java, Kotlin, C# and Swift.

import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../model.js';
import { declaredIn } from '../../scopes.js';
import type { Collector } from '../../syntax/collector.js';
import type { StatementReader } from '../../syntax/readTree.js';
import { at, classAround } from './forms.js';

const TARGET = /^[(\s]*((?:this|self|Self)\??\.)?([\p{L}\w$]+(?:[?!]*\.[\p{L}\w$]+)*)(.?)/su;
const METHOD_CALL = /^(.+?)[?!]*\s*\.(\w)(\w*)$/s;
const MUTATING_METHOD =
  /^(?:(?:add|put|remove|retain|append|insert|pop|push|offer|poll|compute|tryAdd|form)(?:[A-Z]\w*)?|set|clear|sort|sortBy|reverse|shuffle|fill|merge|replaceAll|updateValue|toggle|swapAt|unionWith)$/;
const MUTATING_FUNCTION = /^(?:Collections|Arrays?)\.(?:addAll|sort|reverse|shuffle|fill|swap|clear)$/i;
const IMMUTABLE: Expression['kind'][] = ['text', 'number', 'duration', 'convert', 'binary', 'join', 'call'];

interface Target {
  /** Where the search for the name starts. */
  scope: Collector;
  path: string[];
  /** False for `A[i]`, which alters a part of `A`. */
  isExact: boolean;
}

function targetOf(written: string, scope: Collector): Target | undefined {
  const [, self, dotted, next] = TARGET.exec(written) ?? [];
  if (!dotted) return undefined;
  return { scope: self ? classAround(scope) : scope, path: dotted.split(/[?!]*\./), isExact: !next };
}

/** The declaration that a name means, among those that have been read so far. */
function declarationSoFar(name: string, scope: Collector): Declaration | undefined {
  const holder = scope.nearest((each) => declaredIn(each, name).length > 0);
  return declaredIn(holder.scope, name)[0]?.declaration;
}

function record({ scope, path, isExact }: Target, node: Node): void {
  const paths = [path];
  // The field may be declared in another part of the class, or in the type that this extends.
  const { name } = classAround(scope);
  if (name && !declarationSoFar(path[0] ?? '', scope)) paths.push([name, ...path]);
  for (const each of paths) isExact ? scope.assign(each, node) : scope.mutate(each, node);
}

export function recordAssignment(left: Node | null | undefined, scope: Collector): void {
  if (!left) return;
  const isTuple = /^\(.*,.*\)$/s.test(left.text);
  for (const written of isTuple ? left.text.slice(1, -1).split(',') : [left.text]) {
    const target = targetOf(written, scope);
    if (target) record(target, left);
  }
}

/** `A++` and `--A`. */
export const recordStep: StatementReader = (node, scope) => {
  if (node.children.some(({ type }) => type === '++' || type === '--'))
    recordAssignment(node.firstNamedChild, scope);
};

/** `A.add(1)` and `Collections.sort(A)`. `list` holds the arguments, with their brackets. */
export function recordMutation(call: Node, list: Node | null | undefined, scope: Collector): void {
  const callee = list ? call.text.slice(0, list.startIndex - call.startIndex).trim() : '';
  const [, receiver, initial = '', rest] = METHOD_CALL.exec(callee) ?? [];
  const isMutating = MUTATING_METHOD.test(initial.toLowerCase() + rest);
  const written = MUTATING_FUNCTION.test(callee) ? list?.text : isMutating && receiver;
  // In `A.copy().add(1)`, it is the copy that changes.
  const target = written && !/.\(/s.test(written) && targetOf(written, scope);
  if (!target) return;
  // `Add` on a duration or a decimal gives a new one, and no method alters the arguments that an object was made with.
  const value = declarationSoFar(target.path[0] ?? '', target.scope)?.value;
  if (!value || !IMMUTABLE.includes(value.kind)) record({ ...target, isExact: false }, call);
}

/** `left = value`. A field without a value takes its first from the body of the class's only constructor. */
export function recordPlainAssignment(
  left: Node,
  value: Expression,
  body: Node | null | undefined,
  scope: Collector,
): void {
  const owner =
    body?.type === 'function_body' || /^(?:block|constructor_body)$/.test(body?.type ?? '')
      ? body?.parent
      : body;
  const isConstructor = /^(?:constructor_declaration|init_declaration|\w+_initializer)$/.test(
    owner?.type ?? '',
  );
  const isOnly =
    isConstructor && owner?.parent?.namedChildren.filter(({ type }) => type === owner.type).length === 1;
  const target = isOnly ? targetOf(left.text, scope) : undefined;
  const field = target?.isExact ? declarationSoFar(target.path.join('.'), target.scope) : undefined;
  if (!field || field.value || field.isParameter) recordAssignment(left, scope);
  // The names in any other value belong to the constructor, where they may be parameters.
  else field.value = /^(?:number|text|word)$/.test(value.kind) ? value : at(value.span, undefined);
}

// The statements by which C and C++ change a variable.

import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { recordChange } from '../native/statements.js';

const MUTATING_METHOD =
  /^(?:(?:push|pop|emplace)(?:_back|_front)?|insert|erase|clear|append|assign|resize|swap|store|fill)$/;
const MUTATING_FUNCTION = /^(?:std::)?(?:str[nl]?(?:cpy|cat)|mem(?:cpy|set|move)|sn?printf)$/;
const BINDING = /^(?:init_declarator|assignment_expression)$/;
/** `a = 1`, `(a) += 1`, `a++` or `++a`, where `a` is no field. */
const ASSIGNED = /(?<![\w.]|->)(\w+)[\s)]*(?:(?:[-+*/%&|^]|<<|>>)?=(?!=)|\+\+|--)|(?:\+\+|--)[\s(]*(\w+)/g;

export const changes: Record<string, StatementReader> = {
  assignment_expression: (node, scope) => recordChange(node.childForFieldName('left'), scope),
  field_initializer: (node, scope) => recordChange(node.firstNamedChild, scope.parent ?? scope),
  update_expression: (node, scope) => recordChange(node.childForFieldName('argument'), scope),
  // Whoever has an address may change what lies there. Structs and arrays are often passed just to be read.
  pointer_expression: (node, scope) => {
    const argument = node.firstChild?.type === '&' ? node.childForFieldName('argument') : null;
    const variable = argument && writableAt(argument, scope);
    if (!argument || !variable) return;
    const isKept = argument.type === 'subscript_expression' && BINDING.test(node.parent?.type ?? '');
    if (!hasMembers(variable) || argument.type === 'field_expression' || isKept)
      recordChange(argument, scope);
  },
  binary_expression: (node, scope) => {
    const sign = node.childForFieldName('operator')?.type;
    if (sign === '>>' && /^(?:std::)?cin\b/.test(node.text))
      recordChange(node.childForFieldName('right'), scope);
    // `p = list + 1` points into the list.
    const left = sign === '+' && BINDING.test(node.parent?.type ?? '') ? node.firstNamedChild : null;
    if (left?.type === 'identifier' && hasMembers(writableAt(left, scope))) recordChange(left, scope, true);
  },
  call_expression: (node, scope) => {
    const callee = node.childForFieldName('function');
    const given = (): Node[] => partsOf(node.childForFieldName('arguments'));
    if (MUTATING_METHOD.test(callee?.childForFieldName('field')?.text ?? ''))
      recordChange(callee?.childForFieldName('argument'), scope, true);
    else if (MUTATING_FUNCTION.test(callee?.text ?? '')) recordChange(given()[0], scope, true);
    else if (/^(?:std::)?swap$/.test(callee?.text ?? ''))
      for (const each of given()) recordChange(each, scope);
  },
};

/** The names that a stretch of code assigns to. */
export function assignedIn(code: string): Set<string> {
  return new Set([...code.matchAll(ASSIGNED)].map(([, before, after]) => before ?? after ?? ''));
}

/** After `int &r = a`, to assign to `r` in `block` is to assign to `a`. */
export function recordReference(
  declarator: Node | null,
  source: Node | null | undefined,
  block: Node | null,
  scope: Collector,
): void {
  if (declarator?.type !== 'reference_declarator' || !source || !block) return;
  const assigned = assignedIn(scope.file.text.slice(source.endIndex, block.endIndex));
  if (declarator.descendantsOfType('identifier').some(({ text }) => assigned.has(text)))
    recordChange(source.type === 'initializer_list' ? partsOf(source)[0] : source, scope, true);
}

function hasMembers(variable: Declaration | undefined): boolean {
  return variable?.value !== undefined && 'members' in variable.value;
}

/** The variable that an expression starts with, unless that is constant. */
function writableAt({ text }: Node, scope: Collector): Declaration | undefined {
  const variable = scope.lookUpFirst(/^\w*/.exec(text)?.[0] ?? '');
  const isConstant =
    variable && /\bconst(?:expr)?\b[^*]*$/.test(scope.file.text.slice(variable.span[0], variable.at));
  return isConstant ? undefined : variable;
}

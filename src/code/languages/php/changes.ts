// What alters a variable. PHP copies an array when it gets another name, so only `&` and objects share one.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import { ANY_KEY } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { each } from '../../syntax/statements.js';
import { quotedKey } from '../../syntax/targets.js';
import { setUnknown } from '../scripting/variables.js';
import { classAround } from './classes.js';
import { argumentsOf, calleeOf } from './expressions.js';

/** The built-in functions that take an argument by reference, at its position. */
const BY_REFERENCE = [
  /^(?:array_(?:push|pop|shift|unshift|splice|walk\w*|multisort)|(?:u?[ak]?r?|nat|natcase)sort|shuffle|settype)$/,
  /^(?:parse_str|exec|system|passthru)$/,
  /^(?:preg_match(?:_all)?|exec|similar_text)$/,
  /^str_i?replace$/,
  /^preg_replace(?:_callback)?$/,
];

/** For each variable that a function shares by `global` or `use (&$a)`, the scope that has it. */
export const outerVariables = oncePer(() => new Map<string, Collector>());

/** For a file, the name and position of each parameter that its functions take by reference: `fill 0`. */
const referenceParameters = oncePer(() => new Set<string>());

export const changes: Record<string, StatementReader> = {
  global_declaration: (node, scope) => {
    if (scope.parent) for (const { text } of partsOf(node)) outerVariables(scope).set(text, scope.top);
  },
  augmented_assignment_expression: (node, scope) => overwrite(node.childForFieldName('left'), scope),
  update_expression: (node, scope) => overwrite(node.childForFieldName('argument'), scope),
  by_ref: (node, scope) => {
    if (node.parent?.type === 'array_element_initializer') overwrite(node, scope);
  },
  nowdoc_body: overwriteSwallowed,
  ...each('reference_assignment_expression unset_statement', overwriteParts),
  ...each('member_call_expression scoped_call_expression', readCallChanges),
};

export function noteReferenceParameters(program: Node, { file }: Collector): void {
  for (const { parent } of program.descendantsOfType('reference_modifier')) {
    const position = partsOf(parent?.parent).findIndex(({ id }) => id === parent?.id);
    referenceParameters(file).add(`${parent?.parent?.parent?.childForFieldName('name')?.text} ${position}`);
  }
}

/** Records what a call of a function or method does to its arguments. */
export function readCallChanges(call: Node, scope: Collector): void {
  const callee = calleeOf(call);
  const name = callee || call.childForFieldName('name')?.text;
  if (callee === 'extract' && !call.text.includes('EXTR_SKIP')) overwriteAll(call, scope);
  for (const [position, argument] of argumentsOf(call).entries())
    if (BY_REFERENCE[position]?.test(callee) || referenceParameters(scope.file).has(`${name} ${position}`))
      overwrite(argument.lastNamedChild, scope);
}

/** For a statement that may set any variable, also one of the file that includes this one. */
function overwriteAll(node: Node, scope: Collector): void {
  for (const { name } of scope.scope.members) if (name.startsWith('$')) scope.assign([name], node);
  if (!scope.parent) scope.assign([`$${ANY_KEY}`], node);
}

/** The parser misses the end of a nowdoc in `END . 'a'`, and takes the code below for text. That may set any name in it. */
function overwriteSwallowed(body: Node, scope: Collector): void {
  const end = new RegExp(`^[ \\t]*${body.previousNamedSibling?.text.match(/\w+/)?.[0]}\\b`, 'm');
  const [, ...code] = scope.file.text.slice(body.startIndex, body.parent?.endIndex).split(end);
  // It is not sure to set them, so a tag may still quote their first values.
  scope.file.facts.branches?.push(spanOf(body));
  for (const name of new Set(code.join(' ').match(/\$?\w+/g))) scope.assign([name], body);
}

function overwriteParts(node: Node, scope: Collector): void {
  for (const part of partsOf(node)) overwrite(part, scope);
}

/** Records that a variable or property, or a part of one, gets a value which is not known. */
export function overwrite(target: Node | null | undefined, scope: Collector, keys: string[] = []): void {
  if (!target) return;
  const [owner, part] = partsOf(target);
  if (/^(?:list_literal|pair|by_ref)$/.test(target.type)) overwriteParts(target, scope);
  else if (target.type === 'dynamic_variable_name') overwriteAll(target, scope);
  else if (target.type === 'subscript_expression') {
    const key = quotedKey(part);
    if (key && owner?.text === '$GLOBALS') scope.top.assign([`$${key}`, ...keys], target);
    else overwrite(owner, scope, key ? [key, ...keys] : []);
  } else if (target.type === 'variable_name') {
    const path = [target.text, ...keys];
    outerVariables(scope).get(target.text)?.assign(path, target);
    if (keys.length > 0 && scope.own(target.text)) scope.assign(path, target);
    else setUnknown(scope, target);
  } else if (owner && part && /^(?:member|scoped_property)_access_expression$/.test(target.type)) {
    const className = /^(?:\$this|self|static)$/.test(owner.text) ? classAround(scope).name : owner.text;
    if (!className.startsWith('$'))
      scope.assign([className, part.text.replace(/^\$?/, '$'), ...keys], target);
    else if (scope.own(className)) scope.assign([className, part.text, ...keys], target);
  }
}

// Notes a file's small functions, and the expressions that may read the environment through one.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import {
  type Dialect,
  MAY_READ,
  type Parameter,
  type Step,
  type Wrapping,
} from '../../facts/environment/steps.js';
import { FACT_LIMITS } from '../../facts/limits.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { hasChild } from '../../syntax/nodes.js';
import { byType, textIn } from '../../syntax/readers.js';
import { isAssignedTo, partsOf, type Syntax, type Watcher } from '../../syntax/readTree.js';
import { type Translation, toStep } from './toStep.js';

const FUNCTIONS =
  'function_declaration function_definition function_expression arrow_function method singleton_method method_definition method_declaration';
const READS =
  'call call_expression function_call_expression scoped_call_expression member_expression subscript subscript_expression element_reference';
/** The nodes whose value is made from that of their parts. */
const OPERATION =
  /^(?:(?:binary|unary|unary_op|ternary|conditional|parenthesized|cast|as|non_null|member|call|function_call|scoped_call)_expression|(?:binary|boolean|comparison|not)_operator|binary|unary|conditional|call|attribute|arguments?|argument_list|parenthesized_statements)$/;
/** A wrapper may leave the parsing to a function in a file that never mentions the environment. */
const PARSER = /bool|int|num|float|parse/i;

const mentionsEnvironment = oncePer(({ text }: Collector['file']) => /env/i.test(text));
const translatedIn = oncePer((_file: Collector['file']) => new Set<number>());

export function withWrappers(syntax: Syntax, dialect: Dialect): Syntax {
  const watcher =
    (note: (node: Node, t: Translation) => void): Watcher =>
    (node, scope, read) => {
      if (isSmall(node)) note(node, { dialect, scope, read, locals: new Set(), depth: 0 });
    };
  return { ...syntax, watchers: byType({ [FUNCTIONS]: watcher(noteFunction), [READS]: watcher(noteRead) }) };
}

function wrappingOf({ dialect, scope }: Translation): Wrapping {
  const { facts } = scope.file;
  facts.wrapping ??= { dialect, routines: [], uses: [] };
  return facts.wrapping;
}

function noteFunction(node: Node, t: Translation): void {
  if (t.scope.nearest(({ role }) => role === 'function').parent) return;
  const name = textIn(node, 'name') || textIn(node.parent, 'name');
  if (!name || !(mentionsEnvironment(t.scope.file) || PARSER.test(name)) || !isPlain(node, t)) return;
  const parameters = parametersOf(node, t);
  const body = node.childForFieldName('body');
  if (!parameters || !body) return;
  const step = toStep(body, t);
  const isExpression = node.type === 'arrow_function' && body.type !== 'statement_block';
  const returned: Step = isExpression ? { kind: 'return', parts: [step], span: spanOf(body) } : step;
  const type = typeIn(node.childForFieldName('result') ?? node.childForFieldName('return_type'), t);
  wrappingOf(t).routines.push({ end: node.endIndex, parameters, body: returned, ...type });
}

function noteRead(node: Node, t: Translation): void {
  const done = translatedIn(t.scope.file);
  if (done.has(node.id) || !MAY_READ.test(t.scope.file.text.slice(...spanOf(node)))) return;
  let whole = node;
  for (let outer = node.parent; outer && OPERATION.test(outer.type) && isSmall(outer); outer = outer.parent) {
    // One that is done has left this node out.
    if (done.has(outer.id)) break;
    if (!outer.type.startsWith('argument')) whole = outer;
  }
  if (isAssignedTo(whole)) return;
  t.done = done;
  wrappingOf(t).uses.push(toStep(whole, t));
  if (!done.has(node.id) && !whole.equals(node)) wrappingOf(t).uses.push(toStep(node, t));
}

function isSmall(node: Node): boolean {
  return node.endIndex - node.startIndex <= FACT_LIMITS.wrapperCharacters;
}

/** Whether a call runs the body with the arguments as written, and gives what it returns. */
function isPlain(node: Node, { dialect, scope }: Translation): boolean {
  if (hasChild(node, 'async', '*', 'get', 'set')) return false;
  if (dialect === 'go') return node.type === 'function_declaration';
  if (dialect === 'python') return !scope.parent && node.parent?.type !== 'decorated_definition';
  return node.previousNamedSibling?.type !== 'decorator';
}

function typeIn(node: Node | null, { dialect }: Translation): { type?: string } {
  return node && (dialect === 'go' || dialect === 'php') ? { type: node.text } : {};
}

/** Undefined where one is a pattern, a reference or a list of the rest. */
function parametersOf(node: Node, t: Translation): Parameter[] | undefined {
  const lone = node.childForFieldName('parameter');
  const parameters: Parameter[] = [];
  for (const part of lone ? [lone] : partsOf(node.childForFieldName('parameters'))) {
    if (/_separator$/.test(part.type)) continue;
    const named = part.childrenForFieldName('name').filter(({ isNamed }) => isNamed);
    const names =
      named.length > 0 ? named : [part.childForFieldName('pattern') ?? part.firstNamedChild ?? part];
    const isPlainName = ({ type }: Node): boolean => /^(?:identifier|variable_name)$/.test(type);
    if (/splat|variadic|block/.test(part.type) || /&\s*\$/.test(part.text) || !names.every(isPlainName))
      return undefined;
    const value = part.childForFieldName('value') ?? part.childForFieldName('default_value');
    const fallback = value && toStep(value, t);
    const type = typeIn(part.childForFieldName('type'), t);
    for (const { text: name } of names) {
      t.locals.add(name);
      parameters.push({ name, ...(fallback && { fallback }), ...type });
    }
  }
  return parameters.length > 0 ? parameters : undefined;
}

import type { Node } from 'web-tree-sitter';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import { childOfType, childrenOfType } from '../../syntax/nodes.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { altersName, declareEnumMember, oncePerCount, type Parameter } from '../classes/enums.js';
import { hasModifier } from '../classes/scopes.js';
import { argumentsIn } from './expressions.js';
import { typeOf } from './library.js';

const parametersIn = oncePerCount(parametersFor);

export const declareEntry: StatementReader = (node, scope, read) => {
  const name = childOfType(node, 'simple_identifier');
  const items = argumentsIn(childOfType(node, 'value_arguments'), read);
  if (name) declareEnumMember(name, node, items, parametersIn(node, items.length, scope), scope);
  return childOfType(node, 'class_body') ? scope.open('', node, 'block') : scope;
};

/** The parameters of the primary constructor, unless another one may take so many arguments. */
function parametersFor(body: Node | null, count: number): Parameter[] {
  const parts = partsOf(body);
  const hasRival = parts.some((part) => {
    const list = part.type === 'secondary_constructor' && childOfType(part, 'function_value_parameters');
    return list && (/=|vararg/.test(list.text) || partsOf(list).length === count);
  });
  if (hasRival) return [];
  const code = parts
    .map((part) => (part.type === 'enum_entry' ? childOfType(part, 'class_body') : part))
    .map((part) => `${part?.text ?? ''}\n`)
    .join('');
  const primary = childOfType(body?.parent, 'primary_constructor');
  return childrenOfType(primary, 'class_parameter').map((parameter) => {
    const name = childOfType(parameter, 'simple_identifier')?.text ?? '';
    const differsFromField = hasModifier(parameter, /^vararg$/) || differs(parameter, name, code);
    return { name, type: typeOf(parameter), differsFromField };
  });
}

/** `code` is the enum's body without the arguments of its entries. */
function differs(parameter: Node, name: string, code: string): boolean {
  const word = `${escapeRegExp(name)}\\b`;
  const has = (pattern: string): boolean => new RegExp(pattern).test(code);
  const kind = childOfType(parameter, 'binding_pattern_kind')?.text;
  if (kind) return has(`\\boverride\\s+va[lr]\\s+${word}`) || (kind === 'var' && altersName(code, name));
  const isCopied = has(`\\b${word}(?::[^=\\n]+)?\\s*=\\s*${word}`) && !altersName(code, name);
  return has(`\\bva[lr]\\s+${word}`) && !isCopied;
}

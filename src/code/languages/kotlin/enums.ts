import type { Node } from 'web-tree-sitter';
import { cached } from '../../../base/text/cached.js';
import { escapeRegExp } from '../../../base/text/escapeRegExp.js';
import type { Collector } from '../../syntax/collector.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { altersName, declareEnumMember, type Parameter } from '../classes/enums.js';
import { childOfType, hasModifier } from '../classes/scopes.js';
import { argumentsIn } from './expressions.js';
import { typeOf } from './library.js';

/** By the enum's scope, and the number of arguments. */
const known = new WeakMap<Collector, Map<number, Parameter[]>>();

export const declareEntry: StatementReader = (node, scope, read) => {
  const [name, body] = [childOfType(node, 'simple_identifier'), node.parent];
  const items = argumentsIn(childOfType(node, 'value_arguments'), read);
  if (name && body) {
    const byCount = cached(known, scope, () => new Map<number, Parameter[]>());
    const parameters = cached(byCount, items.length, () => parametersFor(body, items.length));
    declareEnumMember(name, node, items, parameters, scope);
  }
  return childOfType(node, 'class_body') ? scope.open('', node, 'block') : scope;
};

/** The parameters of the primary constructor, unless another one may take so many arguments. */
function parametersFor(body: Node, count: number): Parameter[] {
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
  const parameters = partsOf(childOfType(body.parent, 'primary_constructor'));
  return parameters
    .filter(({ type }) => type === 'class_parameter')
    .map((parameter) => {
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

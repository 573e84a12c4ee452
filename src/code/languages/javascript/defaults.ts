// Defaults that JavaScript states outright: in a pattern, and in the schemas of convict and zod.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Expression } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { standingFor } from '../../syntax/forms/forms.js';
import { partsOf, type StatementReader } from '../../syntax/readTree.js';
import { declarationNamed } from '../../syntax/statements.js';
import { keyOf } from './expressions.js';

const VARIABLE = /^[A-Z][A-Z\d_]*$/;
const parsesEnvironment = oncePer(({ text }: Collector['file']) =>
  /[pP]arse\(\s*process\.env\s*[,)]/.test(text),
);

/** `{ margin = 12 }` and `{ margin: gap = 12 }`. The name is the key, after that of the function around it. */
export const readPatternDefaults: StatementReader = (pattern, scope, read) => {
  for (const part of partsOf(pattern)) {
    const bound = part.childForFieldName('value') ?? part;
    const fallback = bound.childForFieldName('right');
    const key = fallback && keyOf(part.childForFieldName('key') ?? bound.childForFieldName('left'), read);
    if (typeof key !== 'string') continue;
    const name = [...ownersOf(pattern), key].join('.');
    scope.file.facts.defaults ??= [];
    scope.file.facts.defaults.push(declarationNamed(name, part, read(fallback)));
  }
};

/** The name of the function or component that a pattern is in, and the keys that lead to it. */
function ownersOf(pattern: Node): string[] {
  const keys: string[] = [];
  let isInFunction = false;
  for (let outer = pattern.parent; outer; outer = outer.parent) {
    if (outer.type === 'pair_pattern' && !isInFunction)
      keys.unshift(outer.childForFieldName('key')?.text ?? '');
    isInFunction ||= /function|method/.test(outer.type);
    const name = isInFunction ? outer.childForFieldName('name') : null;
    if (name?.type.endsWith('identifier')) return [name.text, ...keys];
  }
  return keys;
}

/** Convict's `{ env: 'PORT', default: 80 }`, and zod's `PORT: z.coerce.number().default(80)`. */
export const readSchemaEntry: StatementReader = (pair, scope, read) => {
  const [key, value] = [pair.childForFieldName('key')?.text ?? '', pair.childForFieldName('value')];
  if (key === 'env' && value?.type === 'string' && VARIABLE.test(value.text.slice(1, -1))) {
    const entry = partsOf(pair.parent).find((part) => part.childForFieldName('key')?.text === 'default');
    if (entry)
      noteRead(value.text.slice(1, -1), pair.parent ?? pair, read(entry.childForFieldName('value')), scope);
  } else if (VARIABLE.test(key) && value?.type === 'call_expression' && parsesEnvironment(scope.file)) {
    const fallback = zodDefault(value, scope);
    noteRead(key, pair, fallback && read(fallback), scope);
  }
};

/** The outermost `.default()` of a chain is the one that counts. With a `scope`, one of its helpers may start it. */
function zodDefault(call: Node | null | undefined, scope?: Collector): Node | undefined {
  if (call?.type !== 'call_expression') return undefined;
  const callee = call.childForFieldName('function');
  if (callee?.type === 'identifier') return scope && helperDefault(call, scope);
  const method = callee?.childForFieldName('property')?.text ?? '';
  if (/^(?:default|prefault)$/.test(method)) return partsOf(call.childForFieldName('arguments'))[0];
  // After `.optional()`, the versions of zod disagree.
  return /^(?:describe|transform|refine|pipe)$/.test(method)
    ? zodDefault(callee?.childForFieldName('object'), scope)
    : undefined;
}

/** The argument of `flag("false")`, after `const flag = (value) => z.string().default(value)`. */
function helperDefault(call: Node, scope: Collector): Node | undefined {
  const declared = scope.lookUp(call.childForFieldName('function')?.text ?? '');
  const owner = declared && call.tree.rootNode.descendantForIndex(declared.at)?.parent;
  const helper = owner?.childForFieldName('value') ?? owner;
  if (!helper || !/^(?:arrow_function|function_\w+)$/.test(helper.type) || declared?.changes)
    return undefined;
  const body = helper.childForFieldName('body');
  const [first] = body?.type === 'statement_block' ? partsOf(body) : [];
  const fallback = zodDefault(first?.type === 'return_statement' ? partsOf(first)[0] : body);
  const lone = helper.childForFieldName('parameter');
  const parameters = lone ? [lone] : partsOf(helper.childForFieldName('parameters'));
  const index = parameters.findIndex(({ text }) => /^[\w$]+/.exec(text)?.[0] === fallback?.text);
  const given = partsOf(call.childForFieldName('arguments'));
  return fallback && given.every(({ type, text }) => type !== 'spread_element' && text !== 'undefined')
    ? given[index]
    : undefined;
}

export function noteRead(name: string, node: Node, fallback: Expression | undefined, scope: Collector): void {
  const { facts } = scope.file;
  if (fallback) {
    const value = standingFor(node, { kind: 'environment', variable: name, fallback });
    facts.environment.push(declarationNamed(name, node, value));
  } else {
    facts.bareReads ??= [];
    facts.bareReads.push({ name, at: node.startIndex });
  }
}

// Defaults that JavaScript states outright: in a pattern, and in the schemas of convict and zod.

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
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
    scope.file.facts.defaults ??= [];
    scope.file.facts.defaults.push(
      declarationNamed([...ownersOf(pattern), key].join('.'), part, read(fallback)),
    );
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
  } else if (VARIABLE.test(key) && value?.type === 'call_expression' && parsesEnvironment(scope.file))
    noteRead(key, pair, zodDefault(value, read), scope);
};

/** The outermost `.default()` of a chain is the one that counts. */
function zodDefault(call: Node | null | undefined, read: Read): Expression | undefined {
  if (call?.type !== 'call_expression') return undefined;
  const callee = call.childForFieldName('function');
  const method = callee?.childForFieldName('property')?.text ?? '';
  if (/^(?:default|prefault)$/.test(method)) return read(partsOf(call.childForFieldName('arguments'))[0]);
  // After `.optional()`, the versions of zod disagree.
  return /^(?:describe|transform|refine|pipe)$/.test(method)
    ? zodDefault(callee?.childForFieldName('object'), read)
    : undefined;
}

function noteRead(
  name: string,
  node: Node,
  fallback: Expression | undefined,
  { file: { facts } }: Collector,
): void {
  if (fallback) {
    facts.environment.push(
      declarationNamed(name, node, { kind: 'environment', variable: name, fallback, span: spanOf(node) }),
    );
  } else {
    facts.bareReads ??= [];
    facts.bareReads.push({ name, at: node.startIndex });
  }
}

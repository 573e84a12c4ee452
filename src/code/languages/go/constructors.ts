// The struct or map that a function such as `NewOptions` returns.

import type { Node } from 'web-tree-sitter';
import { addTo } from '../../../base/text/addTo.js';
import type { Declaration, Expression } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { textIn } from '../../syntax/readers.js';
import { partsOf, type Read } from '../../syntax/readTree.js';
import { partsOfSetting, recordVariables, type Setting } from '../../syntax/settings.js';
import { declarationNamed, nameIn } from '../../syntax/statements.js';

const HOLDS_OPTIONS = /option|config|setting|env/i;
const VARIABLE = /^[A-Z][A-Z\d_]*$/;
/** The fields of a map's entry that may hold its default. The text that it is parsed from comes last. */
const DEFAULT_FIELDS = [
  /^default(?:Value)?$/i,
  /^(?:parsed)?(?:string|int\d*|float\d*)?Value$/i,
  /^raw(?:Value)?$/i,
];

/** `scope` is the one that the statement stands in. A function with another `return` may give something else. */
export function readReturn(node: Node, scope: Collector, read: Read): void {
  const owner = node.parent?.parent?.parent;
  const [result] = partsOf(node.firstNamedChild);
  const isLiteral = /^(?:composite_literal|unary_expression)$/.test(result?.type ?? '');
  if (owner?.type !== 'function_declaration' || !isLiteral) return;
  const value = read(result);
  if (value.kind !== 'record' || hasEarlierReturn(node)) return;
  const { facts } = scope.file;
  const name = nameIn(owner);
  const options: Setting[] = [];
  facts.settings ??= [];
  facts.settings.push(declarationNamed(name, owner, withOptions(name, value, options)));
  recordVariables(facts, options);
}

function hasEarlierReturn(last: Node): boolean {
  // `return nil, err` gives no other value.
  return (last.parent?.descendantsOfType('return_statement') ?? []).some(
    (each) => each.startIndex < last.startIndex && !/^return nil\b/.test(each.text),
  );
}

/** Marks the entries of each map of options in a value, and adds them to `found`. Their keys are variables. */
function withOptions(name: string, value: Expression, found: Setting[]): Expression {
  if (value.kind !== 'record') return value;
  const isOptions =
    HOLDS_OPTIONS.test(name) &&
    value.members.every((entry) => VARIABLE.test(entry.name)) &&
    value.members.some((entry) => entry.name.includes('_') && defaultIn(entry));
  const members = value.members.map((entry): Declaration => {
    if (!entry.value) return entry;
    if (!isOptions || entry.value.kind !== 'record')
      return { ...entry, value: withOptions(entry.name, entry.value, found) };
    const { at, span } = entry;
    const option = { name: entry.name, at, span, variable: entry.name, fallback: defaultIn(entry) };
    found.push(option);
    const fields = [...partsOfSetting(option), ...entry.value.members];
    return { ...entry, isSetting: true, value: { ...entry.value, members: fields } };
  });
  return { ...value, members };
}

function defaultIn({ value }: Declaration): Expression | undefined {
  const fields = value?.kind === 'record' ? value.members : [];
  return DEFAULT_FIELDS.flatMap((pattern) => fields.filter(({ name }) => pattern.test(name)))[0]?.value;
}

/** What a function of defaults gives a struct's fields, by their dotted names. */
export interface Defaults {
  owner: Node;
  values: Map<string, Node>;
}

/**
 * The functions such as `defaultConfig()` and `NewConfig()`, by the type that they make. Each does nothing but
 * return a literal, or set its fields one by one and return it.
 */
export function defaultsIn(root: Node): Map<string, Defaults[]> {
  const found = new Map<string, Defaults[]>();
  for (const owner of partsOf(root)) {
    if (owner.type !== 'function_declaration' || !/default|^new/i.test(nameIn(owner))) continue;
    const [first, ...steps] = partsOf(partsOf(owner.childForFieldName('body'))[0]);
    const last = steps.pop() ?? first;
    if (last?.type !== 'return_statement' || textIn(owner, 'parameters') !== '()') continue;
    const [result] = partsOf(last.firstNamedChild);
    const local = result?.text.replace(/^&/, '');
    const isDeclared = first?.type === 'short_var_declaration' && first.firstChild?.text === local;
    const literal = literalIn(first === last ? result : isDeclared ? first.lastChild?.firstChild : undefined);
    const values = new Map(fieldsSetBy(literal, ''));
    const isPlain = steps.every((step) => {
      const [, variable, path = ''] = /^(\w+)\.([\w.]+)\s*=/.exec(step.text) ?? [];
      const value = step.childForFieldName('right')?.firstNamedChild;
      if (variable !== local || !value) return false;
      // A whole struct replaces what was set in it before.
      for (const name of values.keys()) if (name.startsWith(`${path}.`)) values.delete(name);
      return values.set(path, value);
    });
    if (literal && isPlain) addTo(found, textIn(literal, 'type'), { owner, values });
  }
  return found;
}

function literalIn(node: Node | null | undefined): Node | undefined {
  const literal = node?.firstChild?.type === '&' ? node.lastChild : node;
  return literal?.type === 'composite_literal' ? literal : undefined;
}

function fieldsSetBy(literal: Node | undefined, prefix: string): [string, Node][] {
  return partsOf(literal?.childForFieldName('body')).flatMap((entry) => {
    const [key, value] = entry.type === 'keyed_element' ? partsOf(entry).map((part) => part.firstChild) : [];
    if (!key || !value) return [];
    const name = prefix + key.text;
    return [[name, value], ...fieldsSetBy(literalIn(value), `${name}.`)];
  });
}

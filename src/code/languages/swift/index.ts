import type { Node } from 'web-tree-sitter';
import type { Declaration } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import type { Collector } from '../../syntax/collector.js';
import { at, countMembers } from '../../syntax/forms/forms.js';
import { childOfType, childrenOfType } from '../../syntax/nodes.js';
import { declarationOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { each, hideAll, openBlock } from '../../syntax/statements.js';
import { readAssignment, recordAssignment, recordMutation } from '../classes/changes.js';
import { hasCondition, withoutConditions } from '../classes/directives.js';
import { classAround } from '../classes/expressions.js';
import { hasModifier, isOwnType, withBases } from '../classes/scopes.js';
import { hideName, openEnumBody, openFunction, openUnnamedFunction } from '../classes/statements.js';
import { declareVariable, soleExpression } from '../classes/variables.js';
import { expressions } from './expressions.js';
import { inContext, numberType } from './literalTypes.js';

/** The grammar fails on `#`. A raw string becomes a plain one of the same length, and `#selector` a name. */
function withoutHashes(text: string): string {
  return withoutConditions(text)
    .replace(/(?<=[\s(=])#"(?!"").*?"#/g, (raw) => `"${' '.repeat(raw.length - 2)}"`)
    .replace(
      /(?<=[\s(])#(?=(?:selector|keyPath|available|unavailable|Preview|warning|file|line|function)\b)/g,
      '_',
    );
}

function openType(node: Node, scope: Collector, read: Read): Collector {
  const kind = node.childForFieldName('declaration_kind')?.text;
  const isEnum = kind === 'enum';
  const names = node.childForFieldName('name')?.text.split('.') ?? [];
  const inner = names.reduce((outer, name) => outer.open(name, node, isEnum ? 'enum' : 'container'), scope);
  if (kind === 'class') return withBases(childrenOfType(node, 'inheritance_specifier').slice(0, 1), inner);
  if (!isEnum) return inner;
  declareCases(node, inner, read);
  return openEnumBody(node, inner);
}

function declareCases(node: Node, scope: Collector, read: Read): void {
  const rawType = childOfType(node, 'inheritance_specifier')?.text;
  const type = numberType(rawType);
  const cases: Declaration[] = [];
  for (const entry of childrenOfType(node.childForFieldName('body'), 'enum_entry')) {
    for (const name of entry.childrenForFieldName('name')) {
      const written = name.nextSibling?.type === '=' ? read(name.nextNamedSibling) : undefined;
      const value = written && inContext(written, type ?? 'unknown');
      cases.push(scope.declare({ ...declarationOf(name, entry, value), isSymbol: true }));
    }
  }
  // Which cases there are to count depends on the build.
  const last = cases.at(-1)?.span[1] ?? node.startIndex;
  if (type && !hasCondition([node.startIndex, last], scope)) countMembers(cases);
  if (rawType !== 'String') return;
  for (const member of cases.filter(({ value }) => !value)) {
    member.value = at(member.span, { kind: 'text', text: member.name.replaceAll('`', '') });
    member.isImplicit = true;
  }
}

/** `let a: Double = 1, b = 2` is one flat list of children. */
function declareProperties(node: Node, scope: Collector, read: Read): void {
  for (const pattern of node.childrenForFieldName('name')) {
    const name = pattern.childForFieldName('bound_identifier');
    if (!name) continue;
    const annotation = pattern.nextSibling?.type === 'type_annotation' ? pattern.nextSibling : undefined;
    const next = (annotation ?? pattern).nextSibling;
    const computed = next?.type === 'computed_property' ? soleExpression(next) : undefined;
    const written =
      next?.type === '='
        ? node.childrenForFieldName('value').find(({ startIndex }) => startIndex > next.startIndex)
        : computed;
    const type = numberType(annotation?.lastChild?.text);
    const value = written && inContext(read(written), type ?? (annotation ? 'unknown' : 'inferred'));
    const declaration = declareVariable(name, node, value, type, scope);
    if (computed) declaration.isGetter = true;
    // Above a local's declaration, its name means another in some versions of Swift.
    if (isLocalScope(scope.scope)) declaration.branch = [node.endIndex, scope.file.text.length];
    // A subclass, or a type that has a protocol, may replace a computed property. A property wrapper may give any value.
    const isFixed =
      !scope.parent || (hasModifier(node, /^static$/) && isOwnType(classAround(scope).name, scope));
    // A number of a type that we do not know may be whole or a fraction.
    const lacksType = annotation && !type && /^[-(]*\d/.test(written?.text ?? '');
    if ((computed && !isFixed) || lacksType || hasModifier(node, /^@[A-Z](?!ainActor)/))
      declaration.isOverridable = true;
  }
}

function hideBound(node: Node, scope: Collector): Collector {
  return hideAll(node.childrenForFieldName('bound_identifier'), scope);
}

const statements: Syntax['statements'] = {
  ...each('class_declaration protocol_declaration', openType),
  ...each('function_declaration typealias_declaration', openFunction),
  ...each('init_declaration deinit_declaration subscript_declaration', openUnnamedFunction),
  ...each('lambda_literal computed_property willset_didset_block', openUnnamedFunction),
  ...each('statements for_statement switch_entry catch_block', openBlock),
  if_statement: (node, scope) => hideBound(node, openBlock(node, scope)),
  while_statement: (node, scope) => hideBound(node, openBlock(node, scope)),
  ...each('parameter lambda_parameter', hideName),
  source_file: (_node, scope) => {
    // A module's files share their names. Only those of the same folder are searched.
    scope.file.facts.package = '';
  },
  property_declaration: declareProperties,
  guard_statement: hideBound,
  pattern: (node, scope) => {
    if (node.parent?.type !== 'property_declaration' && node.lastChild?.type === 'simple_identifier')
      scope.hide(node.lastChild.text, node);
  },
  assignment: (node, scope, read) =>
    readAssignment(node, scope, (value) => inContext(read(value), 'unknown')),
  prefix_expression: (node, scope) => {
    if (node.firstChild?.text === '&') recordAssignment(node.lastChild, scope);
  },
  call_expression: recordMutation,
};

export const SWIFT: Syntax = { grammar: 'swift', statements, expressions, prepare: withoutHashes };

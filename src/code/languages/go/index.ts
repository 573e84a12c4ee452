import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../facts/model.js';
import { IMPORTABLE } from '../../facts/modules/goPackage.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { at, standingFor } from '../../syntax/forms/forms.js';
import { hasChild } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { declarationNamed, each, hideAll, imported, nameIn, openBlock } from '../../syntax/statements.js';
import { declareVariable, recordChange, typeValue } from '../native/statements.js';
import { recordAddress, recordCall } from './changes.js';
import { readReturn } from './constructors.js';
import { expressions, withIota } from './expressions.js';
import { readFlag, readNamedDefault } from './flags.js';
import { typeOf } from './library.js';
import { readStructTags } from './structTags.js';

const statements: Syntax['statements'] = {
  package_clause: (node, scope) => {
    const name = partsOf(node)[0]?.text ?? '';
    scope.file.facts.package = /^main$|_test$/.test(name) ? name : IMPORTABLE;
    // What a test sets does not hold for the program.
    if (!scope.file.path.endsWith('_test.go')) scope.file.facts.packageChanges = [];
  },
  // Imports and types come first, since constants that stand above a type are listed under it too.
  source_file: (node, scope, read) => {
    for (const part of partsOf(node)) {
      if (part.type === 'type_declaration') for (const spec of partsOf(part)) declareType(spec, scope);
      if (part.type === 'import_declaration')
        for (const spec of part.descendantsOfType('import_spec')) declareImport(spec, scope);
    }
    readStructTags(node, scope, read);
  },
  return_statement: readReturn,
  composite_literal: readFlag,
  const_declaration: declareConstants,
  ...each('var_spec short_var_declaration', declareVariables),
  type_declaration: (node, scope) => {
    if (scope.parent) for (const spec of partsOf(node)) declareType(spec, scope);
  },
  ...each('function_declaration method_declaration func_literal', openFunction),
  ...each('block for_statement expression_switch_statement', openBlock),
  ...each('expression_case default_case type_case communication_case', openBlock),
  if_statement: (node, scope, read) => {
    recordFallback(node, scope, read);
    return openBlock(node, scope);
  },
  type_switch_statement: (node, scope) =>
    hideAll(partsOf(node.childForFieldName('alias')), openBlock(node, scope)),
  ...each('range_clause receive_statement assignment_statement', bindOrAssign),
  inc_statement: (node, scope) => recordChange(node.firstNamedChild, scope),
  dec_statement: (node, scope) => recordChange(node.firstNamedChild, scope),
  call_expression: (node, scope, read) => {
    recordCall(node, scope);
    readNamedDefault(node, scope, read);
  },
  unary_expression: recordAddress,
};

export const GO: Syntax = { grammar: 'go', statements, expressions };

function namesOf(node: Node): Node[] {
  return node.childrenForFieldName('name').filter(({ isNamed }) => isNamed);
}

function declareVariables(node: Node, scope: Collector, read: Read): void {
  const isShort = node.type === 'short_var_declaration';
  const names = isShort ? partsOf(node.childForFieldName('left')) : namesOf(node);
  const [list, type] = [node.childForFieldName(isShort ? 'right' : 'value'), node.childForFieldName('type')];
  const values = partsOf(list);
  for (const [index, name] of names.entries()) {
    // In `a, b := f()` neither name has a value of its own.
    const value =
      list && (values.length === names.length ? read(values[index]) : standingFor(list, undefined));
    const declaration = declarationIn(node, name, value ?? undefined);
    declaration.type = type ? typeOf(type, scope) : 'default';
    if (!scope.parent && !isShort) declaration.isShared = true;
    declareVariable(scope, declaration);
  }
}

/** A snippet shows the keyword too, unless the declaration is one line of a block. */
function wholeOf(spec: Node): Node {
  return spec.parent && /^(?:const|var|type)$/.test(spec.previousSibling?.type ?? '') ? spec.parent : spec;
}

function declarationIn(spec: Node, name: Node, value: Expression | undefined): Declaration {
  return { ...declarationOf(name, spec, value), span: spanOf(wholeOf(spec)) };
}

/** A line without a value repeats the type and expressions of the last one that has them. */
function declareConstants(node: Node, scope: Collector, read: Read): void {
  let written: Node | undefined;
  let isSound = true;
  for (const [iota, spec] of partsOf(node).entries()) {
    // After a line that cannot be parsed, the count of lines is in doubt.
    isSound &&= !spec.hasError;
    if (spec.childForFieldName('value')) written = spec;
    const type = written?.childForFieldName('type');
    const values = partsOf(written?.childForFieldName('value'));
    for (const [index, name] of namesOf(spec).entries()) {
      if (name.text === '_') continue;
      const value = read(values[index]);
      const declaration = declarationIn(spec, name, isSound ? withIota(value, iota) : value);
      if (type) declaration.type = typeOf(type, scope);
      if (written !== spec || values[index]?.descendantsOfType('iota').length) declaration.isImplicit = true;
      declareVariable(scope, declaration);
      if (!scope.parent) addToEnum(declaration, scope);
    }
  }
}

/** Go has no enums, so the constants of a named type are listed under its name too, for tables. */
function addToEnum(constant: Declaration, scope: Collector): void {
  const type = constant.type ?? (constant.value?.kind === 'convert' ? constant.value.type : undefined);
  const name = typeof type === 'object' && type.kind === 'name' ? type.path[0] : undefined;
  const owner = name ? scope.lookUpFirst(name) : undefined;
  if (owner?.value?.kind !== 'scope' || !owner.type) return;
  owner.value.role = 'enum';
  owner.value.members.push(constant);
}

function declareType(spec: Node, scope: Collector): void {
  const [name, type] = [spec.childForFieldName('name'), spec.childForFieldName('type')];
  if (!name || !type) return;
  const value = typeValue('container', wholeOf(spec));
  const underlying = /^[\w.]+$/.test(type.text) ? typeOf(type, scope) : at(value.span, undefined);
  scope.declare({ name: name.text, at: name.startIndex, span: value.span, value, type: underlying });
}

function declareImport(spec: Node, scope: Collector): void {
  const specifier = spec.childForFieldName('path')?.text.slice(1, -1) ?? '';
  const name = spec.childForFieldName('name')?.text ?? specifier.split('/').at(-1) ?? '';
  scope.declare({ ...declarationNamed(name, spec, imported(specifier, [], spec)), isParameter: true });
}

function openFunction(node: Node, scope: Collector): Collector {
  // A method is cited as `Fee` or as `Van.Fee`. The longer name holds none of its locals, or each would fit twice.
  const [owner] = node.childForFieldName('receiver')?.descendantsOfType('type_identifier') ?? [];
  if (owner) scope.open(`${owner.text}.${nameIn(node)}`, node, 'function');
  const lists = ['receiver', 'type_parameters', 'parameters', 'result'];
  const parameters = lists.flatMap((field) => partsOf(node.childForFieldName(field)));
  return hideAll(parameters.flatMap(namesOf), scope.open(nameIn(node), node, 'function'));
}

function bindOrAssign(node: Node, scope: Collector): void {
  const declares = hasChild(node, ':=');
  for (const target of partsOf(node.childForFieldName('left')))
    if (declares) scope.hide(target.text, target);
    else recordChange(target, scope);
}

/** `port := os.Getenv("PORT")`, followed by `if port == "" { port = "8080" }`. */
function recordFallback(node: Node, scope: Collector, read: Read): void {
  const name = /^([\w.]+) *== *""$/.exec(node.childForFieldName('condition')?.text ?? '')?.[1];
  if (!name) return;
  const assigned = (statement: Node | null | undefined): Expression => {
    const isToName = statement?.childForFieldName('left')?.text === name;
    return read(isToName ? partsOf(statement.childForFieldName('right'))[0] : null);
  };
  const source = assigned(node.childForFieldName('initializer') ?? node.previousNamedSibling);
  const [only, ...others] = partsOf(partsOf(node.childForFieldName('consequence'))[0]);
  const fallback = assigned(only);
  if (source.kind !== 'environment' || source.fallback || fallback.kind !== 'text' || others.length > 0)
    return;
  const value = { ...source, fallback };
  scope.file.facts.environment.push({ name: source.variable, at: source.span[0], span: source.span, value });
}

import type { Node } from 'web-tree-sitter';
import { blank } from '../../../base/text/blank.js';
import type { Declaration, Expression } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { countMembers } from '../../syntax/forms/forms.js';
import { promoted } from '../../syntax/forms/numbers.js';
import { childOfType, childrenOfType, hasChild, wrapperOf } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { each, enumMemberOf, hideAll, nameIn, openBlock } from '../../syntax/statements.js';
import {
  alterCollection,
  readAssignment,
  recordAssignment,
  recordMutation,
  recordStep,
} from '../classes/changes.js';
import { hasCondition, withoutConditions } from '../classes/directives.js';
import { type Moment, putInOrder } from '../classes/fieldOrder.js';
import { hasModifier, isNamedInNested, typeName, withBases } from '../classes/scopes.js';
import { hideName, openFunction, openUnnamedFunction } from '../classes/statements.js';
import { asCharacter, declareVariable, heldIn, soleExpression } from '../classes/variables.js';
import { expressions } from './expressions.js';
import { numberType } from './library.js';

function openNamespace(node: Node | undefined, whole: Node, scope: Collector): Collector {
  const names = node?.childForFieldName('name')?.text.split('.') ?? [];
  return names.reduce((outer, name) => outer.open(name, whole, 'container'), scope);
}

function openClass(node: Node, scope: Collector): Collector {
  const name = nameIn(node);
  // `Result` and `Result<T>` are two classes, and the bare name means the first.
  const generics = childOfType(node, 'type_parameter_list')?.text;
  const isTwin = (other: Node): boolean =>
    other.childForFieldName('name')?.text === name && !childOfType(other, 'type_parameter_list');
  const hasTwin = generics && partsOf(node.parent).some(isTwin);
  const inner = scope.open(hasTwin ? name + generics : name, node, 'container');
  return withBases(partsOf(childOfType(node, 'base_list')), inner);
}

function isPartial(node: Node): boolean {
  return /^(?:class|struct|record)_declaration$/.test(node.type) && hasModifier(node, /^partial$/);
}

function hidesInSomeBuilds(name: Node, scope: Collector): boolean {
  const [start] = scope.parent?.scope.members.at(-1)?.span ?? [];
  if (start === undefined || !scope.parent?.lookUpFirst(name.text)) return false;
  return hasCondition([start, name.startIndex], scope);
}

function declareMember(
  name: Node,
  whole: Node,
  type: Node | null,
  value: Expression | undefined,
  scope: Collector,
): Declaration {
  const held = value && heldIn(type?.text, type?.text === 'char' ? asCharacter(value) : value);
  const declaration = declareVariable(name, whole, held, promoted(numberType(type?.text)), scope);
  if (hasModifier(whole, /^(?:virtual|override)$/)) declaration.isOverridable = true;
  if (!hasModifier(whole, /^(?:public|protected|internal)$/)) declaration.isPrivate = true;
  // Another part of a nested class may declare the same name, and so may some builds only.
  if (isNamedInNested(name.text, whole.parent, isPartial, scope) || hidesInSomeBuilds(name, scope))
    declaration.isOverridable = true;
  // The parts of a class get their static fields in no fixed order, so the others cannot build on this one.
  const owner = whole.parent?.parent;
  const isStatic = whole.type === 'field_declaration' && momentOf(whole) === 'static';
  if (isStatic && declaration.isPrivate && owner && isPartial(owner)) declaration.branch = spanOf(owner);
  return declaration;
}

function momentOf(whole: Node): Moment {
  return hasModifier(whole, /^static$/) ? 'static' : 'instance';
}

function declareVariables(node: Node, scope: Collector, read: Read): void {
  const whole = wrapperOf(node, 'field_declaration', 'local_declaration_statement');
  for (const declarator of childrenOfType(node, 'variable_declarator')) {
    const name = declarator.childForFieldName('name');
    if (!name) continue;
    const value = hasChild(declarator, '=') ? read(declarator.lastChild) : undefined;
    const declaration = declareMember(name, whole, node.childForFieldName('type'), value, scope);
    putInOrder(declaration, momentOf(whole), scope, hasModifier(whole, /^const$/));
  }
}

function declareProperty(node: Node, scope: Collector, read: Read): void {
  const name = node.childForFieldName('name');
  const getter = partsOf(node.childForFieldName('accessors')).find((accessor) => nameIn(accessor) === 'get');
  const body = getter?.childForFieldName('body') ?? childOfType(node, 'arrow_expression_clause');
  const value = body ? soleExpression(body) : node.childForFieldName('value');
  if (!name) return;
  const type = node.childForFieldName('type');
  const declaration = declareMember(name, node, type, value ? read(value) : undefined, scope);
  if (body) declaration.isGetter = true;
  putInOrder(declaration, body ? 'when read' : momentOf(node), scope);
}

function declareEnum(node: Node, scope: Collector, read: Read): void {
  const inner = scope.open(nameIn(node), node, 'enum');
  const type = promoted(numberType(childOfType(node, 'base_list')?.lastNamedChild?.text)) ?? 'i32';
  const readNumber: Read = (value) => heldIn('int', read(value));
  const members = partsOf(node.childForFieldName('body'))
    .filter((member) => member.childForFieldName('name'))
    .map((member) => inner.declare({ ...enumMemberOf(member, readNumber), type, isSymbol: true }));
  // Which members there are to count depends on the build.
  if (!hasCondition(spanOf(node), scope)) countMembers(members);
}

const statements: Syntax['statements'] = {
  ...each('class_declaration struct_declaration interface_declaration record_declaration', openClass),
  ...each('method_declaration local_function_statement delegate_declaration', openFunction),
  ...each('constructor_declaration indexer_declaration accessor_declaration', openUnnamedFunction),
  ...each('operator_declaration conversion_operator_declaration', openUnnamedFunction),
  ...each('lambda_expression anonymous_method_expression', openUnnamedFunction),
  ...each('block switch_body for_statement using_statement catch_clause', openBlock),
  ...each('parameter parameter_list catch_declaration', hideName),
  ...each('declaration_expression declaration_pattern tuple_pattern', hideName),
  ...each('prefix_unary_expression postfix_unary_expression', recordStep),
  compilation_unit: (node, scope) => {
    // Namespaces are scopes, so all files of a folder count as one package.
    scope.file.facts.package = '';
    return openNamespace(childOfType(node, 'file_scoped_namespace_declaration'), node, scope);
  },
  namespace_declaration: (node, scope) => openNamespace(node, node, scope),
  using_directive: (node, scope) => {
    const [alias, target, { root }] = [node.childForFieldName('name'), node.lastNamedChild, scope.file.facts];
    if (!target) return;
    if (alias)
      scope.declare({ ...declarationOf(alias, node, typeName(target)), isParameter: true, isPrivate: true });
    else if (/\bstatic\s/.test(node.text)) root.bases = [...(root.bases ?? []), typeName(target)];
  },
  variable_declaration: declareVariables,
  property_declaration: declareProperty,
  enum_declaration: declareEnum,
  implicit_parameter: (node, scope) => scope.hide(node.text, node),
  foreach_statement: (node, scope) => {
    const inner = openBlock(node, scope);
    inner.hide(node.childForFieldName('left')?.text ?? '', node);
    if (node.childForFieldName('type')?.text.match(/^ref (?!readonly)/))
      alterCollection(node.childForFieldName('right')?.text, node, scope);
    return inner;
  },
  assignment_expression: (node, scope, read) => {
    // `new Plan { Seats = 5 }` sets a property of the new object.
    const isInArray = /array_creation|^variable_declarator$/.test(node.parent?.parent?.type ?? '');
    if (node.parent?.type !== 'initializer_expression' || isInArray) readAssignment(node, scope, read);
  },
  ref_expression: (node, scope) => recordAssignment(node.lastNamedChild, scope),
  argument: (node, scope) => {
    if (hasChild(node, 'ref', 'out') && node.lastChild?.type !== 'declaration_expression')
      recordAssignment(node.lastChild, scope);
  },
  invocation_expression: (node, scope) => {
    // The grammar takes `pair is var (a, b)` for a call.
    if (/\bis\s+var$/.test(node.firstChild?.text ?? ''))
      hideAll(node.lastChild?.descendantsOfType('identifier'), scope);
    // LINQ's `Append` gives a new sequence.
    if (!node.firstChild?.text.endsWith('.Append')) recordMutation(node, scope);
  },
};

/** Blanks what the grammar fails on: a script's `#:package` lines, and the outer braces in `$"{{{Key}}}"`. */
function prepare(text: string): string {
  const oneBrace = (run: string): string => {
    if (run.length % 2 === 0) return run;
    return run.startsWith('{') ? '{'.padStart(run.length) : '}'.padEnd(run.length);
  };
  const code = withoutConditions(text).replace(/^#[:!].*/gm, blank);
  return code.replace(/(?<![$@])(?:\$@?|@\$)"(?!"").*/g, (rest) =>
    rest.includes('{{{') ? rest.replace(/\{{3,}|\}{3,}(?=.*")/g, oneBrace) : rest,
  );
}

export const CSHARP: Syntax = { grammar: 'csharp', statements, expressions, prepare };

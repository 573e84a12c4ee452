import type { Node } from 'web-tree-sitter';
import type { Declaration, DeclaredType, Expression } from '../../facts/model.js';
import { membersNamed } from '../../facts/scopes.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { countMembers, standingFor } from '../../syntax/forms/forms.js';
import { childOfType, hasChild, wrapperOf } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import { each, enumMemberOf, hideAll, openBlock } from '../../syntax/statements.js';
import { declareVariable, typeValue } from '../native/statements.js';
import { changes, recordReference } from './changes.js';
import { asTerms, hasDirective } from './expressions.js';
import { byPosition, initialValue } from './initialValue.js';
import { BOOL, typeOf } from './types.js';

/** A method that is defined outside its class goes on with the class's scope, where it can change fields. */
const openClass: StatementReader = (node, scope) => {
  if (!node.childForFieldName('body')) return scope;
  const name = typeNameOf(node);
  const inner = name ? scope.reopen(name, wholeOf(node), 'container') : scope.open('', node, 'container');
  const clause = childOfType(node, 'base_class_clause');
  const bases = partsOf(clause).filter(({ type }) => type !== 'access_specifier');
  if (bases.length > 0) inner.scope.bases = bases.flatMap(namesOfBase);
  return withParameters(node, inner);
};

/** `Base<1>` has the members of its own declaration if there is one, and else those of the template. */
function namesOfBase(base: Node): Expression[] {
  const names = new Set([base.text, base.text.replace(/<.*/s, '')]);
  return [...names].map((name) => standingFor(base, { kind: 'name', path: name.split('::') }));
}

export const statements: Record<string, StatementReader> = {
  ...each('declaration field_declaration', declareVariables),
  enum_specifier: declareEnum,
  ...each('struct_specifier class_specifier union_specifier', openClass),
  namespace_definition: (node, scope) => {
    const names = node.childForFieldName('name')?.text.split('::');
    const reach = node.firstChild?.type === 'inline' ? 'outside' : 'inside';
    const inner = names?.reduce((outer, name) => outer.reopen(name, node, 'container', reach), scope);
    if (inner) namespaces.add(inner);
    return inner;
  },
  type_definition: (node, scope) => {
    const [type, name] = [node.childForFieldName('type'), node.childForFieldName('declarator')];
    if (type && name && !type.childForFieldName('body') && name.childCount === 0)
      declareAlias(name, type, node, scope);
  },
  alias_declaration: (node, scope) => {
    const [type, name] = [node.childForFieldName('type'), node.childForFieldName('name')];
    if (type && name) declareAlias(name, type, node, scope);
  },
  function_definition: (node, scope) => {
    const [owner, name] = qualified(declaredName(node.childForFieldName('declarator')), node, scope);
    return withParameters(node, owner.open(name, wholeOf(node), 'function'));
  },
  lambda_expression: (node, scope) => withParameters(node, scope.open('', node, 'function')),
  ...each('compound_statement for_statement if_statement', openBlock),
  for_range_loop: (node, scope) => {
    recordReference(node.childForFieldName('declarator'), node.childForFieldName('right'), node, scope);
    return hideName(node, openBlock(node, scope));
  },
  using_declaration: (node, scope, read) => {
    const [used] = partsOf(node);
    if (used?.type !== 'qualified_identifier' || !scope.parent || /^using\s+namespace\b/.test(node.text))
      return;
    const name = used.text.split('::').at(-1) ?? '';
    declareInOrder(scope, { ...declarationOf(used, node, read(used)), name, isParameter: true });
  },
  ...changes,
};

/** The collectors of namespaces. Unlike a class's, their names mean nothing above their declarations. */
const namespaces = new WeakSet<Collector>();

function declareInOrder(scope: Collector, declaration: Declaration, from = declaration.span[1]): void {
  if (namespaces.has(scope)) declaration.visibleFrom = from;
  declareVariable(scope, declaration, from);
}

/** The name in a declarator such as `*names[3]`. */
function declaredName(declarator: Node | null | undefined): Node | undefined {
  if (!declarator?.type.endsWith('declarator')) return declarator ?? undefined;
  return declaredName(declarator.childForFieldName('declarator') ?? partsOf(declarator)[0]);
}

/** `Cart::MAX` belongs to the class, wherever it is defined. */
function qualified(node: Node | undefined, whole: Node, scope: Collector): [owner: Collector, name: string] {
  const names = node?.text.split('::') ?? [];
  const owner = names.slice(0, -1).reduce((outer, name) => outer.reopen(name, whole, 'container'), scope);
  return [owner, names.at(-1) ?? ''];
}

/** Hides the parameters of a function, and those of the template around a function or class. */
function withParameters(node: Node, inner: Collector): Collector {
  const types = ['parameter_declaration', 'optional_parameter_declaration'];
  for (const list of [node.childForFieldName('declarator'), wholeOf(node).childForFieldName('parameters')])
    for (const parameter of list?.descendantsOfType(types) ?? []) hideName(parameter, inner);
  return inner;
}

function hideName(node: Node, scope: Collector): Collector {
  return hideAll(node.childForFieldName('declarator')?.descendantsOfType('identifier'), scope);
}

/** A snippet shows the `typedef` or `template` around it too. */
function wholeOf(node: Node): Node {
  return wrapperOf(node, 'type_definition', 'template_declaration');
}

/** In `typedef enum { … } Plan`, the name comes last. */
function typeNameOf(node: Node): string {
  const alias = node.parent?.type === 'type_definition' ? node.parent.childForFieldName('declarator') : null;
  return (node.childForFieldName('name') ?? alias)?.text ?? '';
}

function declareAlias(name: Node, type: Node, whole: Node, scope: Collector): void {
  const [earlier] = membersNamed(scope.scope.members, name.text);
  // A second one is an alternative for another platform.
  if (earlier) delete earlier.type;
  else scope.declare({ ...declarationOf(name, whole, typeValue('block', whole)), type: typeOf(type) });
}

function declareVariables(node: Node, scope: Collector, read: Read): void {
  const typeNode = node.childForFieldName('type');
  for (const declarator of node.childrenForFieldName('declarator')) {
    const nameNode = nameAfterMacro(declarator) ?? declaredName(declarator);
    if (!nameNode || declarator.descendantsOfType('function_declarator').length > 0) continue;
    const written = declarator.childForFieldName('value') ?? defaultValueAfter(declarator);
    const shape =
      declarator.type === 'init_declarator' ? declarator.childForFieldName('declarator') : declarator;
    const type = typeNode && !node.hasError && shape?.equals(nameNode) ? typeOf(typeNode) : undefined;
    const [owner, name] = qualified(nameNode, node, scope);
    const initial = written && readInitial(written, type, read, scope);
    const ranks = ranksOf(shape, nameNode);
    const isTyped = initial && typeNode && !node.hasError && typeNode.text !== 'auto' && ranks !== undefined;
    const converted = isTyped ? initialValue(typeOf(typeNode), ranks, initial) : initial;
    if (isTyped && converted) byPosition(typeOf(typeNode), ranks, converted, scope);
    // Terms are checked against bases that are out of sight.
    const value = converted && scope.scope.bases ? asTerms(converted) : converted;
    recordReference(shape, written, node.parent, scope);
    const declaration: Declaration = { ...declarationOf(nameNode, node, value), name };
    if (written && endsSoundly(node, written)) delete declaration.isBroken;
    if (!value && node.type === 'field_declaration') declaration.isParameter = true;
    if (typeNode?.text !== 'auto') declaration.type = type ?? { kind: 'unknown', span: spanOf(declarator) };
    // `extern int limit;` must not hide the value in an included file.
    if (value || !/^extern\b/.test(node.text)) declareInOrder(owner, declaration, declarator.startIndex);
  }
}

/** How many `[…]` follow the name. Undefined for a pointer or a reference. */
function ranksOf(declarator: Node | null, name: Node): number | undefined {
  if (declarator?.type !== 'array_declarator') return declarator?.equals(name) ? 0 : undefined;
  const inner = ranksOf(declarator.childForFieldName('declarator'), name);
  return inner === undefined ? undefined : inner + 1;
}

/** In `char *PROGMEM name = "a"`, the parser takes the macro for the name, and the name for an error. */
function nameAfterMacro(declarator: Node): Node | undefined {
  const before = declarator.children.find(({ type }) => type === '=')?.previousSibling;
  const name = before?.isError && before.childCount === 1 ? before.firstChild : undefined;
  return name && /^\w+$/.test(name.text) ? name : undefined;
}

/** Macros before the name, such as `EXPORT`, are errors to the parser, but leave the value as it is. */
function endsSoundly(declaration: Node, value: Node): boolean {
  const end = declaration.lastChild;
  const sign = value.previousSibling?.type;
  return (
    !value.hasError && sign === '=' && end?.text === ';' && end.previousSibling?.endIndex === value.endIndex
  );
}

/** A field's value stands beside its declarator in the tree. */
function defaultValueAfter(declarator: Node): Node | undefined {
  const next = declarator.nextNamedSibling;
  return declarator.parent?.childrenForFieldName('default_value').find((value) => next?.equals(value));
}

function readInitial(node: Node, type: DeclaredType | undefined, read: Read, scope: Collector): Expression {
  const [only, ...others] = partsOf(node);
  // `int a{1}` and `int a(1)` are one number, but `vector<int> a(100)` is not.
  const isWrapped = node.type === 'initializer_list' || node.type === 'argument_list';
  if (isWrapped && typeof type === 'string' && type !== BOOL && only && others.length === 0)
    return { ...read(only), span: spanOf(node) };
  const isInDoubt = node.type !== 'initializer_list' && hasDirective(scope, node.startIndex, node.endIndex);
  return isInDoubt ? { kind: 'unknown', span: spanOf(node) } : read(node);
}

function declareEnum(node: Node, scope: Collector, read: Read): void {
  const body = node.childForFieldName('body');
  if (!body) return;
  const isScoped = hasChild(node, 'class', 'struct');
  const inner = scope.open(typeNameOf(node), wholeOf(node), 'enum', isScoped ? 'inside' : 'outside');
  const base = node.childForFieldName('base');
  let previous = body.startIndex;
  let countable: Declaration[] | undefined = [];
  const runs = [countable];
  for (const enumerator of partsOf(body)) {
    const [member, value] = [enumerator.childForFieldName('name'), enumerator.childForFieldName('value')];
    // A member that may be left out, or that cannot be parsed, shifts those after it, up to the next written value.
    // So does one without a comma after it, which is a macro for several.
    const lacksComma =
      enumerator.previousSibling?.isMissing || !/^[,{]$/.test(enumerator.previousSibling?.type ?? '');
    if (!member || enumerator.hasError || lacksComma || hasDirective(scope, previous, enumerator.endIndex))
      countable = undefined;
    previous = enumerator.endIndex;
    if (!member) continue;
    if (value) {
      countable = [];
      runs.push(countable);
    }
    const declaration = enumMemberOf(enumerator, read);
    if (isScoped || scope.parent) declaration.visibleFrom = enumerator.endIndex;
    if (base) declaration.type = typeOf(base);
    inner.declare(declaration);
    countable?.push(declaration);
  }
  for (const run of runs) countMembers(run);
}

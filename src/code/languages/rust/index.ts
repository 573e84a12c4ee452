import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Span } from '../../facts/model.js';
import { isLocalScope } from '../../facts/scopes.js';
import { type Collector, type Stretch, spanOf } from '../../syntax/collector.js';
import { at, countMembers, standingFor } from '../../syntax/forms/forms.js';
import { childrenOfType, withLeading } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { declarationNamed, each, enumMemberOf, hideAll, nameIn, openBlock } from '../../syntax/statements.js';
import { declareVariable } from '../native/statements.js';
import { changes, methodCallsOn, recordBorrow } from './changes.js';
import { expressions } from './expressions.js';
import { declareUsed, filesOfChild } from './paths.js';
import { typeOf, withType, withUnknownFlips } from './types.js';

const statements: Syntax['statements'] = {
  use_declaration: (node, scope) => declareUsed(node.childForFieldName('argument'), [], node, scope),
  mod_item: declareModule,
  ...each('const_item static_item', declareItem),
  let_declaration: (node, scope, read) => {
    const pattern = node.childForFieldName('pattern');
    recordBorrow(pattern, node, scope);
    if (pattern?.type === 'identifier')
      return declareVariable(scope, readVariable(pattern, node, scope, read));
    // A later `let` replaces an earlier one of the block, which a value of its own brings to light.
    for (const name of namesIn(pattern))
      scope.declare({
        ...declarationNamed(name.text, name, standingFor(node, undefined)),
        isParameter: true,
      });
  },
  enum_item: declareEnum,
  ...each('struct_item union_item type_item', declareType),
  trait_item: (node, scope) => scope.open(nameIn(node), withAttributes(node), 'container', 'body'),
  impl_item: (node, scope) => {
    const name = node.childForFieldName('type')?.text.replace(/<.*/s, '').split('::').at(-1) ?? '';
    return scope.reopen(name, withAttributes(node), 'container', 'nowhere');
  },
  function_item: (node, scope) => {
    const inner = scope.open(nameIn(node), withAttributes(node), 'function');
    hideAll(namesIn(node.childForFieldName('parameters')), inner);
    for (const parameter of partsOf(node.childForFieldName('type_parameters')))
      inner.hide(nameIn(parameter), parameter);
    return inner;
  },
  ...each('block if_expression while_expression', openBlock),
  let_condition: (node, scope) => {
    recordBorrow(node.childForFieldName('pattern'), node, scope);
    hideAll(namesIn(node.childForFieldName('pattern')), scope);
  },
  ...each('for_expression match_arm closure_expression', bindPattern),
  macro_definition: (node, scope) => scope.open(nameIn(node), withAttributes(node), 'function'),
  ...changes,
  token_tree: declareInMacro,
};

export const RUST: Syntax = {
  grammar: 'rust',
  statements,
  expressions,
  // The parser leaves a macro's arguments as tokens, so `vec![…]` is read as `&[…]`.
  prepare: (text) => text.replace(/\bvec!\[/g, '&   ['),
};

function declareItem(node: Node, scope: Collector, read: Read): void {
  const name = node.childForFieldName('name');
  if (!name) return;
  const declaration = scope.declare(readVariable(name, node, scope, read));
  // Without it, the name would mean an outer constant.
  if (isLocalScope(scope.scope) && isConditional(node, scope)) declaration.branch = declaration.span;
  // In `impl<const N: usize>`, each use sets N anew.
  const generics = scope.parent && node.parent?.parent?.childForFieldName('type_parameters');
  const words = node.childForFieldName('value')?.text.split(/\W+/);
  const isGeneric = generics && partsOf(generics).some((parameter) => words?.includes(nameIn(parameter)));
  if (declaration.value && isGeneric) declaration.value = { kind: 'unknown', span: declaration.value.span };
}

/** It has no value, but a snippet can show it, and an alias has the type that it stands for. */
function declareType(node: Node, scope: Collector): void {
  const type = node.childForFieldName('type');
  scope.open(nameIn(node), withAttributes(node), 'block');
  const declaration = scope.scope.members.at(-1);
  if (declaration && type) declaration.type = typeOf(type, scope);
}

/** Opens a scope in which the names of the node's pattern or parameters hide outer ones. */
function bindPattern(node: Node, scope: Collector): Collector {
  const pattern = node.childForFieldName('pattern') ?? node.childForFieldName('parameters');
  return hideAll(namesIn(pattern), openBlock(node, scope));
}

function declareModule(node: Node, scope: Collector): Collector {
  const name = nameIn(node);
  // Another module may have the name under another `cfg`.
  const naming = new RegExp(`\\b(?:mod|as)\\s+${name}\\b`);
  if (isConditional(node, scope) && scope.file.text.split(naming, 3).length > 2) {
    const unknown = declarationOf(node, node, { kind: 'unknown', span: spanOf(node) });
    scope.declare({ ...unknown, name, isParameter: true });
  }
  if (node.childForFieldName('body')) return scope.reopen(name, withAttributes(node), 'container');
  const span = spanOf(withAttributes(node));
  const files = /\bpath\s*=/.test(scope.file.text.slice(...span)) ? [] : filesOfChild(name, scope);
  const value: Expression = { kind: 'import', files, path: [], span };
  scope.declare({ name, at: node.startIndex, span, value, isParameter: true });
  return scope;
}

function withAttributes(node: Node): Stretch {
  return withLeading(node, 'attribute_item');
}

function isConditional(node: Node, { file }: Collector): boolean {
  return /#\[\s*cfg\s*\(/.test(file.text.slice(withAttributes(node).startIndex, node.startIndex));
}

function readVariable(name: Node, node: Node, scope: Collector, read: Read): Declaration {
  const [written, typeNode] = [node.childForFieldName('value'), node.childForFieldName('type')];
  const type = typeNode && typeOf(typeNode, scope);
  const value = written ? read(written) : undefined;
  const typed = value && withType(typeNode, value, node, scope);
  const calls = methodCallsOn(name.text, node, scope);
  const declaration = { ...declarationOf(name, node, typed), span: spanOf(withAttributes(node)) };
  return { ...declaration, ...(type && { type }), ...(calls.length > 0 && { changes: calls }) };
}

/** The names that a pattern binds. One in upper case is a constant that it matches, by Rust's convention. */
function namesIn(pattern: Node | null): Node[] {
  const names = pattern?.descendantsOfType(['identifier', 'shorthand_field_identifier']) ?? [];
  return names.filter(({ text }) => /^[a-z_]/.test(text));
}

function declareEnum(node: Node, scope: Collector, read: Read): void {
  const inner = scope.open(nameIn(node), withAttributes(node), 'enum', 'nowhere');
  const variants = childrenOfType(node.childForFieldName('body'), 'enum_variant');
  const members = variants.map((variant) => {
    const declaration = enumMemberOf(variant, (value) => withUnknownFlips(read(value)));
    return inner.declare({ ...declaration, span: spanOf(withAttributes(variant)) });
  });
  // Variants with fields have no number, and one that may be left out shifts those after it.
  const hasFields = variants.some((variant) => variant.childForFieldName('body'));
  const conditional = variants.find((variant) => isConditional(variant, scope))?.startIndex ?? node.endIndex;
  if (!hasFields && !node.hasError) countMembers(members.filter((member) => member.at < conditional));
}

/** `static ref A: u8 = 1;` or `const A = 1;` in a macro such as `lazy_static!`. Only a lone literal is read. */
function declareInMacro(node: Node, scope: Collector, read: Read): Collector {
  if (node.firstChild?.type !== '{') return scope;
  // In `bitflags!`, the constants belong to the `struct` before the brace.
  const before = scope.file.text.slice(Math.max(0, node.startIndex - 100), node.startIndex);
  const inner = scope.open(/\bstruct (\w+): *\w+\s*$/.exec(before)?.[1] ?? '', node, 'block');
  const tokens = node.children.filter(({ type }) => !type.endsWith('comment'));
  const texts = tokens.map(({ text }) => text);
  for (const [index, keyword] of tokens.entries()) {
    if (keyword.type !== 'const' && keyword.type !== 'static') continue;
    const end = texts.indexOf(';', index);
    const statement = tokens
      .slice(index + 1, Math.max(end, 0))
      .filter(({ text }) => text !== 'ref' && text !== 'mut');
    const sign = statement.findIndex(({ text }) => text === '=');
    const [name, first, last] = [statement[0], statement[sign + 1], statement.at(-1)];
    if (sign < 0 || name?.type !== 'identifier' || !first || !last) continue;
    const isLiteral = first === last && first.type.endsWith('_literal');
    const value = isLiteral ? read(first) : at([first.startIndex, last.endIndex], undefined);
    const span: Span = [keyword.startIndex, last.endIndex + 1];
    inner.declare({ name: name.text, at: name.startIndex, span, value });
  }
  return inner;
}

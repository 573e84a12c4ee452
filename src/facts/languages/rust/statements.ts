import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression } from '../../model.js';
import { type Collector, type Stretch, spanOf } from '../../syntax/collector.js';
import { countMembers } from '../../syntax/forms.js';
import { declarationOf, partsOf, type Read, type StatementReader } from '../../syntax/readTree.js';
import { declareVariable, openBlock, recordChange } from '../native/statements.js';
import { declareUsed, filesOfChild } from './paths.js';
import { expecting, typeOf, withUnknownFlips } from './types.js';

const nameIn = (node: Node): string => node.childForFieldName('name')?.text ?? '';

const declareItem: StatementReader = (node, scope, read) => {
  const name = node.childForFieldName('name');
  if (name) scope.declare(readVariable(name, node, scope, read));
};

/** It has no value, but a snippet can show it, and an alias has the type that it stands for. */
const declareType: StatementReader = (node, scope) => {
  const type = node.childForFieldName('type');
  scope.open(nameIn(node), withAttributes(node), 'block');
  const declaration = scope.scope.members.at(-1);
  if (declaration && type) declaration.type = typeOf(type, scope);
};

const assignLeft: StatementReader = (node, scope) => recordChange(node.childForFieldName('left'), scope);

/** Opens a scope in which the names of the node's pattern or parameters hide outer ones. */
const bindPattern: StatementReader = (node, scope) => {
  const inner = openBlock(node, scope);
  hideNames(node.childForFieldName('pattern') ?? node.childForFieldName('parameters'), inner);
  return inner;
};

export const statements: Record<string, StatementReader> = {
  use_declaration: (node, scope) => declareUsed(node.childForFieldName('argument'), [], node, scope),
  mod_item: (node, scope) => {
    const name = nameIn(node);
    if (node.childForFieldName('body')) return scope.reopen(name, withAttributes(node), 'container');
    const span = spanOf(withAttributes(node));
    const isElsewhere = /\bpath\s*=/.test(scope.file.text.slice(...span));
    const value: Expression = {
      kind: 'import',
      files: isElsewhere ? [] : filesOfChild(name, scope),
      path: [],
      span,
    };
    scope.declare({ name, at: node.startIndex, span, value, isParameter: true });
    return scope;
  },
  const_item: declareItem,
  static_item: declareItem,
  let_declaration: (node, scope, read) => {
    const pattern = node.childForFieldName('pattern');
    if (pattern?.type !== 'identifier') return hideNames(pattern, scope, node);
    const declaration = readVariable(pattern, node, scope, read);
    // Any method may take `&mut self`, so calling one on a mutable variable counts as a change.
    const after = scope.file.text.slice(node.endIndex, node.parent?.endIndex);
    const isMutable = node.children.some(({ type }) => type === 'mutable_specifier');
    const call = isMutable ? after.search(new RegExp(`\\b${pattern.text}\\s*\\.\\s*\\w+\\(`)) : -1;
    if (call >= 0) declaration.changes = [{ at: node.endIndex + call, keys: [] }];
    declareVariable(scope, declaration);
  },
  enum_item: declareEnum,
  struct_item: declareType,
  union_item: declareType,
  type_item: declareType,
  trait_item: (node, scope) => scope.open(nameIn(node), withAttributes(node), 'container', 'body'),
  impl_item: (node, scope) => {
    const name = node.childForFieldName('type')?.text.replace(/<.*/s, '').split('::').at(-1) ?? '';
    return scope.reopen(name, withAttributes(node), 'container', 'nowhere');
  },
  function_item: (node, scope) => {
    const inner = scope.open(nameIn(node), withAttributes(node), 'function');
    hideNames(node.childForFieldName('parameters'), inner);
    for (const parameter of partsOf(node.childForFieldName('type_parameters')))
      inner.hide(nameIn(parameter), parameter);
    return inner;
  },
  block: openBlock,
  if_expression: openBlock,
  while_expression: openBlock,
  let_condition: (node, scope) => hideNames(node.childForFieldName('pattern'), scope),
  for_expression: bindPattern,
  match_arm: bindPattern,
  closure_expression: bindPattern,
  assignment_expression: assignLeft,
  compound_assignment_expr: assignLeft,
  reference_expression: (node, scope) => {
    if (node.firstNamedChild?.type === 'mutable_specifier') recordChange(node.lastNamedChild, scope);
  },
  token_tree: declareInMacro,
};

/** Attributes stand beside their item in the tree. */
function withAttributes(node: Node): Stretch {
  let first = node;
  for (let above = node.previousNamedSibling; above; above = above.previousNamedSibling) {
    if (above.type === 'attribute_item') first = above;
    else if (!above.type.endsWith('comment')) break;
  }
  return { startIndex: first.startIndex, endIndex: node.endIndex };
}

function readVariable(name: Node, node: Node, scope: Collector, read: Read): Declaration {
  const [written, typeNode] = [node.childForFieldName('value'), node.childForFieldName('type')];
  const type = typeNode && typeOf(typeNode, scope);
  const value = written ? read(written) : undefined;
  const typed = value && (type ? expecting(type, value) : withUnknownFlips(value));
  return { ...declarationOf(name, node, typed), span: spanOf(withAttributes(node)), ...(type && { type }) };
}

/** A name in upper case is a constant that the pattern matches, by Rust's convention. */
function hideNames(pattern: Node | null, scope: Collector, statement?: Node): void {
  for (const name of pattern?.descendantsOfType(['identifier', 'shorthand_field_identifier']) ?? []) {
    if (!/^[a-z_]/.test(name.text)) continue;
    // A later `let` replaces an earlier one of the block, which a value of its own brings to light.
    const value: Expression | undefined = statement && { kind: 'unknown', span: spanOf(statement) };
    scope.declare({
      name: name.text,
      at: name.startIndex,
      span: spanOf(name),
      isParameter: true,
      ...(value && { value }),
    });
  }
}

function declareEnum(node: Node, scope: Collector, read: Read): void {
  const inner = scope.open(nameIn(node), withAttributes(node), 'enum', 'nowhere');
  const parts = partsOf(node.childForFieldName('body'));
  const variants = parts.filter(({ type }) => type === 'enum_variant');
  const members = variants.map((variant) => {
    const value = variant.childForFieldName('value');
    const name = variant.childForFieldName('name') ?? variant;
    const declaration = declarationOf(name, variant, value ? withUnknownFlips(read(value)) : undefined);
    return inner.declare({ ...declaration, span: spanOf(withAttributes(variant)) });
  });
  // Variants with fields have no number, and one that may be left out shifts those after it.
  const hasFields = variants.some((variant) => variant.childForFieldName('body'));
  const conditional = parts.find(({ text }) => /^#\[cfg\(/.test(text))?.startIndex ?? node.endIndex;
  if (!hasFields && !node.hasError) countMembers(members.filter(({ at }) => at < conditional));
}

/** `static ref A: u8 = 1;` or `const A = 1;` in a macro such as `lazy_static!`. Only a lone literal is read. */
function declareInMacro(node: Node, scope: Collector, read: Read): Collector {
  if (node.firstChild?.type !== '{') return scope;
  // In `bitflags!`, the constants belong to the `struct` before the brace.
  const before = scope.file.text.slice(Math.max(0, node.startIndex - 100), node.startIndex);
  const inner = scope.open(/\bstruct (\w+): *\w+\s*$/.exec(before)?.[1] ?? '', node, 'block');
  const tokens = node.children.filter(({ type }) => !type.endsWith('comment'));
  for (const [index, keyword] of tokens.entries()) {
    if (keyword.type !== 'const' && keyword.type !== 'static') continue;
    const end = tokens.findIndex(({ text }, at) => at > index && text === ';');
    const statement = tokens
      .slice(index + 1, Math.max(end, 0))
      .filter(({ text }) => text !== 'ref' && text !== 'mut');
    const sign = statement.findIndex(({ text }) => text === '=');
    const [name, first, last] = [statement[0], statement[sign + 1], statement.at(-1)];
    if (sign < 0 || name?.type !== 'identifier' || !first || !last) continue;
    const isLiteral = first === last && first.type.endsWith('_literal');
    const value: Expression = isLiteral
      ? read(first)
      : { kind: 'unknown', span: [first.startIndex, last.endIndex] };
    inner.declare({
      name: name.text,
      at: name.startIndex,
      span: [keyword.startIndex, last.endIndex + 1],
      value,
    });
  }
  return inner;
}

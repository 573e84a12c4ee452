import type { Node } from 'web-tree-sitter';
import type { Declaration, Expression, Form } from '../../facts/model.js';
import { declaredIn, membersNamed, scopeOf } from '../../facts/scopes.js';
import { literalValue } from '../../facts/showValue.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { countMembers, memberOf, standingFor } from '../../syntax/forms/forms.js';
import { childrenOfType, withLeading, wrapperOf } from '../../syntax/nodes.js';
import { declarationOf, partsOf, type Read, type Syntax } from '../../syntax/readTree.js';
import { declarationNamed, each, enumMemberOf, hideAll, nameIn, openBlock } from '../../syntax/statements.js';
import { recordAssignment, recordMutation, targetOf, targetsIn, withoutExports } from './changes.js';
import { noteRead, readPatternDefaults, readSchemaEntry } from './defaults.js';
import { expressions, isDeclared, keyOf } from './expressions.js';
import { readImportOrExport } from './modules.js';

const statements: Syntax['statements'] = {
  program: listExports,
  import_statement: readImportOrExport,
  export_statement: (node, scope, read) => {
    const value = node.childForFieldName('value');
    if (value) declareDefault(node, read(value), scope);
    else readImportOrExport(node, scope);
  },
  lexical_declaration: declareVariables,
  variable_declaration: (node, scope, read) => {
    const holder = scope.nearest(({ role }) => role !== 'block');
    // A `var` outlives its block, but the names in its value may be the block's own.
    const readInBlock: Read = (part) => {
      const value = read(part);
      return literalValue(value) ? value : { kind: 'unknown', span: value.span };
    };
    const before = holder.scope.members.length;
    declareVariables(node, holder, holder === scope ? read : readInBlock);
    // Past the end of its block, it has a value only if the block has run.
    const block = withExport(node).parent;
    if (holder !== scope || /^(?:if_statement|else_clause)$/.test(block?.type ?? ''))
      for (const variable of holder.scope.members.slice(before)) variable.branch = spanOf(block ?? node);
  },
  public_field_definition: (node, scope, read) => {
    const [name, value] = [node.childForFieldName('name'), node.childForFieldName('value')];
    if (name && value) scope.declare(declarationOf(name, node, read(value)));
  },
  enum_declaration: declareEnum,
  ...each('interface_declaration type_alias_declaration', declareType),
  ...each('function_declaration generator_function_declaration method_definition', openFunction),
  ...each('function_expression generator_function arrow_function', openFunction),
  ...each('class_declaration abstract_class_declaration class', openClass),
  ...each('internal_module module', openNamespace),
  ...each('switch_body for_statement', openBlock),
  statement_block: (node, scope) => {
    const isBody = /function|method|module/.test(node.parent?.type ?? '');
    return isBody ? scope : openBlock(node, scope);
  },
  for_in_statement: (node, scope) => {
    const [kind, left] = [node.childForFieldName('kind')?.text, node.childForFieldName('left')];
    if (!kind || kind === 'var') recordAssignment(left, scope);
    return hideAll(kind ? namesIn(left) : [], openBlock(node, scope));
  },
  catch_clause: (node, scope) =>
    hideAll(namesIn(node.childForFieldName('parameter')), openBlock(node, scope)),
  assignment_expression: (node, scope, read) => {
    const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')];
    // No code can name `this.size` in this scope, but a tag may quote what a method sets it to.
    if (left?.childForFieldName('object')?.type === 'this')
      scope.declare(declarationOf(left, node, read(right)));
    if (!declareByAssignment(node, scope, read)) recordAssignment(left, scope);
  },
  augmented_assignment_expression: (node, scope) => recordAssignment(node.childForFieldName('left'), scope),
  update_expression: (node, scope) => recordAssignment(node.childForFieldName('argument'), scope),
  unary_expression: (node, scope) => {
    if (node.firstChild?.type === 'delete') recordAssignment(node.childForFieldName('argument'), scope);
  },
  call_expression: recordMutation,
  object_pattern: readPatternDefaults,
  pair: readSchemaEntry,
};

export const TYPESCRIPT: Syntax = { grammar: 'typescript', statements, expressions };

/** Also reads JavaScript, which may hold JSX under any extension. */
export const TSX: Syntax = { ...TYPESCRIPT, grammar: 'tsx' };

function openFunction(node: Node, scope: Collector): Collector {
  const whole = node.type === 'method_definition' ? withLeading(node, 'decorator') : withExport(node);
  const inner = scope.open(nameIn(node), whole, 'function');
  if (/^(?:function_expression|generator_function)$/.test(node.type))
    hideAll(namesIn(node.childForFieldName('name')), inner);
  return hideAll(namesIn(node.childForFieldName('parameters') ?? node.childForFieldName('parameter')), inner);
}

function openNamespace(node: Node, scope: Collector): Collector {
  const names = nameIn(node).split('.');
  return names.reduce((outer, name) => openMerged(name, node, 'container', outer), scope);
}

function openClass(node: Node, scope: Collector): Collector {
  return scope.open(nameIn(node), withExport(node), 'container', 'nowhere');
}

/** It has no value, but a snippet can show it. */
function declareType(node: Node, scope: Collector): void {
  scope.open(nameIn(node), withExport(node), 'block');
}

/** A module's other names do not hide those that it passes on with `export *`. */
function listExports(program: Node, scope: Collector): void {
  const parts = childrenOfType(program, 'export_statement').flatMap(partsOf);
  if (parts.length === 0 || /\bexports\b *[.=]|\bexport *=/.test(scope.file.text)) return;
  const namesOf = (part: Node): Node[] => {
    const name = part.childForFieldName('alias') ?? part.childForFieldName('name');
    if (name) return name.type.endsWith('_pattern') ? namesIn(name) : [name];
    if (part.type === 'namespace_export') return partsOf(part);
    return /_declaration$|^export_clause$/.test(part.type) ? partsOf(part).flatMap(namesOf) : [];
  };
  const names = parts.flatMap(namesOf).map(({ text }) => text.replace(/\..*/s, ''));
  scope.file.facts.exported = ['default', ...names];
}

/** Namespaces or enums of one name are merged, so a member of an earlier one hides an outer name. */
function openMerged(name: string, node: Node, role: 'container' | 'enum', scope: Collector): Collector {
  const earlier = declaredIn(scope.scope, name).map(({ declaration }) => scopeOf(declaration));
  const inner = scope.open(name, withExport(node), role);
  for (const member of earlier.flatMap((part) => part?.members ?? []))
    if (member.name && isDeclared(member.name, scope)) inner.hide(member.name, node);
  return inner;
}

function withExport(node: Node): Node {
  return wrapperOf(node, 'export_statement');
}

function declareVariables(node: Node, scope: Collector, read: Read): void {
  for (const declarator of partsOf(node)) {
    const [name, value] = [declarator.childForFieldName('name'), declarator.childForFieldName('value')];
    if (name?.type === 'identifier')
      scope.declare(declarationOf(name, withExport(node), value ? read(value) : undefined));
    else if (name) declarePattern(name, read(value), withExport(node), scope, read);
  }
}

/** `const { A, B: C } = source`. Names in a list's pattern, or after `...`, get no value. */
function declarePattern(pattern: Node, source: Expression, whole: Node, scope: Collector, read: Read): void {
  const isEnvironment = source.kind === 'name' && source.path.join('.') === 'process.env';
  for (const part of partsOf(pattern)) {
    const bound = part.childForFieldName('value') ?? part;
    const name = bound.childForFieldName('left') ?? bound;
    const key = keyOf(part.childForFieldName('key') ?? name, read);
    const fallback = bound.childForFieldName('right');
    if (isEnvironment && !fallback && typeof key === 'string') noteRead(key, part, undefined, scope);
    if (pattern.type !== 'object_pattern' || !/identifier/.test(name.type) || typeof key !== 'string') {
      for (const other of namesIn(part)) scope.declare(declarationOf(other, whole));
    } else if (isEnvironment && fallback) {
      const value = standingFor(part, { kind: 'environment', variable: key, fallback: read(fallback) });
      scope.declare(declarationOf(name, whole, value));
      scope.file.facts.environment.push({ ...declarationOf(name, whole, value), name: key });
    } else {
      // Whether a default counts depends on the member being undefined.
      const form: Form = fallback ? { kind: 'unknown' } : memberOf(source, key);
      scope.declare({ ...declarationOf(name, whole, standingFor(part, form)), isImplicit: true });
    }
  }
}

/** The names that a pattern or a list of parameters binds. */
function namesIn(pattern: Node | null): Node[] {
  return targetsIn(pattern).filter(({ type }) => /^(?:identifier|shorthand_\w+_pattern)$/.test(type));
}

function declareEnum(node: Node, scope: Collector, read: Read): void {
  const inner = openMerged(nameIn(node), node, 'enum', scope);
  const members = partsOf(node.childForFieldName('body')).map((member): Declaration => {
    const declaration = enumMemberOf(member, read);
    return inner.declare({ ...declaration, name: declaration.name.replace(/^["']|["']$/g, '') });
  });
  countMembers(members);
  for (const member of members) member.type = 'number';
}

function declareDefault(node: Node, value: Expression, scope: Collector): void {
  scope.declare({ ...declarationNamed('default', node, value), isDefault: true });
  // `module.exports = require('./other')` exports none of this file's own constants.
  if (value.kind === 'import') scope.file.facts.exported ??= ['default'];
}

/** `module.exports = …`, `exports.A = 1`, `this.a = 1` and `Cart.MAX = 1` give a name its first value. */
function declareByAssignment(node: Node, scope: Collector, read: Read): boolean {
  const [left, right] = [node.childForFieldName('left'), node.childForFieldName('right')];
  const [owner, name] = [left?.childForFieldName('object')?.text, left?.childForFieldName('property')];
  if (!left || !name || !owner || !node.parent) return false;
  const isAtTop = !scope.parent;
  if (isAtTop && left.text === 'module.exports') declareDefault(node, read(right), scope);
  else if (isAtTop && /^(?:module\.)?exports$/.test(owner)) {
    scope.file.facts.exported?.push(name.text);
    // TypeScript's output starts with `exports.A = exports.B = void 0`, and gives the values further down.
    const isAnnounced = /^(?:exports\.[\w$]+\s*=\s*)*void 0$/.test(right?.text ?? '');
    if (right?.text !== name.text && !isAnnounced)
      scope.declare(declarationOf(name, node.parent, read(right)));
  } else {
    const isInConstructor = owner === 'this' && scope.name === 'constructor';
    const holder = isInConstructor ? scope.parent?.scope : isAtTop && scopeNamed(owner, scope);
    if (!holder) return declareProperty(node, left, scope, read);
    const value = read(right);
    // The names in it belong to the constructor or the file, where they may be parameters.
    const isLiteral = value.kind === 'number' || value.kind === 'text' || value.kind === 'word';
    const known: Expression = isLiteral || isAtTop ? value : { kind: 'unknown', span: value.span };
    holder.members.push(declarationOf(name, node.parent, known));
  }
  return true;
}

/** `settings.timeout = 5` at the top of a file can be cited by that name, unless the object's keys are spelled out. */
function declareProperty(node: Node, left: Node, scope: Collector, read: Read): boolean {
  const target = targetOf(left, scope);
  if (node.parent?.parent?.type !== 'program' || !target?.isExact) return false;
  const path = withoutExports(target.path);
  const [name = '', key] = path;
  const owner = scope.lookUpFirst(name)?.value;
  if (key === undefined || (owner?.kind === 'record' && membersNamed(owner.members, key).length > 0))
    return false;
  const declaration = declarationOf(left, node.parent, read(node.childForFieldName('right')));
  scope.declare({ ...declaration, name: path.join('.') });
  scope.assign(path, left);
  return true;
}

function scopeNamed(name: string, scope: Collector): Collector['scope'] | undefined {
  const value = scope.own(name)?.value;
  return value?.kind === 'scope' && value.role === 'container' ? value : undefined;
}

import type { Node } from 'web-tree-sitter';
import { oncePer } from '../../../base/text/oncePer.js';
import type { DeclaredType, Expression, NumberType } from '../../facts/model.js';
import { type Collector, spanOf } from '../../syntax/collector.js';
import { mapValues } from '../../syntax/forms/collections.js';
import { converted } from '../../syntax/forms/forms.js';
import { referenceTo, segmentsOf } from './paths.js';

/** `usize` and `isize` are taken to have 64 bits. */
export function primitiveType(name = ''): NumberType | undefined {
  const sized = name.replace(/^([iu])size$/, (_, sign) => `${sign}64`);
  return /^(?:[iu](?:8|16|32|64|128)|f32|f64)$/.test(sized) ? (sized as NumberType) : undefined;
}

export function typeOf(node: Node, scope: Collector): DeclaredType {
  if (node.type === 'reference_type' && node.lastNamedChild) return typeOf(node.lastNamedChild, scope);
  return primitiveType(node.text) ?? { ...referenceTo(segmentsOf(node), scope), span: spanOf(node) };
}

/** A variable's value, given the type that is written for it, if any. */
export function withType(
  type: Node | null,
  value: Expression,
  statement: Node,
  scope: Collector,
): Expression {
  if (!type) {
    // With nothing else to go by, a fraction is an `f64`.
    const isDouble = value.kind === 'binary' && !statement.parent?.text.includes('f32');
    return isDouble ? expecting('f64', withUnknownFlips(value)) : withUnknownFlips(value);
  }
  if (type.type === 'reference_type') return withType(type.lastNamedChild, value, statement, scope);
  const element = type.childForFieldName('element');
  if (!element || value.kind !== 'list') return expecting(typeOf(type, scope), value);
  return { ...value, members: mapValues(value.members, (item) => withType(element, item, statement, scope)) };
}

/** The type of a struct's field, where the same file declares it as a number. */
export function fieldType(struct: string, field: string, { file }: Collector): NumberType | undefined {
  const body = structsIn(file).get(struct) ?? '';
  return primitiveType([...body.matchAll(/(\w+)\s*:\s*(\w+)/g)].find(([, name]) => name === field)?.[2]);
}

const structsIn = oncePer(({ text }: Collector['file']) => {
  const structs = [...text.matchAll(/\bstruct (\w+)\s*\{([^}]*)/g)];
  return new Map(structs.map(([, name = '', body = '']) => [name, body]));
});

/** Whether nothing in an expression gives it a type, so that a whole number is an `i32`. */
export function isUntyped(expression: Expression): boolean {
  if (expression.kind !== 'binary') return expression.kind === 'number' && expression.type === 'integer';
  return isUntyped(expression.left) && (/<<|>>/.test(expression.operator) || isUntyped(expression.right));
}

/**
 * Rust infers a literal's type from where it is used. That decides the result of `!0`, and how fractions
 * are rounded, so the type is handed down to them.
 */
export function expecting(type: DeclaredType, expression: Expression): Expression {
  if (expression.kind === 'number' && expression.type === 'exact' && (type === 'f32' || type === 'f64'))
    return { ...expression, type };
  if (expression.kind === 'unary') {
    const operand = expecting(type, expression.operand);
    return { ...expression, operand: expression.operator === '~' ? converted(type, operand) : operand };
  }
  if (expression.kind === 'member') return { ...expression, of: withUnknownFlips(expression.of) };
  if (expression.kind === 'list' || expression.kind === 'record')
    return { ...expression, members: mapValues(expression.members, withUnknownFlips) };
  if (expression.kind !== 'binary') return expression;

  const { operator, left, right } = expression;
  const hasOwnType = operator === '<<' || operator === '>>' || operator === '**';
  const isKnown = typeof type === 'string' ? !type.startsWith('f') : type.kind !== 'unknown';
  // A shift drops the bits that its type has no room for, and an alias may stand for `f32`.
  const side = (operand: Expression): Expression => {
    const isFraction = operand.kind === 'number' && operand.type === 'exact';
    const needsType = isFraction ? typeof type !== 'string' : operator === '<<';
    return needsType && isKnown ? converted(type, expecting(type, operand)) : expecting(type, operand);
  };
  return { ...expression, left: side(left), right: hasOwnType ? right : side(right) };
}

/** For where the type is not written: `!0` is then unknown. */
export function withUnknownFlips(expression: Expression): Expression {
  return expecting({ kind: 'unknown', span: expression.span }, expression);
}

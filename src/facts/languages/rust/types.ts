import type { Node } from 'web-tree-sitter';
import type { DeclaredType, Expression, NumberType } from '../../model.js';
import type { Collector } from '../../syntax/collector.js';
import { spanOf } from '../../syntax/collector.js';
import { converted } from '../../syntax/forms.js';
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

/**
 * Rust infers a literal's type from where it is used. That decides the result of `!0`, and how fractions
 * are rounded, so the type is handed down to them.
 */
export function expecting(type: DeclaredType, expression: Expression): Expression {
  switch (expression.kind) {
    case 'number':
      return expression.type === 'exact' && (type === 'f32' || type === 'f64')
        ? { ...expression, type }
        : expression;
    case 'unary': {
      const operand = expecting(type, expression.operand);
      return { ...expression, operand: expression.operator === '~' ? converted(type, operand) : operand };
    }
    case 'binary': {
      const { operator, left, right } = expression;
      const hasOwnType = operator === '<<' || operator === '>>' || operator === '**';
      return {
        ...expression,
        left: expecting(type, left),
        right: hasOwnType ? right : expecting(type, right),
      };
    }
    case 'list':
    case 'record':
      return withUnknownFlips(expression);
    default:
      return expression;
  }
}

/** For where the type is not written: `!0` is then unknown. */
export function withUnknownFlips(expression: Expression): Expression {
  if (expression.kind !== 'list' && expression.kind !== 'record')
    return expecting({ kind: 'unknown', span: expression.span }, expression);
  const members = expression.members.map((member) =>
    member.value ? { ...member, value: withUnknownFlips(member.value) } : member,
  );
  return { ...expression, members };
}

// Fields, properties and variables in Java, Kotlin, C# and Swift.

import type { Node } from 'web-tree-sitter';
import type { Declaration, DeclaredType, Expression, NumberType } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { at, converted, impliedNumber } from '../../syntax/forms/forms.js';
import { declarationOf, partsOf } from '../../syntax/readTree.js';
import { hasCondition } from './directives.js';
import { hasModifier } from './scopes.js';

/** A field, property or variable. `whole` is its statement, which holds the modifiers. */
export function declareVariable(
  name: Node,
  whole: Node,
  value: Expression | undefined,
  type: NumberType | undefined,
  scope: Collector,
): Declaration {
  const declaration = declarationOf(name, whole, value && asHeld(value, type, scope));
  if (type) declaration.type = type;
  if (hasModifier(whole, /^(?:file)?private$/)) declaration.isPrivate = true;
  return scope.declare(declaration);
}

/** A character that is put in a number becomes its code. */
export function asHeld(value: Expression, type: DeclaredType | undefined, scope: Collector): Expression {
  if (hasCondition(value.span, scope)) return at(value.span, undefined);
  if (type && (value.kind === 'name' || value.kind === 'import')) return converted(type, value);
  const isCode = type && value.kind === 'text' && value.isCharacter;
  return isCode ? impliedNumber(value.text.charCodeAt(0), value.span) : value;
}

/** `char C = 65` holds a letter, so its number is shown but not used. */
export function asCharacter(value: Expression): Expression {
  if (value.kind === 'text') return value;
  const text = value.kind === 'number' && value.spelling;
  return at(value.span, text ? { kind: 'word', text } : undefined);
}

/** Marks a value, and the items in it, with what a type such as `char`, `int[]` or `List<int>` holds. */
export function heldIn(type: string | undefined, value: Expression): Expression {
  const item = type?.split(/\W+/).findLast(Boolean) ?? '';
  const isNumber = /^(?:s?byte|u?(?:short|int\d*|long)|integer|float|single|double|decimal)$/i.test(item);
  if (!isNumber && !/^char(?:acter)?$/i.test(item)) return value;
  if (value.kind === 'list' || value.kind === 'record' || value.kind === 'call') {
    const members = value.members.map((each) =>
      each.value ? { ...each, value: heldIn(item, each.value) } : each,
    );
    return { ...value, members, dependsOnType: members.some((each) => each.value?.dependsOnType) };
  }
  const dependsOnType = isNumber === (value.kind === 'text');
  return { ...value, heldAs: isNumber ? 'number' : 'character', dependsOnType };
}

/** The one expression that a getter or lambda consists of. */
export function soleExpression(body: Node | undefined): Node | undefined {
  const [only, ...others] = partsOf(body);
  if (!only || others.length > 0) return undefined;
  if (/^(?:statements|block|function_body)$/.test(only.type)) return soleExpression(only);
  return only.firstChild?.type === 'return' ? partsOf(only)[0] : only;
}

// What `this`, the operators and some literals mean in Java, Kotlin, C# and Swift.

import type { Expression, Form, NumberType, Operator } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';
import { withFallback } from '../../syntax/forms/environment.js';
import { binary, converted, entryOf, impliedNumber } from '../../syntax/forms/forms.js';
import { numberLiteral, onlyNumber } from '../../syntax/forms/numbers.js';
import { C_OPERATORS, calculation, type Infix } from '../../syntax/forms/operators.js';
import type { ExpressionReader } from '../../syntax/readTree.js';

const OPERATORS: Record<string, Operator> = { ...C_OPERATORS, '+': 'add or join' };
const FRACTIONS: Record<string, NumberType> = { f: 'f32', m: 'decimal' };

export const fraction: ExpressionReader = ({ text }) =>
  numberLiteral(text.replace(/[fdm]$/i, ''), entryOf(FRACTIONS, text.at(-1)?.toLowerCase()) ?? 'f64');

/** `this` or `self` stands for the class around it, which declares its fields. */
export const ownClass: ExpressionReader = (_node, _read, scope) => {
  const { name } = classAround(scope);
  return name ? { kind: 'name', path: [name] } : undefined;
};

export function classAround(scope: Collector): Collector {
  return scope.nearest(({ role, reach }) => role === 'enum' || (role === 'container' && reach === 'inside'));
}

export function infix({ sign, left, right }: Infix): Form | undefined {
  if (sign === '??' || sign === '?:') return withFallback(left, right, beforeParsing);
  // The ratio of two durations is a fraction here, which this operator would cut.
  if (sign === '/') return binary('divide toward zero', left, onlyNumber(right));
  const isSimple = left.kind === 'name' || left.kind === 'number';
  if (sign !== '>>>' || !isSimple) return calculation(OPERATORS, { sign, left, right });
  // `>>>` is `>>` for all but a negative number, which does not fit an unsigned type.
  const zeroUnlessNegative = binary('*', impliedNumber(0, left.span), converted('u64', left));
  return binary('>>', left, binary('+', right, zeroUnlessNegative));
}

/** What a number is parsed from. In `Int(variable ?? "") ?? 80`, the empty text is no number, so it does not count. */
export function beforeParsing(number: Expression): Expression {
  if (number.kind !== 'convert') return number;
  if (number.operand.kind !== 'environment') return number.operand;
  const { fallback, ...read } = number.operand;
  return fallback?.kind === 'text' && fallback.text === '' ? read : number.operand;
}

/** `new Uri("…")` and the like read as their text. They may print differently, so they are never joined. */
export function wrappedText(type: string, [text, other]: readonly Expression[]): Form | undefined {
  const isWrapper = /^(?:Uri|URI|URL|File|Regex|Guid|Version|String)$/.test(type);
  return isWrapper && text?.kind === 'text' && !other ? { kind: 'word', text: text.text } : undefined;
}

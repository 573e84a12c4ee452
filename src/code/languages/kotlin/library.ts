// The calls and properties of Kotlin's standard library that have a certain value.

import type { Node } from 'web-tree-sitter';
import type { Expression, Form, NumberType } from '../../facts/model.js';
import { type Call, mathCall, namedArguments } from '../../syntax/forms/calls.js';
import { listOf, recordMember, valuesOf, withoutRepeats } from '../../syntax/forms/collections.js';
import { countOf, durationOfNumber, unitNamed } from '../../syntax/forms/durations.js';
import { binary, converted, derived, entryOf, impliedNumber, unary } from '../../syntax/forms/forms.js';
import { promoted } from '../../syntax/forms/numbers.js';
import { withoutMargin } from '../../syntax/forms/strings.js';
import { childOfType } from '../../syntax/nodes.js';
import { bigNumber, cast, field, libraryCall, numberType } from '../java/library.js';

const UNSIGNED: Record<string, NumberType> = { UByte: 'u8', UShort: 'u16', UInt: 'u32', ULong: 'u64' };

function kotlinType(name: string | undefined): NumberType | undefined {
  const bare = name?.replace(/\?$/, '');
  return entryOf(UNSIGNED, bare) ?? numberType(bare);
}

/** The type in which a variable or parameter is calculated with. */
export function typeOf(variable: Node | undefined): NumberType | undefined {
  const type = kotlinType(childOfType(variable, 'user_type', 'nullable_type')?.text);
  return type === 'u8' || type === 'u16' ? 'u32' : promoted(type);
}

/** `of.key`. `source` is the file's text. */
export function property(of: Expression, key: string, source: string): Form | undefined {
  if (key === 'Companion') return of;
  const counted = unitNamed(/^inWhole(\w+)/.exec(key)?.[1]);
  if (counted) return countOf(counted, of, 'i64');
  const unit = /^[a-z]+$/.test(key) && unitNamed(key);
  // Projects also define `5.minutes` themselves, as a number of seconds or of milliseconds.
  const isStandard =
    unit && new RegExp(`^import kotlin\\.time\\.Duration\\.Companion\\.(?:${key}|\\*)`, 'm').test(source);
  return isStandard ? durationOfNumber(unit, of) : field(of, key);
}

export function kotlinCall(call: Call): Form | undefined {
  if (call.members.some(({ name }) => name)) return namedArguments(call.members);
  return call.receiver ? (methodCall(call, call.receiver) ?? libraryCall(call)) : functionCall(call);
}

function methodCall({ method, values: [first] }: Call, receiver: Expression): Form | undefined {
  if (first) {
    if (method === 'coerceAtLeast' || method === 'coerceAtMost')
      return binary(method === 'coerceAtLeast' ? 'max' : 'min', receiver, first);
    const unit = method === 'toDuration' && first.kind === 'name' && unitNamed(first.path.at(-1));
    return unit ? durationOfNumber(unit, receiver) : undefined;
  }
  // Which bits an unsigned number has is known for a literal only. For all others, the difference overflows.
  if (method === 'inv' && receiver.kind === 'number') return unary('~', receiver);
  if (method === 'inv') return binary('-', impliedNumber(-1, receiver.span), receiver);
  if (method === 'toJavaDuration' || method === 'toKotlinDuration') return derived(receiver);
  if (method === 'trimIndent' && receiver.kind === 'text')
    return derived({ ...receiver, text: withoutMargin(receiver.text, false).replace(/\n[ \t]*$/, '') });
  const type = kotlinType(/^to(\w+?)(?:OrNull)?$/.exec(method)?.[1]);
  if (!type) return undefined;
  return type.startsWith('u') || method.endsWith('OrNull') ? converted(type, receiver) : cast(type, receiver);
}

function functionCall(call: Call): Form | undefined {
  const { method, values } = call;
  const list = listOf(values);
  if (/^(?:list|array)Of$/.test(method)) return list;
  if (method === 'setOf') return withoutRepeats(list);
  if (/^(?:mutable|hash)SetOf$/.test(method)) return withoutRepeats(derived(list));
  if (/^(?:mutableList|arrayList|(?:int|long|float|double)Array)Of$/.test(method)) return derived(list);
  if (/^(?:map|mutableMap|hashMap|linkedMap)Of$/.test(method)) return mapOf(values);
  return derived(bigNumber(method, values)) ?? mathCall({ ...call, method: method.replace(/Of$/, '') });
}

/** Each of `pairs` is `key to value`. */
function mapOf(pairs: readonly Expression[]): Form | undefined {
  const members = pairs.flatMap((each) => {
    const [key, value] = each.kind === 'call' ? valuesOf(each.members.filter(({ name }) => !name)) : [];
    return key && value ? recordMember(key, value, { startIndex: each.span[0], endIndex: each.span[1] }) : [];
  });
  return members.length === pairs.length ? { kind: 'record', members } : undefined;
}

// The calls and properties of Kotlin's standard library that have a certain value.

import type { Expression, Form, NumberType } from '../../model.js';
import { binary, converted, entryOf, listItem, recordMember, unary } from '../../syntax/forms.js';
import {
  at,
  type Call,
  countOf,
  derived,
  duration,
  mathCall,
  namedArguments,
  unitNamed,
  withoutMargin,
} from '../classes/forms.js';
import { bigNumber, cast, field, libraryCall, numberType } from '../java/library.js';

const UNSIGNED: Record<string, NumberType> = { UByte: 'u8', UShort: 'u16', UInt: 'u32', ULong: 'u64' };

export function kotlinType(name: string | undefined): NumberType | undefined {
  const bare = name?.replace(/\?$/, '');
  return entryOf(UNSIGNED, bare) ?? numberType(bare);
}

/** `of.key`. `source` is the file's text. */
export function property(of: Expression, key: string, source: string): Form | undefined {
  if (key === 'Companion') return of;
  const counted = unitNamed(/^inWhole(\w+)/.exec(key)?.[1]);
  if (counted) return countOf(counted, of);
  const unit = /^[a-z]+$/.test(key) && unitNamed(key);
  // Projects also define `5.minutes` themselves, as a number of seconds or of milliseconds.
  const isStandard =
    unit &&
    new RegExp(`^import kotlin\\.time\\.(?:Duration\\.Companion\\.)?(?:${key}|\\*)`, 'm').test(source);
  return isStandard ? duration(unit, of) : field(of, key);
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
    return unit ? duration(unit, receiver) : undefined;
  }
  if (method === 'inv') return unary('~', receiver);
  if (method === 'toJavaDuration' || method === 'toKotlinDuration') return derived(receiver);
  if (method === 'trimIndent' && receiver.kind === 'text')
    return derived({ ...receiver, text: withoutMargin(receiver.text).replace(/\n$/, '') });
  const type = kotlinType(/^to(\w+?)(?:OrNull)?$/.exec(method)?.[1]);
  return type && (type.startsWith('u') ? converted(type, receiver) : cast(type, receiver));
}

function functionCall(call: Call): Form | undefined {
  const { method, values, span } = call;
  const list = at(span, { kind: 'list', members: values.map((value) => listItem(value)) });
  if (/^(?:list|set|array)Of$/.test(method)) return list;
  if (/^(?:mutable(?:List|Set)|arrayList|hashSet|(?:int|long|float|double)Array)Of$/.test(method))
    return derived(list);
  if (/^(?:map|mutableMap|hashMap|linkedMap)Of$/.test(method)) return mapOf(values);
  const number = bigNumber(method, values);
  return number ? derived(at(span, number)) : mathCall({ ...call, method: method.replace(/Of$/, '') });
}

/** `key to value`. It has no value of its own. */
export function pair(first: Expression, second: Expression): Form {
  return { kind: 'call', members: [listItem(first), listItem(second)] };
}

function mapOf(pairs: readonly Expression[]): Form | undefined {
  const members = pairs.flatMap((each) => {
    const [key, value] = each.kind === 'call' ? each.members.filter(({ name }) => !name) : [];
    const [startIndex, endIndex] = each.span;
    return key?.value && value?.value ? recordMember(key.value, value.value, { startIndex, endIndex }) : [];
  });
  return members.length === pairs.length ? { kind: 'record', members } : undefined;
}

import type Big from 'big.js';
import type { NumberType, TimeUnit } from '../model.js';
import type { Place } from './place.js';

export interface NumberValue {
  kind: 'number';
  amount: Big;
  type: NumberType;
  /** In a stylesheet: `px`. */
  unit?: string | undefined;
  /** Kept for as long as the number is a literal's. */
  spelling?: string | undefined;
}

export interface Duration {
  kind: 'duration';
  amount: Big;
  unit: TimeUnit;
}

export type Quantity = NumberValue | Duration;

/** What an expression comes to. Records and scopes have none: their members are asked for one by one. */
export type Value =
  | Quantity
  | { kind: 'text'; text: string; isCharacter?: boolean | undefined }
  | { kind: 'word'; text: string }
  | { kind: 'list'; items: Value[] };

/** Thrown when a value cannot be known for certain. `report` is set where the author should hear why. */
export class Uncertain extends Error {
  /** The innermost expression that has no certain value. */
  place?: Place;

  constructor(readonly report?: string) {
    super(report);
  }
}

/** The result, or the reason why there is none. */
export async function attempt<T>(work: () => Promise<T>): Promise<T | Uncertain> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof Uncertain) return error;
    throw error;
  }
}

export async function ifCertain<T>(work: Promise<T>): Promise<T | undefined> {
  const result = await attempt(() => work);
  return result instanceof Uncertain ? undefined : result;
}

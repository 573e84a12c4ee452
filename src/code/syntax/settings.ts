// The options of a program, as libraries read them from the fields of a struct or class.

import { oncePer } from '../../base/text/oncePer.js';
import type { Declaration, Expression, FileFacts, Span } from '../facts/model.js';
import { listItem } from './forms/collections.js';
import { at } from './forms/forms.js';

export interface Setting {
  /** Its field, after those that hold it: `db.host`. */
  name: string;
  at: number;
  span: Span;
  /** Undefined where it has none, or where that is not certain. */
  variable?: string | undefined;
  fallback?: Expression | undefined;
  /** The offset of code that may replace the default. */
  changedAt?: number | undefined;
  description?: string | undefined;
}

/** Structs that each hold the next one twice have no end of fields. */
export const MOST_SETTINGS = 20_000;

/** Makes the options of a struct or class citable under its name. Some of them, with `isPartial`, make no table. */
export function declareSettings(
  facts: FileFacts,
  owner: Declaration,
  settings: readonly Setting[],
  isPartial = false,
): void {
  const members = settings.map((setting): Declaration => {
    const { name, at, span, description } = setting;
    const value: Expression = { kind: 'record', members: partsOfSetting(setting), span };
    return { name, at, span, value, isSetting: true, ...(description && { description }) };
  });
  if (isPartial) members.unshift(listItem(at(owner.span, undefined), true));
  facts.settings ??= [];
  facts.settings.push({ ...owner, value: { kind: 'record', members, span: owner.span } });
}

/** The members `variable` and `default` of an option, if it has them. The latter bears the option's name, for messages. */
export function partsOfSetting(setting: Setting): Declaration[] {
  const { name, at, span, variable, fallback } = setting;
  const text = (text: string): Expression => ({ kind: 'text', text, span });
  const parts: Declaration[] = variable ? [{ name: 'variable', at, span, value: text(variable) }] : [];
  if (fallback) parts.push({ name, key: text('default'), at, span, value: fallback, ...changesOf(setting) });
  return parts;
}

function changesOf({ changedAt }: Setting): Pick<Declaration, 'changes'> {
  return changedAt === undefined ? {} : { changes: [{ at: changedAt, keys: [] }] };
}

const recordedIn = oncePer((_facts: FileFacts) => new Set<string>());

/** Records that the variables of these options are read. A field that two classes inherit counts once. */
export function recordVariables(facts: FileFacts, settings: readonly Setting[]): void {
  for (const setting of settings) {
    const { at, span, variable, fallback, changedAt } = setting;
    const key = [variable, at, changedAt].join();
    if (!variable || recordedIn(facts).has(key)) continue;
    recordedIn(facts).add(key);
    const value: Expression = { kind: 'environment', variable, ...(fallback && { fallback }), span };
    facts.environment.push({ name: variable, at, span, value, ...changesOf(setting) });
  }
}

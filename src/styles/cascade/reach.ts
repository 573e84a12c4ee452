// Most rules set nothing that a change could alter. Leaving them out spares matching them.

import { isFontRelative, ROOT_RELATIVE } from './computed.js';
import { type ChangedDefinitions, changedNamesIn } from './definitions.js';
import type { Declaration, FlatSheet, Rule } from './model.js';
import { isCustom, possibleLonghandsOf } from './properties.js';
import type { Suspects } from './suspects.js';
import { variablesIn } from './values.js';

/** These decide whether a pseudo-element exists, which side a logical property sets, and what an `em` is. */
const ALWAYS_NEEDED = ['content', 'direction', 'writing-mode', 'font-size'];

/** Whether a value depends on one of these custom properties, or on the font size if that is among them. */
export function usesAny({ property, value }: Declaration, names: ReadonlySet<string>): boolean {
  if (names.has('font-size') && (ROOT_RELATIVE.test(value) || isFontRelative(property, value))) return true;
  return variablesIn(value).some((name) => names.has(name));
}

/** The declarations that name a changed definition. */
export function declarationsNaming(changed: ChangedDefinitions, sheets: readonly FlatSheet[]): Declaration[] {
  if (changed.size === 0) return [];
  return declarationsIn(sheets).filter((each) => changedNamesIn(each, changed).length > 0);
}

function declarationsIn(sheets: readonly FlatSheet[]): Declaration[] {
  return sheets.flatMap(({ rules }) => rules.flatMap(({ declarations }) => declarations));
}

/** The longhands that suspects set, those whose values use them, and what it takes to compute all those. */
export function neededLonghands(all: readonly Suspects[], sheets: readonly FlatSheet[]): Set<string> {
  const needed = new Set<string>();
  const add = ({ property }: Declaration): void => {
    for (const longhand of possibleLonghandsOf(property)) needed.add(longhand);
  };
  for (const { declarations, definitions } of all)
    [...declarations, ...declarationsNaming(definitions, sheets)].forEach(add);
  // A custom property may hold a relative length, so all that use one may depend on the font size.
  if (needed.has('font-size') || [...needed].some(isCustom)) {
    const users = declarationsIn(sheets).filter(({ value }) => /var\(|\d(?:r?em|ex|ch|%)/i.test(value));
    for (let size = -1; size !== needed.size; ) {
      size = needed.size;
      for (const user of users) if (usesAny(user, needed)) add(user);
    }
    needed.add('animation-name');
  }
  return new Set([...needed, ...ALWAYS_NEEDED]);
}

/** Custom properties stay, since any needed value may use them. */
export function rulesSetting(needed: ReadonlySet<string>, { rules }: FlatSheet): Rule[] {
  const isNeeded = ({ property }: Declaration): boolean =>
    isCustom(property) || possibleLonghandsOf(property).some((longhand) => needed.has(longhand));
  return rules.flatMap((rule) =>
    rule.declarations.some(isNeeded) ? { ...rule, declarations: rule.declarations.filter(isNeeded) } : [],
  );
}

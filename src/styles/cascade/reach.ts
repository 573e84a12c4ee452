// Most rules set nothing that a change could alter. Leaving them out spares matching them.

import { FONT_RELATIVE, ROOT_RELATIVE } from './computed.js';
import { changedNamesIn } from './definitions.js';
import type { Declaration, FlatSheet, Rule } from './model.js';
import { isCustom, possibleLonghandsOf } from './properties.js';
import type { Suspects } from './suspects.js';
import { variablesIn } from './values.js';

/** These decide whether a pseudo-element exists, which side a logical property sets, and what an `em` is. */
const ALWAYS_NEEDED = ['content', 'direction', 'writing-mode', 'font-size'];

/** Whether a value depends on one of these custom properties, or on the font size if that is among them. */
export function usesAny({ property, value }: Declaration, names: ReadonlySet<string>): boolean {
  if (names.has('font-size') && usesFontSize(property, value)) return true;
  return variablesIn(value).some((name) => names.has(name));
}

function usesFontSize(property: string, value: string): boolean {
  return (
    ROOT_RELATIVE.test(value) ||
    FONT_RELATIVE.test(value) ||
    (property === 'line-height' && value.includes('%'))
  );
}

/** The rules that name a changed definition. */
export function rulesNaming(definitions: Suspects['definitions'], sheets: readonly FlatSheet[]): Rule[] {
  if (definitions.size === 0) return [];
  return sheets
    .flatMap(({ rules }) => rules)
    .filter(({ declarations }) => declarations.some((each) => changedNamesIn(each, definitions).length > 0));
}

/** The longhands that suspects set, those whose values use them, and what it takes to compute all those. */
export function neededLonghands(all: readonly Suspects[], sheets: readonly FlatSheet[]): Set<string> {
  const needed = new Set<string>();
  const add = ({ property }: Declaration): void => {
    for (const longhand of possibleLonghandsOf(property)) needed.add(longhand);
  };
  for (const { declarations, definitions } of all) {
    declarations.forEach(add);
    for (const rule of rulesNaming(definitions, sheets))
      rule.declarations.filter((each) => changedNamesIn(each, definitions).length > 0).forEach(add);
  }
  // A custom property may hold a relative length, so all that use one may depend on the font size.
  if (needed.has('font-size') || [...needed].some(isCustom)) {
    const users = sheets.flatMap(({ rules }) =>
      rules.flatMap(({ declarations }) =>
        declarations.filter(({ value }) => /var\(|\d(?:r?em|ex|ch|%)/i.test(value)),
      ),
    );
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

// Whether a page and the code mean the same value, however each spells it.

import { type Quantity, quantityIn, type Unit, unitInName, unitsLike } from './quantities.js';

/**
 * - `same` has the arithmetic, such as ` / 60`, with which a tag may give the page's own spelling.
 * - `unclear` is for two things that cannot be compared, such as a number and a path.
 */
export type Comparison = { verdict: 'same' | 'different' | 'unclear'; arithmetic?: string };

const SAME: Comparison = { verdict: 'same' };
const DIFFERENT: Comparison = { verdict: 'different' };
const UNCLEAR: Comparison = { verdict: 'unclear' };

const NOTHING = /^(?:|none|null|nil|undefined|empty|blank|unset|not set|empty string|\[\]|\{\}|\(\))$/;
const YES = /^(?:true|yes|on|enabled?|1)$/;
const NO = /^(?:false|no|off|disabled?|0)$/;
/** What stands for a value without being one: `<data>/logs`, `$HOME/x`, `/path/to/x` or `OTHER_SETTING`. */
const PLACEHOLDER = /<.*>|\$[\w{(]|\{\w+\}|\.\.\.|…|path\/to|^~|[A-Z]{2}_[A-Z]{2}/;

export function compareValues(name: string, inPage: string, inCode: string): Comparison {
  const [said, held] = [plain(inPage), plain(inCode)];
  if (said === held) return SAME;
  const [saidQuantity, heldQuantity] = [quantityIn(said), quantityIn(held)];
  if (saidQuantity && heldQuantity) return compareQuantities(name, saidQuantity, heldQuantity);
  // Code that holds nothing often works its default out later.
  if (NOTHING.test(held)) return NOTHING.test(said) || NO.test(said) ? SAME : UNCLEAR;
  if (NOTHING.test(said)) return NO.test(held) ? SAME : held === '-1' ? UNCLEAR : DIFFERENT;
  const switches = [said, held].filter((text) => YES.test(text) || NO.test(text));
  if (switches.length === 2) return YES.test(said) === YES.test(held) ? SAME : DIFFERENT;
  if (itemsOf(said) === itemsOf(held)) return SAME;
  const isOtherKind = switches.length > 0 || saidQuantity || heldQuantity;
  return isOtherKind || PLACEHOLDER.test(inPage) ? UNCLEAR : DIFFERENT;
}

/** Whether a page says that there is no value. */
export function meansNothing(inPage: string): boolean {
  return NOTHING.test(plain(inPage));
}

function plain(text: string): string {
  return text
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^\.\/|(?<=.)\/$/g, '')
    .replace(/(?<=\d)M$/, 'MB')
    .toLowerCase();
}

function itemsOf(list: string): string {
  return (list.match(/[^\s,;"'[\]]+/g) ?? []).sort().join();
}

function compareQuantities(name: string, said: Quantity, held: Quantity): Comparison {
  if (said.amount === held.amount && (!said.unit || !held.unit || said.amount === 0)) return SAME;
  const known = said.unit ?? held.unit;
  if (!known) return DIFFERENT;
  if (said.unit && held.unit && said.unit.measures !== held.unit.measures) return UNCLEAR;
  // A bare number counts in the unit that its name gives, or else in any.
  const named = unitInName(name, known);
  const unitsOf = ({ unit }: Quantity): Unit[] => (unit ? [unit] : named ? [named] : unitsLike(known));
  for (const saidUnit of unitsOf(said)) {
    for (const heldUnit of unitsOf(held)) {
      const ratio = ratiosOf(saidUnit, heldUnit).find((each) => isClose(said.amount * each, held.amount));
      if (ratio === undefined) continue;
      const isCertain = (said.unit && (held.unit || heldUnit.isUsual)) || named;
      if (!isCertain) return SAME;
      if (held.unit) return { verdict: 'same', arithmetic: ` in ${saidUnit.name}s` };
      return { verdict: 'same', arithmetic: ratio >= 1 ? ` / ${ratio}` : ` * ${Math.round(1 / ratio)}` };
    }
  }
  return DIFFERENT;
}

/** A kilobyte has two sizes, but both sides mean the same one. */
function ratiosOf(from: Unit, to: Unit): number[] {
  return from.sizes.map((size, index) => size / (to.sizes[index] ?? (to.sizes[0] as number)));
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.abs(b) * 1e-12;
}

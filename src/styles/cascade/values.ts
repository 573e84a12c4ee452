import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import valueParser, { type Node } from 'postcss-value-parser';
import { oncePer } from '../../base/text/oncePer.js';
import { unescaped } from '../css/unescaped.js';
import { isValid, MATH } from './grammar.js';

extend([names]);

const LENGTH_UNIT = /^(?:px|r?em|pt|pc|cm|mm|in|ex|ch|v[wh]|vmin|vmax)$/;
const WEIGHTS = new Map([
  ['normal', '400'],
  ['bold', '700'],
]);
/** In these a word is a name that the author chose, even if it is also a colour's. */
const HAS_OWN_NAMES = /^(?:animation|font$|grid|counter|container|view-transition)/;
/** In these a bare `0` is a number, and no length. */
const TAKES_NUMBERS = /(?:flex|line-height|columns|tab-size|border-image.*)$/;
/** In quotes, a generic family such as `serif` is the name of a font instead. */
const QUOTED_FAMILY = /"(?!(?:sans-)?serif"|monospace"|cursive"|system-ui"|inherit")([^",]*)"/g;
/** The shorthands that take one value for each side or corner. */
export const BY_SIDE = /^(?:margin|padding|inset|border-(?:width|style|color|radius))$/;

/**
 * One spelling for values that mean the same: `0px` and `0`, `#FFF` and `white`, `.50em` and `0.5em`. What the
 * grammar cannot vouch for, such as the value of a custom property, stays as it is written.
 */
export function normalizeValue(property: string, value: string): string {
  if (!isValid(property, value)) return value.trim();
  const text = normalizeNodes(valueParser(value).nodes, {
    hasOwnNames: HAS_OWN_NAMES.test(property),
    needsUnits: TAKES_NUMBERS.test(property) || MATH.test(value),
  });
  if (property === 'font-family') return unescaped(text).toLowerCase().replace(QUOTED_FAMILY, '$1');
  if (BY_SIDE.test(property) && !/[(/]/.test(text)) {
    const [top, right = top, bottom = top, left = right] = text.split(' ');
    return [top, right, bottom, left].every((side) => side === top)
      ? `${top}`
      : [top, right, bottom, left].join(' ');
  }
  return (property === 'font-weight' && WEIGHTS.get(text)) || text;
}

export const normalizedValueOf = oncePer(({ property, value }: { property: string; value: string }): string =>
  normalizeValue(property, value),
);

interface Spelling {
  hasOwnNames: boolean;
  needsUnits: boolean;
}

function normalizeNodes(nodes: readonly Node[], spelling: Spelling): string {
  return nodes
    .flatMap((node) =>
      node.type === 'space' || node.type === 'comment' ? [] : normalizeNode(node, spelling),
    )
    .join(' ')
    .replaceAll(' ,', ',');
}

function normalizeNode(node: Node, spelling: Spelling): string {
  if (node.type === 'string') return JSON.stringify(unescaped(node.value));
  if (node.type === 'function') {
    const name = node.value.toLowerCase();
    if (name === 'url') return `url(${node.nodes[0]?.value ?? ''})`;
    const call = `${name}(${normalizeNodes(node.nodes, spelling)})`;
    return /^(?:rgb|hsl)a?$/.test(name) ? asColor(call) : call;
  }
  if (node.type !== 'word' || node.value.startsWith('--')) return node.value;
  const quantity = valueParser.unit(node.value);
  if (!quantity) return spelling.hasOwnNames ? node.value : asColor(node.value.toLowerCase());
  const [amount, unit] = [Number(quantity.number), quantity.unit.toLowerCase()];
  if (unit === 'ms') return `${amount / 1000}s`;
  return amount === 0 && !spelling.needsUnits && LENGTH_UNIT.test(unit) ? '0' : `${amount}${unit}`;
}

function asColor(text: string): string {
  const color = colord(text);
  return color.isValid() ? color.toHex() : text;
}

/** The custom properties that a value uses. */
export function variablesIn(value: string): string[] {
  if (!value.includes('--')) return [];
  return [...value.matchAll(/var\(\s*(--[^\s,)]+)/gi)].map(([, name]) => name as string);
}

/** Puts the value of each custom property in, or else its fallback. Undefined when one has neither. */
export function substitute(
  value: string,
  valueOfVariable: (name: string) => string | undefined,
): string | undefined {
  let isComplete = true;
  const replace = (node: Node): string | undefined => {
    if (node.type !== 'function' || node.value.toLowerCase() !== 'var') return undefined;
    const [name, comma, ...fallback] = node.nodes;
    const text = valueOfVariable(name?.value ?? '') ?? (comma && valueParser.stringify(fallback, replace));
    if (text === undefined) isComplete = false;
    // The spaces keep `var(--n)px` from becoming a length.
    return ` ${text} `;
  };
  const text = valueParser.stringify(valueParser(value).nodes, replace);
  return isComplete ? text : undefined;
}

import properties from 'mdn-data/css/properties.json' with { type: 'json' };
import { cached } from '../../base/text/cached.js';

type Words = string | string[];
const KNOWN = new Map<string, { inherited: boolean; computed: Words; initial: Words }>(
  Object.entries(properties),
);
const ALIASES = new Map([
  ['word-wrap', 'overflow-wrap'],
  ['grid-row-gap', 'row-gap'],
  ['grid-column-gap', 'column-gap'],
]);
/** The logical names of sides, corners and sizes, where text runs from left to right. */
const PHYSICAL = new Map([
  ['block-start', 'top'],
  ['block-end', 'bottom'],
  ['inline-start', 'left'],
  ['inline-end', 'right'],
  ['start-start', 'top-left'],
  ['start-end', 'top-right'],
  ['end-start', 'bottom-left'],
  ['end-end', 'bottom-right'],
  ['inline-size', 'width'],
  ['block-size', 'height'],
]);
const LOGICAL = new RegExp([...PHYSICAL.keys()].join('|'));

/** These hold only known properties, so they cannot grow past them. */
const [written, physical] = [new Map<string, string[]>(), new Map<string, string[]>()];

/**
 * The properties that a declaration of this one sets in the end. Where text may run another way, the side
 * of a logical property is not known, so it is taken to beat only itself.
 */
export function longhandsOf(property: string, isLeftToRight = true): string[] {
  const known = KNOWN.get(property);
  if (!known || property.startsWith('-')) return [ALIASES.get(property) ?? property];
  if (isLeftToRight)
    return cached(physical, property, () => [...new Set(longhandsOf(property, false).map(physicalName))]);
  return cached(written, property, () => {
    if (property === 'all') return [...KNOWN.keys()].filter(isResetByAll);
    if (!Array.isArray(known.computed)) return [ALIASES.get(property) ?? property];
    // The data still says that `grid` resets the gaps.
    const parts = known.computed.filter((part) => property !== 'grid' || !part.endsWith('gap'));
    return parts.flatMap((part) => longhandsOf(part, false));
  });
}

function physicalName(longhand: string): string {
  return longhand.replace(LOGICAL, (name) => PHYSICAL.get(name) ?? name).replace(/^inset-/, '');
}

function isResetByAll(name: string): boolean {
  return !/^(?:-|all$|direction$|unicode-bidi$)/.test(name) && !Array.isArray(KNOWN.get(name)?.computed);
}

export function isCustom(property: string): boolean {
  return property.startsWith('--');
}

export function isInherited(longhand: string): boolean {
  if (isCustom(longhand)) return true;
  const known = KNOWN.get(longhand) ?? KNOWN.get(longhand.replace(/^-(?:webkit|moz|ms|o)-/, ''));
  return known ? known.inherited : longhand.endsWith('font-smoothing');
}

/** Where the initial value is no plain value, the data has its description in camel case. */
export function initialValueOf(longhand: string): string {
  const initial = KNOWN.get(longhand)?.initial;
  return typeof initial === 'string' && !/[A-Z]/.test(initial) ? initial : 'initial';
}

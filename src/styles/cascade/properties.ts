import properties from 'mdn-data/css/properties.json' with { type: 'json' };
import { cached } from '../../base/text/cached.js';

type Words = string | string[];
const KNOWN = new Map<string, { inherited: boolean; computed: Words; initial: Words; status: string }>(
  Object.entries(properties),
);
const ALIASES = new Map([
  ['word-wrap', 'overflow-wrap'],
  ['grid-row-gap', 'row-gap'],
  ['grid-column-gap', 'column-gap'],
  ['font-width', 'font-stretch'],
  ['page-break-after', 'break-after'],
  ['page-break-before', 'break-before'],
  ['page-break-inside', 'break-inside'],
]);
/** What shorthands set besides the parts that the data lists. */
const ALSO_SET = new Map([
  ['font', /^font-(?:kerning|size-adjust|optical-sizing|language-override|\w+-settings)$/],
  ['font-variant', /^font-variant-/],
  ['font-synthesis', /^font-synthesis-/],
  ['white-space', /^(?:white-space-collapse|text-wrap-mode)$/],
  ['border', /^border-image$/],
  ['animation', /^animation-range$/],
]);
const PREFIX = /^-(?:webkit|moz|ms|o)-/;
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
const written = new Map<string, string[]>();
const physical = new Map<string, string[]>();
const possible = new Map<string, string[]>();

/**
 * The properties that a declaration of this one sets in the end. Where text may run another way, the side
 * of a logical property is not known, so it is sure to beat only itself.
 */
export function longhandsOf(property: string, isLeftToRight = true): string[] {
  const known = KNOWN.get(property);
  const standard = property.replace(PREFIX, '');
  if (!known) return KNOWN.has(standard) ? longhandsOf(standard, isLeftToRight) : [property];
  if (isLeftToRight)
    return cached(physical, property, () => [...new Set(longhandsOf(property, false).map(physicalName))]);
  return cached(written, property, () => {
    if (property === 'all') return [...KNOWN.keys()].filter(isResetByAll);
    const pattern = ALSO_SET.get(property);
    const parts = [
      // The data still says that `grid` resets the gaps.
      ...(Array.isArray(known.computed) ? known.computed : []).filter(
        (part) => property !== 'grid' || !part.endsWith('gap'),
      ),
      ...(pattern ? [...KNOWN.keys()].filter((name) => pattern.test(name)) : []),
    ];
    if (parts.length === 0) return [ALIASES.get(property) ?? property];
    return parts.flatMap((part) => longhandsOf(part, false));
  });
}

/** All that a declaration may set: also what its standard twin does, and each side that a logical property could mean. */
export function possibleLonghandsOf(property: string, isLeftToRight = false): string[] {
  if (!KNOWN.has(property) && !KNOWN.has(property.replace(PREFIX, ''))) return [property];
  return cached(possible, `${property} ${isLeftToRight}`, () => {
    const own = [property, property.replace(PREFIX, '')].flatMap((name) => longhandsOf(name, isLeftToRight));
    const sides = own.flatMap((longhand) =>
      [...PHYSICAL.values()].map((side) => longhand.replace(LOGICAL, side).replace(/^inset-/, '')),
    );
    return [...new Set([...own, ...sides.filter((name) => KNOWN.has(name))])];
  });
}

export function isStandard(property: string): boolean {
  return !PREFIX.test(property) && KNOWN.get(property)?.status === 'standard';
}

function physicalName(longhand: string): string {
  return longhand.replace(LOGICAL, (name) => PHYSICAL.get(name) ?? name).replace(/^inset-/, '');
}

function isResetByAll(name: string): boolean {
  return !/^(?:all|direction|unicode-bidi)$/.test(name) && longhandsOf(name, false)[0] === name;
}

export function isCustom(property: string): boolean {
  return property.startsWith('--');
}

export function isInherited(longhand: string): boolean {
  if (isCustom(longhand)) return true;
  const known = KNOWN.get(longhand) ?? KNOWN.get(longhand.replace(PREFIX, ''));
  return known ? known.inherited : longhand.endsWith('font-smoothing');
}

/** Where the initial value is no plain value, the data has its description in camel case. */
export function initialValueOf(longhand: string): string {
  const initial = KNOWN.get(longhand)?.initial;
  return typeof initial === 'string' && !/[A-Z]/.test(initial) ? initial : 'initial';
}

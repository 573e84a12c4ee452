import properties from 'mdn-data/css/properties.json' with { type: 'json' };
import { list } from 'postcss';

const KNOWN = new Map<string, { inherited: boolean; computed: string | string[] }>(
  Object.entries(properties),
);
/** The side that a logical property sets depends on the writing mode, so those are taken to beat only themselves. */
const BEATS_ONLY_ITSELF = /block|inline|^-|^grid$|^stroke$|^marker$/;
const SIDES = [/top(?!-right)/, /(?<!bottom-)right/, /bottom(?!-left)/, /left/];
const BOX = /^(?:margin|padding|inset|border-(?:width|style|color|radius))$/;
/** Browsers' own stylesheets set these on form controls and links, so those do not inherit them. */
const SET_ON_CONTROLS =
  /^(?:font|color$|line-height|(?:letter|word)-spacing|text-(?:transform|indent|shadow|align))/;

const longhands = new Map<string, string[]>();

/** The properties that a declaration of this one sets in the end. */
export function longhandsOf(property: string): string[] {
  const parts = BEATS_ONLY_ITSELF.test(property) ? undefined : KNOWN.get(property)?.computed;
  if (!Array.isArray(parts)) return [property];
  if (!longhands.has(property)) longhands.set(property, parts.flatMap(longhandsOf));
  return longhands.get(property) as string[];
}

/** What a normalised value gives one of its longhands. Only values by side are taken apart. */
export function partFor(longhand: string, property: string, value: string): string {
  if (property === longhand) return value;
  if (!BOX.test(property) || value.includes('/')) return `${property}: ${value}`;
  const [top = '', right = top, bottom = top, left = right] = list.space(value);
  return [top, right, bottom, left][SIDES.findIndex((side) => side.test(longhand))] ?? value;
}

export function isInherited(longhand: string): boolean {
  const standard = longhand.replace(/^-(?:webkit|moz|ms|o)-/, '');
  return longhand.startsWith('--') || (KNOWN.get(longhand) ?? KNOWN.get(standard))?.inherited === true;
}

export function isSetByBrowser(longhand: string, tag: string, isLink: boolean): boolean {
  if (/^(?:button|input|select|textarea)$/.test(tag)) return SET_ON_CONTROLS.test(longhand);
  return isLink && longhand === 'color';
}

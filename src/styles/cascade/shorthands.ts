import { list } from 'postcss';
import { initialValueOf, longhandsOf } from './properties.js';
import { BY_SIDE, normalizeValue } from './values.js';

const SIDES = [/top(?!-right)/, /(?<!bottom-)right/, /bottom(?!-left)/, /left/];
const BY_END = /^(?:(?:margin|padding|inset)-(?:block|inline)|overflow|gap)$/;
const LINE = /^(?:border(?:-top|-right|-bottom|-left|-(?:block|inline)(?:-start|-end)?)?|outline)$/;
const LINE_STYLE = /^(?:none|hidden|auto|dotted|dashed|solid|double|groove|ridge|inset|outset)$/;
const LINE_WIDTH = /^(?:[\d.]|thin$|medium$|thick$|(?:calc|min|max|clamp)\()/;
const FONT = /^(?:(italic) )?(?:(\d00|bold|normal) )?([\d.]+[a-z%]+)(?: \/ (\S+))? (.+)$/;

/**
 * What a normalised value gives one of its longhands. A shorthand that is not taken apart here gives each
 * its whole value, so that any edit of it counts as a change.
 */
export function partFor(longhand: string, property: string, value: string): string {
  if (value === 'initial') return normalizeValue(longhand, initialValueOf(longhand));
  if (longhandsOf(property).length === 1) return value;
  const part = takeApart(longhand, property, value);
  return part === 'initial' ? partFor(longhand, property, part) : (part ?? `${property}: ${value}`);
}

function takeApart(longhand: string, property: string, value: string): string | undefined {
  const words = list.space(value);
  if (BY_SIDE.test(property) && !words.includes('/')) {
    const [top, right = top, bottom = top, left = right] = words;
    return [top, right, bottom, left][SIDES.findIndex((side) => side.test(longhand))];
  }
  if (BY_END.test(property))
    return words[longhandsOf(property).indexOf(longhand)] ?? (words.length === 1 ? value : undefined);
  if (longhand.startsWith('border-image') && property === 'border') return 'initial';
  if (LINE.test(property)) return words.find((word) => longhand.endsWith(kindInLine(word))) ?? 'initial';
  if (property === 'background' && /^(?:#\w+|none)$/.test(value))
    return longhand === 'background-color' && value !== 'none' ? value : 'initial';
  const [, style, weight, size, height, family] = (property === 'font' && FONT.exec(value)) || [];
  if (!family) return undefined;
  const parts: Record<string, string | undefined> = {
    'font-style': style,
    'font-weight': weight,
    'font-size': size,
    'line-height': height,
    'font-family': family,
  };
  return normalizeValue(longhand, parts[longhand] ?? 'initial');
}

function kindInLine(word: string): string {
  if (LINE_STYLE.test(word)) return 'style';
  return LINE_WIDTH.test(word) ? 'width' : 'color';
}

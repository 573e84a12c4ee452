import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import type { Element, ElementContent } from 'hast';
import valueParser, { type FunctionNode } from 'postcss-value-parser';
import { textOf } from './textOf.js';

extend([names]);

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
/** `#123` may be the number of an issue. `#000` and `#333333` hardly are. */
const LIKE_ISSUE = /^#(?!0|(\d\d)\1\1$)\d+$/;
const ISSUE_COLUMN = /\b(?:issues?|prs?|pull|tickets?|bugs?|ids?|number)\b/i;

const CHANNEL = String.raw`(?:[+-]?\d*\.?\d+(?:%|deg|g?rad|turn)?|none)`;
const SPACE = '(?:srgb(?:-linear)?|display-p3|a98-rgb|prophoto-rgb|rec2020|xyz(?:-d50|-d65)?)';
/** The functions that colord does not read. They hold only numbers, so the browser can have them as written. */
const NEWER_FUNCTION = new RegExp(
  String.raw`^(?:(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\( ?|color\( ?${SPACE} )${CHANNEL}(?: ${CHANNEL}){2}(?: ?/ ?${CHANNEL})? ?\)$`,
  'i',
);

interface Found {
  /** The text node that gives the colour, and the element that holds it. */
  node: ElementContent & { value: string };
  parent: Element;
  offset: number;
  /** Checked or rewritten, and so safe in a style. */
  color: string;
  isName: boolean;
}

/** Puts a swatch before each colour that a table's cells give. */
export function addSwatches(table: Element): void {
  const rows = elementsIn(table).flatMap(elementsIn);
  const headings = elementsIn(rows[0] ?? table).map((cell) => (cell.tagName === 'th' ? textOf(cell) : ''));
  for (const row of rows) {
    const found = elementsIn(row).flatMap((cell, column) =>
      cell.tagName === 'td' ? colorsInCell(cell, ISSUE_COLUMN.test(headings[column] ?? '')) : [],
    );
    // In `red | #d32f2f`, "red" is only what the colour is called.
    const values = found.filter(({ isName }) => !isName);
    for (const each of (values.length > 0 ? values : found).reverse()) insertSwatch(each);
  }
}

function colorsInCell(cell: Element, listsIssues: boolean): Found[] {
  // A description may open with the value, as in `#1b6fa6; Links`.
  const lead = textOf(cell).split(';')[0]?.trim();
  const search = (parent: Element): Found[] =>
    parent.children.flatMap((node) => {
      if (node.type === 'element') return /^(?:a|pre|table)$/.test(node.tagName) ? [] : search(node);
      if (node.type !== 'text') return [];
      const isCode = parent.tagName === 'code';
      const value = node.value.split(';')[0]?.trim() ?? '';
      // "Gold" is more likely a plan than a colour.
      const mayBeName = value === lead && (isCode ? /^[a-z]+$/i : /^[a-z]+$/).test(value);
      const named = mayBeName && plainColor(value);
      if (named) return [{ node, parent, offset: 0, color: named, isName: true }];
      const takesDigits = !listsIssues && (isCode || (value === lead && HEX.test(value)));
      return colorsInText(node.value, takesDigits).map((each) => ({ ...each, node, parent, isName: false }));
    });
  return search(cell);
}

function colorsInText(text: string, takesDigits: boolean): { offset: number; color: string }[] {
  const found: { offset: number; color: string }[] = [];
  // A sentence's punctuation would join a word or open a string.
  const blanked = text.replace(/['";!?]|\.(?!\w)/g, ' ');
  valueParser(blanked).walk((node) => {
    const { type, value, sourceIndex: offset } = node;
    // What follows a slash is part of an address.
    const isHex = type === 'word' && HEX.test(value) && text[offset - 1] !== '/';
    const color =
      node.type === 'function'
        ? functionColor(node)
        : isHex && (takesDigits || !LIKE_ISSUE.test(value)) && plainColor(value);
    if (color) found.push({ offset, color });
    // `darken(#fff, 10%)` is not white.
    return value === '' || value.endsWith('gradient');
  });
  return found;
}

function functionColor(node: FunctionNode): string | undefined {
  const text = valueParser.stringify(node).replace(/\s+/g, ' ');
  if (NEWER_FUNCTION.test(text)) return text;
  // Sass has `rgba(#000, 0.5)`.
  const [, base, alpha] = /^rgba?\( ?(#?\w+) ?, ?(\d*\.?\d+) ?\)$/.exec(text) ?? [];
  return base && plainColor(base) ? colord(base).alpha(Number(alpha)).toRgbString() : plainColor(text);
}

function plainColor(text: string): string | undefined {
  const color = colord(text);
  return color.isValid() ? color.toRgbString() : undefined;
}

function insertSwatch({ node, parent, offset, color }: Found): void {
  const properties = { className: ['color-chip'], style: `--color: ${color}` };
  const rest: ElementContent = { type: 'text', value: node.value.slice(offset) };
  node.value = node.value.slice(0, offset);
  const swatch: Element = { type: 'element', tagName: 'span', properties, children: [] };
  parent.children.splice(parent.children.indexOf(node) + 1, 0, swatch, rest);
}

function elementsIn({ children }: Element): Element[] {
  return children.filter((child) => child.type === 'element');
}

import type { Nodes } from 'mdast';
import { isBlank } from '../../base/text/indentation.js';
import { type Formula, findFormulas } from '../formulas.js';
import { childrenOf, spanOf } from '../nodes.js';
import type { Edit } from '../splice.js';
import { marginOf, prefixAt } from './margins.js';
import { editBlocks } from './parsedBlocks.js';
import type { Placeholders } from './placeholders.js';

/** How a generator's math plugin wants TeX, which it gets on one line. */
export interface MathSpelling {
  /** `isAlone` says that the formula is all that its line holds. */
  inline(tex: string, isAlone: boolean): string;
  block(tex: string): string;
  /** Whether a bar makes a table of any line, and not only ends a cell. */
  barsMakeTables?: boolean;
}

/** Commands that make links, attributes or styles, or load code. A backtick could pair with a code span's. */
const ACTIVE =
  /\\(?:href|url|style|class|cssId|data|html[A-Z]\w*|includegraphics|require|setOptions|mmlToken)(?![a-zA-Z])|\\unicode\s*\[|`/;

/** Hides formulas in placeholders, and escapes all other dollar signs, which math plugins would pair up. */
export function publishFormulas(
  markdown: string,
  spelling: MathSpelling,
  placeholders: Placeholders,
): string {
  return editBlocks(markdown, /\$|(?:```|~~~)[ \t]*math/, (tree, block) => {
    const formulas = findFormulas(tree, block).filter(({ tex }) => !ACTIVE.test(tex) && inertTex(tex));
    const strays = dollarEscapes(tree, block).filter(
      (sign) => !formulas.some(({ start, end }) => start <= sign.start && sign.start < end),
    );
    return [...formulas.map((formula) => formulaEdit(formula, block, spelling, placeholders)), ...strays];
  });
}

function formulaEdit(
  formula: Formula,
  block: string,
  spelling: MathSpelling,
  placeholders: Placeholders,
): Edit {
  const { start, display } = formula;
  // A fence that is never closed takes in the line ends after it.
  const end = start + block.slice(start, formula.end).trimEnd().length;
  const tex = inertTex(formula.tex);
  const prefix = prefixAt(block, start);
  const lineStart = start - prefix.length;
  const [rest = '', nextLine = ''] = block.slice(end).split('\n', 2);

  const fill = (before: string, after: string): string => {
    const isAlone = isWholeLine(before, after);
    if (display && isAlone) return spelling.block(tex).replaceAll('\n', `\n${marginOf(before)}`);
    const styled = display ? `\\displaystyle ${tex}` : tex;
    const barsAct = spelling.barsMakeTables || (before + after).includes('|');
    return spelling.inline(barsAct ? withoutBars(styled) : styled, isAlone);
  };
  if (!display || !isWholeLine(prefix, rest)) {
    const words = block.slice(start, end).replace(/[^\p{L}\p{N} _-]/gu, '');
    return { start, end, text: placeholders.add(fill, prefix.includes('#') ? words : '') };
  }
  // Plugins take only a paragraph of its own for a block.
  const margin = marginOf(prefix);
  const previousLine = block.slice(0, lineStart).split('\n').at(-2) ?? '';
  const before = margin === prefix && /[^\s>]/.test(previousLine) ? `${margin.trimEnd()}\n` : '';
  const after = /[^\s>]/.test(nextLine) ? `\n${margin.trimEnd()}` : '';
  return { start: lineStart, end, text: before + prefix + placeholders.add(fill) + after };
}

function isWholeLine(before: string, after: string): boolean {
  return marginOf(before).length === before.length && isBlank(after);
}

/** The same formula on one line, with spaces that TeX ignores inside all that could open a tag, template or link. */
function inertTex(tex: string): string {
  return tex
    .replace(/(\\[\s\S])|%.*/g, '$1')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/\\.|\$([^$]+)\$|\$/g, (found, nested?: string) => {
      // A dollar sign would end the formula. In `\text`, a pair of them holds math again.
      if (nested) return `\\(${nested}\\)`;
      return found.endsWith('$') ? '{\\$}' : found;
    })
    .replace(/<(?! )|\{(?=[{%:#])|\](?=\()/g, '$& ')
    .replace(/^[:#~<>]/, '{}$&')
    .replace(/[\\ ]$/, '$& {}');
}

function withoutBars(tex: string): string {
  return tex.replace(/\\.|\|/g, (found) => ({ '|': '\\vert{}', '\\|': '\\Vert{}' })[found] ?? found);
}

/** Escapes the dollar signs in text that are not escaped yet. */
function dollarEscapes(node: Nodes, block: string): Edit[] {
  const { start, end } = spanOf(node);
  // The text of these is also an address or a label.
  const isBare = node.type === 'link' && block[start] !== '[';
  if (isBare || (node.type === 'linkReference' && node.referenceType !== 'full')) return [];
  if (node.type !== 'text') return childrenOf(node).flatMap((child) => dollarEscapes(child, block));
  return [...block.slice(start, end).matchAll(/\\.|\$/g)]
    .filter(([found]) => found === '$')
    .map(({ index }) => ({ start: start + index, end: start + index, text: '\\' }));
}

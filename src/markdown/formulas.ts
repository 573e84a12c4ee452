import type { Nodes, Root } from 'mdast';
import type { Span } from '../base/model/outline.js';
import { childrenOf, spanOf } from './nodes.js';

// remark-math is no help here: it takes any two dollar signs for a formula, as in "From $5 to $10".

/** TeX that GitHub shows as math. The span takes in its dollar signs or fences. */
export interface Formula extends Span {
  tex: string;
  /** Whether it is set on a line of its own, as `$$` and `math` fences are. */
  display: boolean;
  /** Whether it is a whole paragraph or fence, and not a part of a line of text. */
  isBlock: boolean;
}

/** A node without children, or a link, in a paragraph, heading or cell. */
interface Leaf extends Span {
  node: Nodes;
  parent: Nodes;
}

const HOLDS_LINE = /^(?:paragraph|heading|tableCell)$/;
const HOLDS_MARKED_TEXT = /^(?:emphasis|strong|delete)$/;
const LITERAL_TAG = /^<(\/?)(?:a|code|kbd|pre|samp|tt)(?=[\s>])/i;
const DISPLAY = /\$\$((?:\\[\s\S]|[^\\$]|\$(?!\$))+)\$\$(?![\w$])/y;
/** `${a}${b}` and `$(a)$(b)` are a shell's. */
const INLINE = /\$(?!\s)((?:\\.|[^\\$\n])+)(?<!\s)\$(?![\w${(])/y;

/**
 * The formulas of `tree`, which was parsed from `markdown`, in order: `$…$`, `$$…$$`, a code span between
 * dollar signs, and `math` fences. TeX is taken from the source, since Markdown reads its signs as markup.
 */
export function findFormulas(tree: Root, markdown: string): Formula[] {
  const formulas: Formula[] = [];
  const walk = (node: Nodes, quoteDepth: number): void => {
    if (node.type === 'code' && node.lang === 'math' && node.value.trim())
      formulas.push({ ...spanOf(node), tex: node.value.trim(), display: true, isBlock: true });
    else if (HOLDS_LINE.test(node.type))
      for (const formula of formulasIn(node, markdown, quoteDepth)) formulas.push(formula);
    else for (const child of childrenOf(node)) walk(child, quoteDepth + (node.type === 'blockquote' ? 1 : 0));
  };
  walk(tree, 0);
  return formulas;
}

function* formulasIn(block: Nodes, markdown: string, quoteDepth: number): Generator<Formula> {
  const whole = spanOf(block);
  const source = markdown.slice(0, whole.end);
  if (!source.includes('$', whole.start)) return;
  const leaves = leavesOf(block);
  const margin = new RegExp(`\\r?\\n(?:[ \\t]*>){0,${quoteDepth}}[ \\t]*`, 'g');
  let from = 0;
  let literalDepth = 0;
  for (const [index, leaf] of leaves.entries()) {
    const tag = leaf.node.type === 'html' && LITERAL_TAG.exec(leaf.node.value);
    if (tag) literalDepth = Math.max(0, literalDepth + (tag[1] ? -1 : 1));
    if (leaf.node.type !== 'text' || literalDepth > 0) continue;
    for (const dollar of source.slice(leaf.start, leaf.end).matchAll(/(?<=^|[\s(]|\n[ \t>]+)\$/g)) {
      const start = leaf.start + dollar.index;
      const found = start < from ? undefined : formulaAt(start, source, leaves, index);
      if (!found) continue;
      from = found.end;
      const tex = found.tex.replace(margin, '\n').trim();
      const isWhole = block.type === 'paragraph' && start === whole.start && found.end === whole.end;
      if (tex === '') continue;
      yield {
        ...found,
        start,
        tex: block.type === 'tableCell' ? tex.replaceAll('\\|', '|') : tex,
        isBlock: found.display && isWhole,
      };
    }
  }
}

/** The formula that the dollar sign at `start`, in `leaves[index]`, opens. */
function formulaAt(
  start: number,
  source: string,
  leaves: Leaf[],
  index: number,
): Pick<Formula, 'end' | 'tex' | 'display'> | undefined {
  const next = leaves[index + 1];
  if (next?.node.type === 'inlineCode' && next.start === start + 1)
    return source[next.end] === '$' ? { end: next.end + 1, tex: next.node.value, display: false } : undefined;

  const display = source[start + 1] === '$';
  const pattern = display ? DISPLAY : INLINE;
  pattern.lastIndex = start;
  const [written, tex] = pattern.exec(source) ?? [];
  if (!written || !tex) return undefined;
  const end = start + written.length;
  // "Costs $$ or $$" is no formula, so only one that starts a line may have spaces inside its signs.
  const startsLine = start === leaves[0]?.start || /\n[ \t>]*$/.test(source.slice(leaves[0]?.start, start));
  if (!startsLine && tex !== tex.trim()) return undefined;

  let last = index;
  while ((leaves[last]?.end ?? end) < end) last++;
  const covered = leaves.slice(index, last + 1);
  if (covered.some(({ node }) => node.type !== 'text' && node.type !== 'break')) return undefined;
  // The underscores of two formulas can pair up as emphasis. In "**$5** or **5$**" the emphasis is meant.
  if (covered[0]?.parent !== covered.at(-1)?.parent && !/[\\^{]/.test(tex)) return undefined;
  const decoded = tex.replaceAll('&lt;', '<').replaceAll('&gt;', '>').replaceAll('&amp;', '&');
  return { end, tex: display ? decoded : withoutMarkdownEscapes(decoded), display };
}

/** GitHub reads Markdown's escapes first, so authors write `\\{` for `\{`, and `\_` for a subscript. */
function withoutMarkdownEscapes(tex: string): string {
  const escapes = tex.includes('\\text') ? /\\(\\[{}_,;:!#%&]|\*)/g : /\\(\\[{}_,;:!#%&]|[*_])/g;
  return tex.replace(escapes, '$1');
}

function leavesOf(parent: Nodes): Leaf[] {
  return childrenOf(parent).flatMap((node) =>
    HOLDS_MARKED_TEXT.test(node.type) ? leavesOf(node) : { ...spanOf(node), node, parent },
  );
}

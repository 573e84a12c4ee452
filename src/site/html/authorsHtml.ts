import { defaultSchema } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import type { Code, Html, Paragraph, Parents, PhrasingContent, Root, RootContent } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { visit } from 'unist-util-visit';
import { LIMITS } from '../../base/model/limits.js';
import { editOf, type ScannedTag, scanHtml } from '../../markdown/html/scanHtml.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { splice } from '../../markdown/splice.js';

/** The syntax of a code block that is to be shown in a sandbox. */
export const LIVE = 'docstrata-live';
/** Marks a tag that is shown by name. The sanitiser lets only classes of this form through. */
export const NAMED_TAG = 'language-docstrata-tag';

interface Tag extends ScannedTag {
  node: Html;
  partner?: Tag;
  /** Its end is implied by that of an element around it, as with `<ul><li>a<li>b</ul>`. */
  enclosed?: boolean;
}

const NAME = /^[a-z\d-]+$/;
const STYLED = /\s(?:class|style)\s*=/i;
const VOID = /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
const END_IS_OPTIONAL = /^(?:p|li|d[dt]|t[dhr]|t(?:head|body|foot)|r[pt]|option|optgroup|colgroup)$/;
/** An HTML parser hides what these hold, or reads no tags in it. */
const SWALLOWS =
  /^(?:script|style|template|select|textarea|title|iframe|xmp|no(?:embed|frames|script)|plaintext)$/;
const WORKS_ALONE =
  /^<(?:w?br|hr)\b|^<(?:img|source)\s.*\bsrc|^<a\s.*\b(?:name|id)\s*=|^<input\s.*\bcheckbox/is;
const ALLOWED = new Set(defaultSchema.tagNames);

/**
 * Prepares the HTML in a text for the sanitiser, which would drop a tag that a sentence only names, and
 * at times all that follows it. With `live`, styled elements become `LIVE` code blocks.
 */
export function settleHtml(tree: Root, live: boolean): void {
  const tags = pairedTags(tree);
  const blocksOf = (node: RootContent): RootContent[] => {
    if (node.type === 'html') {
      const block = settleBlock(node, tags.get(node) ?? [], live);
      const isFigure = block.type === 'code' && block.lang === LIVE;
      return (live && !isFigure && splitBlock(node, tags)) || [block];
    }
    if (node.type === 'paragraph' && live) return withFigure(node, tags);
    if (node.type === 'table' && live) {
      for (const cell of node.children.flatMap((row) => row.children)) {
        const blocks = withFigure({ type: 'paragraph', children: cell.children }, tags);
        (cell as Parents).children = blocks.flatMap<RootContent>((block) =>
          block.type === 'code' ? block : block.children,
        );
      }
    } else if (/^(?:blockquote|list|listItem|footnoteDefinition)$/.test(node.type) && 'children' in node)
      (node as Parents).children = node.children.flatMap(blocksOf);
    return [node];
  };
  tree.children = tree.children.flatMap(blocksOf);
  visit(tree, 'html', (node, index = 0, parent) => {
    const previous = parent?.children[index - 1];
    const inSentence = previous?.type === 'text' && /[\p{L}\p{N},] $/u.test(previous.value.slice(-2));
    const edits = (tags.get(node) ?? [])
      .filter((tag) => isOnlyNamed(tag, inSentence))
      .map((tag) => editOf(tag, `<code class="${NAMED_TAG}">${escapeHtml(tag.text)}</code>`));
    node.value = splice(node.value, edits);
  });
}

function isOnlyNamed({ name, text, closes, partner, enclosed }: Tag, inSentence: boolean): boolean {
  if (SWALLOWS.test(name)) return true;
  if (partner || enclosed || WORKS_ALONE.test(text)) return false;
  // Authors close `<img>` and write `</br>`, which browsers forgive.
  if (closes && VOID.test(name)) return inSentence && name !== 'br';
  // Javadoc starts paragraphs with a lone `<p>`.
  return name !== 'p' || inSentence;
}

function pairedTags(tree: Root): Map<Html, Tag[]> {
  const tags = new Map<Html, Tag[]>();
  const open: Tag[] = [];
  visit(tree, 'html', (node) => {
    const own: Tag[] = scanHtml(node.value, { names: NAME }).flatMap((tag) =>
      tag.name ? { ...tag, node } : [],
    );
    tags.set(node, own);
    for (const tag of own) {
      if (VOID.test(tag.name)) continue;
      if (tag.closes) close(tag, open);
      else if (tag.text.endsWith('/>') && !ALLOWED.has(tag.name)) tag.enclosed = open.length > 0;
      else {
        const last = open.at(-1);
        if (last?.name === tag.name && END_IS_OPTIONAL.test(tag.name) && open.length > 1) {
          last.enclosed = true;
          open.pop();
        }
        // The HTML libraries recurse, so deeper elements get no partner and are shown by name.
        if (open.length < LIMITS.markdownDepth) open.push(tag);
      }
    }
  });
  return tags;
}

function close(tag: Tag, open: Tag[]): void {
  const at = open.findLastIndex(({ name }) => name === tag.name);
  const [opening, ...inside] = at === -1 ? [] : open.splice(at);
  if (!opening) return;
  [opening.partner, tag.partner] = [tag, opening];
  for (const each of inside) each.enclosed = END_IS_OPTIONAL.test(each.name);
}

/**
 * Markdown makes one block of HTML lines that follow each other. Plain elements and text around the styled ones stay
 * part of the page, and from the first styled element to the last is one figure.
 */
function splitBlock(node: Html, tags: Map<Html, Tag[]>): (Html | Code)[] | undefined {
  const own = tags.get(node) ?? [];
  const endOf = ({ index, text }: Tag): number => index + text.length;
  let start: number | undefined;
  let end = 0;
  let passed = 0;
  for (const tag of own) {
    if (tag.index < passed || tag.closes) continue;
    const last = tag.name === 'input' ? tag : tag.partner;
    if (last?.node !== node) continue;
    passed = endOf(last);
    if (!STYLED.test(tag.text) || leadsAway(tag)) continue;
    start ??= tag.index;
    end = passed;
  }
  if (start === undefined) return undefined;
  const part = (from: number, to: number): Html[] => {
    const html: Html = { type: 'html', value: node.value.slice(from, to) };
    const within = own.filter(({ index }) => index >= from && index < to);
    tags.set(
      html,
      within.map((tag) => ({ ...tag, index: tag.index - from })),
    );
    return html.value.trim() ? [html] : [];
  };
  const figure: Code = { type: 'code', lang: LIVE, value: node.value.slice(start, end) };
  return [...part(0, start), figure, ...part(end, node.value.length)];
}

/** A link that leads somewhere is part of the text, and no example. */
function leadsAway({ name, text }: Tag): boolean {
  return name === 'a' && /\shref=["']?https?:/i.test(text);
}

function settleBlock(node: Html, [first]: Tag[], live: boolean): Html | Code {
  if (!first || node.value.slice(0, first.index).trim() !== '') return node;
  const isWhole = first.partner ? first.partner.node === node : first.name === 'input';
  // Classes and styles mean nothing once they are sanitised, but in a sandbox they show what the author meant.
  if (live && isWhole && STYLED.test(first.text) && node.value.trimEnd().endsWith('>'))
    return { type: 'code', lang: LIVE, value: node.value };
  return isWhole && SWALLOWS.test(first.name) ? { type: 'code', lang: 'html', value: node.value } : node;
}

/** A frame cannot stand in a line of text, so a sentence stays whole and its styled elements follow it. */
function withFigure(paragraph: Paragraph, tags: ReadonlyMap<Html, Tag[]>): (Paragraph | Code)[] {
  const { children } = paragraph;
  const shown: PhrasingContent[][] = [];
  let hasProse = false;
  for (let at = 0; at < children.length; at++) {
    const node = children[at] as PhrasingContent;
    const [tag] = (node.type === 'html' && tags.get(node)) || [];
    const last = tag?.name === 'input' ? node : tag?.partner?.node;
    const end = tag && last && !leadsAway(tag) && STYLED.test(tag.text) ? children.indexOf(last, at) : -1;
    if (end === -1) hasProse ||= node.type !== 'text' || node.value.trim() !== '';
    else shown.push(children.slice(at, end + 1));
    at = Math.max(at, end);
  }
  if (shown.length === 0) return [paragraph];
  const options = { allowDangerousHtml: true };
  const markup = shown.map((nodes) => {
    const element = toHast({ type: 'paragraph', children: nodes }, options);
    return toHtml('children' in element ? element.children : element, options);
  });
  const figure: Code = { type: 'code', lang: LIVE, value: markup.join(' ') };
  return hasProse ? [paragraph, figure] : [figure];
}

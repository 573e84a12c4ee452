import type { Nodes, Root } from 'mdast';
import type { CompileContext, Token } from 'mdast-util-from-markdown';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { LIMITS } from '../base/model/limits.js';
import type { Outline, UrlSpan } from '../base/model/outline.js';
import { findExcess } from './findExcess.js';
import { scanHtml } from './html/scanHtml.js';
import { spanOf } from './nodes.js';
import { parseLabels } from './outline/parseLabels.js';

// The syntax tree has no position for a link's address, but the parser's tokens do.
let destinations: UrlSpan[] = [];
function noteDestination(this: CompileContext, { start, end }: Token): undefined {
  destinations.push({ start: start.offset, end: end.offset, syntax: 'markdown' });
}

const processor = unified()
  .data('fromMarkdownExtensions', [
    { enter: { resourceDestination: noteDestination, definitionDestination: noteDestination } },
  ])
  .use(remarkParse)
  .use(remarkGfm)
  .freeze();

const URL_ATTRIBUTE = /\s(href|src|srcset|poster)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/dgi;
const MAY_HOLD_LABEL = /definition|image/i;

/** Where the addresses, headings and labels of a Markdown text stand. */
export function outlineOf(markdown: string): Required<Outline> {
  const tree = parseMarkdown(markdown);
  const outline: Required<Outline> = { urls: destinations, headings: [], labels: [] };
  let hasLabels = false;
  visit(tree, (node) => {
    hasLabels ||= node.type === 'text' ? node.value.includes(']') : MAY_HOLD_LABEL.test(node.type);
    const { start, end } = spanOf(node);
    if (node.type === 'html') {
      for (const url of htmlUrls(markdown.slice(start, end), start)) outline.urls.push(url);
    } else if (node.type === 'heading') {
      const content = {
        start: node.children[0]?.position?.start.offset ?? end,
        end: node.children.at(-1)?.position?.end.offset ?? end,
      };
      outline.headings.push({ start, end, depth: node.depth, content });
    }
  });
  outline.urls.sort((a, b) => a.start - b.start);
  if (hasLabels) outline.labels = parseLabels(markdown);
  return outline;
}

function* htmlUrls(html: string, offset: number): Generator<UrlSpan> {
  for (const tag of scanHtml(html, { rough: true })) {
    if (!tag.name || tag.closes || !tag.text.endsWith('>')) continue;
    for (const attribute of tag.text.matchAll(URL_ATTRIBUTE)) {
      const [from = 0, to = 0] = attribute.indices?.slice(2).find(Boolean) ?? [];
      const start = offset + tag.index + from;
      const value = tag.text.slice(from, to);
      if (attribute[1]?.toLowerCase() !== 'srcset')
        yield { start, end: start + value.length, syntax: 'html' };
      else if (!value.includes('data:')) {
        for (const candidate of value.matchAll(/(?:^|,)\s*([^\s,]+)/dg)) {
          const [first = 0, last = 0] = candidate.indices?.[1] ?? [];
          yield { start: start + first, end: start + last, syntax: 'html' };
        }
      }
    }
  }
}

/** A text past the limits comes back as one code block. Extraction reports those that have a line to point at. */
export function parseMarkdown(markdown: string): Root {
  destinations = [];
  const tree = findExcess(markdown) ? undefined : parseUnlessTooDeep(markdown);
  if (tree) return tree;
  destinations = [];
  return { type: 'root', children: [{ type: 'code', value: markdown }] };
}

/** `findExcess` only estimates how marks pair up, and all that walks a tree recurses. */
function parseUnlessTooDeep(markdown: string): Root | undefined {
  const fits = (node: Nodes, room: number): boolean =>
    !('children' in node) || (room > 0 && node.children.every((child) => fits(child, room - 1)));
  try {
    const tree = processor.parse(markdown);
    // A level of a list is two nodes, and its paragraph nests too.
    return fits(tree, 3 * LIMITS.markdownDepth) ? tree : undefined;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Equal for texts that render alike. */
export function meaningOf(markdown: string): string {
  return JSON.stringify(
    parseMarkdown(markdown),
    function (this: { type?: string; lang?: string }, key, value: unknown) {
      if (key === 'position' || key === 'spread') return undefined;
      const spacingCounts = this.type === 'code' && this.lang !== 'html';
      return key === 'value' && !spacingCounts ? String(value).replace(/\s+/g, ' ') : value;
    },
  );
}

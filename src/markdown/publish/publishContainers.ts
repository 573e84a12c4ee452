import { visit } from 'unist-util-visit';
import { scanHtml } from '../html/scanHtml.js';
import { parsedBlocks } from './parsedBlocks.js';
import type { Placeholders } from './placeholders.js';

/** How a generator writes `:::tip Title`. */
export interface ContainerSpelling {
  /** Its name for a kind of container, if it has one that is safe around this text. */
  kindOf(written: string, body: string): string | undefined;
  /** What stands between the colons and the kind. */
  gap: string;
  aroundTitle: [string, string];
}

const MARKER = /^( *):{3,}[ \t]*(?:([a-z][\w-]*)(?:\[(.*)\]|[ \t]+(.*?))?)?[ \t]*$/i;
const WRAPPER = /^(?:a|blockquote|center|details|div|dl|ol|p|section|table|ul)$/;

/**
 * Hides the colons of each closed container in placeholders. Its title and text stay in the page, so they
 * are escaped like all other text.
 */
export function publishContainers(
  markdown: string,
  spelling: ContainerSpelling,
  placeholders: Placeholders,
): string {
  if (!/^ *:::/m.test(markdown)) return markdown;
  const lines = markdown.split('\n');
  const literal = literalLines(markdown);
  const result = [...lines];
  const colonCounts = lines.map((line) => /^[\s>]*(:*)/.exec(line)?.[1]?.length ?? 0);
  const open: { line: number; indent: string; kind: string; title: string }[] = [];

  for (const [line, text] of lines.entries()) {
    const [, indent, written, label, words] = (!literal.has(line) && MARKER.exec(text)) || [];
    if (indent === undefined) continue;
    if (written) open.push({ line, indent, kind: written, title: label ?? words ?? '' });
    const opener = !written && open.at(-1)?.indent === indent ? open.pop() : undefined;
    if (!opener) continue;

    const body = lines.slice(opener.line + 1, line);
    const kind = spelling.kindOf(opener.kind, body.join('\n'));
    const html = body.filter((_, index) => literal.get(opener.line + 1 + index) === 'html');
    // A line further out ends the list item that the container stands in.
    if (!kind || !isBalanced(html.join('\n')) || body.some((each) => each.trim() && !each.startsWith(indent)))
      continue;
    // Generators end a container at any line with as many colons, even inside a fence.
    const count = colonCounts.slice(opener.line + 1, line).reduce((a, b) => Math.max(a, b), 2) + 1;
    colonCounts[opener.line] = count;
    const colons = ':'.repeat(count);
    const [beforeTitle, afterTitle] = opener.title ? spelling.aroundTitle : ['', ''];
    const first = placeholders.add(() => colons + spelling.gap + kind + beforeTitle);
    result[opener.line] = indent + first + opener.title + placeholders.add(() => afterTitle);
    result[line] = indent + placeholders.add(() => colons);
  }
  return withChangedLinesApart(result, lines);
}

/** Puts empty lines around the markers, so that we find the same blocks in the page as the generator does. */
function withChangedLinesApart(lines: string[], original: string[]): string {
  const isChanged = (index: number): boolean => lines[index] !== original[index];
  return lines
    .map((line, index) => {
      const touches = line.trim() && lines[index - 1]?.trim();
      return touches && (isChanged(index) || isChanged(index - 1)) ? `\n${line}` : line;
    })
    .join('\n');
}

/** The lines, from 0, that start inside code or HTML. */
function literalLines(markdown: string): Map<number, string> {
  const literal = new Map<number, string>();
  let firstLine = 0;
  let counted = 0;
  for (const { start, text, tree } of parsedBlocks(markdown, /:::|^ *</m)) {
    firstLine += markdown.slice(counted, start).split('\n').length - 1;
    counted = start;
    const lines = text.split('\n');
    visit(tree, ({ type, position }) => {
      if (type !== 'code' && type !== 'html' && type !== 'inlineCode') return;
      const from = position?.start.line ?? 1;
      const startsInside = type === 'code' || /^ *</.test(lines[from - 1] ?? '');
      const to = position?.end.line ?? lines.length - 1;
      for (let line = startsInside ? from : from + 1; line <= to; line++)
        literal.set(firstLine + line - 1, type);
    });
  }
  return literal;
}

/** An element that crosses a container's edge fails the build under Vue and MDX. */
function isBalanced(html: string): boolean {
  let depth = 0;
  // Tags in comments count too, and `<div/>` opens nothing.
  const tags = scanHtml(html.replaceAll('<!--', '<!'), { names: WRAPPER, rough: true });
  for (const { closes, attributes } of tags) {
    if (attributes.startsWith('/')) continue;
    depth += closes ? -1 : 1;
    if (depth < 0) return false;
  }
  return depth === 0;
}

import type { Root } from 'hast';
import type { Heading, Root as MarkdownRoot } from 'mdast';
import { visit } from 'unist-util-visit';
import type { Place } from '../../base/model/diagnostic.js';
import { spanOf } from '../../markdown/nodes.js';
import type { Locate } from './locate.js';

const HEADING = /^h[1-6]$/;

/**
 * Says where the text was written: under each heading, and with `opensFile` above text that comes before the first.
 * `tree` was made from `converted`, which has the headings of `written` at other offsets if formulas were taken out.
 */
export function addSourceLines(
  tree: Root,
  { written, converted }: Record<'written' | 'converted', MarkdownRoot>,
  locate: Locate,
  sourceHtml: (place: Place) => string,
  opensFile = false,
): void {
  const places = headingsOf(written).map((heading) => locate(spanOf(heading.children[0] ?? heading)));
  const byOffset = new Map(
    headingsOf(converted).map((heading, index) => [spanOf(heading).start, places[index]]),
  );
  visit(tree, 'element', ({ tagName, position }, index = 0, parent) => {
    const place = HEADING.test(tagName) && byOffset.get(position?.start.offset ?? -1);
    if (place) parent?.children.splice(index + 1, 0, { type: 'raw', value: sourceHtml(place) });
  });
  if (opensFile && opensWithText(tree))
    tree.children.unshift({ type: 'raw', value: sourceHtml(locate({ start: 0, end: 0 })) });
}

/** The headings that start sections, which those in lists and quotations do not. */
function headingsOf(tree: MarkdownRoot): Heading[] {
  return tree.children.filter((node) => node.type === 'heading');
}

function opensWithText({ children }: Root): boolean {
  const first = children.find((node) => node.type !== 'text' || node.value.trim() !== '');
  return first !== undefined && !(first.type === 'element' && HEADING.test(first.tagName));
}

import { type AnyNode, type Element, isComment, isTag, isText } from 'domhandler';
import { parse } from 'parse5';
import { adapter } from 'parse5-htmlparser2-tree-adapter';
import { escapeHtml } from '../../markdown/markdownText.js';
import type { StyledPreview } from '../styledPreview.js';
import { ATTRIBUTE_STATE } from './modifierState.js';
import { wrap } from './wrapper.js';

export interface PreviewTree {
  /** Those that are drawn, in document order. */
  elements: Element[];
  /** `<html>`, `<body>` and the wrappers, unless they hold text. What they pass down counts only where it arrives. */
  surroundings: Set<Element>;
  /** The text of its `<style>` elements. */
  ownCss: string;
}

const MARK = 'docstrata-example';
const NOT_DRAWN = /^(?:head|script|style|link|meta|title|template)$/;

/** The document that a browser makes of a preview. */
export function treeOf({
  markup,
  wrapper,
  htmlClass,
  bodyClass,
}: Omit<StyledPreview, 'before' | 'after'>): PreviewTree {
  const wrapperClass = /^<body\b[^>]*?\sclass=["']([^"']*)/i.exec(wrapper ?? '')?.[1] ?? '';
  const body = `<body class="${escapeHtml(bodyClass)} ${wrapperClass}">${wrap(`<!--${MARK}-->${markup}`, wrapper)}`;
  const rootClass = htmlClass ? ` class="${escapeHtml(htmlClass)}"` : '';
  const tree: PreviewTree = { elements: [], surroundings: new Set(), ownCss: '' };
  const waiting: AnyNode[] = parse(`<!doctype html><html lang="en"${rootClass}>${body}`, {
    treeAdapter: adapter,
  }).children.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (isComment(node) && node.data === MARK) addSurroundings(node, tree.surroundings);
    if (!isTag(node)) continue;
    if (node.name === 'style') tree.ownCss += textIn(node);
    if (NOT_DRAWN.test(node.name)) continue;
    // The matching library looks for names in lower case, and SVG has some in camel case.
    node.name = node.name.toLowerCase();
    if ('viewBox' in node.attribs) node.attribs.viewbox = node.attribs.viewBox as string;
    // The site's frame gives these states their attribute too.
    for (const [, state = ''] of node.attribs.class?.matchAll(ATTRIBUTE_STATE) ?? [])
      node.attribs[state] = '';
    tree.elements.push(node);
    for (const child of node.children.toReversed()) waiting.push(child);
  }
  return tree;
}

function addSurroundings(start: AnyNode, surroundings: Set<Element>): void {
  for (let node = start.parent; node && isTag(node); node = node.parent)
    if (textIn(node).trim() === '') surroundings.add(node);
}

function textIn({ children }: Element): string {
  return children.map((child) => (isText(child) ? child.data : '')).join('');
}

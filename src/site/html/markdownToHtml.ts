import type GithubSlugger from 'github-slugger';
import type { Element, ElementContent, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import type { Nodes } from 'mdast';
import { toHast } from 'mdast-util-to-hast';
import { visit } from 'unist-util-visit';
import { VFile } from 'vfile';
import type { Place } from '../../base/model/diagnostic.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { childrenOf, spanOf } from '../../markdown/nodes.js';
import { parseMarkdown } from '../../markdown/parseMarkdown.js';
import type { AddOns } from './addOns.js';
import { takeAlerts, toAlertBox } from './alertBoxes.js';
import { LIVE, NAMED_TAG, settleHtml } from './authorsHtml.js';
import { withEmoji } from './emoji.js';
import { HeldFormulas } from './heldFormulas.js';
import { highlight } from './highlight.js';
import { locator, type TextOrigin } from './locate.js';
import { addSourceLines } from './sourceLines.js';
import { addSwatches } from './swatches.js';
import { textOf } from './textOf.js';

export interface HtmlContext {
  slugger: GithubSlugger;
  /** The address on the site for one on the Markdown page. Undefined when it leads nowhere there. */
  resolve(url: string): Promise<string | undefined>;
  /** Trusted HTML that shows a block of the author's HTML live, in a sandbox. */
  showLive?: ((markup: string) => Promise<string>) | undefined;
  /** Without these two, formulas and diagrams stay as they were written. */
  addOns?: AddOns;
  origin?: TextOrigin;
  /** Trusted HTML that says where a section was written. */
  sourceHtml?(place: Place): string;
  /** The text before this one came from another file. */
  opensFile?: boolean;
}

interface TextContext extends HtmlContext {
  formulas: HeldFormulas;
  drawsDiagrams: boolean;
}

// What GitHub allows. Authors' anchors keep their names, or their links would break.
const SCHEMA = { ...defaultSchema, clobber: [] };

/** Their text is shown as it was typed. */
const LITERAL = /^(?:code|pre|kbd|samp|tt)$/;

/** A cell with more letters than this tells the stylesheet how many, to get room for them. */
const SHORT_CELL = 12;

/** Markdown as HTML that can do nothing but be read. */
export async function markdownToHtml(written: string, context: HtmlContext): Promise<string> {
  const { addOns, origin, sourceHtml } = context;
  const locate = origin && locator(written, origin);
  const formulas = new HeldFormulas();
  const parsed = parseMarkdown(written);
  const markdown = addOns && locate ? await formulas.take(parsed, written, addOns, locate) : written;
  const diagram = firstDiagram(parsed);
  const drawsDiagrams = Boolean(diagram && locate && addOns?.canDraw(locate(spanOf(diagram))));

  const mdast = markdown === written ? parsed : parseMarkdown(markdown);
  const alerts = takeAlerts(mdast, markdown);
  if (markdown.includes('<')) settleHtml(mdast, context.showLive !== undefined);
  const unsafe = toHast(mdast, { allowDangerousHtml: true, clobberPrefix: '' });
  // With a file the elements keep their positions, by which alerts and headings are found again.
  const tree = sanitize(raw(unsafe, { file: new VFile(markdown) }), SCHEMA) as Root;
  const elements: Element[] = [];
  visit(tree, 'element', (element) => void elements.push(element));
  for (const element of elements) {
    const alert = element.tagName === 'blockquote' && alerts.get(element.position?.start.offset);
    if (alert) toAlertBox(element, alert);
    await finish(element, { ...context, formulas, drawsDiagrams });
  }
  finishText(tree, formulas, false);
  if (sourceHtml && locate)
    addSourceLines(tree, { written: parsed, converted: mdast }, locate, sourceHtml, context.opensFile);
  return toHtml(tree, { allowDangerousHtml: true });
}

/** For a table cell or a caption. */
export async function inlineHtml(markdown: string, context: HtmlContext): Promise<string> {
  if (!/[^\w\s.,;()'-]|^\s*\d+\.|^\s*-|\n|_|www\./.test(markdown)) return escapeHtml(markdown);
  const html = await markdownToHtml(markdown, { ...context, showLive: undefined });
  return html.lastIndexOf('<p>') === 0 ? html.replace(/^<p>([\s\S]*)<\/p>$/, '$1') : html;
}

async function finish(element: Element, context: TextContext): Promise<void> {
  const { slugger, resolve, formulas } = context;
  const { tagName, properties, children } = element;
  for (const name of ['href', 'src', 'srcSet']) {
    if (properties[name] !== undefined) properties[name] = await resolve(String(properties[name]));
  }
  if (tagName === 'img') Object.assign(properties, { alt: properties.alt ?? '', loading: 'lazy' });
  if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
  if (tagName === 'table') {
    properties.tabIndex = 0;
    addSwatches(element);
  }
  const letters = tagName === 'td' ? textOf(element).length : 0;
  if (letters > SHORT_CELL) properties.style = `--letters: ${letters}`;
  if (/^h[1-6]$/.test(tagName)) {
    // Links are written for GitHub, whose anchors leave tags out.
    const words = children.filter((child) => !isNamedTag(child)).map(textOf);
    properties.id ??= slugger.slug(formulas.asWritten(words.join('')));
    children.push(
      trusted(
        `<a class="anchor" href="#${escapeHtml(String(properties.id))}" aria-label="Link to this heading"></a>`,
      ),
    );
  }
  const [code] = children;
  if (tagName === 'pre' && code?.type === 'element' && code.tagName === 'code' && !isNamedTag(code)) {
    const syntax = String(code.properties.className ?? '').replace('language-', '');
    const html = await fenceHtml(formulas.asWritten(textOf(code).replace(/\n$/, '')), syntax, context);
    Object.assign(element, { tagName: 'div', properties: {}, children: [trusted(html)] });
  }
}

async function fenceHtml(text: string, syntax: string, context: TextContext): Promise<string> {
  if (syntax === LIVE && context.showLive) return context.showLive(text);
  const html = (syntax === 'math' && context.formulas.fenceHtml(text)) || codeHtml(text, syntax);
  // The browser puts the drawing in the place of the code.
  return context.drawsDiagrams && syntax.toLowerCase() === 'mermaid'
    ? `<div class="diagram">${html}</div>`
    : html;
}

export function codeHtml(code: string, syntax: string): string {
  return `<div class="code"><button class="copy" type="button">Copy</button><pre tabindex="0"><code>${highlight(code, syntax)}</code></pre></div>`;
}

function isNamedTag(node: ElementContent): boolean {
  return node.type === 'element' && String(node.properties.className) === NAMED_TAG;
}

function trusted(value: string): ElementContent {
  return { type: 'raw', value };
}

function finishText(parent: Root | Element, formulas: HeldFormulas, isLiteral: boolean): void {
  parent.children = (parent.children as ElementContent[]).flatMap((node) => {
    if (node.type === 'element') finishText(node, formulas, isLiteral || LITERAL.test(node.tagName));
    if (node.type !== 'text') return node;
    return formulas.asNodes(isLiteral ? formulas.asWritten(node.value) : withEmoji(node.value));
  });
}

function firstDiagram(node: Nodes): Nodes | undefined {
  if (node.type === 'code') return node.lang?.toLowerCase() === 'mermaid' ? node : undefined;
  return childrenOf(node).map(firstDiagram).find(Boolean);
}

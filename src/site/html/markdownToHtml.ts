import type GithubSlugger from 'github-slugger';
import type { Element, ElementContent, Root } from 'hast';
import { raw } from 'hast-util-raw';
import { defaultSchema, sanitize } from 'hast-util-sanitize';
import { toHtml } from 'hast-util-to-html';
import { toHast } from 'mdast-util-to-hast';
import { visit } from 'unist-util-visit';
import { escapeHtml } from '../../markdown/markdownText.js';
import { parseMarkdown } from '../../markdown/parseMarkdown.js';
import { LIVE, NAMED_TAG, settleHtml } from './authorsHtml.js';
import { highlight } from './highlight.js';

export interface HtmlContext {
  slugger: GithubSlugger;
  /** The address on the site for one on the Markdown page. Undefined when it leads nowhere there. */
  resolve(url: string): Promise<string | undefined>;
  /** Trusted HTML that shows a block of the author's HTML live, in a sandbox. */
  showLive?: ((markup: string) => Promise<string>) | undefined;
}

// What GitHub allows. Authors' anchors keep their names, or their links would break.
const SCHEMA = { ...defaultSchema, clobber: [] };

/** Markdown as HTML that can do nothing but be read. */
export async function markdownToHtml(markdown: string, context: HtmlContext): Promise<string> {
  const mdast = parseMarkdown(markdown);
  if (markdown.includes('<')) settleHtml(mdast, context.showLive !== undefined);
  const tree = sanitize(raw(toHast(mdast, { allowDangerousHtml: true, clobberPrefix: '' })), SCHEMA) as Root;
  const elements: Element[] = [];
  visit(tree, 'element', (element) => void elements.push(element));
  for (const element of elements) await finish(element, context);
  return toHtml(tree, { allowDangerousHtml: true });
}

/** For a table cell or a caption. */
export async function inlineHtml(markdown: string, context: HtmlContext): Promise<string> {
  if (!/[^\w\s.,;()'-]|^\s*\d+\.|^\s*-|\n|_|www\./.test(markdown)) return escapeHtml(markdown);
  const html = await markdownToHtml(markdown, { ...context, showLive: undefined });
  return html.lastIndexOf('<p>') === 0 ? html.replace(/^<p>([\s\S]*)<\/p>$/, '$1') : html;
}

async function finish(element: Element, { slugger, resolve, showLive }: HtmlContext): Promise<void> {
  const { tagName, properties, children } = element;
  for (const name of ['href', 'src', 'srcSet']) {
    if (properties[name] !== undefined) properties[name] = await resolve(String(properties[name]));
  }
  if (tagName === 'img') Object.assign(properties, { alt: properties.alt ?? '', loading: 'lazy' });
  if (tagName === 'input') properties.ariaLabel = properties.checked ? 'Done' : 'Not done';
  if (tagName === 'table') properties.tabIndex = 0;
  if (/^h[1-6]$/.test(tagName)) {
    // Links are written for GitHub, whose anchors leave tags out.
    properties.id ??= slugger.slug(
      children
        .filter((child) => !isNamedTag(child))
        .map(textOf)
        .join(''),
    );
    children.push(
      trusted(
        `<a class="anchor" href="#${escapeHtml(String(properties.id))}" aria-label="Link to this heading"></a>`,
      ),
    );
  }
  const [code] = children;
  if (tagName === 'pre' && code?.type === 'element' && code.tagName === 'code' && !isNamedTag(code)) {
    const syntax = String(code.properties.className ?? '').replace('language-', '');
    const text = textOf(code).replace(/\n$/, '');
    const html = syntax === LIVE && showLive ? await showLive(text) : codeHtml(text, syntax);
    Object.assign(element, { tagName: 'div', properties: {}, children: [trusted(html)] });
  }
}

export function codeHtml(code: string, syntax: string): string {
  return `<div class="code"><button class="copy" type="button">Copy</button><pre tabindex="0"><code>${highlight(code, syntax)}</code></pre></div>`;
}

function isNamedTag(node: ElementContent): boolean {
  return node.type === 'element' && String(node.properties.className) === NAMED_TAG;
}

function textOf(node: ElementContent): string {
  return node.type === 'text'
    ? node.value
    : node.type === 'element'
      ? node.children.map(textOf).join('')
      : '';
}

function trusted(value: string): ElementContent {
  return { type: 'raw', value };
}

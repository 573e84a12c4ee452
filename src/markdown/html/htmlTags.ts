import type { Span } from '../../base/model/outline.js';
import { isUnclosedComment, type ScannedTag, scanHtml } from './scanHtml.js';

/** A piece of raw HTML. A tag that GitHub would drop, or that has no partner, counts as text. */
export type HtmlToken = Span & { source: string; isBlock: boolean } & ({ kind: 'text' | 'comment' } | Tag);

export interface Tag {
  isBlock: boolean;
  kind: 'open' | 'close' | 'void';
  name: string;
  /** Only the attributes that GitHub keeps. A value is as written, without its quotes. */
  attributes: [name: string, value: string | undefined][];
  /** Markdown stands between it and its partner. */
  wraps: boolean;
  /** A tag of a block, such as a heading, stands between it and its partner. */
  holdsBlocks: boolean;
  /** The tag starts a block of HTML that has an image. */
  leadsImage: boolean;
}

const VOID = /^(?:br|hr|img|source|wbr)$/;
const BLOCK = /^(?:blockquote|details|div|h[1-6]|hr|[dou]l|p|pre|table)$/;
const KEPT =
  /^(?:a|abbr|b|blockquote|caption|cite|code|d[dlt]|del|details|div|em|figcaption|figure|h[1-6]|i|ins|kbd|li|mark|[ou]l|p|picture|pre|q|r[pt]|ruby|s|samp|small|span|strike|strong|su[bp]|summary|table|t[dhrt]|tbody|tfoot|thead|var)$/;
const KEPT_ATTRIBUTE =
  /^(?:align|alt|colspan|height|href|id|lang|media|name|open|rowspan|src|srcset|start|title|width)$/;
const NAME = /^[\w-]+$/;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Reads the raw HTML among the children of one Markdown node, where tags can find their partners. */
export class TagPairs {
  readonly #open: { token: HtmlToken; tag: Tag; node: number; blocks: number }[] = [];
  #nodes = 0;
  #blocks = 0;

  /** An opening tag turns from text into a tag when a later call brings its partner. */
  read(html: string, span: Span, isBlock: boolean): HtmlToken[] {
    const node = this.#nodes++;
    return tagsAndText(html).map(({ text: source, closes, name = '', attributes = '' }, place) => {
      const token: HtmlToken = {
        ...span,
        source,
        isBlock,
        kind: source.startsWith('<!--') ? 'comment' : 'text',
      };
      const tag = (kind: Tag['kind']): Tag => ({
        kind,
        isBlock,
        name,
        attributes: attributesIn(attributes),
        wraps: false,
        holdsBlocks: false,
        leadsImage: isBlock && place === 0 && /<img\b/i.test(html),
      });
      if (BLOCK.test(name) && !closes) this.#blocks++;
      if (VOID.test(name) && !closes) return { ...token, ...tag('void') };
      if (KEPT.test(name) && !closes)
        this.#open.push({ token, tag: tag('open'), node, blocks: this.#blocks });
      const index = closes ? this.#open.findLastIndex((each) => each.tag.name === name) : -1;
      const [partner] = index === -1 ? [] : this.#open.splice(index);
      if (!partner) return token;
      const wraps = isBlock && partner.node !== node;
      const holdsBlocks = this.#blocks > partner.blocks;
      Object.assign(partner.token, partner.tag, { wraps, holdsBlocks });
      return { ...token, ...tag('close'), wraps, holdsBlocks };
    });
  }
}

/** All of the HTML in pieces. A `<` that starts no tag is a piece of its own. */
function tagsAndText(html: string): (Partial<ScannedTag> & { text: string })[] {
  let from = 0;
  const textUpTo = (end: number) => (html.slice(from, end).match(/[^<]+|</g) ?? []).map((text) => ({ text }));
  const pieces = scanHtml(html, { names: NAME, isText: isUnclosedComment }).flatMap((tag) => {
    const before = textUpTo(tag.index);
    from = tag.index + tag.text.length;
    return [...before, tag];
  });
  return [...pieces, ...textUpTo(html.length)];
}

function attributesIn(text: string): Tag['attributes'] {
  return [...text.matchAll(ATTRIBUTE)].flatMap(([, name = '', ...values]): Tag['attributes'] => {
    const value = values.find((each) => each !== undefined);
    const runs =
      /^(?:href|src)$/i.test(name) &&
      /^(?![\w./#?%-]*(?:[/#?]|$)|https?:|mailto:|data:image)/i.test(value ?? '');
    return KEPT_ATTRIBUTE.test(name.toLowerCase()) && !runs
      ? [[name.toLowerCase(), value?.replaceAll('"', '&quot;')]]
      : [];
  });
}

/** As both HTML and JSX read it. */
export function writeTag({ kind, name, attributes }: Tag): string {
  if (kind === 'close') return `</${name}>`;
  const written = attributes.map(([key, value]) => ` ${key}${value === undefined ? '' : `="${value}"`}`);
  return `<${name}${written.join('')}${kind === 'void' ? ' /' : ''}>`;
}

/** An image of the project in the one form that all generators find. Its size is lost. */
export function asMarkdownImage({ name, attributes }: Tag): string | undefined {
  const { src = '', alt = '' } = Object.fromEntries(attributes);
  return name === 'img' && src.startsWith('.') ? `![${alt.replace(/[[\]{}<]/g, ' ')}](${src})` : undefined;
}

import type { Span } from '../model/outline.js';

/** A piece of raw HTML. A tag that GitHub would drop, or that has no partner, counts as text. */
export type HtmlToken = Span & { source: string; isBlock: boolean } & ({ kind: 'text' | 'comment' } | Tag);

export interface Tag {
  isBlock: boolean;
  kind: 'open' | 'close' | 'void';
  name: string;
  /** Those that GitHub keeps. A value is as written, without its quotes. */
  attributes: [name: string, value: string | undefined][];
  /** Markdown stands between it and its partner. */
  wraps: boolean;
  /** It starts a block of HTML that has an image. */
  leadsImage: boolean;
}

const VOID = /^(?:br|hr|img|source|wbr)$/;
const KEPT =
  /^(?:a|abbr|b|blockquote|caption|cite|code|d[dlt]|del|details|div|em|figcaption|figure|h[1-6]|i|ins|kbd|li|mark|[ou]l|p|picture|pre|q|s|samp|small|span|strong|su[bp]|summary|table|t[dhr]|tbody|tfoot|thead|var)$/;
const KEPT_ATTRIBUTE =
  /^(?:align|alt|colspan|height|href|id|lang|media|name|open|rowspan|src|srcset|start|title|width)$/;
const TOKEN = /<!--[\s\S]*?-->|<(\/?)([a-z][\w-]*)(?=[\s/>])((?:[^<>"']|"[^"]*"|'[^']*')*)>|[^<]+|</gi;
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+)))?/g;

/** Reads the raw HTML among the children of one Markdown node, where tags can find their partners. */
export class TagPairs {
  readonly #open: { token: HtmlToken; tag: Tag; node: number }[] = [];
  #nodes = 0;

  /** An opening tag turns from text into a tag when a later call brings its partner. */
  read(html: string, span: Span, isBlock: boolean): HtmlToken[] {
    const node = this.#nodes++;
    return [...html.matchAll(TOKEN)].map(([source, slash, written = '', rest = ''], place) => {
      const token: HtmlToken = {
        ...span,
        source,
        isBlock,
        kind: source.startsWith('<!--') ? 'comment' : 'text',
      };
      const name = written.toLowerCase();
      const tag = (kind: Tag['kind']): Tag => ({
        kind,
        isBlock,
        name,
        attributes: attributesIn(rest),
        wraps: false,
        leadsImage: isBlock && place === 0 && /<img\b/i.test(html),
      });
      if (VOID.test(name) && !slash) return { ...token, ...tag('void') };
      if (KEPT.test(name) && !slash) this.#open.push({ token, tag: tag('open'), node });
      const index = slash ? this.#open.findLastIndex((each) => each.tag.name === name) : -1;
      const [partner] = index === -1 ? [] : this.#open.splice(index);
      if (!partner) return token;
      const wraps = isBlock && partner.node !== node;
      Object.assign(partner.token, partner.tag, { wraps });
      return { ...token, ...tag('close'), wraps };
    });
  }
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

import type { Nodes, Parent } from 'mdast';
import type { Span } from '../model/outline.js';
import { outsideFences } from './fences.js';
import { type HtmlToken, type Tag, TagPairs, writeTag } from './htmlTags.js';
import { codeBlock, escapeMarkdown } from './markdownText.js';
import { blocksOf } from './outline.js';
import { parseMarkdown } from './parseMarkdown.js';
import { type Edit, splice } from './splice.js';

/** What one generator needs beyond that. Each may return undefined to leave the piece to the usual rule. */
interface Quirks {
  tag?(tag: Tag): string | undefined;
  comment?(source: string): string | undefined;
  /** Text inside a block of HTML, its signs already written as entities. */
  htmlText?(text: string): string | undefined;
  codeSpan?(code: string, source: string): string | undefined;
}

const OUR_TAGS = /<a id="[^"<>{}]*"><\/a>|<\/?sub>/g;
const HINT =
  /[<{}\\|$]|:::|\[\[|^(?:import|export) |^[ >]*(?: {4}|\t)(?![ \t]*(?:[-*+]|\d+\.) )|(?<!\]\()https?:|\]\(https?:\/\/localhost/m;
/** A backslash before any other sign stays visible in kramdown or Python-Markdown. */
const SIGNS =
  /\\([\\`*_[\]()#+.!-])|\\([!-/:-@[-`{-~])|[<{}]|\$(?=\$)|:(?=::)|\[(?=\[toc\]\])|^[ie](?=mport |xport )/gim;
const HOLDS_TEXT = [
  'paragraph',
  'heading',
  'tableCell',
  'emphasis',
  'strong',
  'delete',
  'link',
  'linkReference',
  'image',
];

/** Code in which no Markdown parser finds anything to read. */
export function codeElement(code: string): string {
  return `<code>${code.replace(/[^\w ]|_/g, entity)}</code>`;
}

function entity(sign: string): string {
  return sign === '<' ? '&lt;' : `&#${sign.charCodeAt(0)};`;
}

/**
 * Markdown that site generators read as GitHub does. What they would take for a template, a component or
 * a script becomes text, and all else keeps its bytes. Only blocks that may hold such a thing are parsed.
 */
export function portable(markdown: string, quirks: Quirks = {}): string {
  const edits: Edit[] = [];
  const html: HtmlToken[][] = [];
  // An element at the top may stay open across blocks.
  const topLevel = new TagPairs();

  for (const block of blocksOf(markdown)) {
    const text = markdown.slice(block.start, block.end);
    if (!HINT.test(withoutFences(text).replace(OUR_TAGS, ''))) continue;
    const spanOf = ({ position }: Nodes): Span | undefined =>
      position && {
        start: block.start + (position.start.offset ?? 0),
        end: block.start + (position.end.offset ?? 0),
      };

    const walk = (node: Nodes, pairs: TagPairs, inCell: boolean, isBlock: boolean): void => {
      const span = spanOf(node) ?? { start: block.start, end: block.start };
      const source = markdown.slice(span.start, span.end);
      if (node.type === 'html') return void html.push(pairs.read(node.value, span, isBlock));
      const replaced = replacementOf(node, source, indentAt(markdown, span.start), quirks);
      if (replaced !== undefined) return void edits.push({ ...span, text: replaced });

      const holdsText = HOLDS_TEXT.includes(node.type);
      const cell = inCell || node.type === 'tableCell';
      const own = node.type === 'root' ? topLevel : new TagPairs();
      let from = span.start;
      const escapeUpTo = (end: number): void => {
        if (holdsText && end > from)
          edits.push({ start: from, end, text: escapeText(markdown.slice(from, end), cell) });
      };
      for (const child of (node as Partial<Parent>).children ?? []) {
        const inner = child.type === 'text' ? undefined : spanOf(child);
        if (!inner) continue;
        escapeUpTo(inner.start);
        walk(child, own, cell, !holdsText);
        from = inner.end;
      }
      // An address is no text.
      escapeUpTo(/^(?:link|image)$/.test(node.type) ? span.start + source.lastIndexOf('](') : span.end);
    };
    walk(parseMarkdown(text), topLevel, false, true);
  }

  for (const tokens of html) {
    const [{ start, end }] = tokens as [HtmlToken];
    const text = tokens.map((token) => writeToken(token, quirks)).join('');
    edits.push({ start, end, text: text.replaceAll('\n', `\n${indentAt(markdown, start)}`) });
  }
  return splice(markdown, edits);
}

function withoutFences(block: string): string {
  let prose = '';
  outsideFences(block, (stretch) => {
    prose += `${stretch}\n`;
    return '';
  });
  return prose;
}

/** What starts the further lines of a block that starts here. */
function indentAt(markdown: string, offset: number): string {
  const before = markdown.slice(markdown.lastIndexOf('\n', offset - 1) + 1, offset);
  return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?= ))*/.exec(before)?.[0] ?? '').replace(/[^\s>]/g, ' ');
}

function escapeText(source: string, inCell: boolean): string {
  const text = source.replace(SIGNS, (whole, portable?: string, sign?: string) =>
    portable ? whole : entity(sign ?? whole),
  );
  // kramdown makes a table of any line with a bar.
  return inCell ? text : text.replaceAll('|', entity('|'));
}

function replacementOf(node: Nodes, source: string, indent: string, quirks: Quirks): string | undefined {
  if (node.type === 'inlineCode') return quirks.codeSpan?.(node.value, source);
  // MDX has no indented code, and VitePress shields only fences from Vue.
  if (node.type === 'code' && node.position && !/^\s*(?:```|~~~)/.test(source))
    return codeBlock(node.value, '').replaceAll('\n', `\n${indent}`);
  if (node.type !== 'link') return undefined;
  const url = encodeURI(node.url)
    .replaceAll('%25', '%')
    .replace(/[()]/g, (sign) => (sign === '(' ? '%28' : '%29'));
  const label = source.startsWith('[')
    ? source.slice(1, source.lastIndexOf(']('))
    : escapeMarkdown(source.replace(/^<|>$/g, ''));
  // VitePress fails the build on a Markdown link to localhost.
  if (/^https?:\/\/localhost/.test(url))
    return `<a href="${url}">${escapeText(label, false).replace(':', entity(':'))}</a>`;
  return source.startsWith('[') ? undefined : `[${escapeText(label, false)}](${url})`;
}

function writeToken(token: HtmlToken, quirks: Quirks): string {
  if ('name' in token) return quirks.tag?.(token) ?? writeTag(token);
  // A comment can be a command too, as VitePress's `<!--@include: file-->` is.
  if (token.kind === 'comment')
    return quirks.comment?.(token.source) ?? token.source.replace(/^<!--\s*@/, '<!-- (@)');
  const text = token.source.replace(/[<{}]/g, entity);
  return (token.isBlock ? quirks.htmlText?.(text) : undefined) ?? text;
}

import type { Code, Nodes } from 'mdast';
import type { Span } from '../model/outline.js';
import {
  type CodeBlock,
  type CodePlace,
  codeElement,
  entity,
  readCodeBlock,
  refenced,
} from './codeBlocks.js';
import { outsideFences } from './fences.js';
import { type HtmlToken, type Tag, TagPairs, writeTag } from './htmlTags.js';
import {
  childrenOf,
  isFragileSpan,
  runsScript,
  textOf,
  titleEdits,
  withoutStrayBackticks,
} from './inlineHazards.js';
import { codeBlock, escapeMarkdown } from './markdownText.js';
import { blocksOf } from './outline.js';
import { parseMarkdown } from './parseMarkdown.js';
import { type Edit, splice } from './splice.js';

/** What one generator needs beyond that. Each may return undefined to leave the piece to the usual rule. */
interface Quirks {
  /** Its parser has rules of its own for code spans and the titles of links. */
  predatesCommonMark?: boolean;
  tag?(tag: Tag): string | undefined;
  comment?(source: string): string | undefined;
  /** Text inside a block of HTML, its signs already written as entities. */
  htmlText?(text: string): string | undefined;
  /** `prefix` is what stands before the span on its line. */
  codeSpan?(code: string, source: string, prefix: string): string | undefined;
  /** Another spelling for a block that the generator would not show as code, or would act on. */
  codeBlock?(block: CodeBlock): string | undefined;
}

const OUR_TAGS = /<a id="[^"<>{}]*"><\/a>|<\/?sub>/g;
const HINT =
  /[<{}\\|$]|:::|%7[Bb]%7[Bb]|\[\[|^(?:import|export) |^[ >]*(?: {4}|\t)(?![ \t]*(?:[-*+]|\d+\.) )|(?<!\]\()https?:|\]\(https?:\/\/localhost/m;
/** A fence that starts a block and that all generators read alike, unless its code matches `DOUBTFUL_CODE`. */
const PLAIN_FENCE = /^```(?:\w[\w+#.]*)?\n([\s\S]*?\n)```$/m;
const DOUBTFUL_CODE = /```|@include|8<-/;
/** Matches where a block may hold a fence, or a link that runs a script. */
const CODE_HINT = /```|~~~|\][(:][\s>]*\S*(?:script:|&)/i;
/** The first sign of what some generator would take for a fence. */
const FENCE_START = /(?<=^[ \t>]*)(?:`(?=``)|~(?=~~))/gm;
/** A backslash before any other sign stays visible in kramdown or Python-Markdown. */
const SIGNS =
  /\\([\\`*_[\]()#+.!-])|\\([!-/:-@[-`{-~])|[<{}]|%(?=7B%7B)|\$(?=\$)|:(?=::)|\[(?=\[toc\]\])|^[ie](?=mport |xport )/gim;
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

/**
 * Markdown that site generators read as GitHub does. What they would take for a template, a component or
 * a script becomes text, and all else keeps its bytes. Only blocks that may hold such a thing are parsed.
 */
export function portable(markdown: string, quirks: Quirks = {}): string {
  const edits: Edit[] = [];
  const html: HtmlToken[][] = [];
  const codes: { node: Code; span: Span; place: Omit<CodePlace, 'elements'> }[] = [];
  // An element at the top may stay open across blocks.
  const topLevel = new TagPairs();

  for (const block of blocksOf(markdown)) {
    const text = markdown.slice(block.start, block.end);
    const hinted = HINT.test(withoutFences(text).replace(OUR_TAGS, ''));
    if (!hinted && !CODE_HINT.test(withoutPlainFence(text))) continue;
    const tree = parseMarkdown(text);
    if (tree.children.some(({ position }) => !position)) {
      // The block is past the parser's limits, so only showing it as code is known to be safe.
      if (/[<{]/.test(text.replace(OUR_TAGS, '')))
        edits.push({ ...block, text: `${portableCode(text.trimEnd(), quirks)}\n\n` });
      continue;
    }
    // The hint skips what looks like a fence, and only the tree knows whether it is one.
    const escapesProse = hinted || hasMarkupOutsideCode(tree);
    const containers: CodeBlock['containers'] = [];
    const spanOf = ({ position }: Nodes): Span | undefined =>
      position && {
        start: block.start + (position.start.offset ?? 0),
        end: block.start + (position.end.offset ?? 0),
      };

    const walk = (node: Nodes, pairs: TagPairs, inCell: boolean, isBlock: boolean): void => {
      const span = spanOf(node) ?? { start: block.start, end: block.start };
      const source = markdown.slice(span.start, span.end);
      const prefix = node.type === 'code' || node.type === 'inlineCode' ? prefixAt(markdown, span.start) : '';
      if (node.type === 'code') {
        const follows = blockBefore(node, containers.at(-1)?.node ?? tree);
        return void codes.push({ node, span, place: { prefix, containers: [...containers], follows } });
      }
      if (node.type === 'inlineCode' && isFragileSpan(node.value, source, prefix, quirks.predatesCommonMark))
        return void edits.push({ ...span, text: codeElement(node.value.replaceAll('\n', ' ')) });
      if (runsScript(node)) {
        const label = node.type === 'link' ? escapeText(escapeMarkdown(textOf(node)), inCell) : '';
        return void edits.push({ ...span, text: label });
      }
      if (escapesProse) {
        if (node.type === 'html') return void html.push(pairs.read(node.value, span, isBlock));
        const replaced = replacementOf(node, source, prefix, quirks);
        if (replaced !== undefined) return void edits.push({ ...span, text: replaced });
      }

      const holdsText = HOLDS_TEXT.includes(node.type);
      const cell = inCell || node.type === 'tableCell';
      const own = node.type === 'root' ? topLevel : new TagPairs();
      let from = span.start;
      const escapeUpTo = (end: number): void => {
        if (!escapesProse || !holdsText || end <= from) return;
        const escaped = escapeText(markdown.slice(from, end), cell);
        const paragraph = containers.find((each) => HOLDS_TEXT.includes(each.node.type))?.node;
        const safe = quirks.predatesCommonMark
          ? withoutStrayBackticks(escaped, paragraph, end - block.start)
          : escaped;
        edits.push({ start: from, end, text: safe });
      };
      if (node.type !== 'root') containers.push({ node, source });
      for (const child of childrenOf(node)) {
        const inner = child.type === 'text' ? undefined : spanOf(child);
        if (!inner) continue;
        escapeUpTo(inner.start);
        walk(child, own, cell, !holdsText);
        from = inner.end;
      }
      // An address is no text.
      escapeUpTo(/^(?:link|image)$/.test(node.type) ? span.start + source.lastIndexOf('](') : span.end);
      containers.pop();
      if (escapesProse && quirks.predatesCommonMark) edits.push(...titleEdits(node, source, span));
    };
    walk(tree, topLevel, false, true);
  }

  // Only now is it known which tags have partners.
  const wrappers = html.flat().filter((token) => 'name' in token && token.wraps) as (HtmlToken & Tag)[];
  const elements: string[] = [];
  let passed = 0;
  for (const { node, span, place } of codes) {
    for (let tag = wrappers[passed]; tag && tag.start < span.start; tag = wrappers[++passed]) {
      if (tag.kind === 'open') elements.push(tag.name);
      else elements.pop();
    }
    const edit = codeEdit(node, markdown, span, { ...place, elements }, quirks);
    if (edit) edits.push(edit);
  }
  for (const tokens of html) {
    const [{ start, end }] = tokens as [HtmlToken];
    const text = tokens
      .map((token, place) => writeToken(token, place === 0, quirks))
      .join('')
      .replace(FENCE_START, entity);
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

function withoutPlainFence(block: string): string {
  const found = PLAIN_FENCE.exec(block);
  return found?.index === 0 && !DOUBTFUL_CODE.test(found[1] ?? '') ? block.slice(found[0].length) : block;
}

function hasMarkupOutsideCode(node: Nodes): boolean {
  if (node.type === 'code') return false;
  return 'value' in node
    ? /[<{]|```|~~~/.test(node.value.replace(OUR_TAGS, ''))
    : childrenOf(node).some(hasMarkupOutsideCode);
}

function blockBefore(node: Nodes, parent: Nodes): Nodes['type'] | undefined {
  const line = (node.position?.start.line ?? 0) - 1;
  return childrenOf(parent).find(({ position }) => position?.end.line === line)?.type;
}

function portableCode(code: string, quirks: Quirks): string {
  const source = codeBlock(code, '');
  const block = readCodeBlock({ type: 'code', value: code }, source, {
    prefix: '',
    containers: [],
    elements: [],
    follows: undefined,
  });
  return quirks.codeBlock?.(block) ?? source;
}

function codeEdit(
  node: Code,
  markdown: string,
  { start, end }: Span,
  place: CodePlace,
  quirks: Quirks,
): Edit | undefined {
  const source = markdown.slice(start, end);
  const block = readCodeBlock(node, source, place);
  const atTop = place.containers.length === 0;
  // MDX has no indented code, VitePress shields only fences from Vue, and an open fence swallows what follows.
  const needsFence = !block.fence || (atTop && !block.closer);
  const text = quirks.codeBlock?.(block) ?? (needsFence ? refenced(block, block.info) : undefined);
  if (text === undefined) return undefined;
  return atTop
    ? { start: start - block.prefix.length, end, text: source.endsWith('\n') ? `${text}\n\n` : text }
    : {
        start,
        end,
        text: text.replaceAll('\n', `\n${indentAt(markdown, start)}`) + /\n*$/.exec(source)?.[0],
      };
}

function prefixAt(markdown: string, offset: number): string {
  return markdown.slice(markdown.lastIndexOf('\n', offset - 1) + 1, offset);
}

/** What starts the further lines of a block that starts here. */
function indentAt(markdown: string, offset: number): string {
  const before = prefixAt(markdown, offset);
  return (/^(?:[ \t>]|(?:[-*+]|\d+[.)])(?= ))*/.exec(before)?.[0] ?? '').replace(/[^\s>]/g, ' ');
}

function escapeText(source: string, inCell: boolean): string {
  const text = source
    .replace(SIGNS, (whole, portable?: string, sign?: string) => (portable ? whole : entity(sign ?? whole)))
    .replace(FENCE_START, entity);
  // kramdown makes a table of any line with a bar.
  return inCell ? text : text.replaceAll('|', entity('|'));
}

function replacementOf(node: Nodes, source: string, prefix: string, quirks: Quirks): string | undefined {
  if (node.type === 'inlineCode') return quirks.codeSpan?.(node.value, source, prefix);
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

function writeToken(token: HtmlToken, isFirst: boolean, quirks: Quirks): string {
  if ('name' in token) return quirks.tag?.(token) ?? writeTag(token);
  if (token.kind === 'comment') return quirks.comment?.(token.source) ?? writeComment(token.source, isFirst);
  const text = token.source.replace(/[<{}]/g, entity);
  return (token.isBlock ? quirks.htmlText?.(text) : undefined) ?? text;
}

function writeComment(source: string, startsBlock: boolean): string {
  // Browsers end a comment at `<!-->` and `--!>`, and Markdown ends one inside a line at an empty line.
  const endsEarly = /^<!---?>|--!>/.test(source) || (!startsBlock && /\n\s*\n/.test(source));
  const comment = endsEarly ? `<!--${source.slice(4).replace(/[<{}]/g, entity)}` : source;
  // A comment can be a command too, as VitePress's `<!--@include: file-->` is.
  return comment.replace(/^<!--\s*@/, '<!-- (@)');
}

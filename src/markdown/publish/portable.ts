import type { Code, Nodes } from 'mdast';
import { type Span, shifted } from '../../base/model/outline.js';
import { type HtmlToken, type Tag, TagPairs } from '../html/htmlTags.js';
import { codeBlock, escapeMarkdown } from '../markdownText.js';
import { childrenOf, spanOf, textOf } from '../nodes.js';
import { type Edit, splice } from '../splice.js';
import { type CodeBlock, type CodePlace, codeElement, readCodeBlock, refenced } from './codeBlocks.js';
import { indentAt, prefixAt } from './margins.js';
import { parsedBlocks } from './parsedBlocks.js';
import { htmlEdit } from './portableHtml.js';
import {
  escapeText,
  isFragileSpan,
  needsEscapes,
  OUR_TAGS,
  replacementOf,
  runsScript,
  titleEdits,
  withoutStrayBackticks,
} from './portableText.js';
import type { Quirks } from './quirks.js';

const HOLDS_TEXT = /^(?:paragraph|heading|tableCell|emphasis|strong|delete|link|linkReference|image)$/;

/**
 * Markdown that site generators read as GitHub does. What they would take for a template, a component or
 * a script becomes text, and all else keeps its bytes.
 */
export function portable(markdown: string, quirks: Quirks = {}): string {
  const edits: Edit[] = [];
  const html: HtmlToken[][] = [];
  const codes: { node: Code; span: Span; place: Omit<CodePlace, 'elements'> }[] = [];
  // An element at the top may stay open across blocks.
  const topLevel = new TagPairs();

  for (const block of parsedBlocks(markdown)) {
    const { text, tree } = block;
    if (tree.children.some(({ position }) => !position)) {
      // The block is past the parser's limits, so only showing it as code is known to be safe.
      if (!/[<{]/.test(text.replace(OUR_TAGS, ''))) continue;
      const value = text.trimEnd();
      const fenced = codeBlock(value, '');
      const shown = quirks.codeBlock?.(readCodeBlock({ type: 'code', value }, fenced)) ?? fenced;
      edits.push({ start: block.start, end: block.end, text: `${shown}\n\n` });
      continue;
    }
    const escapesProse = needsEscapes(block);
    const containers: CodeBlock['containers'] = [];
    const spanInPage = (node: Nodes): Span => shifted(spanOf(node), block.start);

    const walk = (node: Nodes, pairs: TagPairs, inCell: boolean, isBlock: boolean): void => {
      const span = spanInPage(node);
      const source = markdown.slice(span.start, span.end);
      const prefix = node.type === 'code' || node.type === 'inlineCode' ? prefixAt(markdown, span.start) : '';
      if (node.type === 'code') {
        // Indented code with no active sign in it can stay as it is.
        if (!escapesProse && !quirks.lacksIndentedCode && !/```|~~~/.test(source)) return;
        const follows = blockBefore(node, containers.at(-1)?.node ?? tree);
        return void codes.push({ node, span, place: { prefix, containers: [...containers], follows } });
      }
      if (node.type === 'inlineCode' && isFragileSpan(node.value, source, prefix, quirks))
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

      const holdsText = HOLDS_TEXT.test(node.type);
      const cell = inCell || node.type === 'tableCell';
      const own = node.type === 'root' ? topLevel : new TagPairs();
      let from = span.start;
      const escapeUpTo = (end: number): void => {
        if (!escapesProse || !holdsText || end <= from) return;
        const escaped = escapeText(markdown.slice(from, end), cell);
        const paragraph = containers.find((each) => HOLDS_TEXT.test(each.node.type))?.node;
        const safe = quirks.predatesCommonMark
          ? withoutStrayBackticks(escaped, paragraph, end - block.start)
          : escaped;
        edits.push({ start: from, end, text: safe });
      };
      if (node.type !== 'root') containers.push({ node, source });
      for (const child of childrenOf(node)) {
        if (child.type === 'text' || !child.position) continue;
        const inner = spanInPage(child);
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
    const block = readCodeBlock(node, markdown.slice(span.start, span.end), { ...place, elements });
    edits.push(...codeEdits(block, markdown, span, quirks));
  }
  for (const tokens of html) edits.push(htmlEdit(tokens, markdown, quirks));
  return splice(markdown, edits);
}

function blockBefore(node: Nodes, parent: Nodes): Nodes['type'] | undefined {
  const line = (node.position?.start.line ?? 0) - 1;
  return childrenOf(parent).find(({ position }) => position?.end.line === line)?.type;
}

/** Makes a block of code one that every generator shows as code. */
function codeEdits(block: CodeBlock, markdown: string, { start, end }: Span, quirks: Quirks): Edit[] {
  const atTop = block.containers.length === 0;
  // MDX has no indented code, VitePress shields only fences from Vue, and an open fence swallows what follows.
  const needsFence = !block.fence || (atTop && !block.closer);
  const text = quirks.codeBlock?.(block) ?? (needsFence ? refenced(block, block.info) : undefined);
  if (text === undefined) return [];
  const source = markdown.slice(start, end);
  if (atTop)
    return [{ start: start - block.prefix.length, end, text: source.endsWith('\n') ? `${text}\n\n` : text }];
  const indented = text.replaceAll('\n', `\n${indentAt(markdown, start)}`);
  return [{ start, end, text: indented + /\n*$/.exec(source)?.[0] }];
}

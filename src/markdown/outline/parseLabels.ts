import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { type Data, unified } from 'unified';
import { visit } from 'unist-util-visit';
import type { LabelSpan, Span } from '../../base/model/outline.js';
import { spanOf } from '../nodes.js';
import { labelAt } from './labels.js';

type Syntax = NonNullable<Data['micromarkExtensions']>[number];

/** Not empty, no footnote's, and without brackets of its own. */
const DEFINABLE = /^(?!\^)(?:[^[\]\\]|\\.){1,999}$/;

/** The parser sees a reference only if its label is on these lists, so they claim to have every one. */
const defineAll: NonNullable<Syntax['text']>[string] = {
  tokenize(_effects, _ok, nok) {
    this.parser.defined.includes = (name) => DEFINABLE.test(name);
    this.parser.gfmFootnotes = Object.assign([], { includes: (name: string) => /^[^\s[\]]+$/.test(name) });
    return nok;
  },
};

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(function () {
    // The extension that is added last is tried first.
    this.data('micromarkExtensions')?.push({ text: { 33: defineAll, 91: defineAll } });
  })
  .freeze();

/**
 * The definitions in a text, and what would be references if another text defined their labels. That
 * can turn `[a [b]](c)` from a link into text, so addresses come from a parse of their own.
 */
export function parseLabels(markdown: string): LabelSpan[] {
  const labels: LabelSpan[] = [];
  const add = (kind: LabelSpan['kind'], start: number, written: string, whole?: Span): void => {
    const end = closingBracket(markdown, start);
    // As written, a label that wraps inside a quotation has the quotation's marks in it.
    labels.push({ ...labelAt(kind, written, start), end, ...(whole && { whole }) });
  };
  visit(processor.parse(markdown), (node) => {
    if (!('identifier' in node)) return;
    const { start, end } = spanOf(node);
    const inside = markdown.indexOf('[', start) + 1;
    if (node.type === 'footnoteReference') add('call', inside + 1, node.identifier);
    else if (node.type === 'definition' || node.type === 'footnoteDefinition') {
      const whole = { start: inside - 1, end: start + markdown.slice(start, end).trimEnd().length };
      if (node.type === 'definition') add('definition', inside, node.identifier, whole);
      else add('footnote', inside + 1, node.identifier, whole);
    } else if (node.referenceType === 'full')
      add('full', openingBracket(markdown, end - 1) + 1, node.identifier);
    else add(node.referenceType, inside, node.identifier);
  });
  return labels.sort((a, b) => a.start - b.start);
}

function closingBracket(markdown: string, from: number): number {
  let at = from;
  while (at < markdown.length && markdown[at] !== ']') at += markdown[at] === '\\' ? 2 : 1;
  return at;
}

/** A full reference's label follows a closing bracket, and any bracket inside it follows a backslash. */
function openingBracket(markdown: string, from: number): number {
  return markdown.lastIndexOf('][', from) + 1;
}

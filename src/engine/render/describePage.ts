import { plainTitle } from '../../markdown/headings.js';
import { blocksOf } from '../../markdown/outline/outline.js';

/** A paragraph that starts with a word or code, up to a line that starts another block. */
const PROSE = /^(?:\p{L}|`[^`]).*(?:\n(?![\s>|<#=]|[-*+] |\d+[.)] |```|~~~|---|:::|\$\$).+)*/u;
const HEADINGS = /^(?:#{1,6} .*\n)+/;
/** Marks of footnotes, and comments. */
const UNSEEN = /\[\^[^\]]*\]|<!--[\s\S]*?(?:-->|$)/g;
const LONGEST = 200;

/** The first sentence of a page's prose, as plain text. Docusaurus would take the generated-by line. */
export function describePage(markdown: string): string | undefined {
  for (const { start, end } of blocksOf(markdown)) {
    const [prose] = PROSE.exec(markdown.slice(start, end).replace(HEADINGS, '')) ?? [];
    if (!prose) continue;
    const text = plainTitle(prose.replace(UNSEEN, '').replace(/\s+/g, ' '));
    const [sentence = ''] = text.split(/(?<=[.!?]) (?=\p{Lu})/u, 1);
    return sentence.length > LONGEST ? sentence.slice(0, LONGEST).replace(/ \S*$|.$/u, '…') : sentence;
  }
  return undefined;
}

import { type HtmlToken, writeTag } from '../html/htmlTags.js';
import type { Edit } from '../splice.js';
import { entity } from './codeBlocks.js';
import { indentAt } from './margins.js';
import { FENCE_START } from './portableText.js';
import type { Quirks } from './quirks.js';

const INLINE = /^(?:a|abbr|b|code|del|em|i|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|var)$/;

/** Writes one node of raw HTML with only the tags and attributes that GitHub keeps. */
export function htmlEdit(tokens: HtmlToken[], markdown: string, quirks: Quirks): Edit {
  const [{ start, end }] = tokens as [HtmlToken];
  const text = tokens
    .map((token, place) => writeToken(token, place === 0, () => partsWords(tokens, place), quirks))
    .join('')
    .replace(FENCE_START, entity);
  return { start, end, text: text.replaceAll('\n', `\n${indentAt(markdown, start)}`) };
}

function writeToken(token: HtmlToken, isFirst: boolean, parts: () => boolean, quirks: Quirks): string {
  if ('name' in token) return quirks.tag?.(token) ?? writeTag(token);
  if (token.kind === 'comment') return quirks.comment?.(token.source) ?? writeComment(token.source, isFirst);
  const text = token.source.replace(/[<{}]/g, entity);
  return (token.isBlock ? quirks.htmlText?.(text, /^\s*\n\s*$/.test(text) && parts()) : undefined) ?? text;
}

/** Whether only inline tags lie between this token and a word on each side. */
function partsWords(tokens: HtmlToken[], place: number): boolean {
  const reachesWord = (step: number): boolean => {
    for (let at = place + step, token = tokens[at]; token; at += step, token = tokens[at]) {
      if ('name' in token ? !INLINE.test(token.name) : token.kind === 'comment') return false;
      if (token.kind === 'text') return /\S/.test(token.source.at(step > 0 ? 0 : -1) ?? '');
    }
    return false;
  };
  return reachesWord(-1) && reachesWord(1);
}

function writeComment(source: string, startsBlock: boolean): string {
  // Browsers end a comment at `<!-->` and `--!>`, and Markdown ends one inside a line at an empty line.
  const endsEarly = /^<!---?>|--!>/.test(source) || (!startsBlock && /\n\s*\n/.test(source));
  const comment = endsEarly ? `<!--${source.slice(4).replace(/[<{}]/g, entity)}` : source;
  // A comment can be a command too, as VitePress's `<!--@include: file-->` is.
  return comment.replace(/^<!--\s*@/, '<!-- (@)');
}

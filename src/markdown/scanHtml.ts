import type { Edit } from './splice.js';

/** A tag or a comment, as it was written. */
export interface ScannedTag {
  /** In lower case. Empty for a comment. */
  name: string;
  closes: boolean;
  /** The text between the name and the `>`. */
  attributes: string;
  text: string;
  index: number;
}

interface ScanOptions {
  /** Only these are tags, and the name must end there. By default even a template's `<div{{extra}}>` is one. */
  names?: RegExp;
  /** For HTML that may be cut off or have stray quotes: a tag ends at the next angle bracket, or with the text. */
  rough?: boolean;
  /** Elements that hold no tags, such as `script`. Their `text` runs to their end tag. */
  opaque?: RegExp;
}

const COMMENT_OR_NAME = /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][\w:-]*)/gi;
const REST = /((?:[^<>"']|"[^"]*"|'[^']*')*)>/y;
const ROUGH_REST = /([^<>]*)>?/y;

/** Finds tags and comments. An HTML parser would also mend the markup, and drop a `<tr>` that stands alone. */
export function scanHtml(html: string, { names, rough, opaque }: ScanOptions = {}): ScannedTag[] {
  const tags: ScannedTag[] = [];
  for (let from = 0; ; ) {
    const start = matchFrom(COMMENT_OR_NAME, html, from);
    if (!start) return tags;
    const { index } = start;
    const [name, closes] = [start[2]?.toLowerCase() ?? '', start[1] === '/'];
    from = index + start[0].length;
    if (name && names && !(names.test(name) && /[\s/>]/.test(html.charAt(from)))) continue;
    const rest = name ? matchFrom(rough ? ROUGH_REST : REST, html, from) : [''];
    if (!rest) continue;
    from += rest[0].length;
    const endTag = !closes && opaque?.test(name) && matchFrom(new RegExp(`</${name}>`, 'gi'), html, from);
    if (endTag) from = endTag.index + endTag[0].length;
    tags.push({ name, closes, attributes: rest[1] ?? '', text: html.slice(index, from), index });
  }
}

/** The edit that puts `text` in a tag's place. */
export function editOf(tag: ScannedTag, text: string): Edit {
  return { start: tag.index, end: tag.index + tag.text.length, text };
}

function matchFrom(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

import type { Edit } from '../splice.js';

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
  /** Takes a comment or tag for text when this says so. The scan then goes on inside it. */
  isText?(written: string): boolean;
}

/** A whole comment, or a tag up to the end of its name. */
const START = /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][\w:-]*)/gi;
const REST = /((?:[^<>"']|"[^"]*"|'[^']*')*)>/y;
const ROUGH_REST = /([^<>]*)>?/y;

/** Finds tags and comments. An HTML parser would also mend the markup, and drop a `<tr>` that stands alone. */
export function scanHtml(html: string, { names, rough, opaque, isText }: ScanOptions = {}): ScannedTag[] {
  const tags: ScannedTag[] = [];
  let from = 0;
  for (let start = matchFrom(START, html, 0); start; start = matchFrom(START, html, from)) {
    const { index } = start;
    const name = start[2]?.toLowerCase() ?? '';
    const closes = start[1] === '/';
    from = index + 1;
    let end = index + start[0].length;
    if (name && names && !(names.test(name) && /[\s/>]/.test(html.charAt(end)))) continue;
    const rest = name ? matchFrom(rough ? ROUGH_REST : REST, html, end) : undefined;
    if (name && !rest) continue;
    end += rest?.[0].length ?? 0;
    const endTag = !closes && opaque?.test(name) && matchFrom(new RegExp(`</${name}>`, 'gi'), html, end);
    const text = html.slice(index, endTag ? endTag.index + endTag[0].length : end);
    if (isText?.(text)) continue;
    tags.push({ name, closes, attributes: rest?.[1] ?? '', text, index });
    from = index + text.length;
  }
  return tags;
}

export function isUnclosedComment(written: string): boolean {
  return written.startsWith('<!--') && !written.slice(4).endsWith('-->');
}

/** The edit that puts `text` in a tag's place. */
export function editOf(tag: ScannedTag, text: string): Edit {
  return { start: tag.index, end: tag.index + tag.text.length, text };
}

function matchFrom(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

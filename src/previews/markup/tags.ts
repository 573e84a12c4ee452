import { escapeHtml } from '../../markdown/markdownText.js';

/** A comment, a script or style with its content, or any other start tag. The groups are the name of each of the last two. */
const PIECE =
  /<!--[\s\S]*?-->|<(script|style)\b[\s\S]*?<\/\1>|<([a-z][\w:-]*)(?:[^<>"']|"[^"]*"|'[^']*')*>/gi;
const ATTRIBUTE = /\s([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g;

export interface Tag {
  /** In lower case. */
  name: string;
  text: string;
  index: number;
}

/** An HTML parser would mend the markup, and drop a `<tr>` that stands alone. This leaves it as it was written. */
export function tagsIn(markup: string): Tag[] {
  return [...markup.matchAll(PIECE)].flatMap(({ 0: text, 1: whole, 2: name = whole, index }) =>
    name ? { name: name.toLowerCase(), text, index } : [],
  );
}

/** By lower-case name, with the values as written. */
export function attributesOf(tag: string): Map<string, string> {
  return new Map(
    [...tag.matchAll(ATTRIBUTE)].map(([, name = '', double, single, bare]) => [
      name.toLowerCase(),
      double ?? single ?? bare ?? '',
    ]),
  );
}

export function classesOn(tag: string): string[] {
  return attributesOf(tag).get('class')?.match(/\S+/g) ?? [];
}

/** `value` is HTML. Undefined removes the attribute. */
export function withAttribute(tag: string, name: string, value: string | undefined): string {
  const written =
    value === undefined ? '' : value ? ` ${name}="${value.replaceAll('"', escapeHtml)}"` : ` ${name}`;
  return attributesOf(tag).has(name.toLowerCase())
    ? tag.replace(ATTRIBUTE, (whole, own: string) =>
        own.toLowerCase() === name.toLowerCase() ? written : whole,
      )
    : tag.replace(/^<[\w:-]+/, (start) => start + written);
}

import { isUnclosedComment, type ScannedTag, scanHtml } from '../../markdown/html/scanHtml.js';
import { escapeHtml } from '../../markdown/markdownText.js';

const ATTRIBUTE = /\s([^\s"'<>/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+)))?/g;

/** The start tags. That of a script or style comes with the element's content. */
export function tagsIn(markup: string): ScannedTag[] {
  const tags = scanHtml(markup, { opaque: /^(?:script|style)$/, isText: isUnclosedComment });
  return tags.filter(({ name, closes }) => name && !closes);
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

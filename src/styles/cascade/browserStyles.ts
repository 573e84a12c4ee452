// What browsers' own stylesheets set. A declaration that overrides one of these is a change, whatever its value.

const CONTROLS = /^(?:button|input|select|textarea|option|optgroup|meter|progress)$/;
const SET_ON_CONTROLS =
  /^(?:font|color$|cursor|line-height|(?:letter|word)-spacing|text-(?:transform|indent|shadow|align|rendering))/;
/** Inherited properties that these elements do not take from their parents as they are. `link` is `a[href]`. */
const INHERITED: [longhand: RegExp, tags: RegExp][] = [
  [/^font-size$/, /^(?:h[1-6]|small|big|su[bp]|rt|pre|code|kbd|samp|tt)$/],
  [/^font-weight$/, /^(?:h[1-6]|b|strong|th)$/],
  [/^font-style$/, /^(?:i|em|cite|dfn|var|address)$/],
  [/^font-family$/, /^(?:pre|code|kbd|samp|tt)$/],
  [/^color$/, /^(?:link|mark|hr|dialog)$/],
  [/^cursor$/, /^(?:link|label)$/],
  [/^text-align$/, /^(?:th|caption|center)$/],
  [/^(?:white-space|text-wrap|overflow-wrap)/, /^(?:pre|nobr|textarea|select|option|input)$/],
  [/^list-style/, /^(?:[ou]l|menu|summary)$/],
  [/^(?:border-(?:collapse|spacing)|text-indent)$/, /^table$/],
];
const PLAIN = /^(?:div|span|section|article|aside|header|footer|nav|main|label|li|dt|[abi]|em|strong|small)$/;
const WITH_MARGINS = /^(?:body|p|h[1-6]|[oud]l|dd|blockquote|figure|form)$/;

/** Whether an element has the browser's value, not its parent's or the initial one, where no rule sets it. */
export function isSetByBrowser(longhand: string, tag: string, isInherited: boolean): boolean {
  if (isInherited)
    return (
      (CONTROLS.test(tag) && SET_ON_CONTROLS.test(longhand)) ||
      INHERITED.some(([name, tags]) => name.test(longhand) && tags.test(tag))
    );
  if (/^(?:display|unicode-bidi|outline)/.test(longhand)) return true;
  if (tag === 'link') return longhand.startsWith('text-decoration');
  return WITH_MARGINS.test(tag) ? /^(?:margin|padding)/.test(longhand) : !PLAIN.test(tag);
}

/** Whether the browser's value follows the parent's, as a heading's size does. */
export function followsParent(longhand: string, tag: string): boolean {
  if (longhand === 'font-size') return !CONTROLS.test(tag);
  return (longhand === 'font-weight' && /^(?:b|strong)$/.test(tag)) || longhand === 'text-align';
}

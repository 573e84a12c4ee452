// What a selector's text tells without parsing it, which most selectors never need.

import known from 'mdn-data/css/selectors.json' with { type: 'json' };
import { unescaped } from './unescaped.js';

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/;
const ESCAPE = /\\(?:[\da-f]{1,6}\s?|.)/;
const ESCAPE_OR_STRING = new RegExp(`${ESCAPE.source}|${STRING.source}`, 'gis');
const SPELLING = new RegExp(
  `${ESCAPE_OR_STRING.source}|\\s*[>+~,]\\s*|\\s+|::(?=before|after|first-l)`,
  'gis',
);
/** Stands for an escape, so that `.md\:flex` is not read as having a pseudo-class. */
const ESCAPED = '\uFFFD';
const MALFORMED = /^$|[.#](?:-?\d|[^\w\u0080-\uFFFF-]|$)|[>+~]\s*(?:[>+~]|$)|:::|[/$@!%]/;
/** Empty brackets, or an attribute's value that needs quotes. */
const MALFORMED_ARGUMENT = /\(\s*\)|=\s*(?:\d|[\w-]*[#./:])/;
const EXACT_ATTRIBUTE = /\[([\w-]+)(?:~?=["']?([\w-]+)["']?(?: i)?)?\]/;
const ATTRIBUTE_OR_TEXT = new RegExp(`${ESCAPE_OR_STRING.source}|${EXACT_ATTRIBUTE.source}`, 'gis');
const PSEUDOS = new Set(Object.keys(known).map((name) => normalizeSelector(name.replace('()', ''))));
/** A parser adds these elements where the markup leaves them out. */
const IMPLIED_TAG = /^(?:html|body|tbody|tr|colgroup|img)$/;
/** A preview's document can have these attributes though its markup does not. */
const IMPLIED_ATTRIBUTE = /^(?:lang|class|disabled|checked|required)$/i;

/** Without the arguments of pseudo-classes, with `[]` for each attribute selector. */
function outline(selector: string): string {
  if (!/[\\([]/.test(selector)) return selector.trim();
  let text = selector
    .replace(ESCAPE_OR_STRING, (found) => (found.startsWith('\\') ? ESCAPED : ''))
    .replace(/\[[^\]]*\]/g, '[]');
  for (let previous = ''; text !== previous; text = text.replace(/\([^()]*\)/g, '')) previous = text;
  return text.trim();
}

function lastCompound(selector: string): string {
  const compounds = outline(selector).split(/[\s>+~]/);
  return compounds.at(-1) ?? '';
}

/** The start of a name, up to its first character that markup or CSS could have escaped. */
function stemOf(name: string): string {
  return /^[.#]?[\w-]*/.exec(name)?.[0] ?? '';
}

/** The stem of a class, id or tag that an element must have to match, or `*`. */
export function requiredName(selector: string): string {
  if (/\\[\da-f]|\|/i.test(selector)) return '*';
  const last = lastCompound(selector);
  return /[.#][\w-]*/.exec(last)?.[0] ?? (stemOf(last).toLowerCase() || '*');
}

/** The names that `requiredName` could give for selectors that match an element. */
export function namesOf(tag: string, { id, class: classes }: Record<string, string>): Set<string> {
  const names = new Set(['*', stemOf(tag)]);
  if (id) names.add(stemOf(`#${id}`));
  for (const name of classes?.match(/\S+/g) ?? []) names.add(stemOf(`.${name}`));
  return names;
}

/** Words, in lower case, that markup must contain for a selector to match anywhere in it. */
export function requiredWords(selector: string): string[] {
  if (/\\[\da-f]|\|/i.test(selector)) return [];
  const names = outline(selector).match(/(?:^|[\s>+~.#])[\w-]+/g) ?? [];
  return names
    .map((name) => name.replace(/^[\s>+~.#]/, '').toLowerCase())
    .filter((word) => !IMPLIED_TAG.test(word));
}

/** As `requiredWords`, with the names and values of attributes. With `'element'`, those that the styled element must have. */
export function wordsWithAttributes(selector: string, where: 'markup' | 'element'): string[] {
  if (/\\[\da-f]|\|/i.test(selector)) return [];
  const asClasses = selector.replace(ATTRIBUTE_OR_TEXT, (whole, name?: string, value = name) =>
    name && !IMPLIED_ATTRIBUTE.test(name) ? `.${name}.${value}` : whole,
  );
  return requiredWords(where === 'element' ? lastCompound(asClasses) : asClasses);
}

export function wordsIn(markup: string): Set<string> {
  return new Set(markup.toLowerCase().match(/[\w-]+/g));
}

/** Whether browsers may drop a rule for this selector. Only a nested one may start with a combinator. */
export function isMalformed(selector: string, isNested: boolean): boolean {
  return (
    MALFORMED.test(outline(selector)) ||
    MALFORMED_ARGUMENT.test(selector.replace(ESCAPE_OR_STRING, ESCAPED)) ||
    (!isNested && /^[>+~]/.test(selector))
  );
}

/** The pseudo-classes and pseudo-elements for which some browsers, or all, drop the whole rule. */
export function doubtfulPseudos(selector: string): string[] {
  return (selector.replace(ESCAPE_OR_STRING, ESCAPED).match(/::?[\w-]+/g) ?? []).filter((pseudo) =>
    pseudo.includes(':-')
      ? !pseudo.startsWith('::-webkit-')
      : !PSEUDOS.has(normalizeSelector(pseudo.toLowerCase())),
  );
}

/** One spelling for selectors that differ only in spaces, quotes and the colons of a pseudo-element. */
export function normalizeSelector(selector: string): string {
  return selector.replace(SPELLING, (found) => {
    if (/^["']/.test(found)) return `"${unescaped(found.slice(1, -1))}"`.replace(/^"([a-z][\w-]*)"$/i, '$1');
    return found === '::' ? ':' : found.trim() || ' ';
  });
}

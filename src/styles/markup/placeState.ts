import type { Node } from 'postcss-selector-parser';
import { editOf, type ScannedTag } from '../../markdown/html/scanHtml.js';
import { splice } from '../../markdown/splice.js';
import { SelectorMatcher } from '../css/selectorMatcher.js';
import { wordsIn } from '../css/selectorText.js';
import type { Mention, Sheet } from '../css/sheet.js';
import { inState, type State, statesOf } from './modifierState.js';
import { treeOf } from './previewTree.js';
import { classesOn, tagsIn, withAttribute } from './tags.js';

/** What decides which rules match a section's previews. */
export interface Styling {
  sheets: readonly Sheet[];
  htmlClass?: string;
  bodyClass: string;
}

/** Each element that is tried costs a parse of the example. */
const MOST_TRIED = 30;
/** The start tags of the elements that a browser lets be in a state. */
const ABLE: [state: RegExp, tag: RegExp][] = [
  [/^disabled$/, /^<(?:button|input|select|textarea|fieldset)\b(?!-)/i],
  [/^checked$/, /^<input\b.*\btype=["']?(?:checkbox|radio)/is],
  [/^(?:required|(?:in)?valid)$/, /^<(?:input|select|textarea)\b(?!-)/i],
  [/^focus(?:-visible)?$/, /^<(?:a|button|input|select|textarea|summary)\b(?!-)|\stabindex=/i],
];
const MATCHERS = new WeakMap<Sheet, SelectorMatcher>();

/**
 * Moves a modifier to the element that a rule is written for, such as the button in a toolbar. `usual` has the
 * modifier on the placeholder or the first element, and is the result if a rule matches there, or none anywhere.
 */
export function placeState(
  modifier: string,
  { usual, plain, wrapper }: { usual: string; plain: string; wrapper: string | undefined },
  { sheets, htmlClass, bodyClass }: Styling,
): string {
  const [state, ...inner] = statesOf(modifier);
  const tags = tagsIn(plain);
  if (!state || inner.length > 0 || tags.length < 2 || !addsOnly(state, usual, plain)) return usual;
  const names = [...state.classes, ...state.attributes.keys()];
  const stateNames = names.map((name) => name.replace(/^pseudo-class-/, ''));
  const isClass = state.classes.some((name) => !name.startsWith('pseudo-class-'));
  const keys = isClass
    ? state.classes.map((name) => `.${name}`)
    : stateNames.flatMap((name) => [`.pseudo-class-${name}`, `[${name}`]);

  const matcher = (sheets[0] && MATCHERS.get(sheets[0])) ?? new SelectorMatcher();
  if (sheets[0]) MATCHERS.set(sheets[0], matcher);
  const words = wordsIn([htmlClass, bodyClass, wrapper, usual].join(' '));
  const mentions = keys
    .flatMap((key) => sheets.flatMap((sheet) => sheet.mentionsOf(key)))
    // A rule such as `:focus` fits every element, and so points at none.
    .filter((mention) => (isClass || weightOf(mention) > 0) && matcher.mayMatch(mention.selector, words));
  const selectors = [...new Set(mentions.map(({ selector }) => selector))];
  const matchesIn = (markup: string): string[][] =>
    selectors.length === 0
      ? []
      : treeOf({ markup, wrapper, htmlClass, bodyClass }).elements.map((element) =>
          matcher
            .matches(element, selectors)
            .flatMap(({ selector, states }) => (states.some(({ length }) => length === 0) ? selector : [])),
        );
  const before = matchesIn(plain);
  /** How closely the best of the rules that the state brings into play names its element. -1 without any. */
  const fitOf = (markup: string): number => {
    const gained = matchesIn(markup).flatMap((found, at) =>
      found.filter((each) => !before[at]?.includes(each)),
    );
    return Math.max(-1, ...mentions.filter(({ selector }) => gained.includes(selector)).map(weightOf));
  };
  if (fitOf(usual) >= 0) return usual;

  const on = (tag: ScannedTag): string => splice(plain, [editOf(tag, inState(tag.text, state, true))]);
  const able = ABLE.find(([pattern]) => !isClass && stateNames.some((name) => pattern.test(name)))?.[1];
  const [best] = tags
    .filter(({ name, text }) =>
      mentions.some(({ others }) => others.every((node) => mayFit(node, name, text))),
    )
    .slice(0, MOST_TRIED)
    .map((tag) => ({ tag, fit: fitOf(on(tag)) }))
    .filter(({ fit }) => fit >= 0)
    .sort((a, b) => b.fit - a.fit);
  if (best) return on(best.tag);
  const isOnAble = tagsIn(usual).some(({ text }, at) => text !== tags[at]?.text && able?.test(text));
  const control = isOnAble ? undefined : tags.find(({ text }) => able?.test(text));
  return control ? on(control) : usual;
}

/** False where a placeholder is part of a name, an address or the text, or a template does more with the modifier. */
function addsOnly(state: State, markup: string, plain: string): boolean {
  const without = (html: string): string => {
    const edits = tagsIn(html).map((tag) => {
      const classes = classesOn(tag.text).filter((name) => !state.classes.includes(name));
      const bare = ['class', ...state.attributes.keys()].reduce(
        (text, name) => withAttribute(text, name, undefined),
        tag.text,
      );
      return editOf(tag, bare + classes.join(' '));
    });
    return splice(html, edits).replace(/\s+/g, '');
  };
  return markup !== plain && without(markup) === without(plain);
}

/** A class, id or attribute says more about an element than its tag does. */
function weightOf({ others }: Mention): number {
  const weights = others.map((node) => {
    if (node.type === 'tag') return 1;
    if (node.type !== 'pseudo') return node.type === 'universal' ? 0 : 2;
    return /^:(?:is|where)$/.test(node.value) && !String(node).includes('.pseudo-class-') ? 1 : 0;
  });
  return Math.max(0, ...weights);
}

function mayFit(node: Node, name: string, tag: string): boolean {
  if (node.type === 'tag') return node.value.toLowerCase() === name;
  return node.type !== 'class' || classesOn(tag).includes(node.value);
}

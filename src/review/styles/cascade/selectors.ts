import { selectorSpecificity } from '@csstools/selector-specificity';
import { compile } from 'css-select';
import type { Element } from 'domhandler';
import selectorParser, { type Pseudo, type Selector } from 'postcss-selector-parser';
import { attempt } from '../../../model/errors.js';
import { compoundsOf, isState, parseSelectors, stateClass } from '../../../previews/styles/selectors.js';

/** A selector that is ready to be matched. */
export interface Matcher {
  /** Its three counts as one number that sorts alike. */
  specificity: number;
  /** Such as `::before`. Empty for the element itself. */
  pseudoElement: string;
  /** The states that it mentions, such as `:hover`. */
  states: string[];
  /** The combinations of those states in which it matches an element. `[[]]` is a plain match. */
  statesMatching(element: Element): string[][];
}

/** The markup alone decides these. Any other pseudo-class is a state that a user or script can bring about. */
const STRUCTURAL =
  /^:(?:is|where|not|has|root|lang|empty|(?:any-)?link|(?:dis|en)abled|required|optional|read-(?:only|write)|(?:first|last|only|nth|nth-last)-(?:child|of-type))$/;
/** The elements that can be in a state at all. */
const ABLE: [state: RegExp, elements: string][] = [
  [/^:visited$/, 'a[href]'],
  [/^:(?:checked|indeterminate|default)$/, 'input, option, progress'],
  [/valid$|range$|placeholder|autofill/, 'input, textarea, select, form, fieldset'],
];
const MOST_STATES = 5;

/** Undefined for a selector that cannot be read, which a browser drops too. */
export function matcherFor(text: string): Matcher | undefined {
  const [selector] = parseSelectors(text);
  return selector && attempt(() => compileMatcher(selector));
}

function compileMatcher(selector: Selector): Matcher {
  const { a, b, c } = selectorSpecificity(selector);
  const pseudoElement = takePseudoElement(selector);
  const states: string[] = [];
  const pseudos: Pseudo[] = [];
  selector.walkPseudos((pseudo) => void pseudos.push(pseudo));
  // Inner ones first, since an outer one is rewritten with its arguments as text.
  for (const pseudo of pseudos.toReversed())
    pseudo.replaceWith(selectorParser.string({ value: rewritten(pseudo, states) }));

  let active: readonly string[] = [];
  const matches = compile<Element, Element>(String(selector), {
    cacheResults: false,
    pseudos: { 'in-state': (_element, index) => active.includes(states[Number(index)] as string) },
  });
  const combinations: string[][] = [[]];
  for (const state of states.slice(0, MOST_STATES))
    combinations.push(...combinations.map((some) => [...some, state]));
  if (states.length > MOST_STATES) combinations.push(states);
  return {
    specificity: (a * 1000 + b) * 1000 + c,
    pseudoElement,
    states,
    statesMatching: (element) =>
      combinations.filter((combination) => {
        active = combination;
        return matches(element);
      }),
  };
}

/** Cuts off the pseudo-element with what follows it, as in `::-webkit-scrollbar-thumb:hover`. */
function takePseudoElement(selector: Selector): string {
  const start = selector.nodes.findIndex((node) => selectorParser.isPseudoElement(node));
  if (start === -1) return '';
  const name = selector.nodes.splice(start).join('').trim().toLowerCase().replace(/^:+/, '::');
  if ((selector.last?.type ?? 'combinator') === 'combinator')
    selector.append(selectorParser.universal({ value: '*' }));
  return name;
}

/** A pseudo-class in terms that the matching library knows. A modifier's preview has a class for its state. */
function rewritten(pseudo: Pseudo, states: string[]): string {
  const name = pseudo.value.toLowerCase();
  const ways = isState(pseudo) ? [`.${stateClass(pseudo)}`] : [];
  if (STRUCTURAL.test(name) || name === ':checked') ways.push(String(pseudo).trim());
  if (!STRUCTURAL.test(name)) {
    const state = String(pseudo).trim().toLowerCase();
    if (!states.includes(state)) states.push(state);
    const able = ABLE.find(([pattern]) => pattern.test(name))?.[1] ?? '*';
    // The previews have no shadow trees.
    ways.push(name.startsWith(':host') ? ':not(*)' : `:is(${able}):in-state(${states.indexOf(state)})`);
  }
  return `:is(${ways.join(', ')})`;
}

/** A class, id or tag that an element must have to match, or `*`. It spares parsing most selectors. */
export function requiredName(selector: string): string {
  if (/[\\"'|]/.test(selector)) {
    const last = compoundsOf(parseSelectors(selector)[0] ?? selectorParser.selector({ value: '' })).at(-1);
    const name = last?.find(({ type }) => type === 'class')?.value;
    return name ? `.${name}` : '*';
  }
  let bare = selector;
  for (let previous = ''; bare !== previous; bare = bare.replace(/\([^()]*\)|\[[^\]]*\]/g, ':'))
    previous = bare;
  const last = /[^\s>+~]*$/.exec(bare.trim())?.[0] ?? '';
  return /[.#][^.#:]+/.exec(last)?.[0] ?? /^[\w-]+/.exec(last)?.[0].toLowerCase() ?? '*';
}

/** The names that `requiredName` could give for selectors that match an element. */
export function namesOf({ name, attribs }: Element): string[] {
  const classes = attribs.class?.match(/\S+/g) ?? [];
  return [
    '*',
    name.toLowerCase(),
    ...(attribs.id ? [`#${attribs.id}`] : []),
    ...new Set(classes.map((each) => `.${each}`)),
  ];
}

/** One spelling for selectors that differ only in spaces, quotes and the colons of a pseudo-element. */
export function normalizeSelector(selector: string): string {
  return selector
    .replace(/\s*([>+~,])\s*/g, '$1')
    .replace(/\s+/g, ' ')
    .replace(/["']|:(?=:)/g, '');
}

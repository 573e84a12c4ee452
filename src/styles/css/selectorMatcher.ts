import { selectorSpecificity } from '@csstools/selector-specificity';
import { compile } from 'css-select';
import { type Element, isComment } from 'domhandler';
import selectorParser, { type Pseudo, type Selector } from 'postcss-selector-parser';
import { ignoringErrors } from '../../base/model/errors.js';
import { cached } from '../../base/text/cached.js';
import { isState, parseSelectors, stateClass } from './selectors.js';
import { requiredWords } from './selectorText.js';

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

export interface Match {
  selector: string;
  matcher: Matcher;
  /** As `statesMatching` gives them. */
  states: string[][];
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
const IMPLIED = new Map([
  [':focus', [':focus-within']],
  [':focus-visible', [':focus', ':focus-within']],
]);
const MOST_STATES = 5;
/** Joins a state to the element that is in it, unless that is the styled one. A card can be hovered while its button is not. */
const ON = '\0';

/** Compiles each selector once, and only when some markup has the words for it. */
export class SelectorMatcher {
  readonly #words = new Map<string, string[]>();
  /** Undefined for a selector that cannot be read, which a browser drops too. */
  readonly #matchers = new Map<string, Matcher | undefined>();

  mayMatch(selector: string, words: ReadonlySet<string>): boolean {
    return cached(this.#words, selector, () => requiredWords(selector)).every((word) => words.has(word));
  }

  matches(element: Element, selectors: readonly string[]): Match[] {
    return selectors.flatMap((selector) => {
      const matcher = cached(this.#matchers, selector, () => {
        const [parsed] = parseSelectors(selector);
        return parsed && ignoringErrors(() => compileMatcher(parsed));
      });
      const states = matcher?.statesMatching(element) ?? [];
      return matcher && states.length > 0 ? { selector, matcher, states } : [];
    });
  }
}

/** A condition as a reader knows it: `:hover`, whichever element is in that state. */
export function stateName(condition: string): string {
  return condition.split(ON)[0] as string;
}

/** The conditions, with the states that they bring along: an element that has the focus also has it within. */
export function withImpliedStates(conditions: readonly string[]): string[] {
  return conditions.flatMap((condition) => {
    const name = stateName(condition);
    const implied = IMPLIED.get(name) ?? [];
    return [condition, ...implied.map((state) => state + condition.slice(name.length))];
  });
}

function compileMatcher(selector: Selector): Matcher {
  const { a, b, c } = selectorSpecificity(selector);
  const pseudoElement = takePseudoElement(selector);
  const states: string[] = [];
  const pseudos: Pseudo[] = [];
  selector.walkPseudos((pseudo) => void pseudos.push(pseudo));
  const owners = new Map(pseudos.map((pseudo) => [pseudo, ownerOf(pseudo)]));
  // Inner ones first, since an outer one is rewritten with its arguments as text.
  for (const pseudo of pseudos.toReversed())
    pseudo.replaceWith(selectorParser.string({ value: rewritten(pseudo, owners.get(pseudo) ?? '', states) }));

  let active: readonly string[] = [];
  const matches = compile<Element, Element>(String(selector), {
    cacheResults: false,
    pseudos: {
      'in-state': (_element, index) => active.includes(states[Number(index)] as string),
      // The library overlooks white space, and browsers do not.
      empty: ({ children }) => children.every(isComment),
    },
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

/** The part of a selector up to the element that a pseudo-class concerns. Empty for the styled element itself. */
function ownerOf(pseudo: Pseudo): string {
  for (
    let node: selectorParser.Node | undefined = pseudo;
    node?.parent;
    node = node.parent.parent as Pseudo | undefined
  ) {
    const { nodes } = node.parent as Selector;
    const position = nodes.indexOf(node as Pseudo);
    const end = nodes.findIndex(({ type }, index) => index > position && type === 'combinator');
    const plain = nodes.filter(({ type }, index) => index < end && type !== 'pseudo');
    if (end !== -1) return ON + plain.join('').trim();
    if (node !== pseudo && node.value === ':has') return `${ON}:has`;
  }
  return '';
}

/** A pseudo-class in terms that the matching library knows. A modifier's preview has a class for its state. */
function rewritten(pseudo: Pseudo, owner: string, states: string[]): string {
  const name = pseudo.value.toLowerCase();
  const ways = isState(pseudo) ? [`.${stateClass(pseudo)}`] : [];
  if (STRUCTURAL.test(name) || name === ':checked') ways.push(String(pseudo).trim());
  if (!STRUCTURAL.test(name)) {
    const state = String(pseudo).trim().toLowerCase() + owner;
    if (!states.includes(state)) states.push(state);
    const able = ABLE.find(([pattern]) => pattern.test(name))?.[1] ?? '*';
    // The previews have no shadow trees.
    ways.push(name.startsWith(':host') ? ':not(*)' : `:is(${able}):in-state(${states.indexOf(state)})`);
  }
  return `:is(${ways.join(', ')})`;
}

import selectorParser, { type Node } from 'postcss-selector-parser';
import type { Modifier } from '../../base/model/details.js';
import type { Example } from '../../base/model/note.js';
import { fillPlaceholder } from '../../dialects/shared/modifierMarkup.js';
import { editOf, type ScannedTag } from '../../markdown/html/scanHtml.js';
import { escapeHtml } from '../../markdown/markdownText.js';
import { splice } from '../../markdown/splice.js';
import { compoundsOf, parseSelectors, stateClass } from '../css/selectors.js';
import { attributesOf, classesOn, tagsIn, withAttribute } from './tags.js';

/** What one element needs in order to match its part of a selector. */
export interface State {
  classes: string[];
  attributes: Map<string, string>;
  /** The classes and attributes that it must not have. */
  without: Node[];
  pseudoElement?: string;
}

/** The classes of the states that an element has through an attribute of the same name. */
export const ATTRIBUTE_STATE: RegExp = /(?<!\S)pseudo-class-(disabled|checked|required)(?!\S)/g;

const MARK = 'docstrata-placeholder';
/** `#1f9ad7` or `#fff`, but not an id such as `#add`. */
const HEX_COLOUR = /^#(?=.*\d|(.)\1\1|.{6})(?:[\da-f]{3}){1,2}$/i;

/** One for each element that a modifier's selector names, outermost first. */
export function statesOf(modifier: string): State[] {
  const [word = ''] = modifier.trim().split(/\s+/);
  // A palette lists its colours as modifiers, for `style="background: {{modifier_class}}"`.
  if (HEX_COLOUR.test(word)) return [{ ...stateOf([]), classes: [word] }];
  // Authors write a class without its dot, and one such as `.w-1/2` without its backslash.
  if (/^(?:[\w-]+|\.[\w-]+\/[\w-]+)$/.test(word) && !/\s[.:[>]/.test(modifier))
    return [{ ...stateOf([]), classes: [word.replace(/^\./, '')] }];
  const [selector] = [...parseSelectors(modifier.trim()), ...parseSelectors(word)];
  return selector ? compoundsOf(selector).map(stateOf) : [];
}

function stateOf(compound: readonly Node[]): State {
  const state: State = { classes: [], attributes: new Map(), without: [] };
  const add = (node: Node): void => {
    if (node.type === 'class') state.classes.push(node.value);
    else if (node.type === 'id') state.attributes.set('id', node.value);
    else if (node.type === 'attribute' && node.attribute === 'class') state.classes.push(node.value ?? '');
    else if (node.type === 'attribute' && /^[\w:-]+$/.test(node.attribute))
      state.attributes.set(node.attribute, node.value ?? '');
    if (node.type !== 'pseudo') return;
    const name = node.value.toLowerCase();
    if (name === ':not')
      state.without.push(...node.nodes.flatMap(({ nodes }) => (nodes.length === 1 ? nodes : [])));
    else if (name === ':is' || name === ':where') node.nodes[0]?.nodes.forEach(add);
    else if (selectorParser.isPseudoElement(node) as boolean) state.pseudoElement = name.replace(/^:+/, '');
    else if (name !== ':has') state.classes.push(stateClass(node));
  };
  compound.forEach(add);
  return state;
}

/** `.a.b:hover` as the classes `a b pseudo-class-hover`. They are text, not HTML. */
export function classesOf(selector: string): string {
  return statesOf(selector)[0]?.classes.join(' ') ?? '';
}

/** An example in the state that a modifier names: on the elements with a placeholder, or else on the first. */
export function markupFor({ template, code }: Example, { name, markup }: Modifier): string {
  if (markup !== undefined) return markup;
  const marked = fillPlaceholder(template ?? code, MARK);
  const source = marked ?? code;
  const tags = tagsIn(source).filter((tag) => !/^(?:style|script|link)$/.test(tag.name));
  const holders = tags.filter(({ text }) => text.includes(MARK));
  const targets = holders.length > 0 ? holders : tags.slice(0, 1);
  const states = statesOf(name);
  // In `.dark .button`, the example may be the button, and then needs something around it.
  const inner = states.length > 1 && isNamed(targets[0], states.at(-1)) && !isNamed(targets[0], states[0]);
  const state = (inner ? states.at(-1) : states[0]) ?? stateOf([]);

  let result = source;
  for (const { text, index } of targets.toReversed())
    result = result.slice(0, index) + inState(text, state, !marked) + result.slice(index + text.length);
  const classes = inner
    ? state.classes.filter((each) => !classesOn(targets[0]?.text ?? '').includes(each))
    : state.classes;
  result =
    fillPlaceholder(result.replaceAll(MARK, '{{modifier_class}}'), escapeHtml(classes.join(' '))) ?? result;
  return (inner ? states.slice(0, -1) : []).reduceRight(
    (content, outer) => `${inState('<div>', outer, true)}${content}</div>`,
    result,
  );
}

/**
 * A preview's markup as one would paste it, without the classes by which the site forces a state.
 * `:disabled` becomes its attribute, and `:hover` leaves nothing.
 */
export function withoutForcedStates(markup: string): string {
  const edits = tagsIn(markup).map((tag) => {
    const classes = classesOn(tag.text);
    const kept = classes.filter((name) => !name.startsWith('pseudo-class-'));
    let text = withAttribute(tag.text, 'data-docstrata-select', undefined);
    for (const [, state = ''] of classes.join(' ').matchAll(ATTRIBUTE_STATE))
      text = withAttribute(text, state, '');
    return editOf(
      tag,
      kept.length < classes.length ? withAttribute(text, 'class', kept.join(' ') || undefined) : text,
    );
  });
  return splice(markup, edits);
}

/** Whether a modifier's classes went into an attribute other than `class`, as in `href="#{{modifier_class}}"`. */
export function fillsAnAttribute({ classes }: State, markup: string, plain: string): boolean {
  const valuesIn = (html: string): string[] =>
    tagsIn(html).flatMap(({ text }) =>
      [...attributesOf(text)].flatMap(([name, value]) => (name === 'class' ? [] : `${name} ${value}`)),
    );
  const usual = new Set(valuesIn(plain));
  return valuesIn(markup).some((value) => !usual.has(value) && classes.some((name) => value.includes(name)));
}

function isNamed(tag: ScannedTag | undefined, state: State | undefined): boolean {
  return classesOn(tag?.text ?? '').includes(state?.classes[0] ?? '');
}

export function inState(written: string, state: State, addClasses: boolean): string {
  let tag = written;
  const own = classesOn(tag);
  const kept = own.filter(
    (name) => !state.without.some(({ type, value }) => type === 'class' && value === name),
  );
  const added = addClasses ? state.classes.map(escapeHtml).filter((name) => !own.includes(name)) : [];
  if (added.length > 0 || kept.length < own.length)
    tag = withAttribute(tag, 'class', [...added, ...kept].join(' ') || undefined);
  for (const node of state.without) {
    if (node.type === 'attribute' && !node.operator) tag = withAttribute(tag, node.attribute, undefined);
    if (node.type === 'pseudo' && /^:(?:disabled|checked|required)$/.test(node.value))
      tag = withAttribute(tag, node.value.slice(1), undefined);
  }
  for (const [name, value] of state.attributes) tag = withAttribute(tag, name, escapeHtml(value));
  return state.pseudoElement === 'selection' ? withAttribute(tag, 'data-docstrata-select', '') : tag;
}

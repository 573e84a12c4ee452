import { expect, it } from 'vitest';
import { fillPlaceholder } from '../../../src/dialects/shared/modifierMarkup.js';
import { Sheet } from '../../../src/styles/css/sheet.js';
import { listPreviews } from '../../../src/styles/previews/listPreviews.js';

const BAR = '<div class="bar"><a class="link">A</a><button class="go">B</button></div>';

function markupOf(name, selectors, template = BAR) {
  const example = {
    title: '',
    code: fillPlaceholder(template, '') ?? template,
    template,
    preview: true,
    options: {},
  };
  const section = { id: 'a', examples: [example], data: {}, details: { modifiers: [{ name }] } };
  const styling = { sheets: [Sheet.read({ css: `${selectors} {}` })], htmlClass: 'js', bodyClass: '' };
  return listPreviews('page.md', section, styling)[1].markup;
}

const changedTags = (markup) =>
  markup.match(/<\w[^>]*>/g).flatMap((tag) => (BAR.includes(tag) ? [] : /\w+/.exec(tag)[0]));

it.each([
  [':disabled', '.go:disabled', 'button'],
  [':disabled', '.bar .go[disabled]', 'button'],
  [':disabled', ':disabled', 'button'],
  [':disabled', '.other', 'button'],
  [':disabled', '.bar:disabled, .go:disabled', 'div'],
  ['[disabled]', '.go:disabled', 'button'],
  ['[aria-pressed=true]', '.link[aria-pressed=false], .go[aria-pressed=true]', 'button'],
  [':hover', 'a:hover, .go:hover', 'button'],
  [':hover', '.js .link:hover', 'a'],
  [':hover', '.menu .link:hover', 'div'],
  [':hover', '.bar:hover .go', 'div'],
  [':hover', '.link:hover + .go', 'a'],
  [':hover', '.go:not(:hover)', 'div'],
  [':hover', '.go { &:hover {} } b', 'button'],
  ['.on', '.go.on', 'button'],
  [':hover', '.bar .go { &:hover {} } a:hover', 'button'],
  ['.on', '.bar > .on', 'a'],
  ['.on', '.on, .go.on', 'div'],
])('puts %s, given the rule %s, on the %s', (name, selectors, tag) => {
  expect(changedTags(markupOf(name, selectors))).toEqual([tag]);
  expect(changedTags(markupOf(name, selectors, BAR.replace('bar', 'bar {{modifier_class}}')))).toEqual([tag]);
});

it('leaves a modifier that fills more than a class where it is', () => {
  expect(markupOf('.on', '.go.on', BAR.replace('>A', '>{{modifier_class}}'))).toContain(
    '>on</a><button class="go">',
  );
});

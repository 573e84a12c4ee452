import { expect, it } from 'vitest';
import { example } from '../../src/dialects/shared/sectionNote.js';
import { classesOf, markupFor } from '../../src/styles/markup/modifierState.js';

const shown = (code, name) => markupFor(example(code), { name, description: '' });

it.each([
  ['.a.b:hover', 'a b pseudo-class-hover'],
  ['.md\\:wide', 'md:wide'],
  ['.w-1\\/2', 'w-1/2'],
  ['.w-1/2', 'w-1/2'],
  ['.a:not(.z)', 'a'],
  ['::selection', ''],
  ['.a:before', 'a'],
  [':is(.a, .b)', 'a'],
  ['.a, .b', 'a'],
  ['.a (the default)', 'a'],
  ['a[href$=".pdf"]', ''],
  [':nth-child(2n + 1)', 'pseudo-class-nth-child-2n-1'],
  ['primary', 'primary'],
])('gives %s the classes "%s"', (selector, classes) => {
  expect(classesOf(selector)).toBe(classes);
});

it.each([
  ['.a:not(.z)', '<p class="b z">', '<p class="a b">'],
  ['.a', '<!-- <i> --><p title="x > y" class=b>', '<!-- <i> --><p title="x > y" class="a b">'],
  [".a[data-size='x l']", '<p><b class="{{modifier_class}}">', '<p><b data-size="x l" class="a">'],
  ['[type=reset]', '<input type="text">', '<input type="reset">'],
  [':not([disabled])', '<input disabled>', '<input>'],
  ['.dark .b', '<p class="b">x</p>', '<div class="dark"><p class="b">x</p></div>'],
  ['.open .icon', '<p><i class="icon">', '<p class="open"><i class="icon">'],
  ['home', '<i class="icon-{$modifiers}">', '<i class="icon-home">'],
])('makes markup that %s matches', (selector, code, expected) => {
  expect(shown(code, selector)).toBe(expected);
});

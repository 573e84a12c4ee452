import { expect, it } from 'vitest';
import { markupFor } from '../../src/styles/markup/modifierState.js';

const shown = (code, name) => markupFor({ code }, { name, description: '' });

it.each(['#1f9ad7', '#FFF', '#cccccc'])('fills the placeholder with the colour %s', (colour) => {
  expect(shown('<p style="color: {{modifier_class}}"></p>', colour)).toBe(`<p style="color: ${colour}"></p>`);
});

it('takes a word of hex letters for an id', () => {
  expect(shown('<p></p>', '#add')).toBe('<p id="add"></p>');
});

import { expect, it } from 'vitest';
import { folder, problemsOf } from '../support/project.js';
import { doc } from '../support/review.js';

async function problems(text) {
  return problemsOf(await folder({ 'a.md': doc(`See [it](https://a.test) or [b].\n\n${text}`) }).generate());
}

it.each([
  ['quotations', `${'>'.repeat(2000)} a`, 4, 'nesting limit of 200'],
  ['lists on one line', `${'- 1. '.repeat(1000)}a`, 4, 'nesting limit of 200'],
  [
    'indented lists',
    Array.from({ length: 300 }, (_, n) => `${'  '.repeat(n)}- a`).join('\n'),
    204,
    'nesting',
  ],
  ['comments', 'a <!-- b\n'.repeat(4000), 204, 'open at once'],
  ['instructions', 'a <? b\n'.repeat(4000), 204, 'open at once'],
  ['declarations', 'a <!A b\n'.repeat(4000), 204, 'open at once'],
  ['images', `${'![a'.repeat(2000)}${'](x)'.repeat(2000)}`, 4, 'open at once'],
  ['link titles', '[a](b (c '.repeat(4000), 4, 'open at once'],
  ['emphasis', `${'*a '.repeat(2000)}${' b*'.repeat(2000)}`, 4, 'open at once'],
  ['runs of stars', `${'*'.repeat(5000)}a${'*'.repeat(5000)}`, 4, 'open at once'],
  ['closing marks', 'a* b] '.repeat(6000), 4, 'limit of 10,000'],
])('refuses runaway %s at their line', async (_, text, line, limit) => {
  expect(await problems(text)).toEqual([expect.stringMatching(`^a.md:${line}: error: .*${limit}`)]);
});

it.each([
  ['a fence', `~~~\n${'>'.repeat(2000)}\n~~~`],
  ['indented code', '    *p = a[\n'.repeat(300)],
  ['code spans', '`*.js` '.repeat(300)],
  ['a long list', '- *.js\n'.repeat(300)],
  ['a rule', '- '.repeat(300)],
  ['closed marks', '**a** <!-- b --> snake_case [c](https://a.test)\n'.repeat(300)],
])('accepts %s', async (_, text) => {
  expect(await problems(text)).toEqual([]);
});

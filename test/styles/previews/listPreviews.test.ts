import { expect, it } from 'vitest';
import { listPreviews } from '../../../src/styles/previews/listPreviews.js';

function section(id, modifiers = [], titles = ['']) {
  const examples = titles.map((title) => ({ title, code: '<a class="b">x</a>', preview: true, options: {} }));
  return { id, examples, data: {}, details: { modifiers: modifiers.map((name) => ({ name })) } };
}

const idsOf = (id, modifiers = [], titles = ['']) =>
  listPreviews('page.md', section(id, modifiers, titles)).map((preview) => preview.id);

it('gives each preview an id of its own, which is safe in a URL and as a file name', () => {
  const ids = [
    ...idsOf(
      'forms.input',
      ['.hover', ':hover', '.hover', '.Hover', '../<x>'],
      ['', '', 'Big', 'Big', 'Big 2'],
    ),
    ...idsOf('forms-input'),
    ...idsOf('按钮'),
    ...idsOf('表单'),
    ...idsOf('x'.repeat(500)),
    ...listPreviews('other.md', section('forms.input')).map(({ id }) => id),
  ];
  expect(new Set(ids).size).toBe(15);
  for (const id of ids) expect(id).toMatch(/^[a-z\d][a-z\d-]{7,99}$/);
});

it('keeps ids when other modifiers and titled examples are added', () => {
  const more = idsOf('button', ['.new', '.primary'], ['', 'Added', 'Big', '']);
  expect(more).toEqual(expect.arrayContaining(idsOf('button', ['.primary'], ['', '', 'Big'])));
});

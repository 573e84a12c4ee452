import { expect, it } from 'vitest';
import { prefixed } from '../support/dialect.js';
import { lines, repo } from '../support/project.js';

const [BEGIN, END] = ['<!-- docstrata:begin -->', '<!-- docstrata:end -->'];
const NOTE = { 'a.ts': prefixed('//@@', 'One.', '', '- Two.') };
const NAMED = { 'docstrata.config.json': { regions: [{ file: 'GUIDE.md', page: 'features.md' }] } };

it.each([
  ['a list item', `1. Step\n\n   ${BEGIN}`, '   '],
  ["an item's first line", `- ${BEGIN}`, '  '],
  ['a quotation', `> ${BEGIN}`, '> '],
  ['an element, where indented text would be code', `<div>\n    ${BEGIN}`, ''],
])('fills a region in %s', (_, start, indent) => {
  const project = repo({ ...NOTE, ...NAMED, 'GUIDE.md': lines(start, indent + END) });
  expect(project.run('build').status).toBe(0);
  const inside = ['', 'One.', '', '- Two.', '', END].map((line) => (indent + line).trimEnd());
  expect(project.read('GUIDE.md')).toBe(lines(start, ...inside));
  expect(project.run('check').status).toBe(0);
});

it('accepts a region that stands at the margin, until its text changes', () => {
  const page = lines('- Step', `  ${BEGIN}`, '', 'One.', '', '- Two.', '', `  ${END}`);
  const project = repo({ ...NOTE, ...NAMED, 'GUIDE.md': page });
  expect(project.run('build').status).toBe(0);
  expect(project.read('GUIDE.md')).toBe(page);
});

it('names the regions that no settings fill, without failing a strict build', () => {
  const region = lines(BEGIN, END);
  const project = repo({
    ...NOTE,
    ...NAMED,
    'GUIDE.md': region,
    'OTHER.md': `Text.\n\n${region}`,
    'EXAMPLE.md': lines('```', BEGIN, '```', '> ```', `> ${BEGIN}`, '> ```'),
    'inner/docstrata.config.json': NAMED['docstrata.config.json'],
    'inner/GUIDE.md': region,
  });
  const { status, stderr } = project.run('build', '--strict');
  expect([status, stderr.match(/region at \S+/g)]).toEqual([0, ['region at OTHER.md:3']]);
});

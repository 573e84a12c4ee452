import { expect, it } from 'vitest';
import { repo } from '../../support/project.js';

const own = (size) => `//@@ {@value SIZE} wide\nconst SIZE = ${size};\n`;
const other = (depth) => `export const DEPTH = ${depth};\n`;

it.each([
  ['its own constant', { 'a.js': own(4) }, { 'a.js': own(8) }, '8 wide'],
  [
    'a constant in another file, cited beside one of its own',
    { 'a.js': `//@@ {@value ./b.js#DEPTH} deep,\n${own(4)}`, 'b.js': other(1) },
    { 'b.js': other(2) },
    '2 deep,\n4 wide',
  ],
  [
    'an imported constant that its own is made from',
    { 'a.js': `import { DEPTH } from './b.js';\n${own('DEPTH * 2')}`, 'b.js': other(1) },
    { 'b.js': other(3) },
    '6 wide',
  ],
])('shows the new value in a cached note after a change of %s', async (_, files, change, expected) => {
  const project = repo({ 'docstrata.config.json': { computeValues: true }, ...files });
  expect((await project.generate()).markdown['features.md']).not.toContain(expected);
  expect((await project.write(change).generate()).markdown['features.md']).toContain(expected);
});

it('does not fill a cached note again when its value looks like a tag', async () => {
  const project = repo({ 'a.js': `//@@ {@value TEXT}\nconst TEXT = '{@value SIZE}';\n${own(4)}` });
  const { markdown } = await project.generate();
  expect(markdown['features.md']).toContain('{@value SIZE}');
  expect((await project.generate()).markdown).toEqual(markdown);
});

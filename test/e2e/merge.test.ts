import { expect, it } from 'vitest';
import { committedPage, diverge, staleCommits, team } from '../support/hooks.js';
import { template } from '../support/project.js';

// The usual course of a merge. `test/long/team` has the situations around it.

const diverged = template(() =>
  diverge(
    team({ 'a.js': '//@@ # Shop\n' }),
    { 'b.js': '//@@ ## Baskets\n' },
    { 'c.js': '//@@ ## Coupons\n' },
  ),
);

it('gives a marker the value that neither side had', () => {
  const code = (a, b) => ({ 'a.js': `const A = ${a};\n\nconst B = ${b};\n\nexport const SUM = A + B;\n` });
  const page = (sum) => `It is ${sum}<!-- {@value ./a.js#SUM} -->.\n`;
  const project = team({ ...code(1, 1), 'README.md': page(2) });
  project.run('install');
  diverge(project, code(10, 1), code(1, 20)).git('merge', 'topic');
  expect(project.read('README.md')).toBe(page(30));
});

it.each(['merge topic', 'rebase main topic'])('git %s joins two additions to one page', async (command) => {
  const project = diverged();
  project.git(...command.split(' '));
  expect(committedPage(project)).toBe('# Shop\n\n## Baskets\n\n## Coupons');
  expect(project.git('status', '--porcelain')).toBe('');
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
});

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

it.each(['merge topic', 'rebase main topic'])('git %s joins two additions to one page', async (command) => {
  const project = diverged();
  project.git(...command.split(' '));
  expect(committedPage(project)).toBe('# Shop\n\n## Baskets\n\n## Coupons');
  expect(project.git('status', '--porcelain')).toBe('');
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
});

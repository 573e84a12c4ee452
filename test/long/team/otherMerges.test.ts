import { spawnSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { diverge, team } from '../../support/hooks.js';
import { template } from '../../support/project.js';

const hasReplay = /^replay$/m.test(spawnSync('git', ['--list-cmds=main'], { encoding: 'utf8' }).stdout);

/** `main` and `topic` add to one page, at the same place. `third` is checked out, and has a text of its own. */
const elsewhere = template(() => {
  const project = team({ 'a.js': '//@@ # Shop\n' });
  diverge(project, { 'b.js': '//@@ Theirs\n' }, { 'c.js': '//@@ Ours\n' });
  project.git('checkout', '-qb', 'third', 'main~1');
  project.commit({ 'd.js': '//@@ Third\n' });
  return project;
});

function expectTextMerge(project) {
  const { status, stdout } = project.tryGit('merge-tree', '--write-tree', 'main', 'topic');
  expect(project.git('show', `${stdout.split('\n')[0]}:docs/features.md`)).toMatch(
    /# Shop\n\n<{7} \S+\nOurs\n={7}\nTheirs\n>{7} \S+$/,
  );
  expect(status).toBe(1);
  expect(project.has('.git/docstrata/edits')).toBe(false);
}

it.each(['third', 'main', 'topic'])(
  'git merge-tree merges pages as text while %s is checked out',
  (branch) => {
    const project = elsewhere();
    project.git('checkout', '-q', branch);
    expectTextMerge(project);
  },
);

it('git merge-tree merges as text when HEAD has the same page as one side, but other sources', () => {
  const project = elsewhere();
  project.git('checkout', '-qb', 'twin', 'main~1');
  project.commit({ 'aa.js': '//@@ Ours\n' });
  expectTextMerge(project);
});

it('git merge-tree merges as text while another process holds the index', () => {
  expectTextMerge(elsewhere().write({ '.git/index.lock': '' }));
});

it.runIf(hasReplay)('git replay stops on a conflict in a page, and moves no branch', () => {
  const project = elsewhere();
  const before = project.git('rev-parse', 'topic');
  expect(project.tryGit('replay', '--onto', 'main', 'main..topic')).toMatchObject({ status: 1, stdout: '' });
  expect(project.git('rev-parse', 'topic')).toBe(before);
});

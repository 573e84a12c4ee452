import { describe, expect, it } from 'vitest';
import { committedPage, diverge } from '../support/hooks.js';
import { CLI, newRepo, repo } from '../support/project.js';
import { hosted } from '../support/workflow.js';

/** Every command once, and Git's calls of the hooks and the merge driver. */
function session(project) {
  const results = [project.run('init')];
  project.commit({ 'a.js': '//@@ # Shop\n' });
  diverge(project, { 'b.js': '//@@ ## Baskets\n' }, { 'c.js': '//@@ ## Coupons\n' }).git('merge', 'topic');
  project.write({ 'd.js': '//@@ ## Delivery\n' });
  for (const command of ['install', 'check', 'diff', 'build', 'explain d.js', 'site', 'hook', 'bild'])
    results.push(project.run(...command.split(' ')));
  project.write({ 'e.js': 'const MAX_ITEMS = 5;\n', 'e.md': 'A basket is small: `MAX_ITEMS` is 5.\n' });
  results.push(project.run('bind', 'e.md', 'e.js'), project.run('uninstall'));
  return { results, page: committedPage(project) };
}

describe('the warm server that other tests use', () => {
  it('gives what real processes give, for every command', () => {
    const real = session(newRepo().withRealProcesses());
    expect(real.results.map(({ status }) => status)).toEqual([0, 0, 1, 0, 0, 0, 0, 0, 2, 0, 0]);
    expect(real.page).toBe('# Shop\n\n## Baskets\n\n## Coupons');
    expect(session(newRepo())).toEqual(real);
  });

  it("carries no variable from one run to the next, and takes the caller's", () => {
    const project = repo({ 'a.js': '//@@ Shop\n' });
    const staged = (variables) =>
      project.git('-c', `alias.x=!${variables} node '${CLI}'`, 'x', 'build', '--staged', '--stdout');
    expect(staged('GIT_INDEX_FILE=.git/empty')).not.toContain('Shop');
    expect(staged('')).toContain('Shop');
  });
});

it('runs the Action as a process of its own, which outlasts a server error', async () => {
  const { github, pullRequest, run } = await hosted({});
  github.faults.push({ match: /^GET .*comments/, reply: [502, {}] });
  const { status } = await run(pullRequest({ 'a.js': '//@@ # Shop' }), {}, { node: process.execPath });
  expect([status, github.comments]).toMatchObject([0, [{ body: expect.stringContaining('Shop') }]]);
});

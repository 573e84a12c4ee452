import { expect, it } from 'vitest';
import { diverge, staleCommits, team, writeScript } from '../../support/hooks.js';
import { template } from '../../support/project.js';

const limit = (value) => ({ 'limits.js': `export const MAX = ${value};\n` });
const CITES = { 'a.js': '//@@ At most {@value ./limits.js#MAX} items.\n' };
const REWORDED = { 'a.js': '//@@ A few items.\n' };

const start = template(() => team({ 'a.js': '//@@ Items.\n', 'code.js': '1\n', ...limit(10) }));
/** Main changes no page, so Git has no reason to call the driver for the commit that cites the value. */
const citedForOneCommit = template(() => diverge(start(), [CITES, REWORDED], limit(20)));

const story = (project) => project.git('log', '--format=%an %ad %s', 'HEAD');

/** Expects that the message names exactly the stale commits, and that its command mends them and loses nothing. */
async function expectNamedAndMended(project, told, count = 1) {
  const stale = await staleCommits(project, 'HEAD');
  const [, names, command] = /stale in commits? (.*)\. To mend them, run: (.*)/.exec(told) ?? [];
  expect(stale).toHaveLength(count);
  expect(names?.split(/, | and /), told).toEqual(stale.reverse().map((id) => id.slice(0, 7)));

  const before = story(project);
  project.write({ 'code.js': 'unstaged\n' });
  const mended = project.spawn('sh', ['-c', command]);
  expect(mended, mended.output).toMatchObject({
    status: 0,
    stderr: expect.not.stringMatching(/stale|warning/),
  });
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
  expect(story(project)).toBe(before);
  expect(project.git('status', '--porcelain')).toBe(' M code.js');
  expect(project.git('stash', 'list')).toBe('');
}

it.each(['rebase main topic', 'rebase --apply main topic', 'cherry-pick main..topic'])(
  'git %s names a stale commit in the middle, and the command that mends it',
  async (command) => {
    const project = citedForOneCommit();
    await expectNamedAndMended(project, project.tryGit(...command.split(' ')).stderr);
    expect(project.git('show', 'HEAD~1:docs/features.md')).toMatch(/At most \W?20/);
  },
);

it('mends the last commit too, whose pages are already staged', async () => {
  const project = diverge(start(), [CITES, { 'b.txt': '' }], limit(20));
  const { stderr } = project.tryGit('rebase', 'main', 'topic');
  expect(project.git('status', '--porcelain')).toBe('M  docs/features.md');
  await expectNamedAndMended(project, stderr, 2);
});

it('names them when the last pick of a series had a conflict', async () => {
  const project = diverge(start(), [CITES, { ...REWORDED, 'code.js': '2\n' }], {
    ...limit(20),
    'code.js': '3\n',
  });
  expect(project.tryGit('cherry-pick', 'main..topic').status).toBe(1);
  project.write({ 'code.js': '4\n' }).git('add', 'code.js');
  await expectNamedAndMended(project, project.tryGit('cherry-pick', '--continue').stderr);
});

it('stops where a later commit deletes a mended page, and goes on after docstrata hook', async () => {
  const project = diverge(start(), [CITES, { 'a.js': null }], limit(20));
  const { stderr } = project.tryGit('rebase', 'main', 'topic');
  expect(project.spawn('sh', ['-c', /run: (.*)/.exec(stderr)[1]]).status).toBe(1);
  expect(project.run('hook').status).toBe(0);
  project.git('rebase', '--continue');
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
});

it('keeps the merges of a branch that it mends', async () => {
  const project = citedForOneCommit();
  project.git('checkout', '-qb', 'side', 'topic~1');
  project.commit({ 'b.txt': '' }, 'Side');
  project.git('checkout', '-q', 'topic');
  project.git('merge', '--no-edit', 'side');
  const { stderr } = project.tryGit('rebase', '--rebase-merges', 'main');
  expect(project.spawn('sh', ['-c', /run: (.*)/.exec(stderr)[1]]).status).toBe(0);
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
  expect(project.git('rev-list', '--count', '--merges', 'HEAD')).toBe('1');
});

it('names them when an earlier command of the hook has read its input', async () => {
  const project = citedForOneCommit();
  writeScript(
    project,
    '.git/hooks/post-rewrite',
    `cat >/dev/null\n${project.read('.git/hooks/post-rewrite')}`,
  );
  await expectNamedAndMended(project, project.tryGit('rebase', 'main', 'topic').stderr);
});

it('names a commit in the middle whose documentation has an error', () => {
  const project = diverge(start(), [CITES, REWORDED], {
    'limits.js': null,
    'docstrata.config.json': { strict: true },
  });
  const { stderr } = project.tryGit('rebase', 'main', 'topic');
  expect(stderr).toContain(`has errors in commit ${project.git('rev-parse', '--short', 'HEAD~1')}.`);
});

it('says nothing on a branch that keeps no pages', () => {
  const project = start();
  project.commit({ 'docstrata.config.json': { branches: ['main'] } });
  diverge(project, [CITES, REWORDED], limit(20));
  expect(project.tryGit('rebase', 'main', 'topic')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('docstrata'),
  });
});

import { expect, it } from 'vitest';
import { committedPage, diverge, install, team, unmerged } from '../../support/hooks.js';
import { folder, newRepo } from '../../support/project.js';

const diverged = (project) => diverge(project, { 'b.js': '//@@ Theirs\n' }, { 'c.js': '//@@ Ours\n' });

function cloneOf(origin) {
  const clone = folder();
  clone.git('clone', '-q', origin.dir, '.');
  return clone;
}

function expectMerges(project, other = 'origin/topic') {
  expect(project.tryGit('merge', other)).toMatchObject({ status: 0 });
  expect(committedPage(project)).toBe('First\n\nTheirs\n\nOurs');
}

const prepare = (project) => project.spawn('npm', ['run', '--silent', '--no-update-notifier', 'prepare']);

it.each([
  ['with husky', { prepare: 'husky' }, { husky: '9' }],
  ['without', undefined, {}],
])('installing the packages sets a fresh clone up, %s', (_, scripts, others) => {
  const manifest = { scripts, devDependencies: { docstrata: '1', ...others } };
  const origin = install(newRepo({ 'package.json': manifest, 'a.js': '//@@ First\n' }), 'husky');
  origin.run('init');
  expect(origin.run('init').stdout).toContain('Already set up');
  prepare(origin);
  origin.commit();
  const clone = install(cloneOf(diverged(origin)), 'husky');
  expect(prepare(clone).status).toBe(0);
  expectMerges(clone);
  clone.commit({ 'c.js': '//@@ Hooked\n' });
  expect(committedPage(clone)).toContain('Hooked');
  expect(clone.git('status', '--porcelain')).toBe('');
});

it('an install without docstrata still succeeds, and the earlier script can still fail it', () => {
  const project = newRepo({
    'package.json':
      '{\r\n\t"scripts": {\r\n\t\t"prepare": "test -f ok"\r\n\t},\r\n\t"devDependencies": { "docstrata": "1" }\r\n}\r\n',
  });
  project.run('init');
  expect(project.read('package.json')).toMatch(
    /^\{\r\n\t"scripts": \{\r\n\t\t"prepare": "test -f ok && .*"\r\n\t\},\r\n\t"dev/,
  );
  expect([prepare(project).status, prepare(project.write({ ok: '' })).status]).toEqual([1, 0]);
});

it.each(['hook', 'build'])('docstrata %s gives a clone the driver', (command) => {
  const clone = cloneOf(diverged(team({ 'a.js': '//@@ First\n' })));
  clone.run(command);
  expectMerges(clone);
});

it('no driver is set without the attribute, and none replaces one of the user', () => {
  const project = newRepo({ 'a.js': '//@@ First\n' });
  for (const command of ['hook', 'build', 'install']) project.run(command);
  expect(project.read('.git/config')).not.toContain('docstrata');
  const own = team();
  own.git('config', 'merge.docstrata.driver', 'true');
  own.run('init');
  expect(own.git('config', 'merge.docstrata.driver')).toBe('true');
});

it.each([
  ['never had docstrata', (origin) => [cloneOf(origin), 'origin/topic']],
  [
    'has lost it',
    (origin) => {
      origin.git('config', 'docstrata.cli', origin.path('gone'));
      return [origin, 'topic'];
    },
  ],
])('a clone that %s merges as Git does', (_, open) => {
  const [project, other] = open(diverged(team({ 'a.js': '//@@ First\n' })));
  expect(project.tryGit('merge', other).stderr).toBe('');
  expect(unmerged(project)).toEqual(['docs/features.md']);
  expect(project.read('docs/features.md')).toMatch(/<{7} .*\nOurs\n={7}\nTheirs/);
});

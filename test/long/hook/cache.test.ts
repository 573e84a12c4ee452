import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { edit, ignoreRule, PATHS, RUNS } from '../../support/arbitraries.js';
import { committedPage, expectPromiseKept, hooked, wrappedGit } from '../../support/hooks.js';
import { CLI, kss, repo } from '../../support/project.js';

const CACHE = '.git/docstrata/cache';

function warm(files = {}) {
  const project = hooked({ 'a.js': '//@@ First\n', 'plain.js': '', ...files });
  project.commit({ 'plain.js': 'one();' });
  return project;
}

function gitCallsOf(project, ...args) {
  const { tools, PATH } = wrappedGit('echo "$1" >> "$tools/calls"');
  expect(project.spawn(CLI, args, { env: { PATH } }).status).toBe(0);
  return tools.read('calls').trim().split('\n');
}

it('looks at nothing but the staged file when that has no documentation, and searches nothing for an edit', () => {
  const project = warm();
  project.write({ 'plain.js': 'two();' }).git('add', '-A');
  expect(gitCallsOf(project, 'hook')).toEqual(['rev-parse', 'diff-index', 'cat-file']);
  project.write({ 'a.js': '//@@ Second\n' }).git('add', '-A');
  expect(gitCallsOf(project, 'hook')).not.toContain('grep');
  expect(gitCallsOf(project, 'hook', '--no-cache')).toContain('grep');
});

it('searches only one side of a diff, and writes no cache with --no-cache', () => {
  const project = repo({ 'a.js': '//@@ First\n' });
  project.commit({ 'a.js': '//@@ Second\n' });
  expect(
    gitCallsOf(project, 'diff', 'HEAD~1', 'HEAD', '--no-cache').filter((call) => call === 'grep'),
  ).toHaveLength(1);
  expect(project.has(CACHE)).toBe(false);
});

it.each([
  ['an edit', { 'a.js': '//@@ Second\n' }],
  ['new documentation in a plain file', { 'plain.js': '//@@ New\n' }],
  ['new documentation in UTF-16', { 'b.js': Buffer.from('\uFEFF//@@ New\n', 'utf16le') }],
  ['removed documentation', { 'a.js': 'code();' }],
  ['a removed page', { docs: null }],
  ['an ignore rule', { '.docignore': 'a.js' }],
  ['settings', { 'package.json': { docstrata: { dialects: ['kss'] } } }],
])('is not fooled by %s that skipped the hook', (_, files) => {
  const project = warm();
  project.write(files).git('add', '-A');
  project.git('commit', '--no-verify', '-m', 'Skip');
  project.commit({ 'other.js': 'code();' });
  expect(project.run('check', '--rev', 'HEAD', '--no-cache').status).toBe(0);
});

it('notices a change in a theme that Git does not hold', () => {
  const project = warm({
    '.gitignore': 'node_modules',
    'node_modules/t/a.js': '//@@ Old',
    'docstrata.config.json': { sources: ['node_modules/t'] },
  });
  project.commit({ 'node_modules/t/a.js': '//@@ New', 'plain.js': 'two();' });
  expect(committedPage(project)).toBe('New');
});

const eachFile = (change) => (project) => {
  for (const name of readdirSync(project.path(CACHE)))
    project.write({ [`${CACHE}/${name}`]: change(readFileSync(project.path(`${CACHE}/${name}`), 'utf8')) });
};

it.each([
  ['missing', (project) => project.write({ [CACHE]: null })],
  ['cut short', eachFile((text) => text.slice(0, -5))],
  [
    'altered but well-formed',
    eachFile((text) => text.replaceAll('First', 'Wrong').replaceAll('b.js', 'x.js')),
  ],
  ['impossible to write', (project) => project.write({ [CACHE]: null }).write({ [CACHE]: 'a file' })],
  [
    'about a commit that is gone',
    (project) => {
      project.git('checkout', '-q', '--orphan', 'fresh');
      project.git('commit', '--no-verify', '-m', 'Start again');
      project.git('branch', '-D', 'main');
      project.git('reflog', 'expire', '--expire=now', '--all');
      project.git('gc', '-q', '--prune=now');
    },
  ],
])('gives the same pages when the cache is %s', (_, damage) => {
  const project = warm({ 'b.js': '//@@ Old\n' });
  damage(project);
  project.commit({ 'b.js': '//@@ New\n' });
  expect(committedPage(project)).toBe('First\n\nNew');
  expectPromiseKept(project);
});

it('gives the same pages to runs that write the cache at once, and keeps it bounded', async () => {
  const project = repo({ 'a.js': '//@@ First\n' });
  project.commit({ 'a.js': '//@@ Second\n' });
  project.write(Object.fromEntries(Array.from({ length: 250 }, (_, n) => [`${CACHE}/old${n}`, 'x'])));
  const script = `for n in 1 2 3; do for rev in HEAD HEAD~1; do '${CLI}' build --stdout --rev $rev & done; done; wait`;
  expect(project.spawn('sh', ['-c', script]).output.trim().split('\n').sort().join()).toBe(
    'First,First,First,Second,Second,Second',
  );
  project.write({ 'docstrata.config.json': { dialects: ['featuredoc'] } }).git('add', '-A');
  project.run('hook');
  expect(readdirSync(project.path(CACHE)).length).toBeLessThanOrEqual(200);
});

it('equals the uncached result after any sequence of edits', async () => {
  const many = (text) =>
    Object.fromEntries(Array.from({ length: 45 }, (_, n) => [`bulk/${n}.js`, n % 9 ? text : `//@@ ${text}`]));
  const change = fc.oneof(
    { weight: 5, arbitrary: edit.map((entry) => Object.fromEntries([entry])) },
    fc.constantFrom(...PATHS).map((path) => ({ [path]: null })),
    fc
      .tuple(fc.constantFrom('.docignore', 'lib/.docignore'), ignoreRule)
      .map((entry) => Object.fromEntries([entry])),
    fc.constantFrom('a', 'b').map(many),
    fc.constantFrom('a', 'b').map((v) => ({ 'docstrata.config.json': { kss: { variables: { v } } } })),
  );
  const step = fc.tuple(change, fc.constantFrom('stage', 'commit', 'commit', 'skip', 'undo'));
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 8, maxLength: 12 }), async (steps) => {
      const project = warm({ 'v.css': kss('{% $v %}', 'Styleguide v') });
      for (const [files, action] of steps) {
        project
          .write(
            Object.fromEntries(
              Object.entries(files).filter(([path, text]) => text !== null || project.has(path)),
            ),
          )
          .git('add', '-A');
        if (action === 'undo')
          project.git('reset', '-q', '--hard', project.git('rev-list', '-2', 'HEAD').split('\n').at(-1));
        if (action === 'commit' || action === 'skip')
          project.git('commit', '--allow-empty', '-m', 'Step', ...(action === 'skip' ? ['--no-verify'] : []));
        const stale = project.run('hook', '--check').status;
        expect(stale).toBe(project.run('check', '--staged', '--no-cache').status);
        if (action === 'commit') expect(stale).toBe(0);
        for (const snapshot of [{ staged: true }, { rev: 'HEAD' }]) {
          expect(await project.generate(snapshot)).toEqual(
            await project.generate({ ...snapshot, cache: false }),
          );
        }
      }
    }),
    { seed: 20_265, numRuns: RUNS(4) },
  );
}, 900_000);

import { join } from 'node:path';
import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked, writeScript } from '../../support/hooks.js';
import { CLI, folder, kss, Project, repo } from '../../support/project.js';

const FORMS = [[['-a']], [['--', '.']]];

function linkedWorktree(project) {
  const linked = new Project(join(folder().dir, 'linked'));
  project.git('worktree', 'add', '-q', linked.dir);
  return linked;
}

it.each(FORMS)('works in a linked worktree (git commit %j)', (flags) => {
  const main = hooked({ 'a.js': '//@@ First\n' });
  const linked = linkedWorktree(main);
  linked.write({ 'a.js': '//@@ Linked\n' }).git('commit', '-m', 'Edit', ...flags);
  expect(committedPage(linked)).toBe('Linked');
  expectPromiseKept(linked);
  expect(main.git('status', '--porcelain')).toBe('');
});

it.each(FORMS)('works from a subfolder (git commit %j)', (flags) => {
  const project = hooked({ 'lib/a.js': '//@@ First\n' });
  project.write({ 'lib/a.js': '//@@ Second\n' });
  new Project(project.path('lib')).git('commit', '-m', 'Edit', ...flags);
  expect(committedPage(project)).toBe('Second');
  expectPromiseKept(project);
});

it.each([(project) => project, linkedWorktree])(
  'serves the packages of a monorepo, by -C and by cd (%#)',
  (enter) => {
    const main = repo({
      'one/a.js': '',
      'two/a.js': '',
      'two/package.json': { docstrata: { out: 'manual' } },
      'top.js': '//@@ Top\n',
    });
    writeScript(main, '.git/hooks/pre-commit', `'${CLI}' -C one hook && cd two && '${CLI}' hook`);
    const project = enter(main);
    project.commit({ 'one/a.js': '//@@ One\n', 'two/a.js': '//@@ Two\n' });
    expect([
      committedPage(project, 'one/docs/features.md'),
      committedPage(project, 'two/manual/features.md'),
    ]).toEqual(['One', 'Two']);
    expect(project.git('status', '--porcelain')).toBe('');
  },
);

it('reads a submodule as a source, and works inside one', () => {
  const project = hooked({ 'a.js': '//@@ Own\n' });
  project.git(
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '-q',
    repo({ 'b.js': '//@@ Base\n' }).dir,
    'base',
  );
  project.commit({ 'docstrata.config.json': { sources: ['base', '.'] } });
  expect(committedPage(project)).toBe('Base\n\nOwn');

  writeScript(project, '.git/modules/base/hooks/pre-commit', `'${CLI}' hook`);
  const module = new Project(project.path('base'));
  module.write({ 'b.js': '//@@ Changed\n' }).git('commit', '-m', 'Edit', 'b.js');
  expect(committedPage(module)).toBe('Changed');
  expectPromiseKept(module);
  project.git('commit', '-am', 'Update the base');
  expect(committedPage(project)).toBe('Changed\n\nOwn');
});

it.each([[['app']], [['app', 'docs']], [['--sparse-index', 'app']]])(
  'keeps what a sparse checkout of %j omits',
  (cone) => {
    const project = hooked({ 'app/a.js': '//@@ App\n', 'lib/b.js': '//@@ Library\n' });
    project.git('sparse-checkout', 'set', ...cone);
    project.write({ 'app/a.js': '//@@ Edited\n' }).git('commit', '-am', 'Edit');
    expect(committedPage(project)).toBe('Edited\n\nLibrary');
    expect([project.has('lib'), project.has('docs')]).toEqual([false, cone.includes('docs')]);
    expect(project.run('build', '--stdout').stdout).toBe('Edited\n\nLibrary\n');
    expect(project.run('check').status).toBe(0);
    expectPromiseKept(project);
  },
);

it('stores LF and keeps CRLF on disk under core.autocrlf', () => {
  const project = hooked({ 'a.js': '//@@ First\n' });
  project.git('config', 'core.autocrlf', 'true');
  project.write({ 'a.js': null, docs: null }).git('checkout', '.');
  project.write({ 'a.js': '//@@ Second\r\n' });
  expect(project.tryGit('commit', '-qam', 'Edit').output).toBe('docstrata: updated docs/features.md.\n');
  expect(project.git('ls-files', '--eol', 'docs')).toMatch(/^i\/lf +w\/crlf/);
  expectPromiseKept(project);
});

it('works in a SHA-256 repository', () => {
  const project = hooked(
    { 'a.js': '//@@ First\n', 'a.css': kss('T', 'Styleguide t'), empty: '' },
    { init: ['--object-format=sha256'] },
  );
  project.commit({ 'a.js': '//@@ Second\n', 'a.css': null });
  expect(committedPage(project)).toBe('Second');
  expectPromiseKept(project);
});

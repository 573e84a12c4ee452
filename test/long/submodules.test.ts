import { renameSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked, team, wrappedGit } from '../support/hooks.js';
import { folder, Project, repo, textOf } from '../support/project.js';
import { hosted } from '../support/workflow.js';

const LOCAL = ['-c', 'protocol.file.allow=always'];

function addSubmodule(project, upstream, path) {
  project.git(...LOCAL, 'submodule', 'add', '-q', `file://${upstream.dir}`, path);
  project.git(...LOCAL, 'submodule', 'update', '-q', '--init', '--recursive');
  return new Project(project.path(path));
}

/** The submodule `theme` has the commits `old` and `next`, and the project records `old`. */
function themed(project = repo(), sources = ['theme', 'src']) {
  const upstream = repo({ 'css/a.js': '//@@ Old theme\n', '.gitignore': 'dist\n' });
  const old = upstream.git('rev-parse', 'HEAD');
  const next = upstream.commit({ 'css/a.js': '//@@ New theme\n' });
  const theme = addSubmodule(project, upstream, 'theme');
  theme.git('checkout', '-q', old);
  project.commit({ 'docstrata.config.json': { sources }, 'src/a.js': '//@@ Own\n' });
  return { project, upstream, theme, old, next };
}

function clone(project, ...options) {
  const copy = folder();
  copy.git(...LOCAL, 'clone', '-q', ...options, `file://${project.dir}`, '.');
  return copy;
}

it.each(['theme', 'theme/css', 'theme/css/a.js'])('shows what moving the source %s changes', (source) => {
  const { project, theme, next } = themed(repo(), [source, 'src']);
  theme.git('checkout', '-q', next);
  expect(project.run('diff').stdout).toMatch(/Old[\s\S]*New/);
  expect(project.run('diff', '--staged').stdout).toContain('No documentation changes');
  project.commit();
  expect(project.run('diff', 'HEAD~1', 'HEAD').stdout).toMatch(/Old[\s\S]*New/);
});

it('reads the disk for the working tree alone, through a symlink too', async () => {
  const { project, theme } = themed();
  project.commit({ link: { link: 'theme/css' } });
  theme.write({ 'css/a.js': '//@@ Edited\n', 'dist/b.js': '//@@ Built\n', 'new/c.js': '//@@ New\n' });
  for (const sources of [['theme/css'], ['link']]) {
    expect(textOf(await project.generate({ sources }))).toBe('Edited');
    expect(textOf(await project.generate({ sources, staged: true }))).toBe('Old theme');
  }
  expect(textOf(await project.generate({ sources: ['theme/dist'], rev: 'HEAD' }))).toBe('Built');
  await expect(project.generate({ sources: ['theme/new'], rev: 'HEAD' })).rejects.toThrow(
    'on disk but not in the submodule theme',
  );
});

it('gives the same pages from the disk and from the objects of nested submodules', async () => {
  const middle = repo({
    'a.scss': '// Button\n//\n// Markup: button.html\n//\n// Styleguide button\n',
    'b.js': '//@@ Size {@value inner/size.json#size}\n',
    'hidden.js': '//@@ Hidden\n',
    '.docignore': 'hidden.js\n',
    '.dot/c.js': '//@@ Dot\n',
  });
  const inner = repo({ 'deep/d.js': '//@@ Inner\n', 'size.json': { size: 4 }, 'button.html': '<b>Go</b>' });
  addSubmodule(middle, inner, 'inner');
  middle.commit();
  const project = repo({ 'docstrata.config.json': { dialects: ['featuredoc', 'kss-node'] } });
  addSubmodule(project, middle, 'vendor/theme');
  project.commit();
  const choices = [['vendor/theme'], ['vendor/theme/inner'], ['vendor/theme/inner/deep', 'vendor/theme']];
  const onDisk = await Promise.all(choices.map((sources) => project.generate({ sources })));
  expect(textOf(onDisk[0])).toBe('Size 4\n\nInner');
  expect(Object.values(onDisk[0].markdown).join()).toContain('<b>Go</b>');

  project.git('submodule', 'deinit', '-f', 'vendor/theme');
  for (const [index, sources] of choices.entries()) {
    const { markdown, diagnostics } = await project.generate({ sources, rev: 'HEAD' });
    expect([markdown, diagnostics]).toEqual([onDisk[index].markdown, []]);
  }
});

it('commits the pages of the staged submodule, and skips its work while that stays', () => {
  const { project, theme, next } = themed(hooked());
  theme.git('checkout', '-q', next);
  project.write({ 'src/a.js': '//@@ Edited\n' }).git('commit', '-m', 'Edit', 'src/a.js');
  expect(committedPage(project)).toBe('Old theme\n\nEdited');
  project.git('commit', '-am', 'Upgrade');
  expect(committedPage(project)).toBe('New theme\n\nEdited');
  expectPromiseKept(project);

  project.commit({ 'notes.txt': 'a' });
  const { tools, PATH } = wrappedGit('echo "$GIT_DIR $1" >> "$tools/log"');
  project.write({ 'notes.txt': 'b' }).git('add', 'notes.txt');
  expect(project.spawn('git', ['commit', '-m', 'Notes'], { env: { PATH } }).status).toBe(0);
  expect(project.spawn('sh', ['.git/hooks/pre-commit'], { env: { PATH } }).status).toBe(0);
  expect(tools.read('log')).toContain('diff-index');
  expect(tools.read('log')).not.toContain('modules/theme');

  project.git('rm', '-q', '--cached', 'theme');
  expect(project.tryGit('commit', '-m', 'Remove').output).toContain('the source theme');
});

it("merges to the new theme's text while the old one is checked out", () => {
  const { project, theme, old, next } = themed(team());
  project.git('checkout', '-qb', 'topic');
  theme.git('checkout', '-q', next);
  project.commit();
  project.git('checkout', '-q', 'main');
  theme.git('checkout', '-q', old);
  project.commit({ 'src/a.js': '//@@ Edited\n' });
  project.git('merge', '-q', '--no-edit', 'topic');
  expect(committedPage(project)).toBe('New theme\n\nEdited');
  expectPromiseKept(project);
});

it("commits in a linked worktree, from the main one's clone or from its own", () => {
  const { project, upstream } = themed(hooked());
  const linked = folder();
  project.git('worktree', 'add', '-q', linked.dir);
  linked.write({ 'src/a.js': '//@@ Edited\n' }).git('commit', '-am', 'Edit');
  expect(committedPage(linked)).toBe('Old theme\n\nEdited');

  upstream.commit({ 'css/a.js': '//@@ Newest theme\n' });
  linked.git(...LOCAL, 'submodule', 'update', '-q', '--init', '--remote');
  linked.git('commit', '-am', 'Upgrade');
  expect(committedPage(linked)).toBe('Newest theme\n\nEdited');
});

it.each(['relative', 'absolute'])('finds the clone where submodule.NAME.gitdir says (%s)', (kind) => {
  const { project } = themed();
  project.git('submodule', 'deinit', '-q', 'theme');
  const moved = kind === 'relative' ? '.git/modules/th%2feme' : folder().path('theme');
  renameSync(project.path('.git/modules/theme'), resolve(project.dir, moved));
  expect(project.run('build', '--rev', 'HEAD').stderr).toContain('is not checked out');

  project.git('config', 'submodule.theme.gitdir', moved);
  const linked = folder();
  project.git('worktree', 'add', '-q', linked.dir);
  for (const worktree of [project, linked]) {
    expect(worktree.run('build', '--rev', 'HEAD').status).toBe(0);
    expect(worktree.read('docs/features.md')).toContain('Old theme');
  }
});

it('finds a clone whose name Git has encoded, after deinit has deleted the setting', () => {
  const project = repo();
  addSubmodule(project, repo({ 'a.js': '//@@ Library\n' }), 'vendor/lib');
  project.commit({ 'docstrata.config.json': { sources: ['vendor/lib'] } });
  project.git('submodule', 'deinit', '-q', 'vendor/lib');
  renameSync(project.path('.git/modules/vendor/lib'), project.path('.git/modules/vendor%2flib'));
  expect(project.run('build', '--rev', 'HEAD').status).toBe(0);
  expect(project.read('docs/features.md')).toContain('Library');
});

it('says which commit a shallow submodule lacks, and how to get it', () => {
  const { project, theme, old, next } = themed();
  theme.git('checkout', '-q', next);
  project.commit();
  const copy = clone(project, '--recurse-submodules', '--shallow-submodules');
  const { status, stderr } = copy.run('diff', 'HEAD~1', 'HEAD');
  expect(status).toBe(2);
  expect(stderr).toContain(`the submodule theme lacks commit ${old.slice(0, 7)}`);
  copy.git(...LOCAL, ...stderr.split('Run git ')[1].trim().split(' '));
  expect(copy.run('diff', 'HEAD~1', 'HEAD').stdout).toMatch(/Old[\s\S]*New/);
});

it('says that a submodule is not checked out, but reviews its removal', async () => {
  const copy = clone(themed().project);
  for (const options of [{}, { staged: true }, { rev: 'HEAD' }]) {
    await expect(copy.generate({ sources: ['theme/css'], ...options })).rejects.toThrow(
      'the submodule theme is not checked out',
    );
  }
  copy.git('rm', '-q', 'theme');
  copy.commit({ 'theme/a.js': '//@@ Vendored\n' });
  const { status, stdout } = copy.run('diff', 'HEAD~1', 'HEAD');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/base[\s\S]*Vendored/)]);
});

it.each(['pull_request', 'pull_request_target'])(
  'fetches the commit that a shallow checkout lacks, to review an upgrade under %s',
  async (name) => {
    const { github, dev, push, pullRequest, checkout, run } = await hosted({ 'src/a.js': '' });
    const { upstream, theme, next } = themed(dev);
    push('main', {});
    theme.git('checkout', '-q', next);
    const event = pullRequest({}, { name });
    const [workspace, offline] = [checkout(event), checkout(event)];
    for (const each of [workspace, offline]) {
      each.git('init', '-q', 'theme');
      each.git('-C', 'theme', 'remote', 'add', 'origin', `file://${upstream.dir}`);
      each.git('-C', 'theme', 'fetch', '-q', '--depth=1', 'origin', each.git('rev-parse', 'HEAD:theme'));
      each.git('-C', 'theme', 'checkout', '-q', 'FETCH_HEAD');
    }
    expect((await run(event, {}, { workspace })).status).toBe(0);
    expect(github.comments[0].body).toMatch(/Old[\s\S]*New/);

    upstream.write({ '.git': null });
    const { status, log } = await run(event, {}, { workspace: offline });
    expect([status, log]).toEqual([1, expect.stringContaining('submodule theme lacks commit')]);
  },
);

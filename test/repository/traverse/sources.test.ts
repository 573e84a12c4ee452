import { expect, it } from 'vitest';
import { folder, kss, repo, textOf } from '../../support/project.js';

const SNAPSHOTS = [{}, { staged: true }, { rev: 'HEAD' }];

async function expectEverywhere(project, sources, expected) {
  for (const snapshot of SNAPSHOTS)
    expect(textOf(await project.generate({ sources, ...snapshot }))).toBe(expected);
}

it('reads a theme in node_modules from disk, by its own ignore rules and .docignore', async () => {
  const project = repo({
    '.gitignore': 'node_modules/\ndist/\n',
    '.docignore': 'node_modules\n*.min.js\n',
    'node_modules/theme/.gitignore': 'scratch.js',
    'node_modules/theme/dist/a.js': '//@@ base\n//@@ +import ../part.js',
    'node_modules/theme/part.js': '//@@ part',
    'node_modules/theme/a.min.js': '//@@ minified',
    'node_modules/theme/scratch.js': '//@@ scratch',
    'node_modules/theme/node_modules/dep/a.js': '//@@ dependency',
    'own.js': '//@@ own',
  });
  await expectEverywhere(project, ['node_modules/theme', '.'], 'base\n\npart\n\nown');
});

it('does not link to files that the repository lacks', async () => {
  const project = repo({ '.gitignore': 'node_modules', 'node_modules/t/a.css': kss('T', 'Styleguide t') });
  expect(textOf(await project.generate({ sources: ['node_modules/t'] }), 'styleguide/t.md')).toContain(
    'defined in `node_modules/t/a.css`<',
  );
});

it.each(['vendor', 'vendor/*', 'vendor/**', '*.js\nvendor/'])(
  'walks a named source that %j ignores',
  async (rule) => {
    await expectEverywhere(repo({ '.gitignore': rule, 'vendor/a.js': '//@@ a' }), ['vendor'], 'a');
  },
);

it('walks a source that only a personal rule ignores', async () => {
  const project = repo().write({ '.git/info/exclude': 'local/', 'local/a.js': '//@@ a' });
  await expectEverywhere(project, ['local'], 'a');
});

it('applies outer rules inside a named source, to tracked files too', async () => {
  const project = repo({
    'src/a.js': '//@@ a',
    'src/a.gen.js': '//@@ generated',
    'src/b.test.js': '//@@ test',
  });
  project.commit({ '.gitignore': '*.gen.js', '.docignore': 'src/\n*.test.js' });
  await expectEverywhere(project, ['src'], 'a');
});

it('walks a symlink or a folder outside the repository when it is named', async () => {
  const outside = folder({ 'a.js': '//@@ outside', '.docignore': '/b.js', 'b.js': '//@@ hidden' });
  const project = repo({ theme: { link: outside.dir } });
  await expectEverywhere(project, ['theme'], 'outside');
  await expectEverywhere(project, [outside.dir], 'outside');
  await expectEverywhere(project, ['.'], undefined);
});

it('reads a workspace package that is linked into node_modules from the snapshot, once', async () => {
  const project = repo({
    '.gitignore': 'node_modules',
    'packages/t/a.js': '//@@ committed',
    'node_modules/t': { link: '../packages/t' },
  });
  project.write({ 'packages/t/a.js': '//@@ unstaged' });
  expect(textOf(await project.generate({ sources: ['node_modules/t', '.'], staged: true }))).toBe(
    'committed',
  );
});

it('walks a submodule only when it is named, and refuses one that is not checked out', async () => {
  const project = repo({ 'a.js': '//@@ own' });
  project.git(
    '-c',
    'protocol.file.allow=always',
    'submodule',
    'add',
    '-q',
    repo({ 'b.js': '//@@ module' }).dir,
    'base',
  );
  project.commit();
  await expectEverywhere(project, ['.'], 'own');
  await expectEverywhere(project, ['base', '.'], 'module\n\nown');
  project.git('submodule', 'deinit', '-f', 'base');
  await expect(project.generate({ sources: ['base'] })).rejects.toThrow('git submodule update --init');
});

it('refuses a source that is missing, not yet added, or inside .git', async () => {
  const project = repo().write({ 'new/a.js': '//@@ a', hidden: { link: '.git' } });
  await expect(project.generate({ sources: ['gone'] })).rejects.toThrow('the source gone does not exist');
  await expect(project.generate({ sources: ['new'], staged: true })).rejects.toThrow(
    'on disk but not in the index',
  );
  await expect(project.generate({ sources: ['hidden'] })).rejects.toThrow('lies in a .git folder');
});

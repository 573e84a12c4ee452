import { expect, it } from 'vitest';
import { diverge, staleCommits, team, unmerged } from '../../support/hooks.js';
import { lines } from '../../support/project.js';

const README = lines('Top', '<!-- docstrata:begin -->', '<!-- docstrata:end -->', 'Bottom');

/** Each side adds a section, which changes the region, and edits the text right beside it. */
function withRegion(theirs, ours, readme = README) {
  const project = team({
    'a.js': '//@@ # Shop\n',
    'README.md': readme,
    'docstrata.config.json': { regions: [{ file: 'README.md', page: 'features.md' }] },
  });
  project.run('init');
  project.commit();
  const text = project.read('README.md');
  return diverge(
    project,
    { 'b.js': '//@@ Theirs\n', 'README.md': text.replace(...theirs) },
    { 'c.js': '//@@ Ours\n', 'README.md': text.replace(...ours) },
  );
}

it.each([
  ['merge topic', README],
  ['rebase main topic', `\uFEFF${README.replaceAll('\n', '\r\n')}`],
])('git %s merges the text around a region, and builds the region', async (command, readme) => {
  const project = withRegion(['Top', 'Their top'], ['Bottom', 'Our bottom'], readme);
  expect(project.tryGit(...command.split(' '))).toMatchObject({ status: 0 });
  const end = readme.includes('\r') ? '\r\n' : '\n';
  expect(project.read('README.md')).toBe(
    readme
      .replace('Top', 'Their top')
      .replace('Bottom', 'Our bottom')
      .replace(
        '<!-- docstrata:end',
        `${['', '# Shop', 'Theirs', 'Ours', ''].join(end + end).slice(end.length)}$&`,
      ),
  );
  expect(await staleCommits(project, 'HEAD')).toEqual([]);
  expect(project.git('status', '--porcelain')).toBe('');
});

it('leaves a conflict beside a region to the user, with the region already right', () => {
  const project = withRegion(['Top', 'Their top'], ['Top', 'Our top']);
  project.tryGit('merge', 'topic');
  expect(unmerged(project)).toEqual(['README.md']);
  expect(project.read('README.md')).toMatch(
    /^<{7} \S+\nOur top\n={7}\nTheir top\n>{7} \S+\n<!-- docstrata:begin -->\n\n# Shop\n\nTheirs\n\nOurs\n\n<!--/,
  );
  expect(project.run('hook').status).toBe(1);
  expect(unmerged(project)).toEqual(['README.md']);
});

it.each([
  ['merge topic', 'docstrata.config.json'],
  ['rebase main topic', 'docstrata.config.json'],
  ['merge topic', 'package.json'],
])('git %s leaves a region out of a conflict in %s', async (command, file) => {
  const settings = (order) => {
    const own = { regions: [{ file: 'README.md', page: 'features.md' }], dialects: order };
    return { [file]: file === 'package.json' ? { docstrata: own } : own };
  };
  const project = team({
    'a.js': '//@@ # Shop\n',
    'README.md': README,
    'docstrata.config.json': null,
    ...settings(['featuredoc', 'kss']),
  });
  project.run('init');
  project.commit();
  diverge(
    project,
    { 'b.js': '//@@ Theirs\n', ...settings(['featuredoc']) },
    { 'c.js': '//@@ Ours\n', ...settings(['kss', 'featuredoc']) },
  );
  const { stderr } = project.tryGit(...command.split(' '));
  expect(unmerged(project)).toEqual([file]);
  expect(stderr.includes('runs no hook')).toBe(command.startsWith('rebase'));
  project.write(settings(['featuredoc'])).git('add', file);
  expect(project.tryGit('commit', '--no-edit').stderr).not.toContain('warning');
  expect(project.read('README.md')).toContain('# Shop\n\nTheirs\n\nOurs\n');
  expect(await staleCommits(project, 'HEAD^!')).toEqual([]);
});

it.each([
  ['among the pages', 'docs/styleguide/notes.md', 'Old\n'],
  ['with markers that no settings name', 'docs/styleguide/notes.md', README.replace('-->\n', '-->\nOld\n')],
])('never picks a side in a hand-written file %s', (_, path, text) => {
  const project = diverge(
    team({ [path]: text }),
    { [path]: text.replace('Old', 'Theirs') },
    { [path]: text.replace('Old', 'Ours') },
  );
  project.tryGit('merge', 'topic');
  expect(unmerged(project)).toEqual([path]);
  expect(project.read(path)).toMatch(/Ours\n={7}\nTheirs/);
});

it('never picks a side when one of them has made a page its own', () => {
  const project = diverge(
    team({ 'a.js': '//@@ Text\n' }),
    { 'a.js': null, 'docs/features.md': 'By hand\n' },
    { 'b.js': '//@@ More\n' },
  );
  project.tryGit('merge', 'topic');
  expect(project.run('hook').status).toBe(1);
  expect(unmerged(project)).toEqual(['docs/features.md']);
});

import { expect, it } from 'vitest';
import { wrappedGit } from '../support/hooks.js';
import { BROKEN, EDITS, MONOREPO, note, PAGES } from '../support/monorepo.js';
import { CLI, kss, lines, repo, template } from '../support/project.js';

const built = template(() => {
  const project = repo(MONOREPO);
  project.run('build', '--all');
  project.commit();
  return project;
});
const foldersIn = ({ stdout }) => stdout.match(/^[^:\n]+/gm);
const reviewOf = (project, ...args) =>
  JSON.parse(project.run('diff', '--all', '--format', 'json', ...args).stdout).projects;

it('leaves out packages, and the folders that ignore files hide', () => {
  const project = repo({
    ...MONOREPO,
    '.gitignore': 'build/\n',
    '.docignore': lines('fixtures/', 'sample/**', '*.json'),
    'libs/mail/fixtures/a/docstrata.config.json': 'broken',
    'sample/docstrata.config.json': 'broken',
    'build/docstrata.config.json': 'broken',
    'node_modules/x/docstrata.config.json': 'broken',
  });
  project.git('add', '-f', 'build');
  expect(foldersIn(project.run('build', '--all'))).toEqual(['apps/shop', 'libs/mail']);
  expect(project.run('-C', 'libs', 'check', '--all').output).toBe('mail: 1 section on 1 page: up to date.\n');
  expect(project.run('-C', 'apps/shop/src', 'check', '--all')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no project found'),
  });
});

it('finds the projects in the snapshot that it builds', () => {
  const project = built().write({
    'new/package.json': '\ufeff{"docstrata": {}}\r\n',
    'new/a.ts': note('A', 'a'),
  });
  expect(project.run('check', '--all').stderr).toContain('1 stale page: new/docs/features.md');
  expect(foldersIn(project.run('check', '--all', '--rev', 'HEAD'))).toEqual(['apps/shop', 'libs/mail']);
});

it('gives nested projects the pages that they get alone, and reports a shared problem once', () => {
  const project = repo({ ...MONOREPO, 'docstrata.config.json': {} });
  expect(foldersIn(project.run('build', '--all'))).toEqual(['.', 'apps/shop', 'libs/mail']);
  for (const folder of ['.', 'apps/shop']) expect(project.run('-C', folder, 'check').status).toBe(0);
  project.write({ 'libs/mail/a.css': BROKEN });
  expect(project.run('build', '--all').stderr.match(/^libs\/mail\/a.css:4: error/gm)).toHaveLength(1);
});

it('reports the problems of all projects together, and writes nothing', () => {
  const project = built().write({ ...EDITS, 'apps/shop/a.css': BROKEN });
  expect(project.run('build', '--all').status).toBe(1);
  project.write({
    'a/docstrata.config.json': '{\n"uot": "x"}',
    'b/package.json': { docstrata: { sources: ['gone'] } },
  });
  for (const command of ['build', 'check', 'diff']) {
    const { status, stderr } = project.run(command, '--all');
    expect([status, stderr.match(/^\S+(?=: error)/gm)]).toEqual([
      2,
      ['a/docstrata.config.json:2', 'b/package.json:1', 'apps/shop/a.css:4'],
    ]);
  }
  expect(project.run('check', '--all').stderr).toContain(`1 stale page: ${PAGES[1]}`);
  expect(project.read(PAGES[1])).toContain('Three tries');
});

it('fills the regions that two projects have in one file', () => {
  const region = (name) => lines(`<!-- docstrata:begin ${name} -->`, `<!-- docstrata:end ${name} -->`);
  const settings = (name) => ({ regions: [{ file: '../../README.md', page: 'features.md', name }] });
  const project = repo({
    ...MONOREPO,
    'README.md': `${region('shop')}\n${region('mail')}`,
    'apps/shop/docstrata.config.json': settings('shop'),
    'libs/mail/package.json': { docstrata: settings('mail') },
  });
  expect(project.run('build', '--all').status).toBe(0);
  expect(project.read('README.md')).toMatch(/At most five.*Three tries/s);
  expect(project.run('check', '--all').status).toBe(0);
});

it('refuses two projects that write the same page', () => {
  const settings = { out: '../../docs' };
  const project = repo({
    ...MONOREPO,
    'apps/shop/docstrata.config.json': settings,
    'libs/mail/docstrata.config.json': settings,
  });
  expect(project.run('build', '--all').stderr).toContain(
    'docs/features.md:1: error: the projects apps/shop and libs/mail both',
  );
  expect(project.has('docs')).toBe(false);
});

it.each([
  [['build', 'src'], 'a source'],
  [['build', '--watch'], '--watch'],
  [['check', '--out', 'x'], '--out'],
  [['diff', '--sources', 'x'], '--sources'],
])('refuses --all with %j', (args, name) => {
  expect(built().run(...args, '--all')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`--all cannot go with ${name},`),
  });
});

it('prints the model of each project', () => {
  expect(JSON.parse(built().run('build', '--all', '--json').stdout)).toMatchObject({
    version: 1,
    projects: ['apps/shop', 'libs/mail'].map((folder) => ({ folder, pages: [{ path: 'features.md' }] })),
  });
});

it('takes a plugin from the folder where the user stands', () => {
  const project = built().write({ 'plugin.mjs': 'export default {};' });
  expect(project.run('check', '--all', '--plugin', 'plugin.mjs').status).toBe(0);
});

it('keeps a project without settings at the top, once flags or pages show that it is one', () => {
  const project = built();
  expect(project.run('build').status).toBe(2);
  expect(project.has('docs')).toBe(false);
  expect(project.run('diff').stderr).toContain('add --all');
  expect(project.run('build', '.').status).toBe(0);
  expect(project.run('check').status).toBe(0);
  expect(project.write(EDITS).run('build').stdout).toContain('updated docs/features.md');
  project.commit();
  expect(project.write({ docs: null }).run('build').stdout).toContain('created docs/features.md');
});

it('reviews a project that is added, removed or moved', () => {
  const project = built();
  project.git('mv', 'apps/shop', 'apps/store');
  project.commit({
    'apps/store/src/orders.ts': EDITS['apps/shop/src/orders.ts'],
    'libs/mail': null,
    'libs/log/docstrata.config.json': {},
    'libs/log/a.ts': note('Levels', 'Two.'),
  });
  expect(reviewOf(project, 'HEAD~1')).toMatchObject([
    {
      folder: 'apps/store',
      status: 'moved',
      from: 'apps/shop',
      changes: [{ kind: 'changed', path: 'src/orders.ts' }],
    },
    { folder: 'libs/log', status: 'added', changes: [{ kind: 'added' }] },
    { folder: 'libs/mail', status: 'removed', changes: [{ kind: 'removed' }] },
  ]);
});

it('shows marked values and style changes under their own project, with paths from where the user stands', () => {
  const button = (color) =>
    `${kss('Button', '', 'Markup: <b class="b">x</b>', 'Styleguide ui.b')}.b { color: ${color}; }\n`;
  const project = repo({
    'a/docstrata.config.json': { dialects: ['kss-node'] },
    'a/a.css': button('red'),
    'a/limits.js': 'export const MOST = 5;\n',
    'a/README.md': 'At most 5<!-- {@value ./limits.js#MOST} -->.\n',
    'b/docstrata.config.json': { dialects: ['kss-node'] },
    'b/b.css': button('red'),
  });
  project.write({ 'a/a.css': button('blue'), 'a/limits.js': 'export const MOST = 6;\n' });
  const { stdout } = project.run('diff', '--all');
  expect(stdout).toMatch(/^a\/README.md:1 .* a\/limits.js:1.*blue +a\/a.css:8/ms);
  expect(stdout).toContain('1 of 2 projects to review.');
});

it('uses the present settings when neither commit has any', () => {
  const project = repo({ 'app/.notes/a.ts': note('A', 'Old.') });
  project.commit({ 'app/.notes/a.ts': note('A', 'New.') });
  project.write({ 'app/package.json': { docstrata: { sources: ['.notes', 'later'] } } });
  for (const args of [
    ['-C', 'app', 'diff'],
    ['diff', '--all'],
  ]) {
    expect(project.run(...args, 'HEAD~1', 'HEAD')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('[-Old'),
      stderr: expect.stringContaining('those in the working tree are used'),
    });
  }
  project.commit({ 'app/later/b.ts': '' });
  expect(project.run('-C', 'app', 'diff', 'HEAD~1', 'HEAD').stderr).toBe('');
});

it('lists and searches the repository as often for six projects as for two', () => {
  const [few, many] = [2, 6].map((number) => {
    const project = repo();
    for (let index = 0; index < number; index++)
      project.write({ [`p${index}/docstrata.config.json`]: {}, [`p${index}/a.ts`]: note('A', 'a') });
    project.commit();
    const { tools, PATH } = wrappedGit('echo "$@" >> "$tools/calls"');
    for (const command of ['check', 'build', 'diff'])
      project.spawn('node', [CLI, command, '--all'], { env: { PATH } });
    return tools.read('calls').match(/\b(?:grep|ls-files|ls-tree|diff-index)\b/g).length;
  });
  expect(many).toBe(few);
});

import { chmodSync, readFileSync, statSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { diverge, hooked, team } from '../support/hooks.js';
import { folder, lines, repo } from '../support/project.js';
import { PATIENCE, watching } from '../support/watching.js';
import { hosted } from '../support/workflow.js';

const code = (most) => ({ 'limits.py': `MAX = ${most}\n` });
const page = (most, up = '.') => `At most ${most}<!-- {@value ${up}/limits.py#MAX} --> items.\n`;
const CURRENT = { ...code(50), 'README.md': page(50) };
const committed = (project, path = 'README.md') => `${project.git('show', `HEAD:${path}`)}\n`;

describe('which pages count', () => {
  const OURS = ['.github/CONTRIBUTING.md', 'guide/LIMITS.MD', 'src/notes.md', 'docs/limits.md'];
  const OTHERS = [
    'ignored/a.md',
    'hidden/a.md',
    'node_modules/a.md',
    'nested/a.md',
    'package/a.md',
    'guide/a.txt',
  ];

  it.each([[{}], [{ sources: ['src'] }], [{ sources: ['src'], dialects: ['ssg-docgen'] }]])(
    'under %j',
    (settings) => {
      const project = repo({
        ...code(50),
        ...Object.fromEntries([...OURS, ...OTHERS].map((path) => [path, page(50, '..')])),
        'guide/b.mdx': 'Limits\n\nAt most 50{/* {@value ../limits.py#MAX} */} items.\n',
        'guide/package.json': { devDependencies: { docstrata: '1' } },
        '.gitignore': 'ignored/\n',
        '.docignore': 'hidden/\n',
        'nested/docstrata.config.json': {},
        'package/package.json': { docstrata: {} },
        'docstrata.config.json': settings,
      });
      // The second round starts from the cache.
      for (const most of [60, 70]) {
        project.commit(code(most));
        expect(project.run('check', '--rev', 'HEAD').stderr).toContain('5 stale pages');
        expect(project.run('build').status).toBe(0);
        expect(
          [...OURS, ...OTHERS, 'guide/b.mdx'].filter((path) => project.read(path).includes(`${most}`)),
        ).toEqual([...OURS, 'guide/b.mdx']);
      }
      project.run('-C', 'nested', 'build');
      expect(project.read('nested/a.md')).toBe(page(70, '..'));
    },
  );

  it('needs no Git', () => {
    const project = folder({ ...CURRENT, ...code(60) });
    expect(project.run('build').stderr).toContain('corrected from "50" to "60"');
    expect(project.read('README.md')).toBe(page(60));
  });

  it('finds the first marker of a page that the cache knew without any', () => {
    const project = hooked({ ...code(50), 'README.md': 'Write `{@value}`.\n', 'a.js': '//@@ Text\n' });
    project.commit({ 'other.txt': 'text' });
    project.commit({ 'README.md': page(5) });
    expect(committed(project)).toBe(page(50));
  });
});

describe('the bytes around a value', () => {
  const text = (most) => `Café  \n\n\t\nÉté: ${page(most)}\nThe end`;
  const utf16 = (each) => Buffer.from(`\uFEFF${each.replaceAll('\n', '\r\n')}`, 'utf16le');
  const mixed = (each) =>
    each.split('\n').reduce((all, line, index) => all + ['\r\n', '\n', '\r\r\n'][index % 3] + line);

  it.each([
    ['CRLF and a byte-order mark', (each) => Buffer.from(`\uFEFF${each.replaceAll('\n', '\r\n')}`)],
    ['CR', (each) => Buffer.from(each.replaceAll('\n', '\r'))],
    ['mixed line ends', (each) => Buffer.from(mixed(each))],
    ['Windows-1252', (each) => Buffer.from(each, 'latin1')],
    ['two encodings', (each) => Buffer.concat([Buffer.from('Été\n\n'), Buffer.from(each, 'latin1')])],
    ['UTF-16', utf16],
    ['big-endian UTF-16', (each) => utf16(each).swap16()],
  ])('stay with %s, as does the mode', (_, save) => {
    const project = hooked().write({ ...code(50), 'README.md': save(text(50)) });
    chmodSync(project.path('README.md'), 0o755);
    project.commit();
    project.commit(code(600));
    expect(readFileSync(project.path('README.md'))).toEqual(save(text(600)));
    expect(statSync(project.path('README.md')).mode & 0o777).toBe(0o755);
    expect(project.git('status', '--porcelain')).toBe('');
  });

  it('keep their line ends when a snippet grows', () => {
    const fenced = (body) => `A\n\n<!-- {@snippet ./a.txt} -->\n\n\`\`\`\r\n${body}\`\`\`\n\nB\r\nC\n`;
    const project = repo({ 'a.txt': 'one\n', 'README.md': fenced('one\r\n') });
    project.write({ 'a.txt': 'one\ntwo\n' }).run('build');
    expect(project.read('README.md')).toBe(fenced('one\r\ntwo\r\n'));
  });

  it('are not given a letter that their encoding may lack', () => {
    const project = repo({ ...code('"Łódź"'), 'README.md': Buffer.from(`Café ${page('x')}`, 'latin1') });
    expect(project.run('build')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('README.md:1: error: this value cannot be written'),
    });
  });
});

it.each([
  ['is gone', 'OTHER = 1'],
  ['is a call', 'MAX = load("hunter2")'],
  ['reads the environment', 'import os\nMAX = os.environ.get("MAX", "hunter2")'],
  ['is too long', `MAX = "${'hunter2'.repeat(300)}"`],
])('writes no page, and quotes no code, when a value %s', (_, source) => {
  const project = repo({ 'limits.py': source, 'README.md': page(50), 'a.js': '//@@ Text\n' });
  const { status, output } = project.run('build');
  expect([status, project.read('README.md'), project.has('docs')]).toEqual([1, page(50), false]);
  expect(output).toContain('README.md:1: error: {@value ./limits.py#MAX}');
  expect(output).not.toMatch(/hunter2|is shown/);
});

describe('the hook', () => {
  it.each([[['-a']], [['limits.py']]])('commits the value under git commit %j', (args) => {
    const project = hooked(CURRENT).write(code(60));
    project.git('commit', '-m', 'Raise', ...args);
    expect([committed(project), project.git('status', '--porcelain')]).toEqual([page(60), '']);
  });

  it('keeps staged and unstaged edits of the page out of git commit FILE', () => {
    const project = hooked(CURRENT);
    project.write({ 'README.md': `${page(50)}Staged.\n` }).git('add', '-A');
    project.write({ ...code(60), 'README.md': `${page(50)}Staged.\nUnstaged.\n` });
    project.git('commit', '-m', 'Raise', 'limits.py');
    expect(committed(project)).toBe(page(60));
    expect(project.git('show', ':README.md')).toBe(`${page(60)}Staged.`);
    expect(project.read('README.md')).toBe(`${page(60)}Staged.\nUnstaged.\n`);
  });

  it('sees a change in an imported file after commits that it skipped', () => {
    const project = hooked({
      ...CURRENT,
      'limits.py': 'from base import ROWS\nMAX = ROWS * 2\n',
      'base.py': 'ROWS = 25\n',
    });
    project.commit({ 'other.txt': 'text' });
    project.commit({ 'base.py': 'ROWS = 30\n' });
    expect(committed(project)).toBe(page(60));
  });

  it('takes over the pages of a nested project that loses its settings', () => {
    const project = hooked({ ...code(60), 'app/a.md': page(50, '..'), 'app/docstrata.config.json': {} });
    project.commit({ 'other.txt': 'text' });
    project.commit({ 'app/docstrata.config.json': null });
    expect(committed(project, 'app/a.md')).toBe(page(60, '..'));
  });

  it('names the commits that a rebase has left stale', () => {
    const project = diverge(team(code(50)), [{ 'README.md': page(50) }, { 'other.txt': 'text' }], code(60));
    project.git('checkout', '-q', 'topic');
    expect(project.tryGit('rebase', 'main').stderr).toMatch(/the pages are stale in commits \w+ and \w+/);
  });

  it('leaves the value alone on a branch that keeps no pages', () => {
    const project = hooked({ ...CURRENT, 'docstrata.config.json': { branches: ['main'] } });
    project.git('checkout', '-qb', 'topic');
    project.commit(code(60));
    expect([committed(project), project.run('check').status]).toEqual([page(50), 0]);
  });
});

describe('a wrong value', () => {
  it('is told once as a hand edit by the hook, which restores it', () => {
    const project = hooked(CURRENT).write({ 'README.md': `${page(40)}More.\n` });
    const { stderr } = project.tryGit('commit', '-am', 'Edit');
    expect(stderr.match(/edited by hand to "40", but limits.py:1 decides it/g)).toHaveLength(1);
    expect(committed(project)).toBe(`${page(50)}More.\n`);
  });

  it('is a hand edit when it is committed, or was right in an earlier commit', () => {
    const project = repo({ ...CURRENT, ...code(40) });
    project.run('build');
    project.commit(code(50));
    project.run('build');
    project.commit();
    project.commit({ 'README.md': page(40) });
    expect(project.run('check', '--rev', 'HEAD').stderr).toContain('edited by hand to "40"');
  });

  it('is no hand edit when the code goes back, committed or not', () => {
    const project = repo(CURRENT);
    for (const most of [60, 50, 60]) expect(project.write(code(most)).run('build').stderr).toBe('');
    project.commit();
    project.commit(code(50));
    expect(project.run('build').stderr).toBe('');
  });

  it('is named when its marker is new, which is no error under strict', () => {
    const project = repo({ ...code(50), 'README.md': 'At most 5 items.\n' }).write({ 'README.md': page(5) });
    expect(project.run('check').stderr).toContain('this value says "5", but limits.py:1 gives "50".');
    expect(project.run('build', '--strict')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('corrected from "5" to "50", as limits.py:1 decides.'),
    });
  });

  it('is kept in a copy when it is a snippet', () => {
    const fenced = (body) => lines('<!-- {@snippet ./a.txt} -->', '', '```', body, '```');
    const project = repo({ 'a.txt': 'one\n', 'README.md': fenced('one') }).write({
      'README.md': fenced('mine'),
    });
    const [, copy] = /edited by hand.* kept in (.*)\.$/m.exec(project.run('build').stderr);
    expect([project.read(copy), project.read('README.md')]).toEqual([fenced('mine'), fenced('one')]);
  });
});

describe('a page with another role', () => {
  it('settles in one run as an imported file, a homepage and the holder of a region', () => {
    const project = repo({
      ...code(60),
      'a.js': '//@@ # Cart\n//@@ +import ./intro.md\n',
      'intro.md': `${page(50)}\n<!-- {@snippet ./limits.py} -->\n\n\`\`\`py\nMAX = 50\n\`\`\`\n`,
      'README.md': `${page(50)}\n<!-- docstrata:begin -->\n<!-- docstrata:end -->\n`,
      'docstrata.config.json': {
        regions: [{ file: 'README.md', page: 'features.md' }],
        site: { homepage: 'README.md' },
        computeValues: true,
      },
    });
    project.write({ 'intro.md': `<!-- ##@@ FeatureDoc @@## -->\n\n${project.read('intro.md')}` });
    expect(project.run('build').status).toBe(0);
    expect(project.read('docs/features.md')).toMatch(/At most 60.*MAX = 60/s);
    expect(project.read('README.md').match(/At most \d+/g)).toEqual(['At most 60', 'At most 60']);
    expect(project.run('check').status).toBe(0);
  });

  it('keeps the tags that its notes have in ordinary comments', () => {
    const notes = lines(
      '<!-- ##@@ FeatureDoc @@## -->',
      '',
      '<!-- {@value ./limits.py#MAX} -->',
      '',
      'Text <!-- was {@value ./limits.py#MAX} --> and limit<!-- {@value ./limits.py#MAX} -->',
      '',
      '<!-- see {@value ./limits.py#MAX} -->',
      '',
      '```',
      'code',
      '```',
    );
    const project = repo({ ...code(50), 'notes.md': notes });
    expect(project.run('build', '--strict')).toMatchObject({ status: 0, stderr: '' });
    expect(project.read('docs/features.md')).toContain('Text <!-- was ');
    expect(project.read('notes.md')).toBe(notes);
  });
});

it('follows the code, and a page in a dot folder, under --watch', async () => {
  const path = '.github/a.md';
  const project = repo({ ...code(50), [path]: page(50, '..') });
  const { until } = watching(project, 'build', '--watch');
  await until(/watching for changes/);
  project.write(code(60));
  await until(/updated \.github\/a\.md/);
  await expect
    .poll(
      () =>
        project.read(path).includes('Edited') && project.read(path).includes('60')
          ? project.read(path)
          : void project.write({ [path]: `${page(1, '..')}Edited.\n` }),
      { ...PATIENCE, interval: 1500 },
    )
    .toBe(`${page(60, '..')}Edited.\n`);
});

describe('the Action', () => {
  it('fails the check, and then commits the value', async () => {
    const { bare, push, run } = await hosted(CURRENT);
    const event = push('main', code(60));
    const checked = await run(event, { mode: 'check' });
    expect(checked).toMatchObject({ status: 1, log: expect.stringContaining('1 stale page: README.md') });
    expect(checked.log).not.toContain('No documentation found');
    expect((await run(event, { mode: 'commit' })).status).toBe(0);
    expect(`${bare.git('show', 'main:README.md')}\n`).toBe(page(60));
  });

  it('proposes the value in a pull request that starts at the last current commit', async () => {
    const { github, bare, push, run } = await hosted(CURRENT);
    const current = bare.git('rev-parse', 'main');
    expect((await run(push('main', code(60)), { mode: 'pull-request' })).status).toBe(0);
    expect(`${bare.git('show', 'docstrata/main:README.md')}\n`).toBe(page(60));
    expect(github.pulls[0].body).toContain(`changed since ${current}`);
  });
});

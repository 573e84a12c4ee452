import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { hooked } from '../support/hooks.js';
import { lines, repo } from '../support/project.js';
import { hosted } from '../support/workflow.js';

const [BEGIN, END] = ['<!-- docstrata:begin -->', '<!-- docstrata:end -->'];
const readme = (inside = '', top = 'Top') => `${top}\n${BEGIN}\n${inside}${END}\nEnd\n`;
const FILES = {
  'docstrata.config.json': { regions: [{ file: 'README.md', page: 'features.md' }] },
  'README.md': readme(),
  'src/a.js': '//@@ First\n',
};

it('keeps every byte outside the markers', () => {
  const [head, tail] = [
    Buffer.from(`\xEF\xBB\xBFCaf\xE9  \n\`\`\`\n${BEGIN}\n\`\`\`\r\n${BEGIN}\r\n`, 'latin1'),
    Buffer.from(`${END}\rno final newline`),
  ];
  const project = repo({
    ...FILES,
    'README.md': Buffer.concat([head, tail]),
    'src/a.js': '//@@ [a](a.js)\n',
  });
  expect(project.run('check').status).toBe(1);
  project.run('build');
  expect(readFileSync(project.path('README.md'))).toEqual(
    Buffer.concat([head, Buffer.from('\r\n[a](src/a.js)\r\n\r\n'), tail]),
  );
  expect(project.run('check').status).toBe(0);
});

it('fills named regions with sections, and never reads them as input', () => {
  const regions = ['a', 'b'].map((name) => ({ file: 'README.md', page: 'features.md', section: name, name }));
  const markers = (name) => `<!-- docstrata:begin ${name} -->\n<!-- docstrata:end ${name} -->`;
  const project = repo({
    'docstrata.config.json': { regions },
    'README.md': lines('##@@ FeatureDoc @@##', '# Own', markers('b'), markers('a')),
    'z.js': lines('//@@ # A', '//@@ ## A1', '//@@ # B'),
  });
  project.run('build');
  expect(project.read('README.md').match(/^#+ .*/gm)).toEqual(['# Own', '# B', '# A', '## A1']);
  expect(project.run('build', '--stdout').stdout).toBe('# Own\n\n# A\n## A1\n# B\n');
});

it.each([[[]], [['src/a.js']]])('updates the index and the disk apart in git commit %j', (args) => {
  const project = hooked(FILES);
  project
    .write({ 'README.md': readme('\nFirst\n\n', 'Staged'), 'src/a.js': '//@@ Second\n' })
    .git('add', '-A');
  project.write({ 'README.md': readme('\nFirst\n\n', 'Unstaged') });
  expect(project.tryGit('commit', '-qm', 'Edit', ...args).output).toBe(
    'docstrata: updated docs/features.md and README.md.\n',
  );
  const versions = [
    project.tryGit('show', 'HEAD:README.md').stdout,
    project.tryGit('show', ':README.md').stdout,
    project.read('README.md'),
  ];
  expect(versions).toEqual(
    [args.length ? 'Top' : 'Staged', 'Staged', 'Unstaged'].map((top) => readme('\nSecond\n\n', top)),
  );
});

it('keeps a copy of a hand edit inside a region', () => {
  const project = hooked(FILES);
  project.commit({ 'x.txt': '' });
  project.write({ 'README.md': readme('\nMine\n\n'), 'x.txt': 'x' });
  const { stderr } = project.tryGit('commit', '-qam', 'Edit');
  expect(stderr).toContain('src/a.js:1');
  expect(project.read(/kept in (\S+)\./.exec(stderr)[1])).toContain('Mine');
  expect(project.git('status', '--porcelain')).toBe('');
});

it.each([
  [{ 'README.md': 'No markers' }, 1, 'Mark it with the lines'],
  [{ 'README.md': `\n${BEGIN}\nrest` }, 1, 'README.md:2: error: this region is never closed'],
  [{ 'README.md': readme() + readme() }, 1, 'stands twice'],
  [{ 'README.md': Buffer.from(`\uFEFF${readme()}`, 'utf16le') }, 1, 'Save it as UTF-8'],
  [{ 'src/a.js': `//@@ ${END}` }, 1, 'holds a region marker'],
  [
    { 'docstrata.config.json': { regions: [{ file: 'README.md', page: 'feature.md' }] } },
    1,
    'Did you mean features.md?',
  ],
  [{ 'docstrata.config.json': { regions: [{ file: 'GONE.md', page: 'features.md' }] } }, 1, 'no such file'],
  [
    { 'docstrata.config.json': { regions: [{ file: '../README.md', page: 'features.md' }] } },
    2,
    'outside the repository',
  ],
  [{ 'docstrata.config.json': { regions: [{ file: 'README.md' }] } }, 2, 'regions.page is missing'],
])('changes nothing for a region that cannot be filled (%#)', (files, status, message) => {
  const project = repo({ ...FILES, ...files });
  expect(project.run('build')).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(project.git('status', '--porcelain')).toBe('');
});

it('is committed by the Action', async () => {
  const { bare, push, run } = await hosted({});
  await run(push('main', FILES));
  expect(bare.tryGit('show', 'main:README.md').stdout).toBe(readme('\nFirst\n\n'));
});

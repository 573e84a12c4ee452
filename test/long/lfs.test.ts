import { expect, it } from 'vitest';
import { hooked } from '../support/hooks.js';
import { kss, problemsOf, repo } from '../support/project.js';

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d7a'.repeat(16)}\nsize 12345\n`;

it.each([{}, { staged: true }, { rev: 'HEAD' }])(
  'names LFS for each pointer that is missed in %j',
  async (choice) => {
    const project = repo({
      'docstrata.config.json': { dialects: ['featuredoc', 'kss-node'] },
      'a.js': '//@@ Size {@value size.json#size}\n//@@ +import notes.txt\n',
      'b.js': POINTER.replaceAll('\n', '\r\n'),
      'c.scss': kss('Button', '', 'Markup: button.html', 'Styleguide button'),
      'quoted.js': `// ${POINTER}`,
      '.docignore': 'vendor.js\nbutton.html\n',
      ...Object.fromEntries(
        ['size.json', 'notes.txt', 'button.html', 'vendor.js', 'data.csv'].map((name) => [name, POINTER]),
      ),
    });
    expect(
      problemsOf(await project.generate(choice)).map((text) => text.split(' is a Git LFS pointer')[0]),
    ).toEqual([
      'a.js:1: warning: {@value size.json#size} names a file that',
      'a.js:2: warning: +import notes.txt',
      'b.js:1: warning: this file',
      'c.scss:4: warning: the file button.html',
    ]);
  },
);

it('writes no page for a pointer, and explains it', async () => {
  const project = repo({ 'a.js': POINTER });
  expect((await project.generate()).markdown).toEqual({});
  expect(project.run('explain', 'a.js').stdout).toContain('Git LFS pointer');
});

it('warns in the hook about a new pointer, and again once the cache knows it', () => {
  const files = Array.from({ length: 50 }, (_, index) => [`${index}.js`, `//@@ Text ${index}\n`]);
  const project = hooked(Object.fromEntries(files));
  for (const change of [
    { 'b.js': POINTER },
    Object.fromEntries(files.map(([name]) => [name, '//@@ New\n'])),
    { '1.js': '' },
  ]) {
    project.write(change).git('add', '-A');
    expect(project.tryGit('commit', '-m', 'Change').output).toContain(
      'b.js:1: warning: this file is a Git LFS',
    );
  }
});

it('warns about a copied image, unless a commit keeps the copy in LFS too', () => {
  const project = repo({
    'docstrata.config.json': { target: 'mkdocs' },
    'a.js': '//@@ ![Logo](logo.png)\n',
    'logo.png': POINTER,
  });
  const warning = 'logo.png:1: warning: this image is a Git LFS pointer';
  expect(project.run('check', '--staged').stderr).toContain(warning);
  project.write({ '.gitattributes': 'docs/**/*.png filter=lfs\n' });
  expect(project.run('check', '--staged').stderr).not.toContain('LFS');
  expect(project.run('build').stderr).toContain(warning);
});

it('warns when the site would publish a pointer', () => {
  const project = repo({ 'a.js': '//@@ # Shop\n//@@ ![Logo](logo.png)\n', 'logo.png': POINTER });
  expect(project.run('site').stderr).toContain('logo.png:1: warning: this file is a Git LFS pointer');
});

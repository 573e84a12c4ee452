import { expect, it } from 'vitest';
import { committedPage } from '../support/hooks.js';
import { newRepo, repo } from '../support/project.js';

// The usual course. `test/long/init.test.ts` has existing hooks, monorepos and the workflow.

const DOC = { 'a.js': '//@@ Text\n' };

function initTwice(project, ...args) {
  expect(project.run(...args)).toMatchObject({ status: 0, stderr: '' });
  expect(project.run(...args).stdout).toContain('Already set up');
}

it('sets a repository up in one command, without an installed package', () => {
  const project = newRepo({ ...DOC, 'docs/guide.md': 'Mine', '.gitattributes': '*.png binary' });
  initTwice(project, 'init');
  project.commit();
  expect(committedPage(project)).toBe('Text');
  expect(JSON.parse(project.read('docstrata.config.json'))).toEqual({
    sources: ['.'],
    out: 'docs',
    computeValues: true,
    valuesInCode: true,
    dialects: ['featuredoc', 'kss'],
  });
  expect(project.git('check-attr', '-a', 'docs/features.md', 'docs/styleguide/a.md', 'docs/guide.md')).toBe(
    ['docs/features.md', 'docs/styleguide/a.md']
      .map((page) => `${page}: merge: docstrata\n${page}: linguist-generated: set`)
      .join('\n'),
  );
  expect(project.read('.gitattributes')).toMatch(/^\*.png binary\n/);
});

it('is undone by uninstall, which keeps the pages and the settings', () => {
  const project = repo(DOC);
  const settings = project.read('.git/config');
  project.run('init');
  project.commit();
  expect(project.run('uninstall').stdout).toMatch(/keep +the pages in docs.*\nkeep +the settings in/);
  project.commit({ 'a.js': '//@@ Changed\n' });
  expect([committedPage(project), project.read('.git/config')]).toEqual(['Text', settings]);
  expect(project.git('ls-files')).toBe('a.js\ndocs/features.md\ndocstrata.config.json');
});

it("runs none of the project's code with --dry-run", () => {
  const project = repo({
    '.gitignore': 'node_modules/\n',
    'a.scss':
      '/*\nButton\n\nMarkup: <b class="button">Buy</b>\n\nStyleguide button\n*/\n.button { color: red }\n',
    'node_modules/sass/index.js': "require('fs').writeFileSync(__dirname + '/ran', '');",
  }).withRealProcesses();
  expect(project.run('init', '--dry-run').stdout).toContain('a dry run starts neither');
  expect(project.has('node_modules/sass/ran')).toBe(false);
  project.run('init');
  expect(project.has('node_modules/sass/ran')).toBe(true);
});

it('changes nothing with --dry-run', () => {
  const project = repo(DOC);
  expect(project.run('init', '--action', 'a/b@v1', '--dry-run').stdout).toMatch(
    /create {2}docstrata.config.json[\s\S]*pre-commit[\s\S]*docstrata.yml/,
  );
  expect([
    project.git('status', '--porcelain'),
    project.has('.git/hooks/pre-commit'),
    project.read('.git/config').includes('docstrata'),
  ]).toEqual(['', false, false]);
});

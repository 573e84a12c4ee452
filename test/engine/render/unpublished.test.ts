import { expect, it } from 'vitest';
import { lines, newRepo } from '../../support/project.js';

function build(target, page, files = {}, out = 'docs') {
  return newRepo({
    'docstrata.config.json': { target, out, dialects: ['docwx'] },
    'src/a.js': lines(
      '',
      `//& @page("${page}")`,
      '//& @section(1)',
      '//& Text',
      '//& @endsection',
      '//& @endpage',
    ),
    ...files,
  }).run('build');
}

it.each([
  ['jekyll', '_internal/a', 'names such as _internal'],
  ['jekyll', 'vendor/ruby/a', 'paths that start with vendor/ruby/'],
  ['mkdocs', 'templates/a', 'the folder templates'],
  ['mkdocs', 'a/README', 'a README.md beside an index.md', { 'docs/a/index.md': '# A\n' }],
  ['vitepress', 'a/dist/b', 'folders named dist'],
  ['docusaurus', 'a/_b', 'names such as _b.md'],
])('warns that %s skips the page %s', (target, page, reason, files) => {
  const { status, output } = build(target, page, files);
  expect(output).toContain(
    `src/a.js:3: warning: ${target} will not publish the page ${page}.md, because it skips ${reason}.`,
  );
  expect(status).toBe(0);
});

it.each([
  ['github', '_internal/a'],
  ['jekyll', '_internal/a', { 'docs/_config.yml': 'include:\n  - _internal\n' }],
  ['mkdocs', 'templates/a', { 'mkdocs.yml': 'site_name: A\n' }, 'docs/api'],
])('says nothing where %s publishes %s', (target, page, files, out) => {
  expect(build(target, page, files, out)).toMatchObject({
    status: 0,
    output: expect.not.stringContaining('warning'),
  });
});

it('warns at the line of a list that Jekyll can show neither as Markdown nor as HTML', () => {
  const comment = ['Steps:', '', '3. Third[^a]', '', 'Text', '', '3. Third', '', '[^a]: Note'];
  const { output } = newRepo({
    'docstrata.config.json': { target: 'jekyll' },
    'a.js': lines(...comment.map((line) => `//@@ ${line}`)),
  }).run('build');
  expect(output.match(/.*warning: .{29}/g)).toEqual(['a.js:3: warning: jekyll cannot show this block']);
});

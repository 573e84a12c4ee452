import { expect, it } from 'vitest';
import { prefixed, read } from '../support/dialect.js';
import { committedPage, hooked } from '../support/hooks.js';
import { repo } from '../support/project.js';
import { hosted } from '../support/workflow.js';

const FILES = {
  'docstrata.config.json': { dialects: ['dss'] },
  'a.scss': `${prefixed('//', '@name Cup', '@ticket 7')}.cup {}`,
};
const plugin = (prefix) =>
  `await 0;\nexport default { tags: { ticket: ({ line }) => '${prefix}-' + line } };`;

it('parses tags, by file type too, finds other tags, and processes sections', async () => {
  const plugins = [
    {
      tags: {
        name: { default: ({ line }) => line.toUpperCase(), scss: (tag) => `${tag.default()}!` },
        ticket(tag) {
          tag.add('selector', tag.code);
          return { number: Number(tag.line) };
        },
      },
      detectTag: (line) => (line.startsWith('%') ? { name: 'owner', text: line.slice(1) } : undefined),
      process(section) {
        section.body += `From ${section.path}.`;
        section.data.reviewed = true;
      },
    },
  ];
  const { sections, text } = await read(
    'dss',
    { 'a.scss': `${prefixed('//', '@name Cup', '@ticket 7', '%Web')}.cup {}` },
    {},
    { plugins },
  );
  expect(sections).toMatchObject([
    { title: 'CUP!', data: { ticket: { number: 7 }, owner: 'Web', selector: '.cup {}' } },
  ]);
  for (const part of ['From a.scss.', '**number:** 7', '**Owner:** Web', '**Reviewed:** true'])
    expect(text).toContain(part);
});

it('runs a module given with --plugin, and notices when it changes', () => {
  const project = hooked({ ...FILES, 'p.mjs': plugin('OLD') }, { args: '--plugin p.mjs' });
  project.commit({ 'x.txt': '' });
  project.commit({ 'p.mjs': plugin('NEW') });
  expect(committedPage(project, 'docs/styleguide/a.md')).toContain('NEW-7');
});

it.each([
  [
    'module.exports = { tags: { ticket() { throw new Error("no") } } }',
    1,
    'a.scss:2: error: a plugin failed: no',
  ],
  ['module.exports = { tag: {} }', 2, 'Did you mean tags?'],
  ['syntax error', 2, 'the plugin p.cjs cannot be loaded'],
])('reports the plugin %j', (text, status, message) => {
  expect(repo({ ...FILES, 'p.cjs': text }).run('build', '--plugin', 'p.cjs')).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

it('never takes plugins from the settings', () => {
  expect(repo({ 'docstrata.config.json': { plugins: ['p.mjs'] } }).run('build').stderr).toContain(
    'unknown setting plugins',
  );
});

it("runs the base's plugin under pull_request_target, and refuses the head's", async () => {
  const { github, pullRequest, checkout, run } = await hosted({
    'docstrata.config.json': FILES['docstrata.config.json'],
    'p.mjs': plugin('BASE'),
  });
  const event = pullRequest({ ...FILES, 'p.mjs': plugin('HEAD') }, { name: 'pull_request_target' });
  await run(event, { plugins: 'p.mjs' });
  expect(github.comments[0].body).toContain('BASE-7');
  const workspace = checkout(event.payload.pull_request.head);
  expect(await run(event, { plugins: 'p.mjs' }, { workspace })).toMatchObject({
    status: 1,
    log: expect.stringContaining('only from a checkout of the base'),
  });
});

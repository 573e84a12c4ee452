import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const COMMENT = { mode: 'comment' };
const button = (border) =>
  `${kss('Buttons', '', 'Example:', '  <a class="button">Go</a>', '', 'Styleguide button')}\n.button { border: ${border}; }\n`;

it('comments on a style change alone, and corrects the comment when it is taken back', async () => {
  const { github, pullRequest, run } = await hosted({ 'a.css': button('1px solid') });
  const { outputs, summary } = await run(pullRequest({ 'a.css': button('9px dotted red') }), COMMENT);
  expect(outputs.changed).toBe('false');
  for (const report of [github.comments[0].body, summary]) {
    expect(report).toContain('<code>border: 1px solid</code> → <code>9px dotted red</code>');
    expect(report).toMatch(/\/blob\/\w{40}\/a\.css#L\d+/);
    expect(report).not.toContain('No documentation changes');
  }
  await run(pullRequest({ 'a.css': button('1px  solid') }), COMMENT);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('No documentation changes') }]);
});

it('posts a comment to say that Sass was not compared', async () => {
  const { github, pullRequest, run } = await hosted({
    'a.scss': button('1px solid'),
    'docstrata.config.json': { staleHints: false, site: { css: ['a.scss'] } },
  });
  const { summary } = await run(pullRequest({ 'a.scss': button('0') }), COMMENT);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('were not compared') }]);
  expect(summary).toContain('the input <code>compile: true</code>');
});

it("compares a fork's CSS under workflow_run, and does not advise the input that is refused there", async () => {
  const { github, pullRequest, workflowRun, run } = await hosted({
    'a.css': button('1px solid'),
    'b.scss': 'b { top: 0; }',
    'docstrata.config.json': { site: { css: ['a.css', 'b.scss'] } },
  });
  const opened = pullRequest({ 'a.css': button('0'), 'b.scss': 'b { top: 1px; }' }, { from: 'fork/shop' });
  await run(workflowRun(opened), COMMENT);
  const [{ body }] = github.comments;
  expect(body).toContain('Styles change in 1 component');
  expect(body).toContain('were not compared');
  expect(body).not.toContain('compile: true');
});

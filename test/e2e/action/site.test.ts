import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const FILES = {
  'docstrata.config.json': { site: { css: ['built.css'] } },
  'a.css': kss('A', 'Styleguide a'),
};

it('builds the site with what earlier steps compiled, and links to the commit', async () => {
  const { bare, github, push, checkout, run } = await hosted({});
  const event = push('main', FILES);
  const workspace = checkout(event).write({ 'built.css': 'a { top: 0 }' });
  expect((await run(event, { mode: 'none', site: 'public' }, { workspace })).status).toBe(0);
  expect(workspace.read('public/files/built.css')).toBe('a { top: 0 }');
  expect(workspace.read('public/styleguide/a.html')).toContain(`/acme/shop/blob/${event.sha}/a.css#L1`);
  expect(bare.git('rev-parse', 'main')).toBe(event.sha);
  expect(github.requests).toEqual([]);
});

it('commits the pages but not the site', async () => {
  const { bare, push, run } = await hosted({ 'built.css': '' });
  const { status, workspace } = await run(push('main', FILES), { site: '_site' });
  expect([status, workspace.has('_site/index.html')]).toEqual([0, true]);
  expect(bare.git('show', '--format=', '--name-only', 'main')).toBe(
    'docs/styleguide/README.md\ndocs/styleguide/a.md',
  );
});

it('fails with an annotation when the site cannot be built', async () => {
  const { push, run } = await hosted({});
  expect(await run(push('main', FILES), { mode: 'none', site: '_site' })).toMatchObject({
    status: 1,
    log: expect.stringMatching(/::error .*file=docstrata\.config\.json.*the site needs built\.css/),
  });
});

it("does not build a fork's checkout under pull_request_target, where its sass package would run", async () => {
  const { pullRequest, checkout, run } = await hosted({ 'built.css': '' });
  const event = pullRequest(FILES, { name: 'pull_request_target', from: 'other/shop' });
  const workspace = checkout(event.payload.pull_request.head);
  expect(await run(event, { site: '_site' }, { workspace })).toMatchObject({
    status: 1,
    log: expect.stringContaining('only from a checkout of the base'),
  });
  expect(workspace.has('_site')).toBe(false);
});

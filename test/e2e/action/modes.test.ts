import { expect, it } from 'vitest';
import { hosted } from '../../support/workflow.js';

// The usual course of each mode. `test/long/action` has the situations around them.

const ORDERS = { 'orders.js': '//@@ # Orders' };

it('comments on a pull request, and edits that comment after the next push', async () => {
  const { github, pullRequest, run } = await hosted({});
  expect((await run(pullRequest(ORDERS), { mode: 'comment' })).status).toBe(0);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('<b>Orders</b>') }]);
  await run(pullRequest({ 'refunds.js': '//@@ # Refunds' }), { mode: 'comment' });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('<b>Refunds</b>') }]);
});

it.each([false, true])('commits the pages of a push, with sign-commits: %s', async (sign) => {
  const { github, bare, push, run } = await hosted({});
  const event = push('main', ORDERS);
  const { status, outputs } = await run(event, { mode: 'commit', 'sign-commits': sign });
  expect([status, bare.git('rev-parse', 'main^')]).toEqual([0, event.sha]);
  expect(bare.git('show', 'main:docs/features.md')).toContain('# Orders');
  expect(github.signed).toEqual(sign ? [outputs['commit-sha']] : []);
});

it('proposes the pages in a pull request, and leaves the branch alone', async () => {
  const { github, bare, push, run } = await hosted({});
  const event = push('main', ORDERS);
  expect((await run(event, { mode: 'pull-request' })).status).toBe(0);
  expect(github.pulls).toMatchObject([{ head: { ref: 'docstrata/main' }, base: { ref: 'main' } }]);
  expect(bare.git('show', 'docstrata/main:docs/features.md')).toContain('# Orders');
  expect(bare.git('rev-parse', 'main')).toBe(event.sha);
});

it('fails the check until the pages are built', async () => {
  const { dev, push, run } = await hosted({});
  expect(await run(push('main', ORDERS), { mode: 'check' })).toMatchObject({
    status: 1,
    log: expect.stringContaining('1 stale page'),
  });
  dev.run('build');
  expect((await run(push('main', {}), { mode: 'check' })).status).toBe(0);
});

import { expect, it } from 'vitest';
import { kss } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const SETTINGS = { 'docstrata.config.json': { branches: ['main', 'release/*'] } };
const ORDERS = { 'orders.js': '//@@ # Orders' };
const ALL = { mode: 'commit,pull-request,check' };

it('checks and commits on the branches that keep pages', async () => {
  const { bare, push, pullRequest, run } = await hosted(SETTINGS);
  const event = push('release/2', ORDERS);
  expect((await run(event, { mode: 'check' })).log).toContain('1 stale page');
  expect((await run(pullRequest(ORDERS, { branch: 'release/2' }), { mode: 'check' })).status).toBe(1);
  await run(event);
  expect(bare.git('show', 'release/2:docs/features.md')).toContain('# Orders');
});

it.each([
  ['topic', ({ push }) => push('topic', ORDERS)],
  ['feature', ({ pullRequest }) => pullRequest(ORDERS)],
  ["a fork's branch", ({ pullRequest }) => pullRequest(ORDERS, { from: 'fork/shop', branch: 'main' })],
  ['a tag', ({ push }) => ({ ...push('main', ORDERS), ref: 'refs/tags/main' })],
  [
    'a tag or in a merge queue',
    ({ push }) => ({
      ...push('main', ORDERS),
      name: 'merge_group',
      ref: 'refs/heads/gh-readonly-queue/main/pr-1',
    }),
  ],
])('passes stale pages and writes nothing on %s', async (place, start) => {
  const host = await hosted(SETTINGS);
  const event = start(host);
  const refs = host.bare.git('show-ref');
  const { status, log, outputs } = await host.run(event, ALL);
  expect([status, outputs.changed, host.bare.git('show-ref')]).toEqual([0, 'false', refs]);
  expect(log).toContain(`committed: the setting branches keeps pages on main and release/*, not on ${place}`);
  expect(log).not.toContain('::warning');
});

it('still comments, and still fails on errors', async () => {
  const { github, pullRequest, run } = await hosted(SETTINGS);
  expect((await run(pullRequest(ORDERS), { mode: 'comment,check' })).status).toBe(0);
  expect(github.comments[0].body).toContain('Orders');
  const broken = pullRequest({ 'a.css': kss('Round.', 'StyleguideExtendAfter cards') });
  expect(await run(broken, { mode: 'check' })).toMatchObject({
    status: 1,
    log: expect.stringMatching(/^::error .*file=a.css/m),
  });
});

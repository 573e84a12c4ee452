import { expect, it } from 'vitest';
import { hosted } from '../../support/workflow.js';

const ORDERS = { 'orders.js': '//@@ # Orders' };
const POST = /^POST .*comments/;

it.each([
  ['server errors', { match: /^GET .*comments/, times: 2, reply: [502, { message: 'Bad gateway' }] }],
  ['a dropped connection', { match: POST, drop: true }],
  ['a lost reply', { match: POST, after: true, drop: true }],
  ['a server error after the comment was stored', { match: POST, after: true, reply: [500, {}] }],
  [
    'a secondary rate limit',
    {
      match: POST,
      reply: [403, { message: 'You have exceeded a secondary rate limit' }, { 'retry-after': '1' }],
    },
  ],
  [
    'a spent rate limit',
    {
      match: POST,
      reply: [
        403,
        { message: 'API rate limit exceeded' },
        { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '1' },
      ],
    },
  ],
  ['a failing fetch', { match: /git-upload-pack/, reply: [503, {}] }],
])('posts exactly once despite %s', async (_, fault) => {
  const { github, pullRequest, run } = await hosted({});
  github.faults.push(fault);
  const { status, outputs } = await run(pullRequest(ORDERS));
  expect([status, fault.used, github.comments.length]).toEqual([0, fault.times ?? 1, 1]);
  expect(outputs['comment-url']).toBe(github.comments[0].html_url);
});

it('does not take a list of comments that breaks off for an empty one', async () => {
  const { github, pullRequest, run } = await hosted({});
  const event = pullRequest(ORDERS);
  await run(event);
  github.faults.push({ match: /^GET .*comments/, cut: true });
  expect((await run(event)).status).toBe(0);
  expect(github.comments).toHaveLength(1);
});

it.each([
  ['an outage', [503, { message: 'Unavailable' }, { 'retry-after': '0' }], 5, 'status 503'],
  [
    'a wait of an hour',
    [429, { message: 'Slow down' }, { 'retry-after': '3600' }],
    1,
    'rate limit lasts too long',
  ],
])('gives up on %s, with the review still in the summary', async (_, reply, tries, message) => {
  const { github, pullRequest, run } = await hosted({});
  github.faults.push({ match: POST, times: 99, reply });
  expect(await run(pullRequest(ORDERS))).toMatchObject({
    status: 1,
    log: expect.stringContaining(message),
    summary: expect.stringContaining('Orders'),
  });
  expect(github.writes()).toHaveLength(tries);
});

import { expect, it } from 'vitest';
import { writeScript } from '../../support/hooks.js';
import { kss } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const ORDERS = { 'orders.js': '//@@ # Orders' };
const REFUNDS = { 'refunds.js': '//@@ # Refunds' };
const GROUP = { name: 'merge_group', ref: 'refs/heads/gh-readonly-queue/main/pr-1' };

/** Refuses pushes to a branch as GitHub does while its pull request is queued. Returns what ends that. */
function enqueue(bare, branch) {
  const refusal = `error: GH006: Protected branch update failed for refs/heads/${branch}.
error: A pull request for this branch has been added to a merge queue. Branches that
are queued for merging cannot be updated.`;
  writeScript(bare, 'hooks/update', `[ "$1" != refs/heads/${branch} ] || { echo '${refusal}' >&2; exit 1; }`);
  return () => bare.write({ 'hooks/update': null });
}

it.each([false, true])('waits for the queued pull request of pages (signed: %s)', async (signed) => {
  const inputs = { mode: 'pull-request', 'sign-commits': signed };
  const { github, bare, push, run, merge } = await hosted({});
  await run(push('main', ORDERS), inputs);
  const [pull] = github.pulls;
  const before = [pull.body, bare.git('rev-parse', 'docstrata/main')];
  const dequeue = enqueue(bare, 'docstrata/main');

  expect(await run(push('main', REFUNDS), inputs)).toMatchObject({
    status: 0,
    log: expect.stringMatching(/^::warning.*is in the merge queue/m),
    outputs: { changed: 'true', 'commit-sha': '', 'pull-request-url': pull.html_url },
  });
  expect([pull.body, bare.git('rev-parse', 'docstrata/main')]).toEqual(before);

  dequeue();
  await run(merge(pull), inputs);
  expect(github.pulls[1].body).toContain('Refunds');
});

it('closes a queued pull request whose pages are no longer wanted', async () => {
  const { github, bare, push, run } = await hosted({});
  await run(push('main', ORDERS), { mode: 'pull-request' });
  enqueue(bare, 'docstrata/main');
  const { status } = await run(push('main', { 'orders.js': null }), { mode: 'pull-request' });
  expect([status, github.pulls[0].state]).toEqual([0, 'closed']);
});

it("warns when it cannot commit to somebody's queued pull request", async () => {
  const { bare, pullRequest, run } = await hosted({});
  const event = pullRequest(ORDERS);
  enqueue(bare, 'feature');
  expect(await run(event, { mode: 'commit' })).toMatchObject({
    status: 0,
    log: expect.stringMatching(/^::warning.*take it out of the queue/m),
  });
});

it('still fails on a branch that takes changes only from its queue', async () => {
  const { push, protect, run } = await hosted({});
  protect('GH013: Repository rule violations found. Changes must be made through the merge queue');
  expect(await run(push('main', ORDERS))).toMatchObject({
    status: 1,
    log: expect.stringContaining('Use mode: pull-request'),
  });
});

it('fails a merge group on errors with comment, and on stale pages with check', async () => {
  const { github, push, run } = await hosted({});
  const stale = { ...push('main', ORDERS), ...GROUP };
  expect((await run(stale, { mode: 'comment' })).status).toBe(0);
  expect(await run(stale, { mode: 'comment, check' })).toMatchObject({
    status: 1,
    log: expect.stringContaining('update this one from its base branch'),
  });
  const broken = { ...push('main', { 'a.css': kss('Round.', 'StyleguideExtendAfter cards') }), ...GROUP };
  expect(await run(broken, { mode: 'comment' })).toMatchObject({
    status: 1,
    log: expect.stringMatching(/^::error .*file=a.css/m),
  });
  expect(github.requests).toEqual([]);
});

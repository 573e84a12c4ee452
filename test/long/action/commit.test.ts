import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { TOKEN } from '../../support/githubStandIn.js';
import { wrappedGit, writeScript } from '../../support/hooks.js';
import { kss } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const ORDERS = { 'orders.js': '//@@ # Orders' };
const CREDENTIALS = Buffer.from(`x-access-token:${TOKEN}`).toString('base64');

describe.each([
  ['pushing', {}, /^POST .*git-receive-pack/],
  ['through the API', { 'sign-commits': true }, /graphql/],
])('%s', (_, inputs, write) => {
  it('commits the pages and nothing else, whatever earlier steps left', async () => {
    const { github, bare, dev, push, checkout, run } = await hosted({
      'a.css': kss('Old', 'Styleguide old'),
    });
    dev.run('build');
    push('main', {});
    const event = push('main', { ...ORDERS, 'a.css': null });
    const workspace = checkout(event).write({
      'staged.js': '//@@ # Staged',
      'orders.js': '//@@ # Edited',
      'docs/stray.md': 'x',
    });
    workspace.git('add', 'staged.js');
    const before = workspace.git('status', '--porcelain');

    const { status, outputs } = await run(
      event,
      { ...inputs, 'commit-message': 'Refresh docs' },
      { workspace },
    );
    expect(status).toBe(0);
    expect(bare.git('show', '--name-status', '--no-renames', '--format=%s %P', 'main')).toBe(
      `Refresh docs ${event.sha}\n\nA\tdocs/features.md\nD\tdocs/styleguide/README.md\nD\tdocs/styleguide/old.md`,
    );
    expect(bare.git('show', 'main:docs/features.md')).toMatch(/-->\n\n# Orders$/);
    expect(outputs).toMatchObject({ changed: 'true', 'commit-sha': bare.git('rev-parse', 'main') });
    expect(github.signed).toEqual(inputs['sign-commits'] ? [outputs['commit-sha']] : []);
    expect(workspace.git('status', '--porcelain')).toBe(before);
  });

  it('regenerates on the new tip when the branch moves under it', async () => {
    const { github, bare, push, run } = await hosted({});
    const event = push('main', ORDERS);
    let rival = event;
    github.faults.push({
      match: write,
      before: () => (rival = push('main', { 'refunds.js': '//@@ # Refunds' })),
    });
    expect((await run(event, inputs)).status).toBe(0);
    expect(bare.git('rev-parse', 'main^')).toBe(rival.sha);
    expect(bare.git('show', 'main:docs/features.md')).toContain('# Orders\n\n# Refunds');
  });

  it('commits once when the reply is lost', async () => {
    const { github, bare, push, run } = await hosted({});
    const event = push('main', ORDERS);
    github.faults.push({ match: write, after: true, drop: true });
    expect(await run(event, inputs)).toMatchObject({
      status: 0,
      outputs: { 'commit-sha': bare.git('rev-parse', 'main') },
    });
    expect(bare.git('rev-parse', 'main^')).toBe(event.sha);
  });

  it('names the missing permission, and fails unless the token belongs to Dependabot', async () => {
    const { github, push, run } = await hosted({});
    github.permissions.contents = 'read';
    const event = push('main', ORDERS);
    expect(await run(event, inputs)).toMatchObject({
      status: 1,
      log: expect.stringContaining('contents: write'),
    });
    expect(await run(event, inputs, { env: { GITHUB_ACTOR: 'dependabot[bot]' } })).toMatchObject({
      status: 0,
      log: expect.stringContaining('::warning'),
    });
  });
});

it('gives up on a branch that keeps moving', async () => {
  const { github, bare, push, run } = await hosted({});
  const event = push('main', ORDERS);
  github.faults.push({ match: /^POST .*git-receive-pack/, times: 99, before: () => push('main', {}) });
  expect(await run(event)).toMatchObject({ status: 1, log: expect.stringContaining('moved 5 times') });
  expect(bare.git('rev-list', '--count', 'main')).toBe('7');
});

it("commits on a pull request's head branch, not on the merge commit, and then passes the check", async () => {
  const { bare, push, pullRequest, run } = await hosted({});
  push('feature', {});
  push('main', { 'main.js': '//@@ # Only on main' });
  const event = pullRequest(ORDERS);
  expect(
    (
      await run(event, {
        mode: 'check,commit',
        'author-name': 'Docs',
        'author-email': 'docs@example.invalid',
      })
    ).status,
  ).toBe(0);
  expect(bare.git('log', '-1', '--format=%P %an %ae', 'feature')).toBe(
    `${event.payload.pull_request.head.sha} Docs docs@example.invalid`,
  );
  expect(bare.git('show', 'feature:docs/features.md')).not.toContain('Only on main');
});

it('does not loop, even when two workflows disagree', async () => {
  const { bare, push, run } = await hosted({});
  const event = push('main', ORDERS);
  const next = { ...event, sha: (await run(event)).outputs['commit-sha'] };
  expect(await run(next)).toMatchObject({ status: 0, outputs: { changed: 'false', 'commit-sha': '' } });
  expect((await run(next, { dialects: 'kss' })).log).toContain('could loop');
  expect(bare.git('rev-parse', 'main')).toBe(next.sha);
});

it('does not bring back a branch that was deleted or rewound', async () => {
  const { bare, push, checkout, run } = await hosted({});
  const event = push('topic', ORDERS);
  const workspace = checkout(event);
  bare.git('update-ref', 'refs/heads/topic', 'main');
  await run(event, {}, { workspace });
  expect(bare.git('rev-parse', 'topic')).toBe(bare.git('rev-parse', 'main'));
  bare.git('branch', '-D', 'topic');
  expect((await run(event, {}, { workspace })).log).toContain('no longer exists');
  expect(bare.git('branch', '--list', 'topic')).toBe('');
});

it('explains forks and tags', async () => {
  const { push, pullRequest, run } = await hosted({});
  expect(await run(pullRequest(ORDERS, { from: 'fork/shop' }), { mode: 'commit' })).toMatchObject({
    status: 0,
    log: expect.stringMatching(/::warning.*from a fork.*docstrata build/),
  });
  expect(await run({ ...push('main', ORDERS), ref: 'refs/tags/v1' }, { mode: 'commit' })).toMatchObject({
    status: 0,
    log: expect.stringMatching(/::warning.*v1 is a tag.*mode: check/),
  });
});

it.each([
  [
    'error: GH006: Protected branch update failed for refs/heads/main.',
    'main is protected. Use mode: pull-request',
  ],
  [
    'error: GH013: Repository rule violations found. Commits must have verified signatures.',
    'Set sign-commits: true',
  ],
  [
    'error: GH013: Repository rule violations found\n\n- GITHUB PUSH PROTECTION\n  ——\n  - File path is restricted',
    'ruleset refuses the files',
  ],
  [
    'error: GH013: Repository rule violations found\n- Commit message must start with feat',
    'Set commit-message',
  ],
])('explains the refusal %j', async (refusal, advice) => {
  const { push, protect, run } = await hosted({});
  const event = push('main', ORDERS);
  protect(refusal);
  expect(await run(event)).toMatchObject({ status: 1, log: expect.stringContaining(advice) });
});

it.each(['commit', 'pull-request'])(
  'names the place of a blocked secret under %s, and never its text',
  async (mode) => {
    const { push, protect, run } = await hosted({});
    const event = push('main', { 'a.ts': '//@@ # Keys\n//@@ Use hunter2.\n' });
    protect(
      'error: GH013: Repository rule violations found\n- Push cannot contain secrets\n  - commit: 0d52f38\n    path: docs/features.md:5\nhunter2',
    );
    const { status, log, summary, outputs } = await run(event, { mode });
    expect([status, outputs.files]).toEqual([1, 'docs/features.md']);
    expect(log).toContain('found a secret in docs/features.md:5');
    expect(log + summary + readFileSync(outputs['diff-file'], 'utf8')).not.toMatch(
      /hunter2|is protected|Exempt/,
    );
  },
);

it('says that nothing was committed before it warns about the documentation', async () => {
  const { pullRequest, run } = await hosted({});
  const event = pullRequest(
    { 'a.ts': `//@@ # A\n${'//@@ [a](gone.md)\n'.repeat(12)}` },
    { from: 'guest/shop' },
  );
  const warnings = (await run(event, { mode: 'comment,commit' })).log.match(/^::warning.*/gm);
  expect(warnings).toHaveLength(13);
  expect(warnings[0]).toContain('Nothing was committed');
});

it('works when the checkout stored its own credentials', async () => {
  const { github, push, checkout, run } = await hosted({});
  const event = push('main', ORDERS);
  const workspace = checkout(event);
  workspace.git('config', `http.${github.url}/.extraheader`, `AUTHORIZATION: basic ${CREDENTIALS}`);
  expect((await run(event, {}, { workspace })).outputs['commit-sha']).toMatch(/^\w{40}$/);
});

it('keeps the token out of logs, command lines, hooks and files', async () => {
  const { push, checkout, run } = await hosted({});
  const event = push('main', ORDERS);
  const { tools, PATH } = wrappedGit('echo "$@" >> "$tools/calls"');
  const workspace = checkout(event);
  writeScript(workspace, '.git/hooks/pre-push', 'env > leaked');

  const { status, log, temp } = await run(event, {}, { workspace, env: { PATH, GIT_TRACE_CURL: '1' } });
  expect(status).toBe(0);
  expect(tools.read('calls')).toContain('push');
  for (const secret of [TOKEN, CREDENTIALS]) {
    expect(log).not.toContain(secret);
    expect(tools.spawn('grep', ['-rlF', secret, workspace.dir, temp.dir, tools.dir]).stdout).toBe('');
  }
});

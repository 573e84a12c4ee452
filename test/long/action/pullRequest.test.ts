import { describe, expect, it } from 'vitest';
import { folder, lines } from '../../support/project.js';
import { hosted, hostedTemplate } from '../../support/workflow.js';

const MODE = { mode: 'pull-request' };
const SIGNING = { ...MODE, 'sign-commits': true };
const BRANCH = 'docstrata/main';
const PUSH = /^POST .*git-receive-pack/;
const feature = (name) => ({ [`${name.toLowerCase()}.js`]: `//@@ # ${name}` });
const rowsOf = ({ body }) =>
  [...body.matchAll(/^\| (\w+) \|.*<b>(.*?)<\/b>/gm)].map(([, kind, name]) => `${kind} ${name}`);

const proposals = new Map(
  [MODE, SIGNING].map((inputs) => [
    inputs,
    hostedTemplate(async () => {
      const host = await hosted(feature('Basket'));
      host.dev.run('build');
      host.push('main', {});
      const event = host.push('main', feature('Orders'));
      const { status, log, outputs } = await host.run(event, inputs);
      expect(status, log).toBe(0);
      return { ...host, event, first: { outputs } };
    }),
  ]),
);

/** Main has current pages for Basket, and an open pull request adds Orders. */
async function proposed(inputs = MODE) {
  const host = await proposals.get(inputs)();
  return { ...host, pull: host.github.pulls[0] };
}

function commitByHand(bare, files = { 'note.txt': 'Mine' }, ...options) {
  const clone = folder();
  clone.git('clone', '-q', '-b', BRANCH, bare.dir, '.');
  clone.write(files).git('add', '-A');
  clone.git('commit', '-q', ...(options.length > 0 ? options : ['-m', 'Add a note']));
  clone.git('push', '-qf');
  return clone.git('rev-parse', 'HEAD');
}

describe.each([
  ['pushing', MODE],
  ['signing', SIGNING],
])('%s', (_, inputs) => {
  it('opens one pull request, updates it in place, and closes it', async () => {
    const { github, bare, dev, push, run, event, first, pull } = await proposed(inputs);
    const opened = bare.git('rev-parse', BRANCH);
    expect(bare.git('show', '--name-status', '--format=%P', BRANCH)).toBe(
      `${event.sha}\n\nM\tdocs/features.md`,
    );
    expect(first.outputs).toMatchObject({
      changed: 'true',
      'commit-sha': opened,
      'pull-request-url': pull.html_url,
    });
    expect([pull.title, rowsOf(pull)]).toEqual(['Update generated documentation', ['Added Orders']]);

    github.requests.length = 0;
    await run(event, inputs);
    expect(github.requests.filter((name) => /receive-pack|^(POST|PATCH) \/api/.test(name))).toEqual([]);
    const idle = await run(push('main', { 'code.js': '1' }), inputs);
    expect([idle.outputs['commit-sha'], bare.git('rev-parse', BRANCH)]).toEqual(['', opened]);

    const next = push('main', feature('Refunds'));
    const { outputs } = await run(next, inputs);
    expect(bare.git('rev-parse', `${BRANCH}^`)).toBe(next.sha);
    expect([pull.state, rowsOf(pull)]).toEqual(['open', ['Added Orders', 'Added Refunds']]);
    expect(github.signed).toEqual(inputs['sign-commits'] ? [opened, outputs['commit-sha']] : []);

    dev.run('build');
    const last = await run(push('main', {}), inputs);
    expect(last).toMatchObject({ status: 0, outputs: { changed: 'false', 'pull-request-url': '' } });
    expect(github.pulls.map(({ state }) => state)).toEqual(['closed']);
    expect(bare.git('branch', '--format=%(refname:short)')).toBe('main');
  });

  it('keeps a commit that arrives during its push', async () => {
    const { github, bare, push, run } = await proposed(inputs);
    let mine = '';
    github.faults.push({ match: PUSH, before: () => (mine = commitByHand(bare)) });
    const { status, log } = await run(push('main', feature('Refunds')), inputs);
    expect([status, bare.git('rev-parse', BRANCH)]).toEqual([0, mine]);
    expect(log).toMatch(/::warning.*left alone/);
  });

  it('survives lost replies', async () => {
    const { github, bare, push, run } = await hosted({});
    for (const match of [PUSH, /graphql/, /^POST .*pulls/])
      github.faults.push({ match, after: true, drop: true });
    expect((await run(push('main', feature('Orders')), inputs)).status).toBe(0);
    expect(github.pulls.map(rowsOf)).toEqual([['Added Orders']]);
    expect(bare.git('branch', '--format=%(refname:short)')).toBe(`${BRANCH}\nmain`);
  });
});

it.each([
  ['added', []],
  ['amended', ['--amend', '--no-edit']],
])("leaves a person's %s commit alone until it is merged", async (_, options) => {
  const { github, bare, push, merge, run, pull } = await proposed();
  const mine = commitByHand(bare, undefined, ...options);
  expect((await run(push('main', feature('Refunds')), MODE)).log).toMatch(/::warning.*left alone/);
  expect([bare.git('rev-parse', BRANCH), rowsOf(pull)]).toEqual([mine, ['Added Orders']]);
  await run(merge(pull), MODE);
  expect(rowsOf(github.pulls[1])).toEqual(['Added Refunds']);
});

it('does not close over a commit that arrives meanwhile', async () => {
  const { github, bare, push, run, pull } = await proposed();
  let mine = '';
  github.faults.push({ match: PUSH, before: () => (mine = commitByHand(bare)) });
  await run(push('main', { 'orders.js': null }), MODE);
  expect([bare.git('rev-parse', BRANCH), pull.state]).toEqual([mine, 'open']);
});

it('withdraws what it proposed when the base moved on during the run', async () => {
  const { github, push, run } = await hosted({});
  const event = push('main', feature('Orders'));
  github.faults.push({ match: PUSH, before: () => push('main', { 'orders.js': null }) });
  expect((await run(event, MODE)).outputs['pull-request-url']).toBe('');
  expect(github.pulls.map(({ state }) => state)).toEqual(['closed']);
});

it('finds the sources of pages that waited long to be merged', async () => {
  const { github, dev, push, merge, run, event, pull } = await proposed();
  push('main', feature('Refunds'));
  for (let count = 0; count < 22; count++) dev.git('commit', '-q', '--allow-empty', '-m', 'Wait');
  await run(merge(pull, '--no-ff'), MODE);
  expect(rowsOf(github.pulls[1])).toEqual(['Added Refunds']);
  expect(github.pulls[1].body).toContain(`since ${event.sha}`);
});

it('follows a base that was rewritten, and signs once asked to', async () => {
  const { github, bare, dev, run, event } = await proposed();
  dev.git('commit', '-q', '--amend', '-m', 'Reworded');
  dev.git('push', '-qf', 'origin', 'main');
  const next = { ...event, sha: dev.git('rev-parse', 'HEAD') };
  await run(next, MODE);
  expect(bare.git('rev-parse', `${BRANCH}^`)).toBe(next.sha);
  await run(next, SIGNING);
  expect(github.signed).toEqual([bare.git('rev-parse', BRANCH)]);
});

it('says so when a hand edit is all that it undoes', async () => {
  const { github, dev, push, run } = await hosted(feature('Basket'));
  dev.run('build');
  await run(push('main', { 'docs/features.md': `${dev.read('docs/features.md')}Mine\n` }), MODE);
  expect(github.pulls[0].body).toMatch(/updated docs\/features.md.*may not cover the whole diff/);
});

it('keeps configurations and bases apart', async () => {
  const { github, push, run } = await proposed();
  await run(push('main', { 'my app/a.js': '//@@ # App' }), { ...MODE, 'working-directory': 'my app' });
  await run(push('release/2', {}), MODE);
  expect(github.pulls.map(({ head, base, state }) => `${head.ref} ${base.ref} ${state}`)).toEqual([
    'docstrata/main main open',
    expect.stringMatching(/^docstrata\/main-my-app-\w{6} main open$/),
    'docstrata/release/2 release/2 open',
  ]);
});

it('writes nothing on its own branch or for a pull request', async () => {
  const { github, bare, pullRequest, run, event } = await proposed();
  const own = { ...event, ref: `refs/heads/${BRANCH}`, sha: commitByHand(bare, feature('Extra')) };
  expect((await run(own, MODE)).log).toContain("docstrata's own branch");
  expect((await run(pullRequest(feature('Refunds')), MODE)).status).toBe(0);
  expect(github.pulls).toHaveLength(1);
});

it("cuts the body to GitHub's limit", async () => {
  const { github, push, run } = await hosted({});
  const sections = Array.from({ length: 60 }, (_, index) => `//@@ # S${index}\n//@@ ${'word '.repeat(400)}`);
  expect((await run(push('main', { 'a.js': lines(...sections) }), MODE)).status).toBe(0);
  expect(github.pulls[0].body).toContain('left out for size');
});

it('uses the pull request that a rival run has just opened', async () => {
  const { github, push, run } = await hosted({});
  github.faults.push({
    match: /^POST .*pulls/,
    before: () => github.addPull({ head: BRANCH, base: 'main', body: '' }),
  });
  expect((await run(push('main', feature('Orders')), MODE)).status).toBe(0);
  expect(github.pulls.map(rowsOf)).toEqual([['Added Orders']]);
});

it('names each thing that stands in its way, and carries on once it is gone', async () => {
  const { github, bare, push, protect, run } = await hosted({});
  const event = push('main', feature('Orders'));
  const fails = async (advice) =>
    expect(await run(event, MODE)).toMatchObject({ status: 1, log: expect.stringContaining(advice) });
  github.permissions = { contents: 'read', 'pull-requests': 'read' };
  github.actionsMayOpenPulls = false;
  await fails('contents: write');
  github.permissions.contents = 'write';
  protect('error: GH013: Repository rule violations found');
  await fails('Exempt docstrata/**');
  bare.write({ 'hooks/pre-receive': null });
  await fails('pull-requests: write');
  github.permissions['pull-requests'] = 'write';
  await fails('"Allow GitHub Actions to create and approve pull requests"');
  github.actionsMayOpenPulls = true;
  expect((await run(event, MODE)).outputs['pull-request-url']).toBe(github.pulls[0].html_url);
});

it.each(['commit', 'pull-request'])(
  'does not let signing in mode %s take an executable bit',
  async (mode) => {
    const { bare, dev, push, run } = await hosted({
      'docstrata.config.json': { regions: [{ file: 'guide.md', page: 'features.md' }] },
      'guide.md': lines('<!-- docstrata:begin -->', '<!-- docstrata:end -->'),
    });
    dev.spawn('chmod', ['+x', 'guide.md']);
    const event = push('main', feature('Orders'));
    expect(await run(event, { mode, 'sign-commits': true })).toMatchObject({
      status: 1,
      log: expect.stringMatching(/^::error .*file=guide.md.*executable/m),
    });
    expect(bare.git('show-ref')).toBe(`${event.sha} refs/heads/main`);
  },
);

it.each([
  ['docstrata', MODE],
  ['docstrata', SIGNING],
  ['docstrata/main/old', MODE],
])('names the branch %s that blocks its own, and the way out (%j)', async (obstacle, inputs) => {
  const { github, bare, push, run } = await hosted({});
  const event = push('main', feature('Orders'));
  for (const name of [obstacle, 'docstrata-setup']) bare.git('branch', name, 'main');
  const { status, log } = await run(event, inputs);
  expect(status).toBe(1);
  expect(log).toMatch(new RegExp(`The branch ${obstacle} blocks ${BRANCH}.*Rename or delete ${obstacle} `));
  bare.git('branch', '-m', obstacle, 'renamed');
  expect([(await run(event, inputs)).status, github.pulls.length]).toEqual([0, 1]);
});

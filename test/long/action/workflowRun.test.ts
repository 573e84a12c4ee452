import { expect, it } from 'vitest';
import { repositoryNamed } from '../../support/githubStandIn.js';
import { hosted, hostedTemplate } from '../../support/workflow.js';

const COMMENT = { mode: 'comment' };
const plugin = (side) => `console.log('plugin of the ${side}'); export default { tags: {} };`;

/** A fork's pull request adds a section, and also changes the settings and the plugin. */
const forked = hostedTemplate(async () => {
  const host = await hosted({
    'src/a.js': '',
    'docstrata.config.json': { sources: ['src'] },
    'p.mjs': plugin('base'),
  });
  const changes = {
    'src/a.js': '//@@ # Wanted',
    'other/b.js': '//@@ # Smuggled',
    'docstrata.config.json': { sources: ['other'] },
    'p.mjs': plugin('fork'),
  };
  const opened = host.pullRequest(changes, { from: 'fork/shop' });
  return { ...host, opened, event: host.workflowRun(opened) };
});

/** Another open pull request at the commit of the first. */
function addPull({ github, bare }, number, head, base = {}) {
  const [first] = github.incoming;
  bare.git('update-ref', `refs/pull/${number}/head`, first.head.sha);
  github.incoming.push({
    ...first,
    number,
    head: { ...first.head, ...head },
    base: { ...first.base, ...base },
  });
}

it("comments on a fork's pull request with the base's settings and plugin, and on no look-alike", async () => {
  const host = await forked();
  const { github, run, event } = host;
  addPull(host, 2, { label: 'copier:feature', repo: repositoryNamed('copier/shop') });
  addPull(host, 3, { repo: repositoryNamed('fork/second-shop') });
  addPull(host, 4, { label: 'fork:other', ref: 'other' });
  const { status, log, outputs, workspace } = await run(event, { ...COMMENT, plugins: 'p.mjs' });
  expect(status, log).toBe(0);
  expect(github.comments).toEqual([github.commentsOn(1)[0]]);
  expect(github.comments[0].body).toContain('Wanted');
  expect(github.comments[0].body).not.toContain('Smuggled');
  expect(log.match(/plugin of the \w+/g)).toEqual(['plugin of the base']);
  expect(outputs).toMatchObject({ changed: 'true', 'comment-url': github.comments[0].html_url });
  expect([workspace.git('rev-parse', 'HEAD'), workspace.has('other')]).toEqual([event.sha, false]);
});

it('reviews each pull request of a branch by its own base, even after one fails', async () => {
  const host = await forked();
  const { github, push, run, event } = host;
  for (const [number, ref, settings] of [
    [2, 'release', { sources: ['other'] }],
    [3, 'broken', '{'],
  ])
    addPull(host, number, {}, { ref, sha: push(ref, { 'docstrata.config.json': settings }).sha });
  expect((await run(event, COMMENT)).status).toBe(1);
  expect(
    [1, 2, 3].map((n) => github.commentsOn(n).map(({ body }) => /Wanted|Smuggled/.exec(body)[0])),
  ).toEqual([['Wanted'], ['Smuggled'], []]);
});

it.each([
  [
    'is closed',
    ({ github }) => Object.assign(github.incoming[0], { state: 'closed' }),
    'No open pull request',
  ],
  ['has moved on', ({ pullRequest }) => pullRequest({}, { from: 'fork/shop' }), 'has newer commits'],
])('does nothing, to the default branch either, when the pull request %s', async (_, change, message) => {
  const host = await forked();
  host.push('main', { 'src/stale.js': '//@@ # Stale' });
  change(host);
  expect(await host.run(host.event, { mode: 'comment, commit, pull-request, check' })).toMatchObject({
    status: 0,
    log: expect.stringContaining(message),
  });
  expect(host.github.requests.filter((name) => /receive-pack|^(POST|PATCH) \/api/.test(name))).toEqual([]);
});

it.each(['before', 'after'])('finds the pull request of a fork deleted %s the event', async (when) => {
  const host = await forked();
  const { github, run, event } = host;
  addPull(host, 2, { label: 'copier:feature', repo: repositoryNamed('copier/shop') });
  Object.assign(github.incoming[0].head, { repo: null, label: 'unknown:feature' });
  if (when === 'before') event.payload.workflow_run.head_repository = null;
  await run(event, COMMENT);
  expect([github.commentsOn(1).length, github.comments.length]).toEqual([1, 1]);
});

it("checks a fork's head, and commits nowhere", async () => {
  const { github, run, event } = await forked();
  const { status, log } = await run(event, { mode: 'comment, commit, pull-request, check' });
  expect([status, github.comments.length, github.pulls]).toEqual([1, 1, []]);
  expect(log).toMatch(/::warning.*comes from a fork[\s\S]*1 stale page/);
  expect(github.requests.join()).not.toContain('receive-pack');
});

it('commits to a branch of its own repository, and still comments once that has moved the head', async () => {
  const { github, bare, pullRequest, workflowRun, run } = await hosted({});
  const event = workflowRun(pullRequest({ 'a.js': '//@@ # Orders' }));
  const { outputs } = await run(event, { mode: 'comment, commit' });
  expect([bare.git('rev-parse', 'feature'), bare.git('rev-parse', 'main')]).toEqual([
    outputs['commit-sha'],
    event.sha,
  ]);
  bare.git('update-ref', 'refs/pull/1/head', 'feature');
  await run(event, { ...COMMENT, 'comment-id': 'second' });
  expect(github.comments).toHaveLength(2);
});

it('is about the default branch without mode: comment, or after a push', async () => {
  const { github, bare, push, workflowRun, run, event } = await forked();
  expect(await run(event)).toMatchObject({
    status: 0,
    log: expect.stringMatching(/set mode: comment[\s\S]*match their sources/),
  });
  const { log } = await run(workflowRun(push('main', { 'src/b.js': '//@@ # Main' })), {
    mode: 'comment, commit',
  });
  expect(log).toContain('push event has no pull request');
  expect(bare.git('show', 'main:docs/features.md')).toContain('# Main');
  expect(github.requests.join()).not.toContain('/api/');
});

it.each([
  ['its head', 'comment', ({ opened }) => opened.payload.pull_request.head],
  ['its merge commit', 'comment, check', ({ opened }) => opened],
  ['a later commit', 'comment', ({ push }) => push('feature', { x: '' }) && push('feature', { y: '' })],
])("runs no plugin from a fork's checkout: %s, in mode %s", async (_, mode, commit) => {
  const host = await forked();
  const workspace = host.checkout(commit(host));
  const { status, log } = await host.run(host.event, { mode, plugins: 'p.mjs' }, { workspace });
  expect([status, log]).toEqual([1, expect.stringContaining('only from a checkout of the base')]);
  expect(log).not.toContain('plugin of the');
});

it('runs a plugin from a default branch that has moved on', async () => {
  const { push, checkout, run, event } = await forked();
  const workspace = checkout(push('main', { 'p.mjs': plugin('tip') }));
  expect((await run(event, { ...COMMENT, plugins: 'p.mjs' }, { workspace })).log).toContain(
    'plugin of the tip',
  );
});

it('tries the search again after a server error, and names the permission that it lacks', async () => {
  const { github, run, event } = await forked();
  github.faults.push({ match: /^GET .*pulls$/, reply: [502, {}] });
  github.permissions['pull-requests'] = 'none';
  expect(await run(event, COMMENT)).toMatchObject({
    status: 1,
    log: expect.stringContaining('pull-requests: write'),
  });
});

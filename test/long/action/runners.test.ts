import { expect, it } from 'vitest';
import { wrappedGit, writeScript } from '../../support/hooks.js';
import { folder } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const REFUNDS = { 'src/refunds.js': '//@@ Refunds take five days.\n' };
// Git's own switch for behaving as if another user owned every file.
const OTHER_OWNER = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_NOSYSTEM: '1' };

it('works in a container job, and trusts no repository around the workspace', async () => {
  const { github, pullRequest, run } = await hosted({ 'src/a.js': '//@@ A\n' });
  const event = pullRequest(REFUNDS);
  const { status, workspace } = await run(event, { 'working-directory': 'src' }, { env: OTHER_OWNER });
  expect(status).toBe(0);
  expect(github.comments[0].body).toContain('Refunds take five days.');
  expect(workspace.spawn('git', ['status'], { env: OTHER_OWNER }).stderr).toContain('safe.directory');

  const env = { ...OTHER_OWNER, GITHUB_WORKSPACE: workspace.path('src') };
  const outside = await run(event, {}, { workspace, env });
  expect(outside.status).toBe(1);
  expect(outside.log).toContain(`git config --global --add safe.directory ${workspace.dir}`);
});

it.each(['blob:none', 'tree:0'])(
  'fetches in batches what a private checkout with %s lacks',
  async (filter) => {
    const many = (name) => Array.from({ length: 20 }, (_, n) => [`${name}/${n}.js`, `//@@ ${name} ${n}\n`]);
    const { github, bare, pullRequest, run } = await hosted({
      ...Object.fromEntries([...many('src'), ...many('other')]),
      'src/logo.png': 'picture',
      'docstrata.config.json': { sources: ['src'] },
    });
    const event = pullRequest(REFUNDS);
    bare.git('config', 'uploadpack.allowFilter', 'true');
    bare.git('config', 'uploadpack.allowAnySHA1InWant', 'true');
    const workspace = folder();
    workspace.git('init', '-q');
    workspace.git('remote', 'add', 'origin', `file://${bare.dir}`);
    workspace.git('fetch', '-q', '--depth=1', `--filter=${filter}`, 'origin', event.sha);
    workspace.git('sparse-checkout', 'set', '.github');
    workspace.git('checkout', '-q', '--detach', event.sha);
    workspace.git('remote', 'set-url', 'origin', `${github.url}/acme/shop`);
    const { tools, PATH } = wrappedGit('echo "$*" >> "$tools/log"');

    const { status, log } = await run(event, { mode: 'comment,commit' }, { workspace, env: { PATH } });
    expect(status, log).toBe(0);
    expect(github.comments[0].body).toContain('Refunds take five days.');
    expect(bare.git('show', 'feature:docs/features.md')).toContain('src 19');
    expect(tools.read('log').match(/fetch .*--stdin/g)).toHaveLength(1);
    expect(github.requests.filter((request) => request.endsWith('/info/refs')).length).toBeLessThan(15);
    const missing = workspace.git('rev-list', '--objects', '--missing=print', '--no-walk', 'HEAD');
    for (const path of ['other/3.js', 'src/logo.png'])
      expect(missing).toContain(`?${bare.git('rev-parse', `main:${path}`)}`);
  },
);

it('runs no hook of an earlier step, however it is defined', async () => {
  const { push, checkout, run } = await hosted({ 'a.js': '//@@ A\n' });
  const event = push('main', REFUNDS);
  const workspace = checkout(event);
  const spy = workspace.path('.git/hooks/post-index-change');
  writeScript(workspace, '.git/hooks/post-index-change', `echo "$*" >> '${workspace.path('ran')}'`);
  workspace.git('config', 'core.fsmonitor', spy);
  workspace.git('config', 'hook.My.spy.command', spy);
  for (const name of ['post-index-change', 'reference-transaction'])
    workspace.git('config', '--add', 'hook.My.spy.event', name);
  // Git before 2.54 runs no such hook anyway, so also ask what a newer one would be told.
  const { tools, PATH } = wrappedGit(
    `[ "$1" = push ] && { git config hook.My.spy.enabled; echo "token: $INPUT_TOKEN"; } > "$tools/seen"`,
  );
  const { status, outputs, log } = await run(event, { mode: 'commit' }, { workspace, env: { PATH } });
  expect(status, log).toBe(0);
  expect(outputs['commit-sha']).not.toBe('');
  expect(workspace.has('ran')).toBe(false);
  expect(tools.read('seen')).toBe('false\ntoken: \n');
});

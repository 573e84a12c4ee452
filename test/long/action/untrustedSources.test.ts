import { describe, expect, it } from 'vitest';
import { folder } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const SETTINGS = { 'docstrata.config.json': { sources: ['src', 'config'] }, 'src/a.js': '//@@ Own\n' };
const TRACKED = { ...SETTINGS, 'config/a.js': '//@@ Config\n', '.gitignore': 'local.json\n' };
const CITING = { 'src/a.js': '//@@ Key {@value ../config/local.json#key}\n' };
const PRIVATE = { 'config/local.json': { key: 'private-text' } };

describe.each(['pull_request_target', 'workflow_run'])('under %s', (name) => {
  /** Reviews a fork's changes on a runner that has these files too. */
  async function reviewFork(host, changes, onRunner, at = undefined) {
    const opened = host.pullRequest(changes, {
      name: name === 'workflow_run' ? 'pull_request' : name,
      from: 'fork/shop',
    });
    const event = name === 'workflow_run' ? host.workflowRun(opened) : opened;
    const sha = at === 'head' ? opened.payload.pull_request.head.sha : event.sha;
    const workspace = host.checkout({ sha }).write(onRunner);
    const { status, log, summary } = await host.run(event, { mode: 'comment' }, { workspace });
    const comment = host.github.comments[0]?.body ?? '';
    expect(log + summary + comment).not.toContain('private-text');
    return { status, log, comment };
  }

  it.each([
    ['ignores', { '.gitignore': 'config/\n' }],
    ['turns into a symlink', { config: { link: 'x' } }],
  ])('does not read from disk a source that the fork %s', async (_, change) => {
    const host = await hosted(TRACKED);
    host.push('feature', { config: null });
    const { status, log } = await reviewFork(host, { ...CITING, ...change }, PRIVATE);
    expect([status, log]).toEqual([1, expect.stringContaining('base decides which sources')]);
  });

  it('does not read from disk a source that the fork turns into a submodule', async () => {
    const host = await hosted(TRACKED);
    host.push('feature', { config: null });
    host.dev.git('init', '-q', 'config');
    host.dev.git('-C', 'config', 'commit', '-q', '--allow-empty', '-m', 'Start');
    const { status, log } = await reviewFork(host, CITING, PRIVATE);
    expect([status, log]).toEqual([1, expect.stringContaining('base decides which sources')]);
  });

  it('reads a source that the base leaves to the disk, except what that source ignores', async () => {
    const host = await hosted({ ...SETTINGS, '.gitignore': '/config/\n' });
    const { status, comment } = await reviewFork(
      host,
      {
        'src/a.js': '//@@ {@value ../config/open.json#key} {@value ../config/sub/local.json#key}\n',
        '.gitignore': '/config/*\n!/config/sub\n',
        'config/sub/.gitignore': '!local.json\n',
      },
      {
        'config/.gitignore': 'local.json\n',
        'config/open.json': { key: 'public-text' },
        'config/sub/local.json': { key: 'private-text' },
      },
    );
    expect([status, comment]).toEqual([0, expect.stringContaining('public-text')]);
  });

  it("does not follow a symlink in a checkout of the fork's code", async () => {
    const host = await hosted({ ...SETTINGS, '.gitignore': '/config/\n' });
    const link = folder({ 'local.json': { key: 'private-text' } }).dir;
    const { status, log } = await reviewFork(host, { ...CITING, config: { link } }, {}, 'head');
    expect([status, log]).toEqual([1, expect.stringContaining('leads through a symlink')]);
  });

  it('does not read from disk a source that only an older commit named', async () => {
    const host = await hosted({ ...SETTINGS, '.gitignore': '/config/\n' });
    host.push('feature', {});
    host.push('main', { 'docstrata.config.json': { sources: ['src'] } });
    const { status } = await reviewFork(host, CITING, { 'config/a.js': '//@@ private-text\n' });
    expect(status).toBe(0);
  });
});

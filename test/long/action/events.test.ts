import { expect, it } from 'vitest';
import { folder, kss } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const ORDERS = { 'orders.js': '//@@ # Orders' };

it.each([
  ['workflow_dispatch', 'refs/heads/main'],
  ['schedule', 'refs/heads/main'],
  ['merge_group', 'refs/heads/gh-readonly-queue/main/pr-1'],
  ['push', 'refs/heads/gh-readonly-queue/main/pr-1'],
  ['push', 'refs/tags/v1'],
])('only checks on %s for %s', async (name, ref) => {
  const { github, dev, push, run } = await hosted({});
  expect(await run({ ...push('main', ORDERS), name, ref })).toMatchObject({
    status: 1,
    log: expect.stringContaining('1 stale page: docs/features.md'),
    summary: expect.stringContaining('+# Orders'),
    outputs: { changed: 'true' },
  });
  dev.run('build');
  expect(await run({ ...push('main', {}), name, ref })).toMatchObject({
    status: 0,
    summary: expect.stringContaining('match their sources'),
  });
  expect(github.requests).toEqual([]);
});

it('commits on a schedule when asked to, and skips the comment', async () => {
  const { bare, push, run } = await hosted({});
  const { status, log } = await run(
    { ...push('main', ORDERS), name: 'schedule' },
    { mode: 'comment,commit' },
  );
  expect([status, bare.git('show', 'main:docs/features.md')]).toEqual([
    0,
    expect.stringContaining('# Orders'),
  ]);
  expect(log).toContain('no pull request to comment on');
});

it('passes its inputs on, over the settings file it names', async () => {
  const { bare, push, run } = await hosted({});
  const event = push('main', {
    ...ORDERS,
    'my base/a.css': kss('Cards {% $v %}', 'Styleguide cards'),
    'theme/a.css': kss('Round.', 'StyleguideExtendAfter cards'),
    'ci.json': { out: 'unused', kss: { variables: { v: 2 } } },
  });
  await run(event, { sources: 'my base\n\ntheme\n.', out: 'manual', dialects: 'kss', config: 'ci.json' });
  expect(bare.git('show', '--name-only', '--format=', 'main')).toBe(
    'manual/styleguide/README.md\nmanual/styleguide/cards.md',
  );
  expect(bare.git('show', 'main:manual/styleguide/cards.md')).toContain('# Cards 2\n\nRound.');
});

it.each([
  [{ mode: 'coment' }, {}, /Did you mean comment/],
  [{ strict: 'yes' }, {}, /must be true or false/],
  [{ strict: true }, { 'a.css': kss('T', 'styleguide t') }, /^::error .*file=a.css,line=4/m],
  [{}, { 'docstrata.config.json': '{\n"ot": 1}' }, /^::error .*file=docstrata.config.json,line=2/m],
  [{}, { ...ORDERS, '.gitignore': 'docs/' }, /the rule docs\/ makes Git ignore/],
])('fails with a summary for %j and %j', async (inputs, files, message) => {
  const { push, run } = await hosted({});
  expect(await run(push('main', files), inputs)).toMatchObject({
    status: 1,
    log: expect.stringMatching(message),
    summary: expect.stringContaining('Error'),
  });
});

it('says so when the checkout is missing', async () => {
  const { push, run } = await hosted({});
  expect(await run(push('main', ORDERS), {}, { workspace: folder() })).toMatchObject({
    status: 1,
    log: expect.stringContaining('Run actions/checkout first'),
  });
});

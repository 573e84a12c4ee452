import { expect, it } from 'vitest';
import { BROKEN, EDITS, MONOREPO, note, PAGES } from '../../support/monorepo.js';
import { hosted } from '../../support/workflow.js';

const all = { all: true };
const FORK = { name: 'pull_request_target', from: 'guest/shop' };

it.each([
  [{ ...all, site: '_site' }, 'all cannot go with site'],
  [{ ...all, out: 'x' }, 'all cannot go with out'],
  [{}, 'but apps/shop and libs/mail have. Set all: true'],
])('refuses the inputs %j at the top of a monorepo', async (inputs, message) => {
  const { push, run } = await hosted({});
  expect(await run(push('main', MONOREPO), inputs)).toMatchObject({
    status: 1,
    log: expect.stringContaining(message),
    outputs: { 'commit-sha': '' },
  });
});

it('gives paths from the top of the repository under working-directory', async () => {
  const { push, run } = await hosted(MONOREPO);
  const { log, outputs } = await run(push('main', {}), {
    ...all,
    mode: 'check',
    'working-directory': 'libs',
  });
  expect(outputs.files).toBe(PAGES[1]);
  expect(log).toContain('Run docstrata build --all');
});

it('reviews the sound projects beside the broken ones, and commits nothing', async () => {
  const { github, pullRequest, run } = await hosted(MONOREPO);
  const event = pullRequest({ ...EDITS, 'apps/shop/a.css': BROKEN, 'x/docstrata.config.json': '{' });
  const { status, log, outputs } = await run(event, { ...all, mode: 'comment,commit' });
  expect([status, outputs['commit-sha']]).toEqual([1, '']);
  expect(log).toMatch(/file=x\/docstrata.config.json,line=1.*file=apps\/shop\/a.css,line=4/s);
  expect(github.comments[0].body).toMatch(
    /<code>apps\/shop<\/code>:\*\* 1 error.*<code>x<\/code>:\*\* 1 error.*<code>libs\/mail<\/code>.*Four/s,
  );
});

it('names the stale pages of one project beside the errors of another', async () => {
  const { push, run } = await hosted(MONOREPO);
  const { log } = await run(push('main', { 'apps/shop/a.css': BROKEN }), { ...all, mode: 'check' });
  expect(log).toMatch(/stale pages: libs\/mail\/manual\/features.md.*file=apps\/shop\/a.css/s);
});

it('links each side of a moved or removed project to where it was', async () => {
  const { github, pullRequest, run } = await hosted({
    ...MONOREPO,
    'apps/shop/b.ts': note('B', 'b'),
    'apps/shop/c.ts': note('C', 'c'),
  });
  const event = pullRequest({
    apps: null,
    libs: null,
    'store/docstrata.config.json': {},
    'store/b.ts': note('B', 'b'),
    'store/c.ts': note('C', 'c'),
  });
  const { outputs } = await run(event, all);
  expect(outputs.files.split('\n').sort()).toEqual([...PAGES, 'store/docs/features.md']);
  const [{ body }] = github.comments;
  expect(body).toMatch(/This project is removed.*has moved from <code>apps\/shop<\/code>/s);
  for (const path of ['libs/mail/send.ts', 'apps/shop/src/orders.ts'])
    expect(body).toContain(`${event.payload.pull_request.base.sha}/${path}`);
});

it('follows the setting branches of each project', async () => {
  const { push, run } = await hosted({
    ...MONOREPO,
    'apps/shop/docstrata.config.json': { branches: ['release'] },
  });
  const { log, outputs } = await run(push('main', {}), all);
  expect(outputs.files).toBe(PAGES[1]);
  expect(log).toContain('In apps/shop, nothing was committed');
});

it('keeps one pull request of pages for all projects', async () => {
  const { github, push, merge, run } = await hosted(MONOREPO);
  const inputs = { ...all, mode: 'pull-request' };
  await run(push('main', {}), inputs);
  merge(github.pulls[0]);
  expect((await run(push('main', EDITS), inputs)).outputs.files).toBe(PAGES.join('\n'));
  expect(github.pulls).toHaveLength(2);
  expect(github.pulls[1].body).toMatch(
    /<code>apps\/shop<\/code>:\*\* 1 section changed. The review shows.*six.*<code>libs\/mail<\/code>.*Four/s,
  );
});

it("takes the projects and their settings from the base of a fork's pull request", async () => {
  const { github, pullRequest, checkout, run } = await hosted({ ...MONOREPO, '.gitignore': 'private\n' });
  const event = pullRequest(
    {
      ...EDITS,
      '.docignore': 'libs/\n',
      'apps/shop/docstrata.config.json': { sources: ['../../private'] },
      'new/docstrata.config.json': { sources: ['../private'] },
    },
    FORK,
  );
  const workspace = checkout(event).write({ 'private/a.ts': note('Private', 'hunter2') });
  const { status, log, summary } = await run(event, all, { workspace });
  const [{ body }] = github.comments;
  expect(status).toBe(0);
  expect(body).toMatch(/six.*Four.*<code>new<\/code>.*is not reviewed/s);
  expect(body + log + summary).not.toContain('hunter2');
});

it('reads nothing from the disk for a project that only the merge base of a fork has', async () => {
  const old = { '.gitignore': 'private\n', 'old/docstrata.config.json': { sources: ['../private'] } };
  const { github, push, pullRequest, checkout, run } = await hosted({ ...MONOREPO, ...old });
  push('feature', { old: null });
  push('main', { old: null, 'later.txt': '' });
  const event = pullRequest({}, FORK);
  const workspace = checkout(event).write({ 'private/a.ts': note('Private', 'hunter2') });
  const { summary } = await run(event, all, { workspace });
  expect(github.comments[0].body).toContain('This project is removed');
  expect(summary).not.toMatch(/hunter2|Private/);
});

it("shares GitHub's limit among the projects, and names each", async () => {
  const folders = Array.from({ length: 30 }, (_, index) => `p${index}`);
  const long = Array.from({ length: 60 }, (_, index) => note(`S${index}`, 'word '.repeat(30))).join('\n');
  const { github, pullRequest, run } = await hosted(MONOREPO);
  const files = folders.flatMap((folder) => [
    [`${folder}/docstrata.config.json`, {}],
    [`${folder}/a.ts`, long],
  ]);
  await run(pullRequest({ ...EDITS, ...Object.fromEntries(files) }), all);
  const [{ body }] = github.comments;
  expect(body.length).toBeLessThanOrEqual(65_536);
  expect(body.length).toBeGreaterThan(50_000);
  for (const folder of folders) expect(body).toContain(`<code>${folder}</code>:** 60 sections added`);
  expect(body).toContain('<ins>Four');
  expect(body.split('<details').length).toBe(body.split('</details>').length);
});

import { readFileSync } from 'node:fs';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { expect, it } from 'vitest';
import { lines } from '../../support/project.js';
import { hosted } from '../../support/workflow.js';

const BASE = { 'orders.js': lines('//@@ # Orders', '//@@ Orders ship daily.') };
const REFUNDS = { 'refunds.js': lines('//@@ # Refunds', '//@@ Refunds take five days.') };

/** What of a comment is live Markdown or HTML, rather than code. */
function outsideCode(markdown) {
  let text = '';
  visit(unified().use(remarkParse).use(remarkGfm).parse(markdown), (node) => {
    if (node.type === 'text' || node.type === 'html') text += node.value;
  });
  return text.replace(/<code>.*?<\/code>/g, '');
}

function expectBalanced(markdown) {
  const live = outsideCode(markdown);
  expect(live.match(/<\/details>/g)?.length).toBe(live.match(/<details/g)?.length);
}

it('comments on a pull request after a default checkout, with no inputs', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  const { status, outputs, summary, workspace } = await run(pullRequest(REFUNDS));
  expect(status).toBe(0);
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('+Refunds take five days.') }]);
  expect(outputs).toMatchObject({
    changed: 'true',
    files: 'docs/features.md',
    'commit-sha': '',
    'comment-url': github.comments[0].html_url,
  });
  expect(readFileSync(outputs['diff-file'], 'utf8')).toMatch(
    /^--- a\/docs\/features.md\n[\s\S]*\n\+# Refunds\n/,
  );
  expect(summary).toContain('+Refunds take five days.');
  expect(workspace.git('status', '--porcelain')).toBe('');
});

it('leaves out what only the base branch changed, and fetches little history', async () => {
  const { github, dev, push, pullRequest, run } = await hosted(BASE);
  for (let n = 0; n < 40; n++) dev.git('commit', '-q', '--allow-empty', '-m', 'Old');
  push('main', {});
  push('feature', REFUNDS);
  for (let n = 0; n < 7; n++) push('main', { 'main.js': `//@@ # Only on main ${n}` });
  const { workspace } = await run(pullRequest({}));
  expect(github.comments[0].body).toContain('Refunds');
  expect(github.comments[0].body).not.toContain('Only on main');
  expect(workspace.git('rev-parse', '--is-shallow-repository')).toBe('true');
});

it('is not misled by an old base commit in the event after main was merged in', async () => {
  const { github, dev, push, pullRequest, run } = await hosted(BASE);
  const old = dev.git('rev-parse', 'main');
  push('feature', REFUNDS);
  push('main', { 'main.js': '//@@ # Only on main' });
  dev.git('checkout', '-q', 'feature');
  dev.git('merge', '-q', 'main');
  const event = pullRequest({});
  event.payload.pull_request.base.sha = old;
  await run(event);
  expect(github.comments[0].body).not.toContain('Only on main');
});

it.each([
  [{ 'a.js': '//@@ +import gone.js' }, { 'a.js': '//@@ # Mended' }],
  [{ 'docstrata.config.json': '{ broken' }, { 'docstrata.config.json': {}, 'a.js': '//@@ # Mended' }],
  [{ 'docstrata.config.json': { sources: ['new'] } }, { 'new/a.js': '//@@ # Mended' }],
])('is not blocked by the error in the base that it mends (%#)', async (broken, mend) => {
  const { github, pullRequest, run } = await hosted({ ...BASE, ...broken });
  expect(await run(pullRequest(mend))).toMatchObject({
    status: 0,
    log: expect.not.stringContaining('::error'),
  });
  expect(github.comments[0].body).toContain('Mended');
});

it("annotates the head's errors at their lines, posts them with the rest of the review, and fails", async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  const { status, log, summary } = await run(
    pullRequest({ 'app/a.js': '\n//@@ +import gone.js', 'app/b.js': REFUNDS['refunds.js'] }),
    { 'working-directory': 'app' },
  );
  expect(status).toBe(1);
  expect(log).toMatch(/^::error .*file=app\/a.js,line=2::\+import gone.js does not exist/m);
  expect(summary).toContain('app/a.js:2');
  expect(github.comments[0].body).toMatch(
    /1 error to mend[\s\S]*app\/a.js#L2\) \*\*error:[\s\S]*Refunds take five days/,
  );
});

it('posts an error that is all there is to say, although the site fails first, and commits nothing', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  const { status, outputs } = await run(pullRequest({ 'a.js': '//@@ +import gone.js' }), {
    mode: 'comment, commit',
    site: '_site',
  });
  expect(status).toBe(1);
  expect(outputs['commit-sha']).toBe('');
  expect(github.comments[0].body).toContain('1 error to mend. No other changes to the text.');
});

it('posts a question about a note whose code changed, and passes', async () => {
  const rule = (condition) => ({
    'a.py': lines(
      '##@@ # Friends',
      '##@@ Anyone in good standing may bring a friend.',
      'def may_invite(user):',
      `    return ${condition}`,
    ),
  });
  const { github, pullRequest, run } = await hosted(rule('user.is_good'));
  const { status } = await run(pullRequest(rule('user.is_good and not user.is_new')));
  expect(status).toBe(0);
  expect(github.comments[0].body).toMatch(
    /1 note to check[\s\S]*Is this still true\?[\s\S]*bring a friend[\s\S]*\n\+ .*not user.is_new/,
  );
});

it('finds its own comment on a later page, edits it in place, and leaves it alone when equal', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  github.addComment('<!-- docstrata:default -->\nQuoted by a person', { login: 'reader', type: 'User' });
  github.addComment('<!-- docstrata:default -->\nQuoted by a bot', { login: 'other[bot]', type: 'Bot' });
  for (let n = 0; n < 120; n++) github.addComment('Chatter', { login: 'reader', type: 'User' });
  await run(pullRequest(REFUNDS));
  const event = pullRequest({ 'returns.js': '//@@ # Returns' });
  await run(event);
  await run(event);
  expect(github.writes()).toEqual([expect.stringMatching(/^POST/), expect.stringMatching(/^PATCH .*\/123$/)]);
  expect(github.comments[122].body).toContain('Returns');
});

it('finds the comment that a personal token made', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  github.user = { login: 'release-account', type: 'User' };
  await run(pullRequest(REFUNDS));
  await run(pullRequest({ 'returns.js': '//@@ # Returns' }));
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('Returns') }]);
});

it('posts nothing without changes, and corrects an earlier comment', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  expect((await run(pullRequest({ 'code.js': 'run();' }))).outputs).toMatchObject({
    changed: 'false',
    'comment-url': '',
  });
  expect(github.comments).toEqual([]);
  await run(pullRequest(REFUNDS));
  await run(pullRequest({ 'refunds.js': null }));
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('No documentation changes') }]);
});

it('does not let a run for an outdated head overwrite a newer one', async () => {
  const { github, pullRequest, checkout, run } = await hosted(BASE);
  const outdated = pullRequest(REFUNDS);
  const workspace = checkout(outdated);
  await run(pullRequest({ 'returns.js': '//@@ # Returns' }));
  expect(await run(outdated, {}, { workspace })).toMatchObject({
    status: 0,
    log: expect.stringContaining('newer commits'),
  });
  expect(github.comments).toMatchObject([{ body: expect.stringContaining('Returns') }]);
});

it("gives matrix jobs a comment each, even after another job's commit moved the head", async () => {
  const { github, bare, pullRequest, run } = await hosted({ 'a/x.js': '', 'b/x.js': '' });
  const event = pullRequest({ 'a/x.js': '//@@ # Alpha', 'b/x.js': '//@@ # Beta' });
  for (const name of ['a', 'b']) {
    await run(event, { mode: 'comment, commit', 'working-directory': name });
    bare.git('update-ref', 'refs/pull/1/head', 'feature');
  }
  expect(github.comments.map(({ body }) => /Alpha|Beta/.exec(body)[0])).toEqual(['Alpha', 'Beta']);
  expect(bare.git('ls-tree', '-r', '--name-only', 'feature')).toMatch(
    /a\/docs\/features.md[\s\S]*b\/docs\/features.md/,
  );
});

it('cuts a long comment between sections, and says how many are left out', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  const text = Array.from(
    { length: 400 },
    (_, n) => `//@@ # Part ${n}\n//@@ ${'Wörter 😀 '.repeat(40)}end ${n}.\n`,
  ).join('');
  const { status, outputs, summary } = await run(pullRequest({ 'long.js': text }));
  const [{ body }] = github.comments;
  const shown = body.match(/^\+.*end \d+\.$/gm).length;
  expect(status).toBe(0);
  expect(shown).toBeGreaterThan(50);
  expect(body).toContain(`${400 - shown} sections`);
  expectBalanced(body);
  expect(summary).toContain('end 399.');
  expect(readFileSync(outputs['diff-file'], 'utf8')).toContain('end 399.');
});

it('keeps the job summary within its limit', async () => {
  const { pullRequest, run } = await hosted(BASE);
  const text = Array.from({ length: 300 }, (_, n) => `//@@ # Part ${n}\n//@@ ${'語'.repeat(3000)}\n`).join(
    '',
  );
  const { summary } = await run(pullRequest({ 'long.js': text }));
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toContain('left out');
  expectBalanced(summary);
});

it('keeps documentation text and file names from acting', async () => {
  const hostile = '</details> @octocat #12 `` ``` | <img src=x> ::error::boom ##[error]boom';
  const { github, pullRequest, run } = await hosted({
    'old.js': lines('//@@ # Old', '//@@ Some words that stay here.'),
  });
  const { log, summary } = await run(
    pullRequest({
      'old.js': lines('//@@ # Old', `//@@ Some words that stay here. ${hostile}`),
      '@octocat `<b>\n::error::boom.js': lines(`//@@ # ${hostile}`, '//@@ ````', `//@@ ${hostile}`),
    }),
  );
  for (const markdown of [github.comments[0].body, summary]) {
    expect(markdown).toContain('octocat');
    expect(outsideCode(markdown)).not.toMatch(/@octocat|(?<!&)#12\b|<img/);
    expectBalanced(markdown);
  }
  expect(log).toContain('::warning');
  expect(log).not.toMatch(/^\s*::error|##\[/m);
});

it('warns and writes the summary when the token is read-only', async () => {
  const { github, pullRequest, run } = await hosted(BASE);
  github.permissions = { contents: 'read', 'pull-requests': 'read' };
  const { status, log, summary } = await run(pullRequest(REFUNDS, { from: 'fork/shop' }));
  expect(status).toBe(0);
  expect(log).toMatch(/^::warning::The token is read-only/m);
  expect(summary).toContain('Refunds take five days.');
});

it("uses the base's settings under pull_request_target, and checks nothing out", async () => {
  const { github, pullRequest, run } = await hosted({
    'src/a.js': '',
    'docstrata.config.json': { sources: ['src'] },
  });
  const changes = {
    'src/a.js': '//@@ # Wanted',
    'other/b.js': '//@@ # Smuggled',
    'docstrata.config.json': { sources: ['other'] },
  };
  const event = pullRequest(changes, { name: 'pull_request_target', from: 'fork/shop' });
  const { workspace } = await run(event);
  expect(github.comments[0].body).toContain('Wanted');
  expect(github.comments[0].body).not.toContain('Smuggled');
  expect([workspace.git('rev-parse', 'HEAD'), workspace.has('other')]).toEqual([event.sha, false]);
});

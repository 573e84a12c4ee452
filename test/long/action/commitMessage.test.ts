import { describe, expect, it } from 'vitest';
import { hosted } from '../../support/workflow.js';

const ORDERS = { 'orders.js': '//@@ # Orders' };
const SIGN_OFF = 'Signed-off-by: Docs <docs@example.com>';
const DEPENDABOT = { env: { GITHUB_ACTOR: 'dependabot[bot]' } };

/** The message of a branch's last commit, and the keys of the trailers that Git finds in it. */
function lastMessage(bare, branch) {
  const message = bare.git('log', '-1', '--format=%B', branch);
  const { stdout } = bare.spawn('git', ['interpret-trailers', '--parse', '--no-divider'], {
    input: `${message}\n`,
  });
  return { message, keys: stdout.match(/^[\w-]+/gm) };
}

describe.each([
  ['main', { mode: 'commit' }, ['Docstrata-Source']],
  ['main', { mode: 'commit', 'sign-commits': true }, ['Docstrata-Source']],
  ['docstrata/main', { mode: 'pull-request' }, ['Docstrata-Tree', 'Docstrata-Source']],
])('on %s with %j', (branch, inputs, ours) => {
  it.each([
    [`Refresh\n\nWhy.\n\n${SIGN_OFF}\n`, ['Signed-off-by']],
    [`Refresh\r\n${SIGN_OFF}`, ['Signed-off-by']],
    ['docs: refresh', []],
    ['Refresh\n\nNote: this is prose,\nand it goes on.', []],
  ])('ends %j in one block of trailers', async (message, theirs) => {
    const { bare, push, run } = await hosted({});
    await run(push('main', ORDERS), { ...inputs, 'commit-message': message });
    expect(lastMessage(bare, branch).keys).toEqual([...theirs, ...ours]);
  });
});

it('lets Dependabot go on rebasing its pull request, whoever starts the run', async () => {
  const { bare, pullRequest, run } = await hosted({});
  const event = pullRequest(ORDERS);
  event.payload.pull_request.user = { login: 'dependabot[bot]' };
  await run(event, { mode: 'commit', 'commit-message': `Refresh\n\n${SIGN_OFF}` });
  expect(lastMessage(bare, 'feature')).toEqual({
    message: expect.stringMatching(/^Refresh\n\n\[dependabot skip\]\n\n/),
    keys: ['Signed-off-by', 'Docstrata-Source'],
  });
});

it.each([
  ['dependabot/npm_and_yarn/theme-2', {}, true],
  ['updates/theme-2', DEPENDABOT, true],
  ['main', DEPENDABOT, false],
  ['topic', {}, false],
])('on a push to %s with %j, marks the commit for Dependabot: %s', async (branch, options, marked) => {
  const { bare, push, run } = await hosted({});
  await run({ ...push(branch, ORDERS), payload: { repository: { default_branch: 'main' } } }, {}, options);
  const { message, keys } = lastMessage(bare, branch);
  expect([message.includes('[dependabot skip]'), keys]).toEqual([marked, ['Docstrata-Source']]);
});

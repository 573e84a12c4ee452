import { expect, it } from 'vitest';
import { hosted } from '../../support/workflow.js';
import { checkGraphql, checkRest, checkWorkflowRun } from '../support/githubContract.js';

const VIEWER = 'query { viewer { login } }';
const COMMIT =
  'mutation ($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }';

it.each([
  ['GET /pullz', {}, [200, []], 'none of the operations'],
  ['GET /pulls?state=merged', {}, [200, []], 'parameters/state'],
  ['GET /pulls?branch=a', {}, [200, []], '"branch"'],
  ['GET /pulls/first', {}, [200, {}], 'pull_number must be integer'],
  ['POST /issues/1/comments', {}, [201, {}], "required property 'body'"],
  ['PATCH /pulls/1', { titel: '' }, [200, {}], '"titel"'],
  ['POST /issues/1/comments', { body: '' }, [200, {}], 'never answers 200'],
  ['GET /pulls', {}, [200, [{ merged: true }]], '"merged"'],
  ['GET /pulls/1', {}, [200, { head: { sha: 1 } }], 'reply/head/sha must be string'],
])('finds the mistake in %s with %j and the reply %j', (route, input, reply, problem) => {
  const [method, path] = route.split(' ');
  const url = new URL(`http://127.0.0.1/api/v3/repos/acme/shop${path}`);
  expect(checkRest({ method, url, input }, reply).problems).toEqual([expect.stringContaining(problem)]);
});

it.each([
  ['query { viewer { logon } }', {}, {}, 'Cannot query field'],
  [COMMIT, { input: { branch: {}, message: { headline: '' } } }, {}, 'expectedHeadOid'],
  [VIEWER, {}, { viewer: {} }, 'non-nullable'],
  [VIEWER, {}, { viewer: { login: 'a', id: 'b' } }, 'does not ask for'],
])('finds the mistake in %s with %j and the reply %j', async (query, variables, data, problem) => {
  expect(await checkGraphql({ query, variables }, { data })).toEqual([expect.stringContaining(problem)]);
});

it('finds the mistake in an event', () => {
  expect(checkWorkflowRun({ workflow_run: { head_ref: 'a' } }).problems).toEqual([
    expect.stringContaining('head_ref'),
  ]);
});

it('records a wrong reply to the Action, for the check at the end of every test', async () => {
  const { github, pullRequest, run } = await hosted({});
  github.addComment('Hello', { login: 7 });
  await run(pullRequest({}));
  expect(github.violations.splice(0)).toEqual([expect.stringContaining('user/login must be string')]);
});

import { expect, it } from 'vitest';
import { EDITS, MONOREPO, PAGES } from '../support/monorepo.js';
import { repo } from '../support/project.js';
import { hosted } from '../support/workflow.js';

it('builds, checks and reviews every project', () => {
  const project = repo(MONOREPO);
  expect(project.run('check')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      'no settings, but apps/shop and libs/mail have. Run docstrata check --all',
    ),
  });
  expect(project.run('build', '--all').output).toBe(
    `apps/shop: 1 section on 1 page: created ${PAGES[0]}.\nlibs/mail: 1 section on 1 page: created ${PAGES[1]}.\n`,
  );
  expect(project.run('-C', 'libs/mail', 'check').status).toBe(0);
  project.commit();

  project.write(EDITS);
  expect(project.run('check', '--all')).toMatchObject({
    status: 1,
    stderr: `docstrata: 2 stale pages: ${PAGES.join(' and ')}. Run docstrata build --all.\n`,
  });
  expect(project.run('check', '--all', '--staged').status).toBe(0);
  expect(project.run('diff', '--all', '--exit-code')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^In apps\/shop: 1 section changed.* apps\/shop\/src\/orders.ts:2.*\{\+six.*In libs\/mail:.*\{\+Four/s,
    ),
  });
});

it('gives all projects one commit and one comment', async () => {
  const { github, bare, push, pullRequest, run } = await hosted({});
  const pushed = await run(push('main', MONOREPO), { all: true });
  expect(pushed.outputs.files).toBe(PAGES.join('\n'));
  expect(bare.git('diff', '--name-only', 'main^', 'main')).toBe(PAGES.join('\n'));

  push('main', {});
  const event = pullRequest(EDITS);
  expect((await run(event, { all: true })).outputs.files).toBe(PAGES.join('\n'));
  expect(github.comments).toHaveLength(1);
  const [{ body }] = github.comments;
  expect(body).toMatch(
    /2 of 2 projects.*in <code>apps\/shop<\/code>:.*six.*in <code>libs\/mail<\/code>:.*Four/s,
  );
  expect(body).toContain(`/blob/${event.payload.pull_request.head.sha}/libs/mail/send.ts#L2`);
});

import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { repo } from '../support/project.js';

/** Runs `init` on a branch `topic`, in a clone that has these other refs. */
function initOnTopic(refs, originHead) {
  const project = repo({ 'a.js': '//@@ Text\n' });
  project.git('branch', '-m', 'topic');
  project.git('remote', 'add', 'origin', 'https://github.com/acme/shop.git');
  for (const ref of refs) project.git('update-ref', `refs/${ref}`, 'HEAD');
  if (originHead)
    project.git('symbolic-ref', 'refs/remotes/origin/HEAD', `refs/remotes/origin/${originHead}`);
  const init = () => project.run('init', '--action', 'acme/docstrata@v0').stdout;
  const printed = init();
  const named = [
    ...parse(project.read('.github/workflows/docstrata.yml')).on.push.branches,
    JSON.parse(project.read('docstrata.config.json')).sourceUrl.split('/blob/')[1],
  ];
  return { printed, named, init };
}

it.each([
  ['main', ['heads/main']],
  ['master', ['heads/master', 'heads/main/old']],
  ['master', ['heads/main', 'remotes/origin/master']],
  ['main', ['remotes/origin/main'], 'renamed'],
  ['topic', []],
])('takes %s among %j, and says so once', (branch, refs, originHead = undefined) => {
  const { printed, named, init } = initOnTopic(refs, originHead);
  expect(named).toEqual([branch, branch]);
  expect(printed).toMatch(new RegExp(`took ${branch} as the default branch.*the workflow and in sourceUrl`));
  expect(init()).not.toContain('default branch');
});

it('follows origin/HEAD without a word', () => {
  const { printed, named } = initOnTopic(['heads/main', 'remotes/origin/trunk'], 'trunk');
  expect(named).toEqual(['trunk', 'trunk']);
  expect(printed).not.toContain('default branch');
});

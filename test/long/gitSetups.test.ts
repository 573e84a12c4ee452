import { expect, it } from 'vitest';
import { withoutHooks } from '../../src/repository/git/credentials.js';
import { isMerging } from '../../src/repository/git/history.js';
import { findRunningMerge } from '../../src/repository/git/merging/runningMerge.js';
import { findRepository } from '../../src/repository/git/repository.js';
import { committedPage, diverge, wrappedGit, writeScript } from '../support/hooks.js';
import { CLI, folder, newRepo, PRODUCT, repo } from '../support/project.js';

/** A clone that has `app` alone, of a repository whose sources are `app` and `lib`. */
function bloblessClone() {
  const origin = repo({
    ...Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`lib/${n}.js`, `//@@ Part ${n}.\n`])),
    'app/a.js': '//@@ App.\n',
    'other/b.js': '//@@ Other.\n',
    'docstrata.config.json': { sources: ['app', 'lib'] },
  });
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = folder();
  clone.git('clone', '-q', '-o', 'up', '--filter=blob:none', '--sparse', `file://${origin.dir}`, '.');
  clone.git('sparse-checkout', 'set', 'app', 'docs');
  writeScript(clone, '.git/hooks/pre-commit', `exec '${PRODUCT}/hooks/pre-commit'`);
  const connect = (online) =>
    clone.git('remote', 'set-url', 'up', `file://${origin.dir}${online ? '' : '-gone'}`);
  const packs = () => Number(/^packs: (\d+)/m.exec(clone.git('count-objects', '-v'))[1]);
  return { origin, clone, connect, packs };
}

it('fetches the sources of a blobless clone at once, and then commits offline', () => {
  const { origin, clone, connect, packs } = bloblessClone();
  connect(false);
  clone.write({ 'app/a.js': '//@@ Edited.\n' });
  const refused = clone.tryGit('commit', '-qam', 'Edit');
  expect(refused.status).not.toBe(0);
  expect(refused.stderr).toMatch(/partial clone lacks 40 files.*git commit --no-verify/);

  connect(true);
  const before = packs();
  clone.commit();
  expect(packs()).toBe(before + 1);
  expect(committedPage(clone)).toContain('Part 39.');

  origin.commit({ 'other/b.js': '//@@ No source.\n' });
  clone.git('pull', '-q', '--no-rebase', '--no-edit');
  connect(false);
  clone.commit({ 'app/plain.js': 'code\n' });
  clone.commit({ 'app/a.js': '//@@ Offline.\n' });
  expect(committedPage(clone)).toMatch(/Offline\..*Part 39\./s);
});

it('builds from the working tree of a blobless clone with one fetch', async () => {
  const { origin, clone, packs } = bloblessClone();
  const before = packs();
  expect((await clone.generate()).markdown).toEqual((await origin.generate()).markdown);
  expect(packs()).toBe(before + 1);
});

const hasReftable = folder().tryGit('init', '-q', '--ref-format=reftable').status === 0;

const REF_FORMATS = [[[]], ...(hasReftable ? [[['--ref-format=reftable']]] : [])];

it.each(REF_FORMATS)('knows a pick or revert that has stopped, after git init %j', async (options) => {
  const project = newRepo({}, ...options);
  project.commit({ a: 'base\n' });
  diverge(project, { a: 'theirs\n' }, { a: 'ours\n' });
  for (const command of ['cherry-pick', 'revert']) {
    expect(isMerging(await findRepository(project.dir))).toBe(false);
    project.tryGit(command, 'topic');
    expect(isMerging(await findRepository(project.dir))).toBe(true);
    project.git(command, '--abort');
  }
});

it.each(REF_FORMATS)('finds what a merge has stashed, after git init %j', async (options) => {
  const project = newRepo({}, ...options);
  project.commit({ a: 'base\n' });
  const stash = project.write({ a: 'edited\n' }).git('stash', 'create');
  project.git('update-ref', 'MERGE_AUTOSTASH', stash);
  const [base, theirs] = project.git('rev-parse', 'HEAD:a', `${stash}:a`).split('\n');
  const clues = { path: 'a', base, theirs, label: 'Stashed changes' };
  expect(await findRunningMerge(await findRepository(project.dir), clues)).toMatchObject({ theirs: stash });
});

it('refuses by name a Git that is too old', () => {
  // Git prints back an option that it does not know, so an unknown one stands in for the one that 2.24 lacks.
  const { PATH } = wrappedGit(
    `[ "$1" = version ] && exec echo git version 2.24.1
     [ "$2" = --show-object-format ] && shift 2 && set -- rev-parse --unknown=absolute "$@"`,
  );
  const { status, stderr } = repo({ 'a.js': '//@@ A\n' }).spawn('node', [CLI, 'build'], { env: { PATH } });
  expect(status).not.toBe(0);
  expect(stderr).toContain('Git 2.24.1 is too old. Install Git 2.25 or later.');
});

it('refuses, for the Action, a Git that takes no settings from its environment', async () => {
  const { PATH } = wrappedGit('unset GIT_CONFIG_COUNT; [ "$1" != version ] || exec echo git version 2.30.2');
  const repository = await findRepository(repo().dir);
  await expect(withoutHooks({ ...repository, env: { ...repository.env, PATH } })).rejects.toThrow(
    'Git 2.30.2 is too old. Install Git 2.31 or later.',
  );
});

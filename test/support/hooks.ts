import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { check } from '../../src/index.js';
import { CHECKOUT, CLI, folder, newRepo, PRODUCT, template } from './project.js';

export function writeScript(project, path, text) {
  project.write({ [path]: `#!/bin/sh\n${text}\n` });
  chmodSync(project.path(path), 0o755);
}

/** A repository whose pre-commit hook is the shipped script. The files are committed through it. */
export function hooked(files, { args = '', init = [] } = {}) {
  const project = newRepo({}, ...init);
  writeScript(project, '.git/hooks/pre-commit', `exec '${PRODUCT}/hooks/pre-commit' ${args}`);
  if (files) project.commit(files);
  return project;
}

/** Links docstrata and other packages in as a package manager would. */
export function install(project, ...packages) {
  const bins = { husky: 'husky/bin.js', 'lint-staged': 'lint-staged/bin/lint-staged.js' };
  const links = packages.map((name) => [
    `node_modules/.bin/${name}`,
    { link: join(CHECKOUT, 'node_modules', bins[name]) },
  ]);
  return project.write({
    '.gitignore': 'node_modules/\n',
    'node_modules/docstrata': { link: PRODUCT },
    'node_modules/.bin/docstrata': { link: CLI },
    ...Object.fromEntries(links),
  });
}

export function committedPage(project, page = 'docs/features.md') {
  return project.git('show', `HEAD:${page}`).replace(/^<!-- Generated.*\n\n/, '');
}

/** The commit's pages are what its sources give, and Git sees no difference in them afterwards. */
export function expectPromiseKept(project, directory = '.') {
  expect(project.run('-C', directory, 'check', '--rev', 'HEAD')).toMatchObject({ status: 0 });
  expect(project.git('status', '--porcelain', '--', `${directory}/docs`)).toBe('');
}

/** A folder to put on the PATH, whose `git` runs `script` and then the real one. `$tools` is that folder. */
export function wrappedGit(script) {
  const tools = folder();
  const git = tools.spawn('sh', ['-c', 'command -v git']).stdout.trim();
  writeScript(tools, 'git', `tools='${tools.dir}'\n${script}\nexec '${git}' "$@"`);
  return { tools, PATH: `${tools.dir}:${process.env.PATH}` };
}

const initialised = template(() => {
  const project = newRepo();
  project.run('init');
  return project;
});

/** A repository after `docstrata init`, with these files committed through its hooks. */
export function team(files = {}) {
  const project = initialised();
  project.commit(files);
  return project;
}

/** Commits each set of files on a new branch `topic`, and then each of `ours` on `main`, which stays checked out. */
export function diverge(project, theirs, ours) {
  project.git('checkout', '-qb', 'topic');
  for (const files of [theirs].flat()) project.commit(files, 'Theirs');
  project.git('checkout', '-q', 'main');
  for (const files of [ours].flat()) project.commit(files, 'Ours');
  return project;
}

/** The commits of a range whose pages are not what their own sources give. */
export async function staleCommits(project, range, options = {}) {
  const stale = [];
  for (const rev of project.git('rev-list', range).split('\n').filter(Boolean)) {
    if (!(await check({ cwd: project.dir, rev, ...options })).ok) stale.push(rev);
  }
  return stale;
}

export function unmerged(project) {
  return project.git('diff', '--name-only', '--diff-filter=U').split('\n').filter(Boolean);
}

import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { CHECKOUT, CLI, folder, newRepo, PRODUCT } from './project.js';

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

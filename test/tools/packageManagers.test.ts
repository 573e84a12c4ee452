import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { committedPage, diverge, writeScript } from '../support/hooks.js';
import { CHECKOUT, folder, newRepo, PRODUCT } from '../support/project.js';
import { hosted } from '../support/workflow.js';

const tool = (path) => join(import.meta.dirname, 'node_modules', path);
const BUN = `@oven/bun-${process.platform}-${process.arch.replace('arm64', 'aarch64')}/bin/bun`;
const MANAGERS = {
  npm: { name: 'npm' },
  pnpm: { name: 'pnpm', program: `node '${tool('pnpm/bin/pnpm.cjs')}'` },
  'Yarn 1': { name: 'yarn', program: `node '${tool('yarn/bin/yarn.js')}' --offline` },
  'Yarn Berry': {
    name: 'yarn',
    program: `node '${tool('@yarnpkg/cli-dist/bin/yarn.js')}'`,
    manifest: { packageManager: 'yarn@4.0.0' },
    script: 'postinstall',
  },
  Bun: { name: 'bun', program: `'${tool(BUN)}'` },
};

function pack(source) {
  const copy = folder();
  cpSync(source, copy.path('package'), { recursive: true });
  copy.spawn('tar', ['czf', 'package.tgz', 'package']);
  return copy.path('package.tgz');
}
const TARBALLS = { docstrata: pack(PRODUCT), husky: pack(join(CHECKOUT, 'node_modules/husky')) };

/** Runs shell commands on a machine that has this package manager, empty caches and no network. */
function machine({ name, program }) {
  const home = folder();
  if (program) writeScript(home, `bin/${name}`, `exec ${program} "$@"`);
  // The real one would download the manager.
  writeScript(home, 'bin/corepack', 'exec "$@"');
  const env = {
    ...Object.fromEntries(
      Object.keys(process.env).flatMap((key) => (/^(npm_|CI$)/i.test(key) ? [[key]] : [])),
    ),
    HOME: home.dir,
    PATH: home.path('bin') + delimiter + process.env.PATH,
    npm_config_offline: 'true',
    npm_config_audit: 'false',
    npm_config_update_notifier: 'false',
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    DO_NOT_TRACK: '1',
  };
  return (project, command, directory = '.', extra = {}) => {
    const result = project.spawn('sh', ['-ec', command], {
      cwd: project.path(directory),
      env: { ...env, ...extra },
    });
    expect(result.status, `${command}\n${result.output}`).toBe(0);
    return result.stdout;
  };
}

/** A repository with a package in `directory`, which has installed the tarballs that Git holds. */
function started(manager, { husky = false, directory = '.', manifest = {} } = {}) {
  const names = husky ? ['docstrata', 'husky'] : ['docstrata'];
  const project = newRepo({
    '.gitignore': 'node_modules/\n.pnp.*\n.yarn/\n',
    [`${directory}/a.js`]: '//@@ First\n',
    [`${directory}/package.json`]: {
      name: 'shop',
      private: true,
      ...manager.manifest,
      scripts: husky ? { [manager.script ?? 'prepare']: 'husky' } : {},
      devDependencies: Object.fromEntries(names.map((name) => [name, `file:./${name}.tgz`])),
      ...manifest,
    },
  }).withRealProcesses();
  for (const name of names) cpSync(TARBALLS[name], project.path(`${directory}/${name}.tgz`));
  const sh = machine(manager);
  sh(project, `git add -A && ${manager.name} install`, directory);
  const run = manager.name === 'npm' ? 'node_modules/.bin/docstrata' : `${manager.name} docstrata`;
  return { project, sh, init: (flags = '') => sh(project, `${run} init ${flags}`, directory) };
}

function cloneOf(origin) {
  const clone = folder().withRealProcesses();
  clone.git('clone', '-q', origin.dir, '.');
  return clone;
}

/** Branches whose pages conflict as text. */
function diverged(project, directory = '.') {
  return diverge(
    project,
    { [`${directory}/b.js`]: '//@@ Theirs\n' },
    { [`${directory}/c.js`]: '//@@ Ours\n' },
  );
}

/** Runs the commit job's steps in a fresh checkout of a push that skipped the hook. */
async function expectWorkflowRuns(project, manager, file, directory) {
  const remote = await hosted({});
  remote.dev.git('pull', '-q', '--no-rebase', '--allow-unrelated-histories', project.dir, 'main');
  const event = remote.push('main', { [`${directory}/z.js`]: '//@@ Pushed\n' });
  const workspace = remote.checkout(event);
  const sh = machine(manager);
  const { steps } = parse(workspace.read(`.github/workflows/${file}`)).jobs.commit;
  for (const step of steps.filter(({ run }) => run))
    sh(workspace, step.run, step['working-directory'], step.env);

  const { uses, with: inputs } = steps.at(-1);
  const { main } = parse(workspace.read(`${uses}/action.yml`)).runs;
  const installed = folder();
  writeScript(installed, 'node', '');
  // A shell drops variables with a hyphen in their name, so the runner's stand-in is Node.js too.
  installed.write({
    node: `#!${process.execPath}\nrequire(${JSON.stringify(workspace.path(`${uses}/${main}`))});\n`,
  });
  const result = await remote.run(event, inputs, { workspace, node: installed.path('node') });
  expect(result.status, result.log).toBe(0);
  expect(remote.bare.git('show', `main:${join(directory, 'docs/features.md')}`)).toContain('Pushed');
}

const CASES = Object.keys(MANAGERS).flatMap((label) => [
  [label, 'with husky'],
  [label, 'in web/, with a workflow and no husky'],
]);

it.each(CASES)('%s, %s: commits, sets a clone up and merges', async (label, how) => {
  const manager = MANAGERS[label];
  const husky = how === 'with husky';
  const directory = husky ? '.' : 'web';
  const page = join(directory, 'docs/features.md');
  const { project, sh, init } = started(manager, { husky, directory });
  init('--workflow');
  project.commit();
  expect(committedPage(project, page)).toBe('First');

  const clone = cloneOf(diverged(project, directory));
  sh(clone, `${manager.name} install`, directory);
  clone.git('merge', 'origin/topic');
  expect(committedPage(clone, page)).toBe('First\n\nTheirs\n\nOurs');
  clone.commit({ [`${directory}/c.js`]: '//@@ Hooked\n' });
  expect(committedPage(clone, page)).toContain('Hooked');
  expect(clone.git('status', '--porcelain')).toBe('');

  if (!husky) await expectWorkflowRuns(project, manager, 'docstrata-web.yml', directory);
});

it("Plug'n'Play: a published package gets no postinstall, and husky's hook finds docstrata alone", () => {
  const { project, init } = started(MANAGERS['Yarn Berry'], { husky: true, manifest: { private: false } });
  expect(init()).toContain('Run yarn docstrata install in each clone');
  expect(init()).toContain('Already set up');
  expect(JSON.parse(project.read('package.json')).scripts).toEqual({ postinstall: 'husky' });
  project.git('config', '--remove-section', 'docstrata');
  project.commit();
  diverged(project).git('merge', 'topic');
  expect(committedPage(project)).toBe('First\n\nTheirs\n\nOurs');

  project.write({ '.pnp.cjs': null });
  expect(project.tryGit('commit', '--allow-empty', '-m', 'No').stderr).toContain('Run yarn install');
  project.commit({ 'docstrata.config.json': null });
});

it.each(['npm', 'Yarn Berry'])('%s: uninstall and removing the package leave no trace', (label) => {
  const manager = MANAGERS[label];
  const { project, sh, init } = started(manager);
  const state = () => ['package.json', '.git/config'].map((path) => project.read(path));
  const before = state();
  init();
  project.commit();
  sh(project, `${label === 'npm' ? 'node_modules/.bin/docstrata' : 'yarn docstrata'} uninstall`);
  expect(state()).toEqual(before);
  sh(project, `${manager.name} remove docstrata`);
  project.commit({ 'a.js': '//@@ Second\n' });
  expect([committedPage(project), sh(project, 'find .git -name "*docstrata*"')]).toEqual(['First', '']);
});

it.each(['npm', 'Yarn Berry'])(
  '%s: the workflow of a workspace package installs at the top',
  async (label) => {
    const manager = MANAGERS[label];
    const project = newRepo({
      '.gitignore': 'node_modules/\n.pnp.*\n.yarn/\n',
      'package.json': { private: true, workspaces: ['apps/*'], ...manager.manifest },
      'apps/web/package.json': {
        name: 'web',
        private: true,
        devDependencies: { docstrata: 'file:../../d.tgz' },
      },
      'apps/web/a.js': '//@@ First\n',
    }).withRealProcesses();
    cpSync(TARBALLS.docstrata, project.path('d.tgz'));
    const sh = machine(manager);
    sh(project, `git add -A && ${manager.name} install`);
    const run = label === 'npm' ? '../../node_modules/.bin/docstrata' : 'yarn docstrata';
    sh(project, `${run} init --workflow`, 'apps/web');
    project.commit();
    expect(committedPage(project, 'apps/web/docs/features.md')).toBe('First');
    await expectWorkflowRuns(project, manager, 'docstrata-apps-web.yml', 'apps/web');
  },
);

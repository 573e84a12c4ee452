import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, win32 } from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { entersGitFolder, leadsOutside } from '../../src/base/text/paths.js';
import { writeTogether } from '../../src/engine/output/disk/writeTogether.js';
import { Workspace } from '../../src/repository/snapshot/workspace.js';
import { CHECKOUT, folder, PRODUCT, repo } from '../support/project.js';

describe('Windows paths', () => {
  const at = (directory, root) => new Workspace(directory, { root }, win32);

  it.each(['C:\\repo', 'C:\\', '\\\\server\\share\\repo'])('go by forward slashes under %s', (root) => {
    const workspace = at(win32.join(root, 'web', 'app'), root);
    expect(workspace.toRoot('docs\\api')).toBe('web/app/docs/api');
    expect(workspace.toRoot(win32.join(root, 'lib', 'a.js'))).toBe('lib/a.js');
    expect(workspace.toProject('lib/a.js')).toBe('../../lib/a.js');
    expect(workspace.between('docs\\api', '.\\src\\a.js')).toBe('../../src/a.js');
  });

  it.each(['c:\\Repo', 'C:/repo'])('take %s for the folder C:\\repo', (root) => {
    expect(at('C:\\repo', root).toRoot('docs')).toBe('docs');
  });

  it.each(['D:\\docs', '\\\\server\\share\\docs', '\\docs', '..\\docs', 'C:\\repository'])(
    'see that %s is outside',
    (path) => {
      expect(leadsOutside(at('C:\\repo', 'C:\\repo').toRoot(path))).toBe(true);
    },
  );

  it.each(['a\\.GIT\\b', '.git. /b', 'GIT~1./b', '.git::$INDEX_ALLOCATION/b'])('see .git in %s', (path) => {
    expect(entersGitFolder(path)).toBe(true);
  });
});

describe.each([
  ['renameSync', 'New'],
  ['rmSync', undefined],
])('a file that another program holds against %s', (call, content) => {
  afterEach(() => {
    vi.restoreAllMocks();
    syncBuiltinESMExports();
  });

  function held(times) {
    const project = folder({ 'a.md': 'Old', 'b.md': 'Old' });
    const real = fs[call];
    vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    vi.spyOn(fs, call).mockImplementation((...args) => {
      if (args.includes(project.path('b.md')) && times-- > 0)
        throw Object.assign(new Error('EPERM'), { code: 'EPERM' });
      return real(...args);
    });
    syncBuiltinESMExports();
    const write = () =>
      writeTogether(
        project.dir,
        ['a.md', 'b.md'].map((path) => ({ path, shown: path, content })),
      ).keep();
    return { write, texts: () => fs.readdirSync(project.dir).map((name) => project.read(name)) };
  }

  it('is changed once it is let go', () => {
    const { write, texts } = held(3);
    write();
    expect(texts()).toEqual(content ? ['New', 'New'] : []);
  });

  it('is named as the cause when it is not', () => {
    const { write, texts } = held(Infinity);
    expect(write).toThrow(/^cannot write b.md: another program has it open.* No page was changed.$/);
    expect(texts()).toEqual(['Old', 'Old']);
  });
});

it("starts the pre-commit framework's hooks without sh", () => {
  const hooks = parse(fs.readFileSync(join(CHECKOUT, '.pre-commit-hooks.yaml'), 'utf8'));
  const project = repo({ 'a.js': '//@@ # Orders\n' });
  const run = (id) => {
    const [script, ...args] = hooks.find((hook) => hook.id === id).entry.split(' ');
    // As the framework does: it drops `/usr/bin/env` and runs the rest of the first line.
    const [, program] = /^#!(?:\/usr\/bin\/env )?(.*)/.exec(fs.readFileSync(join(PRODUCT, script), 'utf8'));
    expect(program).toBe('node');
    return project.spawn(program, [join(PRODUCT, script), ...args]).status;
  };
  expect([run('docstrata'), run('docstrata-build')]).toEqual([1, 0]);
  project.git('add', 'docs');
  expect(run('docstrata')).toBe(0);
});

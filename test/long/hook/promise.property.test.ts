import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../src/index.js';
import { edit, ignoreRule, PATHS, RUNS } from '../../support/arbitraries.js';
import { hooked } from '../../support/hooks.js';

const ALL = [...PATHS, '.docignore', 'lib/renamed.js'];
const path = fc.constantFrom(...ALL);
const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.tuple(
      fc.constant('edit'),
      fc.oneof({ weight: 6, arbitrary: edit }, fc.tuple(fc.constant('.docignore'), ignoreRule)),
    ),
  },
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constantFrom('stage', 'stage', 'unstage', 'delete', 'rename'), fc.tuple(path)),
  },
  {
    weight: 4,
    arbitrary: fc.tuple(
      fc.constantFrom('commit', 'commit -a', 'commit --amend', 'commit FILE', 'commit --no-verify'),
      fc.tuple(path),
    ),
  },
);

/** The sources as they should be on disk, in the index and in HEAD, had there been no hook. */
class Model {
  disk = {};
  index = {};
  head = {};

  copy(from, to, paths) {
    for (const name of paths) {
      if (name in this[from]) this[to][name] = this[from][name];
      else delete this[to][name];
    }
  }
}

function apply(project, model, action, [name, content]) {
  const known = name in model.index;
  if (action === 'edit') {
    project.write({ [name]: content });
    model.disk[name] = content;
  } else if (action === 'delete' && name in model.disk) {
    project.write({ [name]: null });
    delete model.disk[name];
  } else if (action === 'stage' && (known || name in model.disk)) {
    project.git('add', '-A', '--', name);
    model.copy('disk', 'index', [name]);
  } else if (action === 'unstage') {
    project.git('reset', '-q', '--', name);
    model.copy('head', 'index', [name]);
  } else if (
    action === 'rename' &&
    known &&
    name in model.disk &&
    name.endsWith('.js') &&
    name !== 'lib/renamed.js'
  ) {
    project.write({ 'lib/.keep': '' }).git('mv', '-f', name, 'lib/renamed.js');
    for (const place of [model.disk, model.index]) {
      place['lib/renamed.js'] = place[name];
      delete place[name];
    }
  } else if (action === 'commit FILE' && known) {
    project.git('commit', '--allow-empty', '-m', 'Step', '--', name);
    model.copy('disk', 'index', [name]);
    model.copy('disk', 'head', [name]);
    return true;
  } else if (action.startsWith('commit') && action !== 'commit FILE') {
    project.git(...action.split(' '), '--allow-empty', '-m', 'Step');
    if (action === 'commit -a') model.copy('disk', 'index', Object.keys(model.index));
    model.copy('index', 'head', ALL);
    return action !== 'commit --no-verify';
  }
  return false;
}

function sourcesIn(project, prefix) {
  const listed = project
    .git(...(prefix === ':' ? ['ls-files', '-z'] : ['ls-tree', '-rz', '--name-only', 'HEAD']))
    .split('\0');
  return Object.fromEntries(
    ALL.filter((name) => listed.includes(name)).map((name) => [
      name,
      project.tryGit('show', prefix + name).stdout,
    ]),
  );
}

it('keeps the promise after every commit, whatever came before', async () => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 7 }),
      fc.array(step, { minLength: 15, maxLength: 25 }),
      async (start, steps) => {
        const model = new Model();
        for (const place of [model.disk, model.index, model.head])
          Object.assign(place, Object.fromEntries(start));
        const project = hooked(model.disk);
        for (const [action, args] of steps) {
          if (!apply(project, model, action, args)) continue;
          expect(await check({ cwd: project.dir, rev: 'HEAD' })).toMatchObject({ ok: true });
          expect(project.git('status', '--porcelain', '--', 'docs')).toBe('');
          expect(sourcesIn(project, 'HEAD:')).toEqual(model.head);
          expect(sourcesIn(project, ':')).toEqual(model.index);
          expect(
            Object.fromEntries(
              ALL.filter((name) => project.has(name)).map((name) => [name, project.read(name)]),
            ),
          ).toEqual(model.disk);
        }
        expect(project.has('.git/docstrata/edits')).toBe(false);
      },
    ),
    { seed: 20_264, numRuns: RUNS(8) },
  );
}, 900_000);

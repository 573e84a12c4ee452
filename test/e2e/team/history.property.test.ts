import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../src/index.js';
import { contentFor, edit, PATHS, RUNS } from '../../support/arbitraries.js';
import { team, unmerged } from '../../support/hooks.js';
import { repo } from '../../support/project.js';

const BRANCHES = ['main', 'one', 'two'];
const COMMANDS = {
  merge: (other) => ['merge', '--no-edit', other],
  // Whether a commit is empty, or already upstream, depends on its pages too.
  rebase: (other) => ['rebase', '--empty=keep', '--reapply-cherry-picks', other],
  'cherry-pick': (other) => ['cherry-pick', '--keep-redundant-commits', '-m1', other],
};

const branch = fc.constantFrom(...BRANCHES);
const change = fc.oneof(
  { weight: 5, arbitrary: edit },
  fc.tuple(fc.constantFrom(...PATHS), fc.constant(null)),
);
const round = fc.record({
  commits: fc.array(fc.tuple(branch, fc.array(change, { minLength: 1, maxLength: 2 })), {
    minLength: 2,
    maxLength: 4,
  }),
  pair: fc.shuffledSubarray(BRANCHES, { minLength: 2, maxLength: 2 }),
  action: fc.constantFrom(...Object.keys(COMMANDS)),
  resolutions: fc.tuple(...PATHS.map(contentFor)),
});

const isPage = (path) => path.startsWith('docs/');
const conflictsIn = (project) =>
  project.git('diff', '-z', '--name-only', '--diff-filter=U').split('\0').filter(Boolean);
const sourcesIn = (project) => project.git('ls-tree', '-r', 'HEAD', '--', ...PATHS);

/** The model is plain Git: a twin repository with the same sources, and without docstrata or pages. */
function integrate(project, model, { action, pair: [, other], resolutions }) {
  const both = (...args) => [project, model].map((each) => each.tryGit(...args));
  let results = both(...COMMANDS[action](other));
  let told = results[0].stderr;
  while (results[0].status !== 0) {
    const conflicts = conflictsIn(project);
    const sources = conflicts.filter((path) => !isPage(path));
    expect(conflicts, results[0].output).not.toEqual([]);
    // A page stops Git only when one side has deleted it.
    expect(project.git('status', '--porcelain', 'docs')).not.toMatch(/^(?:UU|AA)/m);
    const stopped = sources.length > 0 ? [project, model] : [project];
    if (sources.length > 0) expect(sources).toEqual(conflictsIn(model));
    for (const each of stopped) {
      for (const path of sources)
        each.write({ [path]: resolutions[PATHS.indexOf(path)] }).git('add', '--', path);
    }
    if (conflicts.some(isPage)) expect(project.run('hook').status).toBe(0);
    for (const each of stopped) each.git('commit', '--no-edit', '--allow-empty');
    if (action !== 'rebase') break;
    results = stopped.map((each) => each.tryGit('rebase', '--continue'));
    told += results[0].stderr;
  }
  expect([sourcesIn(project), unmerged(model)]).toEqual([sourcesIn(model), []]);
  return told;
}

it('gives each commit its own pages wherever Git asks the driver, and stages them where it does not', async () => {
  const tally = { commits: 0, byGit: 0, driverCalls: 0, stale: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 7 }),
      fc.array(round, { minLength: 5, maxLength: 6 }),
      async (start, rounds) => {
        const both = [team(Object.fromEntries(start)), repo(Object.fromEntries(start))];
        const [project, model] = both;
        const driver = project.git('config', 'merge.docstrata.driver');
        project.git(
          'config',
          'merge.docstrata.driver',
          `echo $(git rev-parse HEAD) %P >> .git/calls; ${driver}`,
        );
        project.write({ '.git/calls': '' });
        for (const each of both) for (const name of BRANCHES.slice(1)) each.git('branch', name);
        const seen = new Set([project.git('rev-parse', 'HEAD')]);

        for (const step of rounds) {
          for (const [name, changes] of step.commits) {
            for (const each of both) {
              each.git('checkout', '-q', name);
              const files = Object.fromEntries(
                changes.filter(([path, text]) => text !== null || each.has(path)),
              );
              each.commit(files, `Commit ${tally.commits}`);
            }
            tally.commits++;
          }
          for (const each of both) each.git('checkout', '-q', step.pair[0]);
          const before = project.git('rev-list', '--branches').split('\n');
          const told = integrate(project, model, step);

          const calls = project.read('.git/calls');
          for (const line of project.git('rev-list', '--parents', '--branches').split('\n')) {
            const [rev, parent] = line.split(' ');
            if (seen.has(rev)) continue;
            seen.add(rev);
            const { changes, diagnostics } = await check({ cwd: project.dir, rev });
            const excused = ({ path, kind }) =>
              !before.includes(rev) && (kind === 'removed' || !calls.includes(`${parent} ${path}\n`));
            expect(changes.filter((each) => !excused(each))).toEqual([]);
            expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
            tally.byGit += before.includes(rev) ? 0 : 1;
            tally.stale += changes.length > 0 ? 1 : 0;
          }
          tally.driverCalls += calls.split('\n').length - 1;
          project.write({ '.git/calls': '' });

          const status = project.git('status', '--porcelain');
          expect(status).toMatch(told.includes('left stale pages') ? /^(?:[MADR] {2}docs\/.*\n?)+$/ : /^$/);
          expect(await check({ cwd: project.dir, staged: true })).toMatchObject({ ok: true });
          if (status) for (const each of both) each.commit({}, 'Pages');
        }
        expect(project.has('.git/docstrata/edits')).toBe(false);
      },
    ),
    { seed: 20_265, numRuns: RUNS(2), endOnFailure: true },
  );
  expect(tally.driverCalls).toBeGreaterThan(0);
  if (process.env.PROPERTY_RUNS) console.log(tally);
}, 3_600_000);

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../../../src/index.js';
import { contentFor, PATHS as DOCUMENTED, RUNS } from '../../support/arbitraries.js';
import { staleCommits, team, unmerged } from '../../support/hooks.js';
import { repo } from '../../support/project.js';

const BRANCHES = ['main', 'one', 'two'];
const COMMANDS = {
  merge: (other) => ['merge', '--no-edit', other],
  // Whether a commit is empty, or already upstream, depends on its pages too.
  rebase: (other) => ['rebase', '--empty=keep', '--reapply-cherry-picks', other],
  'cherry-pick': (other) => ['cherry-pick', '--keep-redundant-commits', '-m1', other],
};

const LIMITS = 'limits.js';
const PATHS = [...DOCUMENTED, LIMITS];

/** A change to the constant changes no page on a branch that does not cite it, so Git calls no driver for it. */
function textFor(path) {
  if (path === LIMITS) return fc.nat(99).map((value) => `export const MAX = ${value};\n`);
  if (path !== 'a.js') return contentFor(path);
  return fc.oneof(contentFor(path), fc.constant('//@@ At most {@value ./limits.js#MAX}.\n'));
}

const edit = fc
  .oneof(fc.constantFrom(...DOCUMENTED), fc.constantFrom('a.js', LIMITS))
  .chain((path) => fc.tuple(fc.constant(path), textFor(path)));
const branch = fc.constantFrom(...BRANCHES);
const change = fc.oneof(
  { weight: 5, arbitrary: edit },
  fc.tuple(fc.constantFrom(...DOCUMENTED), fc.constant(null)),
);
const round = fc.record({
  commits: fc.array(fc.tuple(branch, fc.array(change, { minLength: 1, maxLength: 2 })), {
    minLength: 2,
    maxLength: 4,
  }),
  pair: fc.shuffledSubarray(BRANCHES, { minLength: 2, maxLength: 2 }),
  action: fc.constantFrom(...Object.keys(COMMANDS)),
  resolutions: fc.tuple(...PATHS.map(textFor)),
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

/** Runs the command that the hook gave. Returns how often it stopped, which only a deleted page may cause. */
function mend(project, command) {
  let stops = 0;
  for (let result = project.spawn('sh', ['-c', command]); result.status !== 0; stops++) {
    expect(project.git('status', '--porcelain', 'docs'), result.output).toMatch(/^(?:DU|UD)/m);
    expect(project.run('hook').status).toBe(0);
    result = project.tryGit('rebase', '--continue');
  }
  return stops;
}

/** A value that is cited for one commit, which random histories give too seldom for a short run. */
const CITED_FOR_ONE_COMMIT = [
  [['a.js', '//@@ Items.\n']],
  [
    {
      commits: [
        ['one', [['a.js', '//@@ At most {@value ./limits.js#MAX}.\n']]],
        ['one', [['a.js', '//@@ A few.\n']]],
        ['main', [[LIMITS, 'export const MAX = 200;\n']]],
      ],
      pair: ['one', 'main'],
      action: 'rebase',
    },
  ],
];

it('gives each commit its own pages wherever Git asks the driver, and names every other stale commit', async () => {
  const tally = { commits: 0, byGit: 0, driverCalls: 0, stale: 0, named: 0, mends: 0, stops: 0 };
  await fc.assert(
    fc.asyncProperty(
      fc.array(edit, { minLength: 4, maxLength: 7 }),
      fc.array(round, { minLength: 5, maxLength: 6 }),
      async (start, rounds) => {
        const files = { ...Object.fromEntries(start), [LIMITS]: 'export const MAX = 100;\n' };
        const both = [team(files), repo(files)];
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
              const possible = changes.filter(([path, text]) => text !== null || each.has(path));
              each.commit(Object.fromEntries(possible), `Commit ${tally.commits}`);
            }
            tally.commits++;
          }
          for (const each of both) each.git('checkout', '-q', step.pair[0]);
          const before = project.git('rev-list', '--branches').split('\n');
          const told = integrate(project, model, step);

          const [, names = '', command] = /stale in commits? (.*)\. To mend them, run: (.*)/.exec(told) ?? [];
          const tip = project.git('rev-parse', 'HEAD');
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
            const isNamed = names.includes(rev.slice(0, 7));
            const isTold = isNamed || (rev === tip && told.includes('left stale pages'));
            expect(changes.length > 0 ? isTold : !isNamed, `${rev}\n${told}`).toBe(true);
            tally.stale += changes.length > 0 ? 1 : 0;
            tally.named += isNamed ? 1 : 0;
          }
          tally.driverCalls += calls.split('\n').length - 1;
          project.write({ '.git/calls': '' });

          const status = project.git('status', '--porcelain');
          expect(status).toMatch(told.includes('left stale pages') ? /^(?:[MADR] {2}docs\/.*\n?)+$/ : /^$/);
          expect(await check({ cwd: project.dir, staged: true })).toMatchObject({ ok: true });
          if (command) {
            tally.mends++;
            tally.stops += mend(project, command);
            expect(await staleCommits(project, `${command.split(' ').at(-1)}..HEAD`)).toEqual([]);
            expect([sourcesIn(project), project.git('status', '--porcelain')]).toEqual([
              sourcesIn(model),
              '',
            ]);
            for (const rev of project.git('rev-list', 'HEAD').split('\n')) seen.add(rev);
          } else if (status) for (const each of both) each.commit({}, 'Pages');
        }
        expect(project.has('.git/docstrata/edits')).toBe(false);
      },
    ),
    { seed: 20_265, numRuns: RUNS(2) + 1, examples: [CITED_FOR_ONE_COMMIT], endOnFailure: true },
  );
  expect(tally.driverCalls).toBeGreaterThan(0);
  expect(tally.named).toBeGreaterThan(0);
  if (process.env.PROPERTY_RUNS) console.log(tally);
}, 3_600_000);

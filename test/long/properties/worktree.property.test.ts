import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { build } from '../../../src/index.js';
import { edit, ignoreRule, PATHS, RUNS } from '../../support/arbitraries.js';
import { repo } from '../../support/project.js';

it('builds what an uncached run does, after any sequence of edits and Git commands', async () => {
  const path = fc.constantFrom(...PATHS);
  const bulk = (text) =>
    Array.from({ length: 45 }, (_, n) => [`bulk/${n}.js`, n % 9 ? text : `//@@ ${text}\n`]);
  const step = fc.oneof(
    { weight: 6, arbitrary: edit.map((entry) => ({ files: [entry] })) },
    edit.map(([name, text]) => ({ files: [[name, text.replaceAll('\n', '\r\n')]] })),
    { weight: 2, arbitrary: path.map((name) => ({ files: [[name, null]] })) },
    fc.tuple(fc.constantFrom('.docignore', '.gitignore'), ignoreRule).map((entry) => ({ files: [entry] })),
    fc.constantFrom('a', 'b').map((text) => ({ files: bulk(text) })),
    fc.constant({ files: [['z.js', '//@@ +import a.js\n']] }),
    {
      weight: 6,
      arbitrary: fc
        .constantFrom(
          'add -A',
          'add -N .',
          'commit -qam Step',
          'reset -q',
          'reset -q --hard HEAD~1',
          'checkout .',
          'stash -u',
        )
        .map((command) => ({ git: command.split(' ') })),
    },
    path.map((name) => ({ git: ['update-index', '--assume-unchanged', name] })),
  );
  const start = fc.array(edit, { minLength: 4, maxLength: 7 });
  await fc.assert(
    fc.asyncProperty(
      start,
      fc.boolean(),
      fc.array(step, { minLength: 12, maxLength: 16 }),
      async (files, crlf, steps) => {
        const project = repo({ ...Object.fromEntries(files), '.git/info/exclude': '/docs/\n' });
        project.git('config', 'core.autocrlf', String(crlf));
        for (const [index, { files = [], git }] of steps.entries()) {
          project.write(
            Object.fromEntries(files.filter(([name, text]) => text !== null || project.has(name))),
          );
          if (git) project.tryGit(...git);
          for (const options of index % 3 ? [{}] : [{ staged: true }, {}]) {
            const { ok, diagnostics } = await build({ cwd: project.dir, ...options });
            const fresh = await project.generate({ ...options, cache: false });
            expect(diagnostics).toEqual(fresh.diagnostics);
            for (const [page, text] of ok ? Object.entries(fresh.markdown) : [])
              expect(readFileSync(project.path(`docs/${page}`), 'utf8')).toBe(text);
          }
        }
      },
    ),
    { seed: 20_266, numRuns: RUNS(3) },
  );
}, 900_000);

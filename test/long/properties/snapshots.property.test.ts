import { statSync } from 'node:fs';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { build } from '../../../src/index.js';
import { edit, ignoreRule, RUNS } from '../../support/arbitraries.js';
import { folder, repo } from '../../support/project.js';

const files = fc
  .tuple(fc.array(edit, { minLength: 3, maxLength: 10 }), ignoreRule, ignoreRule)
  .map(([edits, gitignore, docignore]) => ({
    ...Object.fromEntries(edits),
    '.gitignore': gitignore,
    '.docignore': docignore,
  }));

it('gives the same result from the working tree, the index, HEAD and a folder without Git', async () => {
  await fc.assert(
    fc.asyncProperty(
      files,
      fc.boolean(),
      fc.constantFrom('breadth-first', 'nested'),
      async (content, autocrlf, order) => {
        const project = repo(content);
        if (autocrlf) {
          project.git('config', 'core.autocrlf', 'true');
          project.git('rm', '-rq', '.');
          project.git('reset', '-q', '--hard');
        }
        const expected = await folder(content).generate({ order });
        for (const snapshot of [{}, { staged: true }, { rev: 'HEAD' }])
          expect(await project.generate({ order, ...snapshot })).toEqual(expected);
      },
    ),
    { seed: 20_262, numRuns: RUNS(25) },
  );
});

it('changes nothing in a second build', async () => {
  await fc.assert(
    fc.asyncProperty(files, fc.constantFrom('docs', '.', 'lib/out'), async (content, out) => {
      const project = repo(content);
      const first = await build({ cwd: project.dir, out });
      const identities = () => first.changes.map(({ path }) => statSync(project.path(path)).ino);
      const before = identities();
      expect(first.ok).toBe(true);
      expect(await build({ cwd: project.dir, out })).toMatchObject({ ok: true, changes: [] });
      expect(identities()).toEqual(before);
    }),
    { seed: 20_263, numRuns: RUNS(25) },
  );
});

import { expect, it } from 'vitest';
import { committedPage, expectPromiseKept, hooked } from '../support/hooks.js';
import { lines, Project, repo } from '../support/project.js';

const COMPUTING = { computeValues: true };
const DAYS = lines('//@@ {@value DAYS} days.', "import { WEEKS } from 'terms';", 'const DAYS = WEEKS * 7;');
const weeks = (count) => `export const WEEKS = ${count};\n`;

it("follows a workspace's package and an alias in the hook, from before their settings exist", () => {
  const project = hooked({
    'docstrata.config.json': COMPUTING,
    'package.json': { dependencies: { terms: 'workspace:*' } },
    'app/a.ts': DAYS,
    'libs/terms/index.ts': weeks(2),
    'app/own.ts': weeks(4),
  });
  for (const [files, text] of [
    [{ 'notes.txt': '' }, '`WEEKS * 7` days.'],
    [{ 'libs/terms/package.json': { name: 'terms' } }, '14 days.'],
    [{ 'libs/terms/index.ts': weeks(3) }, '21 days.'],
    [{ 'app/tsconfig.json': { compilerOptions: { paths: { terms: ['./own'] } } } }, '28 days.'],
  ]) {
    project.commit(files);
    expect(committedPage(project)).toContain(text);
  }
  expectPromiseKept(project);
});

it('finds settings and packages above a project that is one folder of a repository', () => {
  const project = repo({
    'package.json': { workspaces: ['apps/*', 'libs/*'] },
    'go.mod': 'module example.com/shop\n',
    'libs/terms/package.json': { name: 'terms' },
    'libs/terms/index.ts': weeks(2),
    'libs/rows/rows.go': lines('package rows', 'const Count = 4'),
    'apps/web/docstrata.config.json': COMPUTING,
    'apps/web/a.ts': DAYS,
    'apps/web/b.go': lines(
      'package web',
      'import "example.com/shop/libs/rows"',
      '//@@ {@value Max} items.',
      'const Max = rows.Count * 2',
    ),
  });
  expect(new Project(project.path('apps/web')).run('build')).toMatchObject({ status: 0, stderr: '' });
  expect(project.read('apps/web/docs/features.md')).toContain('14 days.\n\n8 items.');
});

import { expect, it } from 'vitest';
import { hooked } from '../support/hooks.js';
import { repo } from '../support/project.js';

// The usual course of a hand-written page with a marker. `test/long/markedPages.test.ts` has the situations around it.

const code = (limit) => ({ 'src/shipping.js': `// Euros\nexport const FREE_FROM = ${limit};\n` });
const readme = (limit) =>
  `# Shop\n\nOrders of €${limit}<!-- {@value ./src/shipping.js#FREE_FROM} --> ship free.\n`;

it('checks and builds a project that has a marker, and neither comments nor settings', () => {
  const project = repo({ ...code(50), 'README.md': readme(50) });
  expect(project.run('check')).toMatchObject({ status: 0, output: '1 marker on 1 page: up to date.\n' });

  project.write(code(60));
  const stale = project.run('check');
  expect(stale).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^docstrata: 1 stale page: README.md/),
  });
  expect(stale.stdout).toMatch(/^-Orders of €50.*\n\+Orders of €60/m);

  expect(project.run('build')).toMatchObject({
    status: 0,
    output: '1 marker on 1 page: updated README.md.\n',
  });
  expect(project.read('README.md')).toBe(readme(60));
  expect(project.has('docs')).toBe(false);
});

it('commits the value with the code, and leaves unstaged edits of the page unstaged', () => {
  const project = hooked({ ...code(50), 'README.md': readme(50) });
  project.write({ ...code(60), 'README.md': `${readme(50)}\nA draft.\n` }).git('add', 'src');
  project.git('commit', '-m', 'Raise the limit');
  expect(`${project.git('show', 'HEAD:README.md')}\n`).toBe(readme(60));
  expect(project.read('README.md')).toBe(`${readme(60)}\nA draft.\n`);
});

it('says that a value was edited by hand, and names the line that decides it', () => {
  const project = repo({ ...code(50), 'README.md': readme(50) }).write({ 'README.md': readme(40) });
  const slip =
    'README.md:3: warning: this value was edited by hand to "40", but src/shipping.js:2 decides it.';
  expect(project.run('check').stderr).toContain(slip);
  expect(project.run('build').stderr).toContain(slip);
  expect(project.read('README.md')).toBe(readme(50));
});

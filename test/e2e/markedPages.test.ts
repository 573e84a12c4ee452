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

it.each(['GUIDE.markdown', 'guide.MD'])('keeps the markers of %s true, also in the hook', (path) => {
  const project = hooked({ ...code(50), [path]: '# Shop\n' });
  project.write({ 'notes.txt': 'A first commit, after which the hook may skip its work.\n' }).git('add', '.');
  project.git('commit', '-m', 'Add notes');
  project.write({ [path]: readme(40) }).git('commit', '-am', 'Add a marker');
  expect(`${project.git('show', `HEAD:${path}`)}\n`).toBe(readme(50));
  expect(project.write(code(60)).run('check', '--no-cache').status).toBe(1);
});

it.each([
  ['{@value ./a.js#NOW}', 'cannot be worked out, since NOW at'],
  ['{@value ./a.js#NOW * 2}', 'cannot be worked out, since ./a.js#NOW at'],
  ['{@value ./a.js#LONG}', 'would be cut after'],
])('says why the marker %s gets no value', (tag, cause) => {
  const project = repo({
    'a.js': `export const NOW = Date.now();\nexport const LONG = '${'word '.repeat(200)}';\n`,
    'README.md': `# Shop\n\nIt is \`1\`<!-- ${tag} --> now.\n`,
  });
  expect(project.run('build').stderr).toContain(`README.md:3: error: ${tag} ${cause}`);
});

it('names a region that no settings fill, also when the search is cached', () => {
  const project = repo({ ...code(50), 'README.md': readme(50) });
  project.write({ 'GUIDE.md': '# Guide\n\n<!-- docstrata:begin -->\n<!-- docstrata:end -->\n' });
  project.git('add', '.');
  project.git('commit', '-m', 'Add a guide');
  for (const flags of [['--no-cache'], [], []])
    expect(project.run('build', ...flags).output).toContain('The region at GUIDE.md:3 is not filled');
});

import { expect, it } from 'vitest';
import { hooked } from '../support/hooks.js';
import { folder, lines, repo } from '../support/project.js';

const COMPUTING = { 'docstrata.config.json': { computeValues: true } };
const DOMAINS = JSON.stringify(Array.from({ length: 30 }, (_, index) => `shop${index}.example`));
const attach = (value) => lines('//@@ You may attach {@value MAX} files.', `const MAX = ${value};`);
const FROM_PLAN = attach('plan.get("files") ?? 5');

it('names each tag that a reader cannot use, with reason and mend, and fails no strict build', () => {
  const cases = [
    ['{@value CALL}', 'plan.get("files") ?? 5', /CALL at a\.ts:\d+ holds a call .* Cite a constant/],
    ['{@value TWICE}', 'CALL * 2', /as code, since CALL at a\.ts:\d+ holds a call/],
    ['{@value PORT}', 'process.env.PORT ?? 80', /reads the environment\. .* write \{@default PORT\}\.$/],
    ['{@value HOST}', 'process.env.HOST', /reads the environment\. Cite a constant/],
    ['{@value FAR}', 'unknown + 1', /FAR at a\.ts:\d+ uses a name that leads to no certain value/],
    ['{@value PLAN}', '{ seats: 5 }', /it has members\. Write \{@table PLAN\}/],
    ['{@value PAIRS}', '[[1, 2], [3, 4]]', /commas alone .* Write \{@table PAIRS\}/],
    ['{@value DOMAINS}', DOMAINS, /is cut after 200 characters\. .* write \{@table DOMAINS\}/],
    [
      '{@value TERMS}',
      `"${'word '.repeat(50)}"`,
      /is cut after 200 characters\. .* write \{@snippet TERMS\}/,
    ],
    ['{@table RATES}', '{ a: { fee: fee() } }', /shows 1 cell as code, .* column Fee\. Choose other columns/],
    ['{@value FINE}', '2 * 7'],
    ['{@value BLANK}', '" "'],
    ['{@value NONE}', '[]'],
    ['{@snippet CODE}', 'run()'],
  ];
  const file = lines(
    ...cases.map(([tag]) => `//@@ ${tag}\n//@@`),
    ...cases.map(([tag, value]) => `const ${/ (\w+)/.exec(tag)[1]} = ${value};`),
  );
  const { status, stderr } = folder({ ...COMPUTING, 'a.ts': file }).run('build', '--strict');
  const told = stderr.trimEnd().split('\n');
  const advised = cases.filter(([, , advice]) => advice);
  expect([status, told.length], stderr).toEqual([0, advised.length]);
  for (const [index, [tag, , advice]] of advised.entries()) {
    expect(told[index]).toContain(`a.ts:${2 * index + 1}: ${tag} `);
    expect(told[index]).toMatch(advice);
  }
});

it('gives no such advice without computeValues', () => {
  expect(folder({ 'a.ts': FROM_PLAN }).run('build')).toMatchObject({ status: 0, stderr: '' });
});

it('tells of it in the hook only when the commit brings it about', () => {
  const cites = lines('//@@ At most {@value ./limits.ts#SIZE}.');
  const project = hooked({
    ...COMPUTING,
    'a.ts': attach(5),
    'b.ts': cites,
    'limits.ts': 'const SIZE = 1;\n',
  });
  const advisedBy = (files) => {
    project.write(files).git('add', '-A');
    const { status, stderr } = project.tryGit('commit', '-qm', 'Change');
    expect(status).toBe(0);
    return stderr.match(/\w+\.ts:\d+: \{@value \S+\}/g);
  };
  expect(advisedBy({ 'a.ts': FROM_PLAN })).toEqual(['a.ts:1: {@value MAX}']);
  expect(advisedBy({ 'a.ts': `//@@ # Files\n${FROM_PLAN}` })).toBeNull();
  expect(advisedBy({ 'a.ts': null, 'c.ts': FROM_PLAN })).toBeNull();
  expect(advisedBy({ 'limits.ts': 'const SIZE = size();\n' })).toEqual(['b.ts:1: {@value ./limits.ts#SIZE}']);
});

it('tells of it in the review only when the change brings it about', () => {
  const project = repo({ ...COMPUTING, 'a.ts': attach(5), 'old.ts': FROM_PLAN });
  project.write({ 'a.ts': attach('process.env.MAX ?? 5'), 'old.ts': `//@@ # Old\n${FROM_PLAN}` });
  const diff = (format) => project.run('diff', '--strict', '--format', format).stdout;
  expect(diff('text')).toContain('Readers cannot use 1 value:\n  a.ts:1: {@value MAX} is shown as code');
  expect(diff('markdown')).toMatch(
    /Readers cannot use 1 value:\*\*\n\n- .* write <code>\{@default MAX\}<\/code>/,
  );
  expect(JSON.parse(diff('json')).advice).toEqual([
    { path: 'a.ts', line: 1, tag: '{@value MAX}', message: expect.stringContaining('reads the environment') },
  ]);
});

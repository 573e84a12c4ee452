import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { folder, lines, PRODUCT, repo } from '../../support/project.js';

const FILES = { 'a/a.js': '//@@ a', 'b/b.js': '//@@ b' };

it('reads package.json, prefers docstrata.config.json, and lets flags win', () => {
  const project = folder({ ...FILES, 'package.json': { docstrata: { sources: ['a'] } } });
  expect(project.run('build', '--stdout').stdout).toBe('a\n');
  project.write({ 'docstrata.config.json': { sources: ['b', 'a'] }, 'other.json': { sources: ['b'] } });
  expect(project.run('build', '--stdout').stdout).toBe('b\n\na\n');
  expect(project.run('build', '--stdout', '--config', 'other.json').stdout).toBe('b\n');
  expect(project.run('build', '--stdout', 'a', 'b').stdout).toBe('a\n\nb\n');
});

it('reports every wrong setting at its line', () => {
  const settings = lines(
    '{',
    '"source": ["a"],',
    '"dialects": ["ksss"],',
    '"strict": "yes",',
    '"kss": { "varibles": {} },',
    '"zzzzzzzz": 1',
    '}',
  );
  const { status, stderr } = folder({ 'docstrata.config.json': settings }).run('build');
  expect(status).toBe(2);
  expect(stderr.trimEnd().split('\n').sort()).toEqual([
    'docstrata.config.json:2: error: unknown setting source. Did you mean sources?',
    'docstrata.config.json:3: error: "ksss" is not a value of dialects. Did you mean kss?',
    'docstrata.config.json:4: error: strict must be true or false, not "yes".',
    'docstrata.config.json:5: error: unknown setting kss.varibles. Did you mean variables?',
    expect.stringMatching(/^docstrata.config.json:6: error: unknown setting zzzzzzzz. Known: .*sources, out/),
  ]);
});

it('points at broken JSON', () => {
  const result = folder({ 'docstrata.config.json': lines('{', '"out": "a"', '"strict": true', '}') }).run(
    'build',
  );
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^docstrata.config.json:3: error: this is not valid JSON: comma expected/),
  });
});

it.each(['../elsewhere', '.git/hooks'])('does not let settings write to %s', (out) => {
  const project = repo({ ...FILES, 'docstrata.config.json': { out } });
  expect(project.run('build').status).toBe(2);
  expect(project.has(`${out}/features.md`)).toBe(false);
});

it('ships a JSON Schema that accepts and refuses the same settings', () => {
  const validate = new Ajv().compile(JSON.parse(readFileSync(join(PRODUCT, 'dist/schema.json'), 'utf8')));
  const good = [{}, { $schema: 'x', sources: ['a'], order: 'nested', kss: { variables: { a: 1 } } }];
  const bad = [{ source: [] }, { sources: [] }, { dialects: ['x'] }, []];
  for (const settings of [...good, ...bad]) {
    const { status } = folder({ ...FILES, 'docstrata.config.json': JSON.stringify(settings) }).run('build');
    expect([validate(settings), status]).toEqual(good.includes(settings) ? [true, 0] : [false, 2]);
  }
});

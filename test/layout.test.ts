import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';

const SOURCE = join(import.meta.dirname, '../src');
const MANUAL = readFileSync(join(SOURCE, '../docs/development.md'), 'utf8');
const ROWS = [...MANUAL.slice(MANUAL.indexOf('## Layout')).matchAll(/^\| (`[^|]+)\|/gm)].map(([, names]) =>
  names.match(/[\w.]+/g),
);

const imports = readdirSync(SOURCE, { recursive: true })
  .filter((path) => /(?<!\.d)\.ts$/.test(path))
  .flatMap((path) =>
    [...readFileSync(join(SOURCE, path), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(
      ([, name]) => ({
        from: path.split(sep)[0],
        to: name.startsWith('.')
          ? relative(SOURCE, join(SOURCE, dirname(path), name)).split(sep)[0]
          : undefined,
        name,
        path,
      }),
    ),
  );

it('imports only from the rows above in the table of the manual', () => {
  const rowOf = (folder) => ROWS.findIndex((row) => row.includes(folder));
  const upward = imports.filter(
    ({ from, to }) => to && to !== from && to !== '..' && !(rowOf(to) < rowOf(from)),
  );
  expect(upward.map(({ path, name }) => `${path} imports ${name}`)).toEqual([]);
  expect(imports.filter(({ from }) => rowOf(from) === -1)).toEqual([]);
});

it.each([
  [/^simple-git$/, ['git']],
  [/^@actions\//, ['action']],
  [/^(?:remark-|unified$)/, ['markdown']],
])('keeps %s to %j', (name, folders) => {
  expect([...new Set(imports.filter((each) => name.test(each.name)).map(({ from }) => from))]).toEqual(
    folders,
  );
});

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, folder } from '../support/project.js';

const read = (name) => readFileSync(join(CHECKOUT, name), 'utf8');

/** The locked packages for which `npm ci` would warn on this version of Node.js, by npm's own reading of ranges. */
function packagesThatExclude(version) {
  const copy = folder({
    'package.json': read('package.json'),
    'package-lock.json': read('package-lock.json'),
  });
  const query = `:attr(engines, [node]):not(:semver(${version}, :attr(engines, [node])))`;
  const flags = ['--package-lock-only', '--offline', '--no-update-notifier'];
  const { status, stdout, output } = copy.spawn('npm', ['query', query, ...flags]);
  expect(status, output).toBe(0);
  return JSON.parse(stdout).map(({ pkgid }) => pkgid);
}

it('locks no package that wants a later Node.js than we do', () => {
  const lowest = JSON.parse(read('package.json')).engines.node.replace('>=', '');
  expect(packagesThatExclude(`${lowest}.0`)).toEqual([]);
  expect(packagesThatExclude('18.0.0')).toContainEqual(expect.stringMatching(/^vitest@/));
});

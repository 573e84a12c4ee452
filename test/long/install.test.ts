import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CHECKOUT, folder, PRODUCT } from '../support/project.js';

const npm = (project, ...args) => {
  const result = project.spawn(
    'npm',
    [...args, '--offline', '--no-audit', '--no-fund', '--no-update-notifier'],
    { env: { npm_config_cache: folder().dir } },
  );
  expect(result, result.output).toMatchObject({ status: 0 });
  return result.stdout.trim();
};

function packageCopy() {
  const copy = folder();
  cpSync(PRODUCT, copy.dir, { recursive: true });
  return copy;
}

it.each([
  ['a tarball', (source) => source.path(npm(source, 'pack', '--silent'))],
  [
    'a Git URL',
    (source) => {
      source.git('init', '-q');
      source.commit();
      return `git+file://${source.dir}`;
    },
  ],
])('installs from %s without a registry, and builds the example', (_, publish) => {
  const user = folder({ 'package.json': { type: 'module' } });
  npm(user, 'install', '--allow-git=all', publish(packageCopy()));
  cpSync(join(CHECKOUT, 'examples/shop'), user.path('shop'), { recursive: true });
  const committed = user.read('shop/docs/styleguide/components.md');
  user.write({ 'shop/docs': null });

  expect(
    user.spawn(user.path('node_modules/.bin/docstrata'), ['-C', 'shop', 'build', '--strict']).status,
  ).toBe(0);
  expect(user.read('shop/docs/styleguide/components.md')).toBe(committed);
  user.write({
    'use.js':
      "import { check, UsageError } from 'docstrata'; console.log((await check({ cwd: 'shop' })).ok, await check({ order: 'x' }).catch((e) => e instanceof UsageError));",
  });
  expect(user.spawn(process.execPath, ['use.js']).output).toBe('true true\n');
  expect(user.has('node_modules/docstrata/hooks/pre-commit')).toBe(true);
});

import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Bundles the current source into a package outside the checkout, where no node_modules can help it. */
export default function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'docstrata-test-')));
  chmodSync(scratch, 0o755);
  const product = join(scratch, 'product');
  execFileSync(
    process.execPath,
    ['--import', 'tsx', 'scripts/bundle.ts', join(product, 'dist'), '--no-types'],
    {
      stdio: 'inherit',
    },
  );
  for (const name of ['package.json', 'hooks', 'action.yml'])
    cpSync(name, join(product, name), { recursive: true });
  // Git's own template, without the sample hooks that every repository and every copy would carry.
  for (const name of ['hooks', 'info']) mkdirSync(join(scratch, 'git-template', name), { recursive: true });
  provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true, force: true });
}

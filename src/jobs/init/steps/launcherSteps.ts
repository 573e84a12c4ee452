import { existsSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ignoringErrors } from '../../../base/model/errors.js';
import { leadsOutside } from '../../../base/text/paths.js';
import { commonFolder } from '../../../repository/git/gitFolder.js';
import type { Repository } from '../../../repository/git/repository.js';
import { relativePath } from '../../../repository/snapshot/workspace.js';
import { readRaw, type Step, toRaw } from './step.js';

export const LAUNCHER = {
  key: 'docstrata.cli',
  purpose: 'where this clone finds docstrata',
};
/** In the Git folder. */
export const PNP_LAUNCHER = 'docstrata-pnp.cjs';

/** Makes `git config docstrata.cli`, which is `current` now, name a file that plain Node.js can run. */
export function launcherSteps(repository: Repository, current: string): Step[] {
  const remember = (value: string): Step[] =>
    value === current ? [] : [{ action: 'configure', ...LAUNCHER, value }];
  const cli = process.argv[1] ?? '';
  const loader = process.versions.pnp && findLoader(cli);
  const path = join(commonFolder(repository), PNP_LAUNCHER);
  if (!loader) {
    const hasLeftPnp = current === path && !leadsOutside(relativePath(repository.root, cli));
    return existsSync(current) && !hasLeftPnp ? [] : remember(realpathSync(cli));
  }

  // `yarn dlx` installs into a folder that it then deletes.
  const fromTop = relativePath(repository.root, loader);
  if (leadsOutside(fromTop)) return [];
  const text = launcher([fromTop, loader]);
  const write: Step = {
    action: 'write',
    path,
    content: Buffer.from(text),
    purpose: "starts Yarn's docstrata",
  };
  return [...(readRaw(path) === toRaw(text) ? [] : [write]), ...remember(path)];
}

function findLoader(cli: string): string | undefined {
  return ignoringErrors(() => createRequire(cli).resolve('pnpapi'));
}

/**
 * Under Plug'n'Play the package lies in a zip file that only Yarn's loader opens, and whose name changes with
 * each version. Git runs hooks and drivers at the top of a worktree, so that worktree's own loader comes first.
 */
function launcher(loaders: string[]): string {
  return `// Written by docstrata, for its hooks and merge driver.
const { existsSync } = require('node:fs');
const { resolve } = require('node:path');

function find() {
  const pnp = require(resolve(${JSON.stringify(loaders)}.find((path) => existsSync(path))));
  pnp.setup();
  const { packageLocation } = pnp
    .getDependencyTreeRoots()
    .map((workspace) => pnp.getPackageInformation(workspace))
    .find(({ packageDependencies }) => packageDependencies.get('docstrata'));
  return require.resolve(resolve(pnp.resolveToUnqualified('docstrata', packageLocation), 'dist/cli.js'));
}

try {
  process.argv[1] = find();
} catch {
  if (process.argv.includes('--after')) process.exit(0);
  if (process.argv[2] !== 'merge-driver') console.error('docstrata: not installed here. Run yarn install.');
  process.exit(1);
}
require(process.argv[1]);
`;
}

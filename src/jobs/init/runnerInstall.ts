import { join, resolve } from 'node:path';
import { joinPath, leadsOutside, parentOf } from '../../base/text/paths.js';
import { checkIgnore } from '../../repository/git/checkIgnore.js';
import type { Repository } from '../../repository/git/repository.js';
import { indexSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import { relativePath } from '../../repository/snapshot/workspace.js';
import { dependenciesOf, type Installation, type Manager, readManifest } from './packages.js';
import { readRaw } from './steps/step.js';

/** No scripts, since the job holds a token. */
const COMMANDS: Record<Manager, { locked: string; loose: string }> = {
  npm: { locked: 'npm ci --ignore-scripts', loose: 'npm install --ignore-scripts' },
  pnpm: {
    locked: 'corepack pnpm install --frozen-lockfile --ignore-scripts',
    loose: 'corepack pnpm install --no-frozen-lockfile --ignore-scripts',
  },
  yarn: {
    locked: 'corepack yarn install --frozen-lockfile --ignore-scripts',
    loose: 'corepack yarn install --ignore-scripts',
  },
  berry: {
    locked: 'corepack yarn install --immutable --mode=skip-build',
    loose: 'corepack yarn install --no-immutable --mode=skip-build',
  },
  bun: { locked: 'bun install --frozen-lockfile --ignore-scripts', loose: 'bun install --ignore-scripts' },
};

/** The workflow steps that install packages on a runner. */
export async function runnerInstall(
  repository: Repository,
  { top, manager, lockFile }: Installation,
): Promise<object[]> {
  const isLocked = lockFile !== undefined && (await checkIgnore(repository, [lockFile])).size === 0;
  return [
    ...(manager === 'bun' ? [{ uses: 'oven-sh/setup-bun@v2' }] : []),
    {
      run: COMMANDS[manager][isLocked ? 'locked' : 'loose'],
      ...(top && { 'working-directory': top }),
      // A runner cannot start an Action from Plug'n'Play's zip files.
      ...(manager === 'berry' && { env: { YARN_NODE_LINKER: 'node-modules' } }),
    },
  ];
}

/** Why a runner, which has a fresh clone and nothing else, could not install the packages that `folder` needs. */
export async function installObstacle(
  repository: Repository,
  folder: string,
  { top, manager, includes }: Installation,
): Promise<string | undefined> {
  const { root } = repository;
  if (!readManifest(root, folder)) return `there is no ${joinPath(folder, 'package.json')} to install from`;
  const isPinned =
    readManifest(root, top)?.packageManager ||
    /^yarnPath:/m.test(readRaw(join(root, top, '.yarnrc.yml')) ?? '');
  if (manager === 'berry' && !isPinned)
    return `${joinPath(top, 'package.json')} has no packageManager, so a runner would start Yarn 1`;

  const tracked = await indexSnapshot(repository).list();
  const members = tracked.named('package.json').map(parentOf);
  for (const member of new Set([folder, top, ...members.filter(includes)])) {
    for (const [name, source] of Object.entries(dependenciesOf(readManifest(root, member)))) {
      const origin = `${joinPath(member, 'package.json')} takes ${name} from`;
      if (/^git\+file:/.test(source)) return `${origin} ${source}, which a runner does not have`;
      if (/^(?:(?:git\+)?ssh:|git@)(?!.*github\.com)/.test(source))
        return `${origin} an SSH address, for which a runner has no key`;
      const local = /^(?:(?:file|link|portal):|(?=[./]|~\/|[A-Z]:|[^:]*\.tgz$))(.+)/.exec(source)?.[1];
      if (local === undefined) continue;
      const path = relativePath(root, resolve(root, member, local));
      if (leadsOutside(path) || (path !== '' && !tracked.kind(path)))
        return `${origin} ${source}, which is not in Git`;
    }
  }
  return undefined;
}

import { resolve } from 'node:path';
import type { Repository } from './repository.js';
import { gitValue, optionalGitValue, runGit } from './runGit.js';

/** Where Git keeps something, with linked worktrees and `core.hooksPath` taken into account. */
export async function gitPath(repository: Repository, name: string): Promise<string> {
  return resolve(repository.root, await gitValue(repository, ['rev-parse', '--git-path', name]));
}

export async function readSetting(repository: Repository, key: string): Promise<string | undefined> {
  return optionalGitValue(repository, ['config', '--get', key]);
}

/** Without a value, the setting is removed. */
export async function writeSetting(
  repository: Repository,
  key: string,
  value: string | undefined,
): Promise<void> {
  const change = value === undefined ? ['--unset-all', key] : [key, value];
  await runGit(repository, ['config', '--local', ...change], { config: { [key]: value ?? '' } });
}

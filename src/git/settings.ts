import { resolve } from 'node:path';
import type { Repository } from './repository.js';
import { gitValue, runGit, tryGit } from './runGit.js';

/** Where Git keeps something, with linked worktrees and `core.hooksPath` taken into account. */
export async function gitPath(repository: Repository, name: string): Promise<string> {
  return resolve(repository.root, await gitValue(repository, ['rev-parse', '--git-path', name]));
}

export async function readSetting(repository: Repository, key: string): Promise<string | undefined> {
  const { exitCode, stdout } = await tryGit(repository, ['config', '--get', key]);
  return exitCode === 0 ? stdout.toString().trim() : undefined;
}

export async function writeSetting(repository: Repository, key: string, value: string): Promise<void> {
  await runGit(repository, ['config', '--local', key, value], { settings: [key] });
}

export async function defaultBranch(repository: Repository): Promise<string> {
  for (const ref of ['refs/remotes/origin/HEAD', 'HEAD']) {
    const { exitCode, stdout } = await tryGit(repository, ['symbolic-ref', ref]);
    if (exitCode === 0)
      return stdout
        .toString()
        .trim()
        .replace(/^refs\/(?:heads|remotes\/origin)\//, '');
  }
  return 'main';
}

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ignoringErrors } from '../../base/model/errors.js';
import { commonFolder } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import type { Overrides } from './loadConfig.js';

/** A project, by its folder from the top of the repository, and the flags that it is built with. */
export interface Call {
  folder: string;
  overrides: Overrides;
}

function fileOf(repository: Repository): string {
  return join(commonFolder(repository), 'docstrata', 'hook-flags.json');
}

/** The hook's latest calls that had flags. Git starts a merge driver without any, and it must build the same pages. */
export function hookCalls(repository: Repository): Call[] {
  return ignoringErrors(() => [...JSON.parse(readFileSync(fileOf(repository), 'utf8'))]) ?? [];
}

export function isSameProject(a: Call, b: Call): boolean {
  return a.folder === b.folder && a.overrides.config === b.overrides.config;
}

export function noteHookCall(repository: Repository, folder: string, flags: Overrides): void {
  const { sources, out, dialects, order, config, plugins } = flags;
  const call = { folder, overrides: { sources, out, dialects, order, config, plugins } };
  const earlier = hookCalls(repository);
  const own = Object.values(call.overrides).some((value) => value !== undefined) ? [call] : [];
  if (JSON.stringify(earlier.filter((each) => isSameProject(each, call))) === JSON.stringify(own)) return;
  try {
    mkdirSync(dirname(fileOf(repository)), { recursive: true });
    const others = earlier.filter((each) => !isSameProject(each, call));
    writeFileSync(fileOf(repository), JSON.stringify([...own, ...others]));
  } catch {
    // No reason to stop a commit. The next one tries again.
  }
}

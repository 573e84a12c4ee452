import type { Repository } from './repository.js';
import { splitOnNul, tooOld, tryGit } from './runGit.js';

/** A Git that does not list this takes no settings from its environment, and would run the hooks. */
const PROBE = 'docstrata.probe';

type Setting = [key: string, value: string];

/** The token goes to `serverUrl` only, and reaches Git through its environment: no argument or file has it. */
export function withToken(repository: Repository, serverUrl: string, token: string): Repository {
  if (!token) return repository;
  const header = `http.${new URL(serverUrl).origin}/.extraheader`;
  const credentials = Buffer.from(`x-access-token:${token}`).toString('base64');
  // The empty value clears the header that actions/checkout stores; GitHub refuses two.
  return withSettings(repository, [
    [header, ''],
    [header, `AUTHORIZATION: basic ${credentials}`],
  ]);
}

/** Hooks that earlier steps installed would inherit the token, and so would a file system monitor. */
export async function withoutHooks(repository: Repository): Promise<Repository> {
  // Hooks defined in configuration ignore core.hooksPath, and Git 2.54 turns them off only by name.
  const args = ['config', '-z', '--name-only', '--get-regexp', String.raw`^hook\..*\.event$|^${PROBE}$`];
  const events = new Set(splitOnNul((await tryGit(withSettings(repository, [[PROBE, '1']]), args)).stdout));
  if (!events.delete(PROBE)) throw await tooOld(repository, '2.31');
  const env = Object.entries(repository.env).filter(([name]) => name !== 'INPUT_TOKEN');
  return withSettings({ ...repository, env: Object.fromEntries(env) }, [
    ['core.hooksPath', '/dev/null'],
    // Older versions of Git would take `false` for the name of a program.
    ['core.fsmonitor', ''],
    ...[...events].map((key): Setting => [key.replace(/event$/, 'enabled'), 'false']),
  ]);
}

function withSettings(repository: Repository, settings: readonly Setting[]): Repository {
  const env = { ...repository.env };
  const inherited = Number(env.GIT_CONFIG_COUNT ?? 0);
  env.GIT_CONFIG_COUNT = String(inherited + settings.length);
  for (const [index, [key, value]] of settings.entries()) {
    env[`GIT_CONFIG_KEY_${inherited + index}`] = key;
    env[`GIT_CONFIG_VALUE_${inherited + index}`] = value;
  }
  return { ...repository, env };
}

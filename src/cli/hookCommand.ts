import { resolve } from 'node:path';
import { VerifiedIndex } from '../cache/verifiedIndex.js';
import type { HookOptions } from '../pipeline/hook.js';
import { openWorkspace } from '../snapshot/workspace.js';

/** Most commits touch no documentation. For those, nothing but this file and Git's wrapper is loaded. */
export async function hookCommand(options: HookOptions): Promise<number> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  const { sources, out, dialects, order, strict, config } = options;
  const run = [workspace.toRoot('.'), sources, out, dialects, order, strict, config];
  const verified =
    options.cache === false || options.plugins?.length
      ? undefined
      : new VerifiedIndex(workspace.requireRepository('docstrata hook'), run);
  if (await verified?.stillHolds()) return 0;
  return (await import('./runHook.js')).runHook(workspace, options, verified);
}

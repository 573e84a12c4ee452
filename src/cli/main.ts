#!/usr/bin/env node

import module from 'node:module';
import { inNearestProject } from './nearestProject.js';

// From Node.js 22.1 on.
(module as { enableCompileCache?(): void }).enableCompileCache?.();

async function main(args: string[]): Promise<number> {
  // The plain hook runs at every commit, and loading the argument parser would be a quarter of its time.
  const [cwd, rest] = args[0] === '-C' ? [args[1], args.slice(2)] : [undefined, args];
  if (rest[0] === 'hook' && rest.slice(1).every((flag) => flag === '--check')) {
    return (await import('./hookCommand.js')).hookCommand(
      await inNearestProject({ cwd, check: rest.length > 1 }),
    );
  }
  if (args[0] === 'merge-driver') return (await import('./mergeCommand.js')).mergeCommand(args.slice(1));
  return (await import('./program.js')).runProgram(args);
}

main(process.argv.slice(2))
  .catch(async (error: unknown) => (await import('./reportFailure.js')).reportFailure(error))
  .then((exitCode) => {
    process.exitCode = exitCode;
  });

#!/usr/bin/env node
import { CommanderError } from 'commander';
import { errorCode, errorMessage, OperationError, UsageError } from '../model/errors.js';
import { createProgram } from './program.js';
import { reportDiagnostics, tell } from './terminal.js';

function exitCodeFor(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (error instanceof UsageError && error.diagnostics.length > 0) reportDiagnostics(error.diagnostics);
  else if (error instanceof UsageError || error instanceof OperationError || errorCode(error))
    tell(`error: ${errorMessage(error)}`);
  else console.error('docstrata: this is a bug; please report it.\n', error);
  return error instanceof UsageError ? 2 : 1;
}

// `docstrata build --stdout | head` closes the pipe early, which is no failure.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

createProgram()
  .parseAsync()
  .catch((error: unknown) => {
    process.exitCode = exitCodeFor(error);
  });

import { errorCode, errorMessage, OperationError, UsageError } from '../base/model/errors.js';
import { reportDiagnostics, tell } from './terminal.js';

/** Tells the user about an error that ended a command, and returns the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof UsageError && error.diagnostics.length > 0) reportDiagnostics(error.diagnostics);
  else if (error instanceof UsageError || error instanceof OperationError || errorCode(error))
    tell(`error: ${errorMessage(error)}`);
  else {
    tell('this is a bug; please report it.');
    console.error(error);
  }
  return error instanceof UsageError ? 2 : 1;
}

import type { Diagnostic } from './diagnostic.js';

/** Wrong arguments or settings. When the cause lies in a file, `diagnostics` says where. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly diagnostics: Diagnostic[];

  constructor(message: string, diagnostics: Diagnostic[] = []) {
    super(message);
    this.diagnostics = diagnostics;
  }
}

/** For `catch`, where wrong settings only mean that there is no result. Other errors are thrown on. */
export function ignoreUsageError(error: unknown): undefined {
  if (!(error instanceof UsageError)) throw error;
}

/** The result, or undefined when `run` throws. For work whose failure needs no report. */
export function ignoringErrors<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** Git, the disk or GitHub refused. The message is meant for the user, so no stack is shown. */
export class OperationError extends Error {
  override readonly name: string = 'OperationError';
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A plugin threw while it was busy with this source line. */
export class PluginError extends Error {
  readonly line: number;

  constructor(cause: unknown, line: number) {
    super(errorMessage(cause));
    this.line = line;
  }
}

export function blamingPlugin<T>(line: number, run: () => T): T {
  try {
    return run();
  } catch (error) {
    throw new PluginError(error, line);
  }
}

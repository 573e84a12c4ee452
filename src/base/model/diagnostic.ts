export type Severity = 'error' | 'warning';

/** A problem at a place in the user's files. */
export interface Diagnostic {
  severity: Severity;
  /** Relative to the project folder, with forward slashes. */
  path: string;
  line: number;
  message: string;
}

export interface Place {
  path: string;
  line: number;
}

export function errorAt({ path, line }: Place, message: string): Diagnostic {
  return { severity: 'error', path, line, message };
}

export function warningAt({ path, line }: Place, message: string): Diagnostic {
  return { severity: 'warning', path, line, message };
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === 'error');
}

export function formatPlace({ path, line }: Place): string {
  return `${path}:${line}`;
}

/** Diagnostics as they are reported: by file and line, and under `strict` all errors. */
export function settle(diagnostics: readonly Diagnostic[], strict: boolean): Diagnostic[] {
  return diagnostics
    .map((diagnostic): Diagnostic => (strict ? { ...diagnostic, severity: 'error' } : diagnostic))
    .sort((a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1));
}

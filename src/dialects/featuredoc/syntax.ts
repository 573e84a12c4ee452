export const PREFIX = /^\s*(?:\/\/|##)[ \t]?@@\s?/;
export const DIRECTIVE = /^\s*\+(import|ref)(?:\s|$)/;

export function withoutPrefix(text: string): string | undefined {
  const prefix = text.includes('@@') && PREFIX.exec(text);
  return prefix ? text.slice(prefix[0].length) : undefined;
}

/** Two backslashes are Markdown for one. */
export function endsInBackslash(text: string): boolean {
  const trimmed = text.trimEnd();
  return trimmed.endsWith('\\') && !trimmed.endsWith('\\\\');
}

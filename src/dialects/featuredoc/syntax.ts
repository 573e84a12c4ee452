export const PREFIX = /^\s*(?:\/\/|##)[ \t]?@@\s?/;
export const DIRECTIVE = /^\s*\+(import|ref)(?:\s|$)/;

const MARKER = /##@@\s+FeatureDoc\s+@@##/;
const COMMENT_OPENER =
  /^(?:<!--|\{?\/\*+|\/\/+|#+|\*|--+|;+|%+|'|\{#|<%#|\{\{!(?:--)?|\(\*|\{-|<#|"""|\.\.|REM)?$/;
const COMMENT_CLOSER = /^(?:-->|\*+\/\}?|#\}|%>|(?:--)?\}\}|\*\)|-\}|#>|""")?$/;

/** Whether a line is the whole-file marker and nothing else, comment syntax aside. */
export function isMarkerLine(text: string): boolean {
  const match = text.includes('FeatureDoc') && MARKER.exec(text);
  if (!match) return false;
  const before = text.slice(0, match.index).trim();
  const after = text.slice(match.index + match[0].length).trim();
  return COMMENT_OPENER.test(before) && COMMENT_CLOSER.test(after);
}

export function isBareOpener(text: string): boolean {
  return /^(?:<!--|\{?\/\*+|\{#)$/.test(text.trim());
}

export function isBareCloser(text: string): boolean {
  return /^(?:-->|\*+\/\}?|#\})$/.test(text.trim());
}

export function withoutPrefix(text: string): string | undefined {
  const prefix = text.includes('@@') && PREFIX.exec(text);
  return prefix ? text.slice(prefix[0].length) : undefined;
}

/** Two backslashes are Markdown for one. */
export function endsInBackslash(text: string): boolean {
  const trimmed = text.trimEnd();
  return trimmed.endsWith('\\') && !trimmed.endsWith('\\\\');
}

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

export function stripCommentSyntax(text: string): string {
  return text
    .trim()
    .replace(/(?<!\*)\*+\/\}?$|-->$/, '')
    .replace(/^(?:\{?\/\*+|\/\/+|#+|<!--|(?:\*|--|;+)(?=\s))/, '');
}

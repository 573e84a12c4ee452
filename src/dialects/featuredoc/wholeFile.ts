import type { SourceLine } from '../../base/model/note.js';
import { isBlank } from '../../base/text/indentation.js';
import { DIRECTIVE, PREFIX } from './syntax.js';

const MARKER = /##@@\s+FeatureDoc\s+@@##/;
const COMMENT_OPENER =
  /^(?:<!--|\{?\/\*+|\/\/+|#+|\*|--+|;+|%+|'|\{#|<%#|\{\{!(?:--)?|\(\*|\{-|<#|"""|\.\.|REM)?$/;
const COMMENT_CLOSER = /^(?:-->|\*+\/\}?|#\}|%>|(?:--)?\}\}|\*\)|-\}|#>|""")?$/;
const BARE_OPENER = /^(?:<!--|\{?\/\*+|\{#)$/;
const BARE_CLOSER = /^(?:-->|\*+\/\}?|#\})$/;

/** Whether a line is the whole-file marker and nothing else, comment syntax aside. */
export function isMarkerLine(text: string): boolean {
  const match = text.includes('FeatureDoc') && MARKER.exec(text);
  if (!match) return false;
  const before = text.slice(0, match.index).trim();
  const after = text.slice(match.index + match[0].length).trim();
  return COMMENT_OPENER.test(before) && COMMENT_CLOSER.test(after);
}

/** The text of a file that carries the whole-file marker, without the marker and prefixes. */
export function readWholeFile(source: readonly string[], isExample: readonly boolean[]): SourceLine[] {
  const dropped = new Set<number>();
  const isOurs = (index: number): boolean => {
    const text = source[index] ?? '';
    return !isExample[index] && (isMarkerLine(text) || PREFIX.test(text) || DIRECTIVE.test(text));
  };
  for (const [index, text] of source.entries()) {
    if (isExample[index]) continue;
    if (isMarkerLine(text)) dropped.add(index);
    if (!BARE_OPENER.test(text.trim())) continue;
    // A comment that only wraps our own lines would otherwise hide them, or stay behind empty.
    let end = index + 1;
    let wraps = false;
    for (; end < source.length && (isOurs(end) || isBlank(source[end] ?? '')); end++) wraps ||= isOurs(end);
    if (wraps && BARE_CLOSER.test(source[end]?.trim() ?? '')) dropped.add(index).add(end);
  }
  return source.flatMap((text, index) =>
    dropped.has(index) ? [] : { text: isExample[index] ? text : text.replace(PREFIX, ''), line: index + 1 },
  );
}

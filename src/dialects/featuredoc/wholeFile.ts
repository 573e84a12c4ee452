import type { SourceLine } from '../../base/model/note.js';
import { isBlank } from '../../base/text/indentation.js';
import { DIRECTIVE, isBareCloser, isBareOpener, isMarkerLine, PREFIX } from './syntax.js';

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
    if (!isBareOpener(text)) continue;
    // A comment that only wraps our own lines would otherwise hide them, or stay behind empty.
    let end = index + 1;
    let wraps = false;
    for (; end < source.length && (isOurs(end) || isBlank(source[end] ?? '')); end++) wraps ||= isOurs(end);
    if (wraps && isBareCloser(source[end] ?? '')) dropped.add(index).add(end);
  }
  return source.flatMap((text, index) =>
    dropped.has(index) ? [] : { text: isExample[index] ? text : text.replace(PREFIX, ''), line: index + 1 },
  );
}

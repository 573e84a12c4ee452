import { blank } from '../../../base/text/blank.js';
import type { Span } from '../../facts/model.js';
import type { Collector } from '../../syntax/collector.js';

const DIRECTIVE = /^[ \t]*#[ \t]*(if|elif|elseif|else|endif)\b[ \t]*(.*)/;

/**
 * Blanks the `#if` lines of C# and Swift, and the code under `#if false`. All other branches are read, so a
 * name that has different values in them counts as set twice.
 */
export function withoutConditions(text: string): string {
  const isOff: boolean[] = [];
  return text.replace(/^.+/gm, (line) => {
    const [, directive, condition = ''] = DIRECTIVE.exec(line) ?? [];
    if (directive && directive !== 'if') isOff.pop();
    if (directive && directive !== 'endif') isOff.push(/^false\s*(?:\/\/.*)?$/.test(condition));
    return directive || isOff.includes(true) ? blank(line) : line;
  });
}

/** Whether a stretch has parts that only some builds have. */
export function hasCondition(span: Span, { file }: Collector): boolean {
  return /\n[ \t]*#[ \t]*(?:if|el)/.test(file.text.slice(...span));
}

import { blank } from '../../../base/text/blank.js';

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

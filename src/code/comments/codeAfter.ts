import { indentOf, isBlank } from '../../base/text/indentation.js';
import type { Language } from './languages.js';
import { scanComments } from './scanComments.js';

const STRING = /"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'/g;

/** The lines of a text with its comments blanked out. */
export function linesWithoutComments(text: string, language: Language | undefined): string[] {
  if (!language) return text.split('\n').map((line) => (/^\s*(?:\/\/|#)/.test(line) ? '' : line));
  let code = '';
  let from = 0;
  for (const { start, end, line, endLine } of scanComments(text, language)) {
    code += text.slice(from, start) + '\n'.repeat(endLine - line);
    from = end;
  }
  return (code + text.slice(from)).split('\n');
}

/**
 * The last line of the declaration or rule that starts on line `first`, which is `limit` at most.
 * It goes by brackets and indentation, for the files that no grammar reads.
 */
export function guessLastLine(lines: readonly string[], first: number, limit: number): number {
  const declaration: string[] = [];
  let [depth, last] = [0, first - 1];
  for (let number = first; number <= limit; number++) {
    const line = lines[number - 1] ?? '';
    if (isBlank(line)) continue;
    if (depth === 0 && declaration.length > 0 && !continues(declaration, line)) break;
    for (const [bracket] of line.replace(STRING, '').matchAll(/[()[\]{}]/g))
      depth += '([{'.includes(bracket) ? 1 : -1;
    // The comment stood at the end of a block, so nothing is under it.
    if (depth < 0) break;
    declaration.push(line);
    last = number;
  }
  return last;
}

/** Whether a line belongs to the declaration before it, whose brackets are all closed. */
function continues(declaration: readonly string[], next: string): boolean {
  const last = declaration.at(-1) ?? '';
  const unfinished = /[,=:(\\]$|=>$/.test(last.trimEnd()) && !/^\s*[\w"']+\s*[:=].*,\s*$/.test(last);
  const isDecorator = /^\s*(?:@[\w.]+(?:\(.*\))?|#\[.*\])\s*$/.test(last);
  const isIndented = indentOf(next) > indentOf(declaration[0] ?? '');
  const goesOn = /^\s*(?:[{]|(?:@?else|elif|catch|except|finally|end)\b)/.test(next);
  return unfinished || isDecorator || isIndented || goesOn;
}

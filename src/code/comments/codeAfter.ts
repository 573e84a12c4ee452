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

/** The first declaration or rule in lines of code, by brackets and indentation, which serves most languages. */
export function firstDeclaration(lines: readonly string[]): string[] {
  const code = lines.filter((line) => !isBlank(line));
  const indent = indentOf(code[0] ?? '');
  let depth = 0;
  for (const [index, line] of code.entries()) {
    for (const [bracket] of line.replace(STRING, '').matchAll(/[()[\]{}]/g))
      depth += '([{'.includes(bracket) ? 1 : -1;
    // The comment stood at the end of a block, so nothing is under it.
    if (depth < 0) return code.slice(0, index);
    const next = code[index + 1] ?? '';
    const unfinished = /[,=:(\\]$|=>$/.test(line.trimEnd()) && !/^\s*[\w"']+\s*[:=].*,\s*$/.test(line);
    const isDecorator = /^\s*(?:@[\w.]+(?:\(.*\))?|#\[.*\])\s*$/.test(line);
    const continued =
      indentOf(next) > indent || /^\s*(?:[{]|(?:@?else|elif|catch|except|finally|end)\b)/.test(next);
    if (depth === 0 && !unfinished && !isDecorator && !continued) return code.slice(0, index + 1);
  }
  return code;
}

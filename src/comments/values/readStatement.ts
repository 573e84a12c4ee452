import type { Grammar } from './grammars.js';
import type { Range, Source } from './source.js';

export interface Statement {
  /** Up to the assignment, the block or the end. */
  head: Range;
  value?: Range;
  block?: Range;
  end: number;
}

const NEXT_DECLARATOR = /,\s*[\w$]+\s*(?::[^=,;\n<>]{1,80})?=(?![=>])/y;
const CONTINUATION = /\s{1,200}(?:[.?:+|&{]|[-*/] |=)/y;

export function readStatement(source: Source, [from, to]: Range, grammar: Grammar): Statement {
  const { shape, closers } = source;
  const follows = (pattern: RegExp, index: number): boolean => {
    pattern.lastIndex = index;
    return pattern.test(shape);
  };
  let sign: Range | undefined;
  let angles = 0;
  let last = '';
  let index = from;
  for (; index < to; index++) {
    const character = shape.charAt(index);
    if (character === ';') break;
    if (character === '\n' && !grammar.semicolons && last !== '\\') {
      if (
        grammar.family || grammar.indented
          ? !(last === ',' || (sign && /[+*|&.]/.test(last) && !grammar.family))
          : !/[=,+*/|&.:-]/.test(last) && !follows(CONTINUATION, index)
      )
        break;
    }
    if (sign && grammar.family === 'shell' && character <= ' ') break;
    if (sign && character === ',' && follows(NEXT_DECLARATOR, index)) break;
    const closer = closers.get(index);
    if (closer !== undefined) {
      const isBlock =
        character === '{' &&
        (grammar.family === 'style' ? !/^[$@]|^--/.test(shape.slice(from, from + 2)) || !sign : !sign);
      if (isBlock && !/[#$@]/.test(shape.charAt(index - 1)) && !follows(/\s*=/y, closer + 1))
        return { head: [from, index], block: [index + 1, closer], end: closer };
      index = closer;
    } else if (!sign) {
      const before = shape.charAt(index - 1);
      const after = shape.charAt(index + 1);
      if (character === '<' && /\w/.test(before)) angles++;
      else if (character === '>' && before !== '=' && angles > 0) angles--;
      else if (grammar.family === 'style') sign = character === ':' ? [index, index + 1] : undefined;
      else if (character === '=' && angles === 0 && !/[=!<]/.test(before) && !/[=~]/.test(after)) {
        if (after !== '>') sign = [index, index + 1];
        else if (grammar.directives) sign = [index, index + 2];
      }
    }
    if (character > ' ') last = shape.charAt(index);
  }
  return sign
    ? { head: [from, sign[0]], value: [sign[1], index], end: index }
    : { head: [from, index], end: index };
}

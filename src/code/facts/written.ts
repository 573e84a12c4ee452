import { countLeading } from '../../base/text/countLeading.js';
import { lineAt, lineIn } from '../../base/text/lineAt.js';
import { extensionOf, nameOf } from '../../base/text/paths.js';
import { FACT_LIMITS } from './limits.js';
import type { CodeFile, Span } from './model.js';

/** A stretch of code on one line, without its comments. */
export function writtenAt({ text, facts }: Omit<CodeFile, 'path'>, [from, to]: Span): string {
  let code = '';
  let next = from;
  const before = (offset: number): number => countLeading(facts.comments, ([start]) => start < offset);
  for (const [start, end] of facts.comments.slice(before(from), before(to))) {
    if (start < next || end > to) continue;
    code += `${text.slice(next, start)} `;
    next = end;
  }
  return oneLine((code + text.slice(next, to)).replaceAll('\\\n', ' '));
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

/** In UTF-16 units, of which a character takes up to two. A longer text is certain to be shortened. */
export const LONGEST_UNCUT = 2 * FACT_LIMITS.shownCharacters;

export function shortened(text: string): string {
  const characters = [...text.slice(0, LONGEST_UNCUT + 1)];
  const most = FACT_LIMITS.shownCharacters;
  return characters.length > most ? `${characters.slice(0, most - 1).join('')}…` : text;
}

/** For messages: `limits.py:7`. */
export function whereIn(file: CodeFile, offset: number): string {
  return `${nameOf(file.path)}:${lineIn(file, offset)}`;
}

/** Why a file has no facts: "plans.yml:2 is not valid YAML." */
export function notValid(path: string, text: string, offset: number): string {
  const format = extensionOf(path).replace('yml', 'yaml').toUpperCase();
  return `${nameOf(path)}:${lineAt(text, offset)} is not valid ${format}.`;
}

import type { Language } from '../languages.js';
import { scanComments } from '../scanComments.js';

export interface Value {
  text: string;
  isCode: boolean;
}

export interface Declaration {
  /** The name after those of what holds it, joined by dots. */
  path: string;
  offset: number;
  /** Counts only where nothing else has the name. */
  isLocal?: boolean;
  /** Nothing where the compiler picks the value. */
  read(): Value | undefined;
}

export type Range = [from: number, to: number];

/** Two views of a file, with its offsets. */
export interface Source {
  /** Comments are blank. */
  code: string;
  /** Each string is also a quote and tildes, so whatever looks like syntax is syntax. */
  shape: string;
  /** From each opening bracket to its partner. */
  closers: Map<number, number>;
}

export const MAX_DEPTH = 32;

export function toSource(text: string, language: Language): Source {
  const strings: Range[] = [];
  const comments = scanComments(text, language, (start, end) => strings.push([start, end]));
  const code = overwrite(
    text,
    comments.map(({ start, end }) => [start, end]),
    (part) => part.replace(/[^\n]/g, ' '),
  );
  const shape = overwrite(code, strings, (part) => '"'.padEnd(part.length, '~'));
  const closers = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of shape.matchAll(/[()[\]{}]/g)) {
    const last = open.at(-1) ?? -1;
    if ('([{'.includes(bracket)) open.push(index);
    else if (shape[last] === '([{'[')]}'.indexOf(bracket)]) closers.set(open.pop() ?? last, index);
  }
  return { code, shape, closers };
}

function overwrite(text: string, ranges: Range[], change: (part: string) => string): string {
  let result = '';
  for (const [from, to] of ranges) result += text.slice(result.length, from) + change(text.slice(from, to));
  return result + text.slice(result.length);
}

export function trim({ shape }: Source, [start, end]: Range): Range {
  let [from, to] = [start, end];
  while (from < to && shape.charAt(from) <= ' ') from++;
  while (from < to && shape.charAt(to - 1) <= ' ') to--;
  return [from, to];
}

/** The parts between separators outside brackets, without empty ones. */
export function split(source: Source, [from, to]: Range, separators = ','): Range[] {
  const parts: Range[] = [];
  let start = from;
  for (let index = from; index < to; index = (source.closers.get(index) ?? index) + 1) {
    if (!separators.includes(source.shape.charAt(index))) continue;
    parts.push([start, index]);
    start = index + 1;
  }
  parts.push([start, to]);
  return parts.map((part) => trim(source, part)).filter(([first, last]) => first < last);
}

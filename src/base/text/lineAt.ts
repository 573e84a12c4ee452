import { countLeading } from './countLeading.js';
import { oncePer } from './oncePer.js';

/** The number of the line that holds an offset. It counts from the start, so in a loop use `lineIn`. */
export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

const lineBreaksOf = oncePer(({ text }: { text: string }) =>
  Array.from(text.matchAll(/\n/g), ({ index }) => index),
);

/** The number of the line that holds an offset, by an index that is built once for each file. */
export function lineIn(file: { readonly text: string }, offset: number): number {
  return countLeading(lineBreaksOf(file), (at) => at < offset) + 1;
}

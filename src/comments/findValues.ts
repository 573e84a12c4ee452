import { lineAt } from '../text/lineAt.js';
import { nameOf } from '../text/paths.js';
import { didYouMean } from '../text/suggest.js';
import { readCode } from './values/readCode.js';
import { readData } from './values/readData.js';
import type { Declaration } from './values/source.js';

type Lookup = { text: string; isCode: boolean; line: number } | { fault: string };

const MAX_LENGTH = 200;

/** One result for each name. `text` is the file, decoded, with \n line ends. */
export async function findValues(path: string, text: string, names: readonly string[]): Promise<Lookup[]> {
  const found = (await readData(path, text)) ?? readCode(path, text);
  const file = nameOf(path);
  if (Array.isArray(found)) return names.map((name) => lookUp(name, found, file, text));
  const fault = found
    ? `cannot be read: ${found}`
    : `cannot be read: values are not found in files such as ${file}.`;
  return names.map(() => ({ fault }));
}

function lookUp(name: string, all: Declaration[], file: string, text: string): Lookup {
  const wanted = name.replaceAll('::', '.');
  const ends = (path: string): boolean => path === wanted || path.endsWith(`.${wanted}`);
  let fits = all.filter(({ path }) => ends(path));
  if (fits.length === 0) fits = all.filter(({ path }) => ends(path.replace(/(?<=^|\.)(?:[$@]|--)/g, '')));
  fits = prefer(fits, ({ isLocal }) => !isLocal);
  // What stands at the top of a file has no longer name to be told apart by.
  fits = prefer(fits, ({ path }) => path === wanted);
  const [first] = fits;
  if (!first) {
    const depth = wanted.split('.').length;
    const near = all.map(({ path }) => path.split('.').slice(-depth).join('.'));
    return { fault: `names nothing in ${file}.${didYouMean(wanted, near)}` };
  }
  const lineOf = ({ offset }: Declaration): number => lineAt(text, offset);
  const value = first.read();
  const other = fits.find(
    (fit) => fit.path !== first.path || (fit !== first && fit.read()?.text !== value?.text),
  );
  if (other) {
    const advice =
      other.path === first.path
        ? 'Give the value a name that is set once.'
        : `Write ${first.path} or ${other.path}.`;
    return { fault: `fits ${file}:${lineOf(first)} and ${file}:${lineOf(other)}. ${advice}` };
  }
  if (!value)
    return {
      fault: `has no value written at ${file}:${lineOf(first)}, and none is worked out. Write it there.`,
    };
  return { text: oneLine(value.text), isCode: value.isCode, line: lineOf(first) };
}

function prefer(fits: Declaration[], test: (fit: Declaration) => boolean): Declaration[] {
  return fits.some(test) ? fits.filter(test) : fits;
}

function oneLine(text: string): string {
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  return characters.length > MAX_LENGTH
    ? `${characters.slice(0, MAX_LENGTH - 1).join('')}…`
    : characters.join('');
}

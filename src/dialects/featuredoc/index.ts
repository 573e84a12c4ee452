import { FenceTracker } from '../../markdown/fences.js';
import type { Dialect, TextFile } from '../../model/dialect.js';
import type { Note } from '../../model/note.js';
import { onlyDoubtfulLine } from './doubtfulLines.js';
import { readPrefixedLines } from './prefixedLines.js';
import { isMarkerLine } from './syntax.js';
import { toNotes } from './toNotes.js';
import { readWholeFile } from './wholeFile.js';

const MARKDOWN = /\.(?:md|mdx|markdown|mdown|mkd)$/i;

export function create(): Dialect {
  return {
    markers: ['//@@', '// @@', '//\t@@', '##@@', '## @@', '##\t@@'],
    looksFor: 'lines that start with //@@ or ##@@',
    writes: ['features.md'],
    accepts: () => true,
    detects: ({ text }) => text.includes('@@'),
    extract,
    whyPassedOver(file) {
      const line = onlyDoubtfulLine(...linesOf(file));
      return line === undefined
        ? undefined
        : `the @@ at line ${line} may be ordinary code, and counts only in a file that also has a clear documentation line, such as //@@ Text`;
    },
  };
}

function extract(file: TextFile): Note[] {
  const [source, isExample] = linesOf(file);
  const whole =
    file.text.includes('FeatureDoc') && source.some((line, index) => !isExample[index] && isMarkerLine(line));
  if (whole) return toNotes(readWholeFile(source, fenced(source)));
  return onlyDoubtfulLine(source, isExample) ? [] : toNotes(readPrefixedLines(source, isExample));
}

function linesOf({ path, text }: TextFile): [source: string[], isExample: boolean[]] {
  const source = text.split('\n');
  return [source, MARKDOWN.test(path) ? fenced(source) : []];
}

function fenced(source: readonly string[]): boolean[] {
  const fences = new FenceTracker();
  return source.map((line) => fences.step(line));
}

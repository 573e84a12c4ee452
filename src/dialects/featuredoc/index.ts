import type { Dialect, TextFile } from '../../base/model/dialect.js';
import type { Note, ProseNote } from '../../base/model/note.js';
import { FenceTracker } from '../../markdown/fences.js';
import type { OptionsOf } from '../settings.js';
import { onlyDoubtfulLine } from './doubtfulLines.js';
import { readPrefixedLines } from './prefixedLines.js';
import { toNotes } from './toNotes.js';
import { isMarkerLine, readWholeFile } from './wholeFile.js';

const MARKDOWN = /\.(?:md|mdx|markdown|mdown|mkd)$/i;

export function create({ split }: OptionsOf<'featuredoc'>): Dialect {
  const page = { path: 'features.md', title: 'Features', ...(split && { split }) };
  return {
    markers: ['//@@', '// @@', '//\t@@', '##@@', '## @@', '##\t@@'],
    looksFor: 'lines that start with //@@ or ##@@',
    writes: split ? [page.path, 'features/'] : [page.path],
    splittable: page,
    accepts: () => true,
    detects: ({ text }) => text.includes('@@'),
    extract: (file) => extract(file, page),
    whyPassedOver(file) {
      const line = onlyDoubtfulLine(...linesOf(file));
      return line === undefined
        ? undefined
        : `the @@ at line ${line} may be ordinary code, and counts only in a file that also has a clear documentation line, such as //@@ Text`;
    },
  };
}

function extract(file: TextFile, page: ProseNote['page']): Note[] {
  const [source, isExample] = linesOf(file);
  const whole =
    file.text.includes('FeatureDoc') && source.some((line, index) => !isExample[index] && isMarkerLine(line));
  if (whole) return toNotes(readWholeFile(source, fenced(source)), page);
  return onlyDoubtfulLine(source, isExample) ? [] : toNotes(readPrefixedLines(source, isExample), page);
}

function linesOf({ path, text }: TextFile): [source: string[], isExample: boolean[]] {
  const source = text.split('\n');
  return [source, MARKDOWN.test(path) ? fenced(source) : []];
}

function fenced(source: readonly string[]): boolean[] {
  const fences = new FenceTracker();
  return source.map((line) => fences.step(line));
}

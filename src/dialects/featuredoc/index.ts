import type { Dialect, TextFile } from '../../base/model/dialect.js';
import { type Note, type ProseNote, problem } from '../../base/model/note.js';
import { FenceTracker } from '../../markdown/fences.js';
import type { OptionsOf } from '../settings.js';
import { onlyDoubtfulLine } from './doubtfulLines.js';
import { readPrefixedLines } from './prefixedLines.js';
import { toNotes } from './toNotes.js';
import { isMarkerLine, readWholeFile } from './wholeFile.js';

const MARKDOWN = /\.(?:md|mdx|markdown|mdown|mkd)$/i;
/** What RuboCop's autocorrect makes of `##@@`. */
const SPLIT_PREFIX = '# #@@';

export function create({ split }: OptionsOf<'featuredoc'>): Dialect {
  const page = { path: 'features.md', title: 'Features', ...(split && { split }) };
  return {
    markers: ['//@@', '// @@', '//\t@@', '##@@', '## @@', '##\t@@', SPLIT_PREFIX],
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
  const notes = onlyDoubtfulLine(source, isExample)
    ? []
    : toNotes(readPrefixedLines(source, isExample), page);
  const split = file.text.includes(SPLIT_PREFIX)
    ? source.findIndex((line, index) => !isExample[index] && line.trimStart().startsWith(`${SPLIT_PREFIX} `))
    : -1;
  const message = `lines that start with ${SPLIT_PREFIX} are no documentation. Write ## @@, which RuboCop leaves alone.`;
  return split === -1 ? notes : [...notes, problem('warning', split + 1, message)];
}

function linesOf({ path, text }: TextFile): [source: string[], isExample: boolean[]] {
  const source = text.split('\n');
  return [source, MARKDOWN.test(path) ? fenced(source) : []];
}

function fenced(source: readonly string[]): boolean[] {
  const fences = new FenceTracker();
  return source.map((line) => fences.step(line));
}

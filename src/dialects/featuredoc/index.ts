import { FenceTracker } from '../../markdown/fences.js';
import type { Dialect, TextFile } from '../../model/dialect.js';
import type { Note } from '../../model/note.js';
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
    detects: (file) => file.text.includes('@@') && extract(file).length > 0,
    extract,
  };
}

function extract({ path, text }: TextFile): Note[] {
  const source = text.split('\n');
  const fenced = (): boolean[] => {
    const fences = new FenceTracker();
    return source.map((line) => fences.step(line));
  };
  const isExample = MARKDOWN.test(path) ? fenced() : [];
  const whole =
    text.includes('FeatureDoc') && source.some((line, index) => !isExample[index] && isMarkerLine(line));
  return toNotes(whole ? readWholeFile(source, fenced()) : readPrefixedLines(source, isExample));
}

import { FenceTracker } from '../../markdown/fences.js';
import { codeBlock } from '../../markdown/markdownText.js';
import type { CommonOptions, Dialect, TextFile } from '../../model/dialect.js';
import { type Note, type SourceLine, toPassage } from '../../model/note.js';
import { trimBlankLines } from '../../text/indentation.js';
import { toKey } from '../../text/toKey.js';
import { linesAt, sectionNotes } from '../shared/sectionNote.js';
import { acceptsCode } from '../shared/sourceCode.js';
import { syntaxOf } from '../shared/stylesheets.js';

const BOOK = { folder: 'reference', title: 'Reference' };
/** The space is mandatory, except on an empty line. `## @@` is FeatureDoc's. */
const FIRST_LINE = /^\s*(\/\/|#)([/!#])(?:$|[ \t](?!@@))/;

export function create(options: CommonOptions): Dialect {
  return {
    markers: ['///', '//!', '## ', '##\t', '#! ', '#!\t'],
    looksFor: 'comments that start with ///, //!, ## or #!',
    writes: ['reference/'],
    accepts: acceptsCode(options),
    // The other forms are also rustdoc, SassDoc or mere emphasis.
    detects: ({ text }) => /^[ \t]{0,40}\/\/! \S.*\n[ \t]*\/\/\n|\n[ \t]{0,40}#! [^/\s]/m.test(text),
    extract,
  };
}

function extract(file: TextFile): Note[] {
  const source = file.text.split('\n');
  const notes: Note[][] = [];
  for (let index = 0; index < source.length; index++) {
    const [, base, sign] = FIRST_LINE.exec(source[index] as string) ?? [];
    const form = `${base}${sign}`;
    if (!['///', '//!', '##', '#!'].includes(form) || (index === 0 && form === '#!')) continue;
    const prefix = new RegExp(`^\\s*${base}${sign}?(?:$|[ \\t])`);
    const first = index;
    const lines: SourceLine[] = [];
    for (; prefix.test(source[index] ?? ''); index++)
      lines.push({ text: (source[index] as string).replace(prefix, '').trimEnd(), line: index + 1 });
    notes.push(
      toNotes(
        trimBlankLines(lines),
        { line: first + 1, endLine: index },
        source[index]?.trim() || null,
        file,
      ),
    );
    index--;
  }
  return notes.flat();
}

function toNotes(
  [heading, ...rest]: SourceLine[],
  place: { line: number; endLine: number },
  context: string | null,
  file: TextFile,
): Note[] {
  if (!heading) return [];
  const syntax = syntaxOf(file.path);
  const title = heading.text.trim();
  const body = trimBlankLines(rest);
  const fences = new FenceTracker();
  const description = body.map((line) => {
    const opens = fences.closingLine === undefined;
    return fences.step(line.text) && opens && /[`~]$/.test(line.text)
      ? { ...line, text: line.text + syntax }
      : line;
  });
  return sectionNotes({
    book: BOOK,
    steps: [
      { key: toKey(file.name), title: file.name },
      { key: toKey(title), sortKey: place.line },
    ],
    place,
    // Every other dialect that reads these comments knows more about them.
    claim: -1,
    title,
    // Without its context, a reader could not tell what the comment is about.
    description: [...(context ? linesAt(`${codeBlock(context, syntax)}\n`, place.line) : []), ...description],
    body: toPassage(body).text,
    data: {
      title,
      body: toPassage(body).text,
      context,
      contextLine: place.endLine + 1,
      lineNumber: place.line,
      path: file.path,
    },
  });
}

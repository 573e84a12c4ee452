import type { CommonOptions, Dialect, TextFile } from '../../base/model/dialect.js';
import { type Note, type SourceLine, toPassage } from '../../base/model/note.js';
import { trimBlankLines } from '../../base/text/indentation.js';
import { toKey } from '../../base/text/toKey.js';
import { FenceTracker } from '../../markdown/fences.js';
import { codeBlock } from '../../markdown/markdownText.js';
import { type Draft, linesAt, sectionNotes, stepNamed } from '../shared/sectionNote.js';
import { acceptsCode, syntaxOf } from '../shared/sourceFiles.js';

const BOOK = { folder: 'reference', title: 'Reference' };
/** The space is mandatory, except on an empty line. `## @@` is FeatureDoc's. */
const FIRST_LINE = /^\s*(\/\/|#)([/!#])(?:$|[ \t](?!@@))/;
/** A title after `//!` or `#!`, an empty plain comment line, and a plain one with text. */
const HEADER_FORM = /^[ \t]*(\/\/|#)! (?![/@\\]|nix\b)\S.*\n[ \t]*\1[ \t]*\n[ \t]*\1 +\S/;

export function create(options: CommonOptions): Dialect {
  return {
    markers: ['///', '//!', '## ', '##\t', '#! ', '#!\t'],
    looksFor: 'comments that start with ///, //!, ## or #!',
    writes: ['reference/'],
    accepts: acceptsCode(options),
    detects,
    extract,
  };
}

/** Only the forms with `!` are a sign, since `///` and `##` are also rustdoc, Doxygen, SassDoc or mere emphasis. */
function detects({ path, text }: TextFile): boolean {
  if (path.endsWith('.rs') || !text.includes('! ')) return false;
  const source = text.split('\n');
  return source.some(
    (line, index) =>
      line.includes('! ') &&
      // Not a shebang, nor a line in the middle of a comment.
      (index === 0 ? !line.startsWith('#!') : !/^\s*(?:\/\/|#(?!! ?\/))/.test(source[index - 1] as string)) &&
      HEADER_FORM.test(source.slice(index, index + 3).join('\n')),
  );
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
    const place = { line: first + 1, endLine: index };
    notes.push(toNotes(trimBlankLines(lines), place, source[index]?.trim() || null, file));
    index--;
  }
  return notes.flat();
}

function toNotes(lines: SourceLine[], place: Draft['place'], context: string | null, file: TextFile): Note[] {
  const [heading, ...rest] = lines;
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
    steps: [stepNamed(file.name), { key: toKey(title), sortKey: place.line }],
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

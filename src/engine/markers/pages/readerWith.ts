import type { Reading } from '../../../base/model/note.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { ActiveDialect } from '../../extract/activeDialects.js';
import { Reader } from '../../extract/reader.js';
import type { Parse } from '../../extract/readNotes.js';

/** A reader that sees these texts in the place of their files, and asks `reader` for all others. */
export function readerWith(
  texts: ReadonlyMap<string, string>,
  reader: Reader,
  dialects: readonly ActiveDialect[],
  parse: Parse,
): Reader {
  return new Reader(dialects, async (files) => {
    await reader.read(files);
    const readings = new Map<FoundFile, Reading>();
    for (const file of files) {
      const text = texts.get(file.path);
      const reading = text === undefined ? reader.readingOf(file.path) : await parse(file, Buffer.from(text));
      if (reading) readings.set(file, reading);
    }
    return readings;
  });
}

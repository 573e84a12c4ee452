import type { Dialect, TextFile } from '../../base/model/dialect.js';
import type { Note } from '../../base/model/note.js';
import { commentsOf, styleGuideDialect } from '../shared/stylesheets.js';
import { nearMissesIn, strayReferences } from './nearMisses.js';
import { parseReference } from './reference.js';
import { parseSection } from './section.js';
import type { Options } from './settings.js';
import { fillVariables } from './variables.js';

export function create(options: Options): Dialect {
  return {
    ...styleGuideDialect(options),
    // Two halves of the word, so that a file whose only reference line is misspelled still gets its warning.
    markers: ['styleg', 'guide'],
    looksFor: 'stylesheet comments that end in "Styleguide group.name"',
    detects: ({ text }) =>
      /^[\s/*]{0,20}Styleguide(?:Extend\w+|Replace)? [a-z\d][\w.:-]*[ \t]*(?:\*\/)?$/m.test(text),
    extract: (file) => extract(file, options),
  };
}

async function extract(file: TextFile, { variables = {} }: Options): Promise<Note[]> {
  const comments = commentsOf(file);
  const notes: Note[][] = [];
  for (const comment of comments) {
    const reference = parseReference(comment.lines.at(-1)?.text ?? '');
    notes.push(nearMissesIn(comment, reference !== undefined));
    if (!reference) continue;
    const { lines, problems } = fillVariables(comment.lines, variables);
    notes.push(await parseSection({ ...comment, lines }, reference), problems);
  }
  return [...notes.flat(), ...strayReferences(file.text, comments)];
}

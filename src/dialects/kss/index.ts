import { isStylesheet, languageOf, STYLESHEET_SUFFIXES } from '../../comments/languages.js';
import { scanComments } from '../../comments/scanComments.js';
import type { Dialect } from '../../model/dialect.js';
import type { Note } from '../../model/note.js';
import { nearMissesIn, strayReferences } from './nearMisses.js';
import type { KssOptions } from './options.js';
import { parseReference } from './reference.js';
import { parseSection } from './section.js';
import { fillVariables } from './variables.js';

export const dialect: Dialect<KssOptions> = {
  // Two halves of the word, so that a file whose only reference line is misspelled still gets its warning.
  markers: ['styleg', 'guide'],
  looksFor: 'stylesheet comments that end in "Styleguide group.name"',
  writes: ['styleguide/'],
  suffixes: STYLESHEET_SUFFIXES,
  accepts: isStylesheet,
  async extract({ path, text }, options) {
    const language = languageOf(path);
    const comments = language ? scanComments(text, language) : [];
    const notes: Note[][] = [];
    for (const comment of comments) {
      const reference = parseReference(comment.lines.at(-1)?.text ?? '');
      notes.push(nearMissesIn(comment, reference !== undefined));
      if (!reference) continue;
      const { lines, problems } = fillVariables(comment.lines, options?.variables ?? {});
      notes.push(await parseSection({ ...comment, lines }, reference), problems);
    }
    return [...notes.flat(), ...strayReferences(text, comments)];
  },
};

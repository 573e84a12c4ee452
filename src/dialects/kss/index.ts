import type { Dialect, TextFile } from '../../base/model/dialect.js';
import { type Note, type ProblemNote, problem, type SourceLine } from '../../base/model/note.js';
import { didYouMean } from '../../base/text/suggest.js';
import type { OptionsOf } from '../settings.js';
import { commentsOf, styleGuideDialect } from '../shared/sourceFiles.js';
import { nearMissesIn, strayReferences } from './nearMisses.js';
import { parseReference } from './reference.js';
import { parseSection } from './section.js';

export function create(options: OptionsOf<'kss'>): Dialect {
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

async function extract(file: TextFile, { variables = {} }: OptionsOf<'kss'>): Promise<Note[]> {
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

/** Fills in `{% $name %}`. Other `{% tags %}` belong to the templates in examples and stay. */
function fillVariables(
  lines: SourceLine[],
  variables: Record<string, string | number>,
): { lines: SourceLine[]; problems: ProblemNote[] } {
  if (!lines.some(({ text }) => text.includes('{%'))) return { lines, problems: [] };
  const values = new Map(
    Object.entries(variables).map(([name, value]) => [name.replace(/^\$/, ''), String(value)]),
  );
  const problems: ProblemNote[] = [];
  const filled = lines.flatMap(({ text, line }) => {
    const result = text.replace(/\{%\s*\$([\w.-]+)\s*%\}/g, (whole, name: string) => {
      const value = values.get(name);
      if (value !== undefined) return value;
      const hint = didYouMean(name, values.keys()) || ' Set it under kss.variables in the settings.';
      problems.push(problem('warning', line, `the variable $${name} has no value.${hint}`));
      return whole;
    });
    // Later lines of a value keep the indentation, so that they stay inside an example.
    const indent = /^\s*/.exec(text)?.[0] ?? '';
    return result.split(/\r?\n/).map((part, index) => ({ text: index ? indent + part : part, line }));
  });
  return { lines: filled, problems };
}

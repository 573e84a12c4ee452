import { type ProblemNote, problem, type SourceLine } from '../../base/model/note.js';
import { didYouMean } from '../../base/text/suggest.js';

type Variables = Record<string, string | number>;

/** Fills in `{% $name %}`. Other `{% tags %}` belong to the templates in examples and stay. */
export function fillVariables(
  lines: SourceLine[],
  variables: Variables,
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

import { parseDocument } from 'yaml';
import type { Details, Modifier } from '../../base/model/details.js';
import { errorMessage } from '../../base/model/errors.js';
import { type ProblemNote, problem, type SourceLine } from '../../base/model/note.js';
import { dedent, indentOf, isBlank } from '../../base/text/indentation.js';
import { lineAt } from '../../base/text/lineAt.js';
import { toFields } from '../../markdown/toFields.js';
import { type Draft, example, linesAt } from './sectionNote.js';

const MOST_ALIASES = 100;

interface YamlComment {
  data: Record<string, unknown>;
  /** A text field as lines that point at its key. */
  linesOf(key: string): SourceLine[];
}

/** The lines of a comment after its keyword, which must start it. Undefined for any other comment. */
export function afterKeyword(lines: readonly SourceLine[], keyword: string): SourceLine[] | undefined {
  const [first, ...rest] = lines;
  const text = first?.text.trim() ?? '';
  // More words on the line make it a remark about the tool, unless they are YAML.
  const after = text.slice(keyword.length);
  if (!first || !text.startsWith(keyword) || !/^(?:$|\s+(?:[\w-]+:\s|\{))/.test(after)) return undefined;
  return after ? [{ text: after.trim(), line: first.line }, ...dedent(rest)] : dedent(rest);
}

export function parseYamlComment(written: readonly SourceLine[], line: number): YamlComment | ProblemNote {
  const lines = withBlockMarkup(
    written.map((each) => ({ ...each, text: each.text.replace(/^\t+/, (tabs) => '  '.repeat(tabs.length)) })),
  );
  const source = `${lines.map(({ text }) => text).join('\n')}\n`;
  const document = parseDocument(source, { prettyErrors: false, merge: true, logLevel: 'error' });
  const [error] = document.errors;
  if (error) {
    const at = lines[lineAt(source, error.pos[0]) - 1] ?? lines.at(-1);
    const mend = 'Quote text that has ": " or starts with a sign.';
    return problem('error', at?.line ?? line, `this is not valid YAML: ${error.message}. ${mend}`);
  }
  try {
    // Through JSON, which also refuses an alias that contains itself.
    const data: unknown = JSON.parse(JSON.stringify(document.toJS({ maxAliasCount: MOST_ALIASES }) ?? {}));
    if (typeof data !== 'object' || Array.isArray(data))
      return problem('error', line, 'this comment must hold YAML fields, such as name: Button.');
    const fields = data as Record<string, unknown>;
    const lineOf = (key: string): number =>
      lines.find(({ text }) => text.startsWith(`${key}:`))?.line ?? line;
    return {
      data: fields,
      linesOf: (key) => (typeof fields[key] === 'string' ? linesAt(fields[key].trim(), lineOf(key)) : []),
    };
  } catch (failure) {
    const cause = /alias count|circular/i.test(errorMessage(failure))
      ? `its aliases expand past the limit of ${MOST_ALIASES}`
      : errorMessage(failure);
    return problem('error', line, `this YAML cannot be used: ${cause}.`);
  }
}

/** Early Topdoc took the lines below `markup:` as they stand, where YAML needs a bar. */
function withBlockMarkup(lines: SourceLine[]): SourceLine[] {
  return lines.map((each, index) => {
    const next = /^markup:\s*$/.test(each.text)
      ? lines.slice(index + 1).find(({ text }) => !isBlank(text))
      : undefined;
    return next && indentOf(next.text) > 0 && /^\s*</.test(next.text)
      ? { ...each, text: 'markup: |-' }
      : each;
  });
}

/** The fields that Topdoc and Doxray comments have in common. One of another shape than usual stays a field. */
export function yamlComponent(
  { data, linesOf }: YamlComment,
  shownElsewhere: string[],
): Pick<Draft, 'description' | 'examples'> & { details: Details } {
  const markups = [data.markup].flat();
  const hasMarkup = markups.every((markup) => typeof markup === 'string');
  const modifiers = modifiersOf(data.modifiers);
  const shown = [
    ...shownElsewhere,
    typeof data.description === 'string' && 'description',
    hasMarkup && 'markup',
    modifiers && 'modifiers',
  ].filter((name) => typeof name === 'string');
  return {
    description: linesOf('description'),
    examples: hasMarkup ? markups.map((markup) => example(String(markup).trimEnd())) : [],
    details: {
      badges: ['deprecated', 'experimental'].filter((badge) => data[badge] || data.status === badge),
      modifiers: modifiers ?? [],
      fields: toFields(data, shown),
    },
  };
}

function modifiersOf(value: unknown): Modifier[] | undefined {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return undefined;
  const entries = Object.entries(value);
  if (entries.some(([, description]) => typeof description === 'object' && description !== null))
    return undefined;
  return entries.map(([name, description]) => ({ name, description: String(description ?? '').trim() }));
}

import { errorMessage } from '../../base/model/errors.js';
import { type Example, type ProblemNote, problem, type SourceLine } from '../../base/model/note.js';
import { dedent, trimBlankLines } from '../../base/text/indentation.js';
import { didYouMean } from '../../base/text/suggest.js';
import { textOf } from '../../code/comments/readTags.js';

export const EXAMPLE_START = 'Example:';

const OPTION_TYPES: Record<string, string[]> = {
  syntax: ['string'],
  type: ['string'],
  preview: ['boolean'],
  code: ['boolean'],
  height: ['string', 'number'],
};

/** Reads `Example: {options} title` and the lines indented below it. */
export async function parseExample(
  head: SourceLine,
  body: SourceLine[],
  problems: ProblemNote[],
): Promise<Example | undefined> {
  const code = textOf(dedent(trimBlankLines(body)));
  if (code === '') {
    problems.push(
      problem('warning', head.line, 'this example is empty. Indent its lines by at least two spaces.'),
    );
    return undefined;
  }
  const rest = head.text.slice(EXAMPLE_START.length).trim();
  const [, braces, afterBraces] = /^(\{[^}]*\}?)(.*)$/.exec(rest) ?? [];
  const [, shorthand, afterShorthand] = /^\(([a-z][a-z0-9+#-]*)\)(.*)$/.exec(rest) ?? [];
  const short: Example['options'] = shorthand ? { syntax: shorthand } : {};
  const options = braces ? await parseOptions(braces, head.line, problems) : short;
  const syntax = String(options.syntax ?? 'html');
  return {
    title: (afterBraces ?? afterShorthand ?? rest).trim(),
    syntax,
    code,
    type: String(options.type ?? 'embedded'),
    preview: Boolean(options.preview ?? syntax === 'html'),
    showCode: Boolean(options.code ?? true),
    options,
  };
}

async function parseOptions(
  text: string,
  line: number,
  problems: ProblemNote[],
): Promise<Example['options']> {
  const { parse } = await import('yaml');
  let options: Record<string, unknown>;
  try {
    // pythonkss reads YAML 1.1, in which `no` is false.
    options = parse(text, { version: '1.1', prettyErrors: false, logLevel: 'error' });
  } catch (error) {
    const message = `the example's options are not valid YAML: ${errorMessage(error)}. Write them as {syntax: scss}.`;
    problems.push(problem('error', line, message));
    return {};
  }
  for (const [name, value] of Object.entries(options)) {
    const types = Object.hasOwn(OPTION_TYPES, name) ? OPTION_TYPES[name] : undefined;
    if (!types) {
      const hint = name.includes(':')
        ? ' Put a space after the colon.'
        : didYouMean(name, Object.keys(OPTION_TYPES));
      if (hint) problems.push(problem('warning', line, `unknown example option ${name}.${hint}`));
    } else if (!types.includes(typeof value)) {
      const wanted = types[0] === 'boolean' ? 'true or false' : 'a word';
      problems.push(problem('error', line, `the example option ${name} must be ${wanted}.`));
    }
  }
  return options;
}

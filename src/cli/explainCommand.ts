import { relative, resolve } from 'node:path';
import { type Options, openProject } from '../config/project.js';
import { UsageError } from '../model/errors.js';
import { explain } from '../pipeline/explain.js';
import { didYouMean } from '../text/suggest.js';
import { printable } from '../text/wording.js';
import { print, reportDiagnostics } from './terminal.js';

/** `typedIn` is the folder that the command was given in, which may lie below the project's. */
export async function explainCommand(options: Options, name: string, typedIn: string): Promise<number> {
  const near = relative(resolve(options.cwd ?? '.'), resolve(typedIn, name));
  const { answers, known, diagnostics } = await explain(await openProject(options), name, near);
  reportDiagnostics(diagnostics.filter(({ severity }) => severity === 'error'));
  if (answers.length === 0)
    throw new UsageError(`${name} is neither a section nor a file.${didYouMean(name, known)}`);
  print(answers.map((lines) => lines.map(printable).join('\n')).join('\n\n'));
  return 0;
}

import { relative, resolve } from 'node:path';
import { UsageError } from '../base/model/errors.js';
import { didYouMean } from '../base/text/suggest.js';
import { printable } from '../base/text/wording.js';
import { type Options, openProject } from '../engine/config/project.js';
import { explain } from '../jobs/explain.js';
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

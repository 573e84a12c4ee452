import { relative, resolve } from 'node:path';
import { type Options, openProject } from '../config/project.js';
import { UsageError } from '../model/errors.js';
import { generate } from '../pipeline/generate.js';
import { explainFile } from '../review/explainFile.js';
import { explainSection } from '../review/explainSection.js';
import { didYouMean } from '../text/suggest.js';
import { printable } from '../text/wording.js';
import { print, reportDiagnostics } from './terminal.js';

/** `typedIn` is the folder that the command was given in, which may lie below the project's. */
export async function explainCommand(options: Options, name: string, typedIn: string): Promise<number> {
  const generated = await generate(await openProject(options));
  const all = generated.pages.flatMap((page) => page.sections.map((section) => ({ page, section })));
  const byId = all.filter(({ section }) => section.id === name);
  const near = relative(resolve(options.cwd ?? '.'), resolve(typedIn, name));
  const file = (await explainFile(generated, near)) ?? (await explainFile(generated, name));
  const byTitle =
    byId.length > 0 || file
      ? []
      : all.filter(
          ({ section }) => section.anchor === name || section.title.toLowerCase() === name.toLowerCase(),
        );
  const answers = [...byId, ...byTitle].map(({ section, page }) =>
    explainSection(section, page, generated.project.config.out),
  );
  // A folder often shares its name with a top-level section, and is then not what is meant.
  if (file && (byId.length === 0 || !file[0]?.includes('/ is '))) answers.push(file);

  reportDiagnostics(generated.diagnostics.filter(({ severity }) => severity === 'error'));
  if (answers.length === 0) {
    const known = [...all.map(({ section }) => section.id), ...generated.files.map(({ path }) => path)];
    throw new UsageError(`${name} is neither a section nor a file.${didYouMean(name, known)}`);
  }
  print(answers.map((lines) => lines.map(printable).join('\n')).join('\n\n'));
  return 0;
}

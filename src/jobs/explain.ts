import type { Diagnostic } from '../base/model/diagnostic.js';
import type { Project } from '../engine/config/project.js';
import { generate } from '../engine/generate.js';
import { explainSection } from '../review/explain/explainContent.js';
import { explainPath } from '../review/explain/explainFile.js';

interface Explanation {
  /** One explanation, as lines, for each section or file that matches. */
  answers: string[][];
  /** All ids and paths that could have been asked about. */
  known: string[];
  diagnostics: Diagnostic[];
}

/** Explains the section or file called `name`. `near` is `name` taken as a path from the user's current folder. */
export async function explain(project: Project, name: string, near: string): Promise<Explanation> {
  const documentation = await generate(project);
  const { pages, files, marked, diagnostics } = documentation;
  const all = pages.flatMap((page) => page.sections.map((section) => ({ page, section })));
  const byId = all.filter(({ section }) => section.id === name);
  const file = (await explainPath(documentation, near)) ?? (await explainPath(documentation, name));
  const byTitle =
    byId.length > 0 || file
      ? []
      : all.filter(
          ({ section }) => section.anchor === name || section.title.toLowerCase() === name.toLowerCase(),
        );
  const answers = [...byId, ...byTitle].map(({ section, page }) =>
    explainSection(section, page, project.config.out),
  );
  // A folder often shares its name with a top-level section, and the user then means the section.
  if (file && (byId.length === 0 || !file[0]?.includes('/ is '))) answers.push(file);
  return {
    answers,
    known: [...all.map(({ section }) => section.id), ...[...files, ...marked].map(({ path }) => path)],
    diagnostics,
  };
}

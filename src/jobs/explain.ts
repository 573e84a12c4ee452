import type { Diagnostic } from '../base/model/diagnostic.js';
import type { Project } from '../engine/config/project.js';
import { type Documentation, generate } from '../engine/generate.js';
import { explainFile } from '../review/explain/explainFile.js';
import { explainMarked } from '../review/explain/explainMarked.js';
import { explainSection } from '../review/explain/explainSection.js';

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

/** A marked page need not give any notes, so nothing is said of its having none. */
async function explainPath(documentation: Documentation, name: string): Promise<string[] | undefined> {
  const { pages, files, marked, project } = documentation;
  const { workspace, config } = project;
  const path = workspace.toProject(workspace.toRoot(name.replaceAll('\\', '/')));
  const page = marked.find((each) => each.path === path);
  const asSource = await explainFile(documentation, pages, config, name);
  if (!page) return asSource;
  const givesNotes = files.some((file) => file.path === path && file.notes.length > 0);
  return [...explainMarked(page), ...((givesNotes && asSource) || [])];
}

import type { Scope } from '../engine/config/scope.js';
import { generate } from '../engine/generate.js';
import { shellQuote } from '../jobs/init/hookText.js';
import { generateEach, problemsOf } from '../jobs/projects/generateEach.js';
import { projectsBelow } from '../jobs/projects/projectsBelow.js';
import { reviewEach } from '../jobs/projects/reviewEach.js';
import { baseBehindHead } from '../repository/git/branches.js';
import { readSetting } from '../repository/git/settings.js';
import { hasChanges } from '../review/change.js';
import { projectsJson, projectsMarkdown, projectsText } from '../review/report/projectsReport.js';
import { webUrlOf } from '../review/report/sourceLinks.js';
import { hasStyleChanges } from '../review/styles/styleReview.js';
import { failureOf, reportProblems } from './report.js';
import { colorsFor, tell, write, writeJson } from './terminal.js';

export interface PrintOptions {
  format?: 'text' | 'markdown' | 'json';
  exitCode?: boolean;
  compile?: boolean;
}

export async function printReview(
  base: Scope,
  head: Scope,
  commits: { base: string; head: string | undefined },
  options: PrintOptions,
  isUncommittedWork: boolean,
): Promise<number> {
  const { workspace, all } = head;
  const repository = workspace.requireRepository('docstrata diff');
  // Today's settings may name a source that an older commit does not have yet.
  const generated = await generateEach(head, (project, { borrowed = false }) =>
    generate({ ...project, lenient: borrowed }),
  );
  const isSound = reportProblems(problemsOf(generated), '');
  const projects = await reviewEach(base, generated, options.compile);

  if (options.format === 'json') writeJson(projectsJson(projects, all));
  else if (options.format === 'markdown') {
    const repositoryUrl = webUrlOf((await readSetting(repository, 'remote.origin.url')) ?? '');
    write(projectsMarkdown(projects, { all, repositoryUrl, commits }));
  } else write(projectsText(projects, all, colorsFor(process.stdout)));
  const below = await projectsBelow(generated);
  if (below) tell(`${below} To review each project with its own, add --all.`);
  if (!isSound) return failureOf(generated);

  const isChanged = projects.some(({ review }) => hasChanges(review));
  const isEmpty = !isChanged && !projects.some(({ review }) => hasStyleChanges(review.styles));
  if (isUncommittedWork && isEmpty && options.format !== 'json') {
    const branch = await baseBehindHead(repository);
    if (branch)
      tell(
        `that compares only uncommitted work. For this branch's commits, run: docstrata diff ${all ? '--all ' : ''}${shellQuote(`${branch}...`)}`,
      );
  }
  return options.exitCode && isChanged ? 1 : 0;
}

import type { Project } from '../engine/config/project.js';
import { generate } from '../engine/generate.js';
import { shellQuote } from '../jobs/init/hookText.js';
import { generateBase, review } from '../jobs/review.js';
import { baseBehindHead } from '../repository/git/branches.js';
import { readSetting } from '../repository/git/settings.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import { hasChanges } from '../review/change.js';
import { jsonReport } from '../review/report/jsonReport.js';
import { markdownReport } from '../review/report/markdownReport.js';
import { sourceLinks, webUrlOf } from '../review/report/sourceLinks.js';
import { textReport } from '../review/report/textReport.js';
import { hasStyleChanges } from '../review/styles/styleReview.js';
import { reportProblems } from './report.js';
import { colorsFor, tell, write, writeJson } from './terminal.js';

export interface PrintOptions {
  format?: 'text' | 'markdown' | 'json';
  exitCode?: boolean;
  compile?: boolean;
}

export async function printReview(
  project: Project,
  base: Snapshot,
  commits: { base: string; head: string | undefined },
  options: PrintOptions,
  isUncommittedWork: boolean,
): Promise<number> {
  const { workspace } = project;
  const head = await generate(project);
  const isSound = reportProblems(head.diagnostics, '');
  const result = await review(await generateBase(base, head), head, options.compile);

  if (options.format === 'json') writeJson(jsonReport(result));
  else if (options.format === 'markdown') {
    const url = webUrlOf(
      (await readSetting(workspace.requireRepository('docstrata diff'), 'remote.origin.url')) ?? '',
    );
    write(
      markdownReport(result, {
        link: url ? sourceLinks(url, commits, (path) => workspace.toRoot(path)) : undefined,
      }),
    );
  } else write(textReport(result, colorsFor(process.stdout)));
  if (!isSound) return 1;
  const isEmpty = !hasChanges(result) && !hasStyleChanges(result.styles);
  if (isUncommittedWork && isEmpty && options.format !== 'json') {
    const branch = await baseBehindHead(workspace.requireRepository('docstrata diff'));
    if (branch)
      tell(
        `that compares only uncommitted work. For this branch's commits, run: docstrata diff ${shellQuote(`${branch}...`)}`,
      );
  }
  return options.exitCode && hasChanges(result) ? 1 : 0;
}

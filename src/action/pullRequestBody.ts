import { describeChanges } from '../engine/output/describeChanges.js';
import type { PageChange } from '../engine/output/planPages.js';
import type { Planned } from '../jobs/projects/planEach.js';
import { review } from '../jobs/review.js';
import { inert, shorten } from '../review/report/inert.js';
import type { ProjectReview } from '../review/report/projectsReport.js';
import { findLastCurrent } from './lastCurrent.js';
import { publishReview } from './publishReview.js';
import { type Run, withRootPaths } from './run.js';

/** What the pages are, then the review of what the sources changed since the pages in `tip` were current. */
export async function pullRequestBody(
  run: Run,
  tip: string,
  files: readonly PageChange[],
  projects: readonly Planned[],
): Promise<string> {
  const reviews: ProjectReview[] = [];
  for (const project of projects) {
    const { folder, workspace, documentation: head } = project;
    const last = await findLastCurrent(run, tip, project);
    const remark =
      last &&
      (last.exact
        ? `The review shows what the sources changed since ${last.commit}.`
        : `No recent commit's sources give the pages as they stand, so the review starts at ${last.commit}, which last changed them, and may not cover the whole diff.`);
    const result = await review(last?.generated ?? { ...head, pages: [] }, head, run.inputs.compile);
    reviews.push({ folder, workspace, review: result, remark, base: last?.commit });
  }
  const lead = [
    `docstrata ${inert(shorten(describeChanges(withRootPaths(files)), 1000))}.`,
    !run.inputs.all && reviews[0]?.remark,
    'Edit the sources, not these pages: a commit of yours on this branch stops its updates.',
  ];
  return publishReview(run, reviews, { head: tip, base: undefined }, `${lead.filter(Boolean).join(' ')}\n\n`);
}

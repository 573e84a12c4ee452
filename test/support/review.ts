import { openProject } from '../../src/engine/config/project.js';
import { generate } from '../../src/engine/generate.js';
import { review } from '../../src/jobs/review.js';
import { jsonReport } from '../../src/review/report/jsonReport.js';
import { repo } from './project.js';

/** The review of committing `changes` on top of `files`. */
export async function reviewOf(files, changes) {
  const project = repo(files);
  project.commit(changes);
  const [base, head] = await Promise.all(
    ['HEAD~1', 'HEAD'].map(async (rev) => generate(await openProject({ cwd: project.dir, rev }))),
  );
  return review(base, head);
}

export async function changesOf(files, changes) {
  const report = JSON.parse(jsonReport(await reviewOf(files, changes)));
  return report.changes.map(({ kind, id, reasons }) => [kind, id, ...reasons].join(' | '));
}

export function doc(text) {
  return `##@@ FeatureDoc @@##\n${text}\n`;
}

import {
  type ProjectReview,
  type ProjectsOptions,
  projectsMarkdown,
} from '../review/report/projectsReport.js';
import { REVIEW_SUMMARY_LIMIT } from './reporter.js';
import type { Run } from './run.js';

/** For a comment and for the body of a pull request alike. */
const MOST_CHARACTERS = 65_536;

/** Tells this job's comment and pull request from others'. The jobs of a matrix differ in at least one of these. */
export function jobName({ workspace, inputs }: Run): string | undefined {
  const { config, out, sources = [], dialects = [] } = inputs.overrides;
  const parts = [workspace.toRoot('.'), inputs.all && 'all projects', config, out, ...sources, ...dialects];
  return inputs.commentId ?? (parts.filter(Boolean).join(' ') || undefined);
}

/** Puts the review in the job summary. Returns `lead` and as much of the review as GitHub takes after it. */
export function publishReview(
  run: Run,
  projects: readonly ProjectReview[],
  commits: Record<'base' | 'head', string | undefined>,
  lead: string,
): string {
  const { event, inputs, reporter, workspace } = run;
  const options: ProjectsOptions = {
    all: inputs.all,
    name: inputs.all ? (inputs.commentId ?? workspace.toRoot('.')) : jobName(run),
    compileAdvice: event.pullRequest?.untrustedHead ? 'untrusted' : 'input',
    repositoryUrl: event.repositoryUrl,
    commits,
  };
  reporter.review = projectsMarkdown(projects, {
    ...options,
    limit: REVIEW_SUMMARY_LIMIT,
    rest: 'The `diff-file` output has the whole diff.',
  });
  const report = projectsMarkdown(projects, {
    ...options,
    limit: { most: MOST_CHARACTERS - lead.length, unit: 'characters' },
    rest: `The [job summary](${event.runUrl}) has more.`,
  });
  return lead + report;
}

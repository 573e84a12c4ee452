import { cached } from '../../base/text/cached.js';
import { joinPath } from '../../base/text/paths.js';
import { count, printable } from '../../base/text/wording.js';
import type { Member } from '../../engine/config/scope.js';
import { hasChanges, type Review } from '../change.js';
import { hasStyleChanges } from '../styles/styleReview.js';
import { Budget } from './budget.js';
import { inertCode, shorten } from './inert.js';
import { jsonReport, jsonText, reviewJson } from './jsonReport.js';
import { type MarkdownOptions, markdownReport } from './markdownReport.js';
import { sourceLinks } from './sourceLinks.js';
import { textReport, withoutWorkflowCommands } from './textReport.js';

/** The review of one of a run's projects. */
export interface ProjectReview extends Pick<Member, 'folder' | 'workspace'> {
  review: Review;
  status?: 'added' | 'removed' | 'moved' | 'untrusted';
  /** Where a moved project was. */
  from?: Pick<Member, 'folder' | 'workspace'>;
  /** A sentence of ours about how it was reviewed. */
  remark?: string | undefined;
  /** The commit that it is compared with, where each project has its own. */
  base?: string | undefined;
}

export interface ProjectsOptions extends Omit<MarkdownOptions, 'link'> {
  /** False for the report on a lone project, which needs no grouping. */
  all: boolean;
  repositoryUrl: string | undefined;
  commits: Record<'base' | 'head', string | undefined>;
}

export const NO_CHANGES: Review = { changes: [], stale: [], baseIncomplete: false };

/** In less room than this, a project's report would say little more than its first line. */
const LEAST_ROOM = 3000;

/** Whether a reviewer has anything to see. */
export function isNews({ review, status }: ProjectReview): boolean {
  const { errors = [], uncovered = [], stale, styles } = review;
  const notices = errors.length + uncovered.length + stale.length;
  return status !== undefined || notices > 0 || hasChanges(review) || hasStyleChanges(styles);
}

export function projectsJson(projects: readonly ProjectReview[], all: boolean): string {
  if (!all) return projects.map(({ review }) => jsonReport(review)).join('');
  return jsonText({
    projects: projects.map(({ folder, status, from, review }) => ({
      folder: folder || '.',
      status,
      from: from && (from.folder || '.'),
      ...reviewJson(review),
    })),
  });
}

export function projectsText(
  projects: readonly ProjectReview[],
  all: boolean,
  palette: Parameters<typeof textReport>[1],
): string {
  if (!all) return projects.map(({ review }) => textReport(review, palette)).join('');
  const parts = projects.filter(isNews).map((project) => {
    const title = `${palette.bold(`In ${printable(project.folder || '.')}:`)} ${printable(noteOn(project, String))}`;
    const review = withPaths(project.review, (path) => joinPath(project.folder, path));
    return `${title.trim()} ${textReport(review, palette)}`;
  });
  return withoutWorkflowCommands([...parts, `${overview(projects)}\n`].join('\n'));
}

/** A copy in which every place has another path, so that a terminal can open it from where the user stands. */
function withPaths(review: Review, show: (path: string) => string): Review {
  const copies = new Map<object, unknown>();
  const copy = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(copy);
    if (!value || Object.getPrototypeOf(value) !== Object.prototype) return value;
    return cached(copies, value, () => {
      const fields = Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
      if ('line' in fields && typeof fields.path === 'string') fields.path = show(fields.path);
      return fields;
    });
  };
  const { marked = [], ...rest } = copy(review) as Review;
  return { ...rest, marked: marked.map((change) => ({ ...change, page: show(change.page) })) };
}

/** A part for each project that has news. Every one gets its first line before any gets more. */
export function projectsMarkdown(projects: readonly ProjectReview[], options: ProjectsOptions): string {
  const { all, name, limit, rest = '' } = options;
  if (!all) return projects.map((project) => reportOn(project, options)).join('');

  const sizeOf = (text: string): number => (limit?.unit === 'bytes' ? Buffer.byteLength(text) : text.length);
  const hasErrors = ({ review }: ProjectReview): number => Number(Boolean(review.errors?.length));
  const parts = projects
    .filter(isNews)
    .sort((a, b) => hasErrors(b) - hasErrors(a))
    .map((project) => {
      const note = noteOn(project, (folder) => inertCode(shorten(folder, 100)));
      const within = (most: number): string => {
        const room = limit && { ...limit, most: most - sizeOf(note) };
        const report = reportOn(project, {
          ...options,
          name: project.folder || '.',
          ...(room && { limit: room }),
        });
        return `---\n\n${report.replace(/$/m, () => note && ` ${note}`).trimEnd()}`;
      };
      const whole = within(limit?.most ?? 0);
      return { project, within, whole, text: whole.split('\n\n', 2).join('\n\n') };
    });

  const top = `**Documentation${name ? ` in ${inertCode(shorten(name, 100))}` : ''}:** ${overview(projects)}`;
  const budget = new Budget(limit);
  budget.take([top]);
  const listed = parts.filter(({ text }) => budget.take([text]).length > 0);
  let { left } = budget;
  let withoutDetails = 0;
  // The short reports go first, and leave what they do not need of their share to the long ones.
  const queue = listed.toSorted(
    (a, b) => hasErrors(b.project) - hasErrors(a.project) || a.whole.length - b.whole.length,
  );
  for (const [index, part] of queue.entries()) {
    const had = sizeOf(part.text);
    const room = had + Math.min(left, Math.max(LEAST_ROOM, left / (queue.length - index)));
    if (sizeOf(part.whole) <= room) part.text = part.whole;
    else if (room >= LEAST_ROOM) part.text = part.within(room);
    else withoutDetails++;
    left -= sizeOf(part.text) - had;
  }
  const omissions = [
    withoutDetails > 0 && `The details of ${count(withoutDetails, 'project')} are left out for size.`,
    listed.length < parts.length && `The list leaves out ${count(parts.length - listed.length, 'project')}.`,
  ].filter(Boolean);
  const note = omissions.length > 0 ? ['---', [...omissions, rest].join(' ').trim()] : [];
  return `${[top, ...listed.map(({ text }) => text), ...note].join('\n\n')}\n`;
}

function reportOn(project: ProjectReview, options: ProjectsOptions): string {
  const { repositoryUrl: url } = options;
  const link: MarkdownOptions['link'] = (place, side) => {
    const { workspace } = (side === 'base' && project.from) || project;
    const commits = { ...options.commits, base: project.base ?? options.commits.base };
    return url && sourceLinks(url, commits, (path) => workspace.toRoot(path))?.(place, side);
  };
  return markdownReport(project.review, { ...options, link });
}

function overview(projects: readonly ProjectReview[]): string {
  const [news, total] = [projects.filter(isNews).length, count(projects.length, 'project')];
  return news > 0 ? `${news} of ${total} to review.` : `No documentation changes in ${total}.`;
}

function noteOn({ status, from, remark }: ProjectReview, asCode: (folder: string) => string): string {
  const sentences = {
    added: 'This project is new.',
    removed: 'This project is removed.',
    moved: `This project has moved from ${asCode(from?.folder || '.')}.`,
    untrusted: "This project is new, and is not reviewed, because only the base's settings are trusted here.",
  };
  return [status && sentences[status], remark].filter(Boolean).join(' ');
}

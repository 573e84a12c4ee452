import { resolve } from 'node:path';
import { type Options, projectAt } from '../config/project.js';
import { mergeBase } from '../git/history.js';
import { EMPTY_TREE } from '../git/objects.js';
import { findCommit, type Repository, resolveCommit } from '../git/repository.js';
import { readSetting } from '../git/settings.js';
import { UsageError } from '../model/errors.js';
import { generate } from '../pipeline/generate.js';
import { generateBase, review } from '../pipeline/review.js';
import { jsonReport } from '../review/jsonReport.js';
import { markdownReport } from '../review/markdownReport.js';
import { sourceLinks, webUrlOf } from '../review/sourceLinks.js';
import { textReport } from '../review/textReport.js';
import { openSnapshot } from '../snapshot/openSnapshot.js';
import { commitSnapshot } from '../snapshot/storedSnapshot.js';
import { openWorkspace } from '../snapshot/workspace.js';
import { reportProblems } from './report.js';
import { colorsFor, write } from './terminal.js';

export interface DiffOptions extends Options {
  format?: 'text' | 'markdown' | 'json';
  exitCode?: boolean;
}

export async function diffCommand(options: DiffOptions, args: string[]): Promise<number> {
  const workspace = await openWorkspace(resolve(options.cwd ?? '.'));
  const repository = workspace.requireRepository('docstrata diff');
  const commits = await resolveRange(repository, args, options);
  const snapshot = commits.head
    ? commitSnapshot(repository, commits.head)
    : await openSnapshot(workspace, options);
  const head = await generate(await projectAt(workspace, snapshot, options));
  if (!reportProblems(head.diagnostics, '')) return 1;
  const result = await review(await generateBase(commitSnapshot(repository, commits.base), head), head);

  if (options.format === 'json') write(jsonReport(result));
  else if (options.format === 'markdown') {
    const url = webUrlOf((await readSetting(repository, 'remote.origin.url')) ?? '');
    write(
      markdownReport(result, {
        link: url ? sourceLinks(url, commits, (path) => workspace.toRoot(path)) : undefined,
      }),
    );
  } else write(textReport(result, colorsFor(process.stdout)));
  return options.exitCode && result.changes.length > 0 ? 1 : 0;
}

/** As `git diff` reads its arguments. Without a head commit, the head is the working tree or the index. */
async function resolveRange(
  repository: Repository,
  [first, second]: string[],
  { staged, rev }: Options,
): Promise<{ base: string; head: string | undefined }> {
  const [, left, dots, right] = /^(.*?)(\.\.\.?)(.*)$/.exec(first ?? '') ?? [];
  const heads = [dots && (right || 'HEAD'), second, rev].filter((name) => name !== undefined);
  if (heads.length + Number(staged ?? false) > 1)
    throw new UsageError('the head is named twice. Give one of A..B, A B, --rev and --staged.');
  const named = dots ? left || 'HEAD' : first;
  const [base, head] = await Promise.all([
    named === undefined ? findCommit(repository, 'HEAD') : resolveCommit(repository, named),
    heads[0] === undefined ? undefined : resolveCommit(repository, heads[0]),
  ]);
  // Before the first commit, everything is new.
  if (dots !== '...' || !base || !head) return { base: base ?? EMPTY_TREE[repository.hash], head };
  const shared = await mergeBase(repository, base, head);
  if (!shared)
    throw new UsageError(`${first} has no merge base. In a shallow clone, run git fetch --unshallow.`);
  return { base: shared, head };
}

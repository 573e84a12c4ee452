import { type Diagnostic, hasErrors } from '../base/model/diagnostic.js';
import { OperationError, UsageError } from '../base/model/errors.js';
import { cached } from '../base/text/cached.js';
import { count, listInWords } from '../base/text/wording.js';
import { type Member, presentIn, type Scope, scopeAt, without } from '../engine/config/scope.js';
import { nothingFound } from '../engine/extract/nothingFound.js';
import { generate, isEmpty, withLinksChecked } from '../engine/generate.js';
import type { PageChange } from '../engine/output/planPages.js';
import { check } from '../jobs/check.js';
import { type Generated, generateEach, problemsOf } from '../jobs/projects/generateEach.js';
import type { Planned } from '../jobs/projects/planEach.js';
import { projectsBelow } from '../jobs/projects/projectsBelow.js';
import type { Remote } from '../repository/git/remote.js';
import type { Repository } from '../repository/git/repository.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import type { Workspace } from '../repository/snapshot/workspace.js';
import { branchOf, type Event } from './event.js';
import type { Inputs } from './inputs.js';
import type { Reporter } from './reporter.js';
import { trustedBaseOf } from './trustedCheckout.js';

export interface Surroundings {
  inputs: Inputs;
  event: Event;
  reporter: Reporter;
  workspace: Workspace;
  repository: Repository;
  remote: Remote;
}

/** What the modes share. Documentation is read from Git objects, never from what earlier steps left on disk. */
export interface Run extends Surroundings {
  /** Annotates the problems, and throws when there are errors. Their paths start at `working-directory`. */
  report(diagnostics: readonly Diagnostic[]): void;
  /** The projects as a commit's own settings have them. */
  scopeOf(commit: string): Promise<Scope>;
  /** The documentation, errors and all. Nothing is reported. `untrusted` are the projects that were not read. */
  readAt(commit: string): Promise<Generated & { untrusted: Member[] }>;
  /** The documentation, after its problems are reported. Throws when there are errors. */
  generateAt(commit: string): Promise<Generated>;
  /** How the pages in a commit differ from what its sources give. */
  stalePagesAt(commit: string): Promise<Stale>;
}

export interface Stale {
  files: PageChange[];
  /** The projects that they belong to. */
  projects: Planned[];
  /** Those projects' output folders, from the top of the repository. */
  outs: string[];
}

export function createRun(surroundings: Surroundings): Run {
  const { inputs, event, reporter, workspace, repository, remote } = surroundings;
  const scopes = new Map<string, Promise<Scope>>();
  const generated = new Map<string, ReturnType<Run['readAt']>>();

  function report(diagnostics: readonly Diagnostic[]): void {
    reporter.annotate(diagnostics, (path) => workspace.toRoot(path));
    if (!hasErrors(diagnostics)) return;
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    throw new OperationError(`the documentation has ${count(errors.length, 'error')}.`);
  }

  const scopeOf: Run['scopeOf'] = (commit) =>
    cached(scopes, commit, () =>
      scopeAt(workspace, commitSnapshot(repository, commit), inputs.overrides, inputs.all),
    );
  const readAt: Run['readAt'] = (commit) => cached(generated, commit, () => read(commit));

  async function read(commit: string): ReturnType<Run['readAt']> {
    const trusted = event.pullRequest?.untrustedHead ? event.pullRequest.base : commit;
    await remote.fetchCommits([commit, trusted]);
    const [own, base] = [await scopeOf(commit), await scopeOf(trusted)];
    const members = own === base ? own.members : await membersAsBaseHasThem(own, base);
    const result = await generateEach({ ...own, members }, async (project) => {
      const trustedBase =
        own === base ? undefined : trustedBaseOf(surroundings, base.snapshot, project.config.sources);
      return withLinksChecked(await generate({ ...project, trustedBase }));
    });
    for (const { folder, documentation } of result.built) {
      if (!isEmpty(documentation)) continue;
      const message = await nothingFound(documentation.project, documentation.dialects);
      reporter.info(inputs.all ? `in ${folder || '.'}: ${message}` : message);
    }
    const untrusted = without(own.members, members);
    if (untrusted.length > 0)
      reporter.warn(
        `nothing was read in ${listInWords(untrusted.map(({ folder }) => folder || '.'))}: under ${event.name} the base decides which projects there are.`,
      );
    return { ...result, untrusted };
  }

  async function generateAt(commit: string): Promise<Generated> {
    const result = await readAt(commit);
    report(problemsOf(result));
    return result;
  }

  async function stalePagesAt(commit: string): Promise<Stale> {
    const result = await readAt(commit);
    const below = await projectsBelow(result);
    if (below)
      throw new UsageError(
        `${below} Set all: true for every project, working-directory for one, or sources: . to read this whole folder as one project.`,
      );
    const { changes, diagnostics, projects } = await check(result, async () => [branchOf(event)]);
    if (hasErrors(diagnostics) && changes.length > 0)
      reporter.warn(
        `other projects have stale pages: ${listInWords(changes.map(({ rootPath }) => rootPath))}.`,
      );
    report(diagnostics);
    const stale = projects.filter((project) => project.changes.length > 0);
    const outs = stale.map((each) => each.workspace.toRoot(each.documentation.project.config.out));
    return { files: changes, projects: stale, outs: [...new Set(outs)] };
  }

  return { ...surroundings, report, scopeOf, readAt, generateAt, stalePagesAt };
}

/** A fork can neither add a project nor set one up. Nor can it hide one, short of removing its folder. */
async function membersAsBaseHasThem(head: Scope, base: Scope): Promise<Member[]> {
  const members = base.all ? await presentIn(head.snapshot, base.members) : base.members;
  const borrowed = new Set(without(members, head.members));
  return members.map((each) => ({ ...each, settingsFrom: base.snapshot, borrowed: borrowed.has(each) }));
}

export function withRootPaths(changes: readonly PageChange[]): PageChange[] {
  return changes.map((change) => ({ ...change, path: change.rootPath }));
}

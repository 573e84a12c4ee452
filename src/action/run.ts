import { type Diagnostic, hasErrors } from '../base/model/diagnostic.js';
import { OperationError } from '../base/model/errors.js';
import { count } from '../base/text/wording.js';
import { projectAt } from '../engine/config/project.js';
import { nothingFound } from '../engine/extract/nothingFound.js';
import { type Documentation, generate, isEmpty, withLinksChecked } from '../engine/generate.js';
import { planFor } from '../engine/output/plan.js';
import type { PageChange } from '../engine/output/planPages.js';
import { explainCorrections } from '../engine/output/protectEdits.js';
import type { Remote } from '../repository/git/remote.js';
import type { Repository } from '../repository/git/repository.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import type { Workspace } from '../repository/snapshot/workspace.js';
import type { Event } from './event.js';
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
  /** Annotates the problems, and throws when there are errors. */
  report(diagnostics: readonly Diagnostic[]): void;
  /** The documentation, errors and all. Nothing is reported. */
  readAt(commit: string): Promise<Documentation>;
  /** The documentation, after its problems are reported. Throws when there are errors. */
  generateAt(commit: string): Promise<Documentation>;
  /** How the pages in a commit differ from what its sources give. */
  stalePagesAt(commit: string): Promise<PageChange[]>;
}

export function createRun(surroundings: Surroundings): Run {
  const { inputs, event, reporter, workspace, repository, remote } = surroundings;
  const generated = new Map<string, Documentation>();

  function report(diagnostics: readonly Diagnostic[]): void {
    reporter.annotate(diagnostics, (path) => workspace.toRoot(path));
    if (!hasErrors(diagnostics)) return;
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    throw new OperationError(`the documentation has ${count(errors.length, 'error')}.`);
  }

  async function readAt(commit: string): Promise<Documentation> {
    let result = generated.get(commit);
    if (!result) {
      const trusted = event.pullRequest?.untrustedHead ? event.pullRequest.base : commit;
      await remote.fetchCommits([commit, trusted]);
      const snapshot = commitSnapshot(repository, commit);
      const project = await projectAt(
        workspace,
        trusted === commit ? snapshot : commitSnapshot(repository, trusted),
        inputs.overrides,
      );
      const trustedBase = trusted === commit ? undefined : trustedBaseOf(surroundings, project);
      result = await withLinksChecked(
        await generate({ ...project, snapshot, settingsFrom: project.snapshot, trustedBase }),
      );
      generated.set(commit, result);
      if (isEmpty(result)) reporter.info(await nothingFound(result.project, result.dialects));
    }
    return result;
  }

  async function generateAt(commit: string): Promise<Documentation> {
    const result = await readAt(commit);
    report(result.diagnostics);
    return result;
  }

  async function stalePagesAt(commit: string): Promise<PageChange[]> {
    const result = await generateAt(commit);
    const { changes, diagnostics } = await planFor(result, result.project.snapshot);
    report([...diagnostics, ...(await explainCorrections(result, changes))]);
    return changes;
  }

  return { ...surroundings, report, readAt, generateAt, stalePagesAt };
}

export function withRootPaths(changes: readonly PageChange[]): PageChange[] {
  return changes.map((change) => ({ ...change, path: change.rootPath }));
}

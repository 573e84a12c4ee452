import { type Project, projectAt } from '../config/project.js';
import { errorAt, hasErrors } from '../model/diagnostic.js';
import { UsageError } from '../model/errors.js';
import type { Page } from '../model/page.js';
import { render } from '../render/renderPart.js';
import type { Review } from '../review/change.js';
import { compare } from '../review/compare.js';
import { findStale } from '../review/findStale.js';
import type { FileChange } from '../review/unifiedDiff.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { NoCloneError } from '../snapshot/submoduleSnapshot.js';
import { isWithin, joinPath } from '../text/paths.js';
import { type Generated, generate } from './generate.js';

/** The base as far as it can be built: its faults must not block the change that mends them. */
export async function generateBase(snapshot: Snapshot, other: Generated): Promise<Generated> {
  const head = other.project;
  try {
    const project = await projectAt(head.workspace, snapshot, { ...head.overrides, strict: false });
    // A fork chooses the merge base, and could choose an old commit that named other sources.
    return await generateWithClones({ ...project, lenient: true, trustedBase: head.trustedBase }, other);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const settingsFrom = head.settingsFrom ?? head.snapshot;
    return generateWithClones({ ...head, snapshot, settingsFrom, lenient: true }, other);
  }
}

/** Leaves out, with an error, each submodule that has no clone. A change that removes one is checked out without it. */
async function generateWithClones(project: Project, other: Generated): Promise<Generated> {
  try {
    return await generate(project, other);
  } catch (error) {
    if (!(error instanceof NoCloneError)) throw error;
    const { workspace, config } = project;
    const sources = config.sources.filter((name) => !isWithin(error.submodule, workspace.toRoot(name)));
    if (sources.length === config.sources.length) throw error;
    const rest = await generateWithClones({ ...project, config: { ...config, sources } }, other);
    const problem = errorAt({ path: workspace.toProject(error.submodule), line: 1 }, error.message);
    return { ...rest, diagnostics: [...rest.diagnostics, problem] };
  }
}

export async function review(base: Generated, head: Generated): Promise<Review> {
  // A page that both sides share holds no change, and none of its files has changed code.
  const shared = new Set(base.pages.filter((page) => head.pages.includes(page)));
  const differs = (page: Page): boolean => !shared.has(page);
  const { changes, matches } = await compare(base.pages.filter(differs), head.pages.filter(differs));
  const stale = head.project.config.staleHints === false ? [] : await findStale(base, head, matches);
  return { changes, stale, baseIncomplete: hasErrors(base.diagnostics) };
}

/** The pages whose text differs, by their paths from the top of the repository. */
export async function changedPages(base: Generated, head: Generated): Promise<FileChange[]> {
  const texts = async (generated: Generated): Promise<Map<string, string>> => {
    const { workspace, config } = generated.project;
    const { pages } = await render(generated, generated.project);
    return new Map([...pages].map(([page, text]) => [workspace.toRoot(joinPath(config.out, page)), text]));
  };
  const [before, after] = [await texts(base), await texts(head)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .sort()
    .map((path) => ({ path, before: before.get(path), after: after.get(path) }))
    .filter((change) => change.before !== change.after);
}

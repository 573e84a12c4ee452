import { independentParts, versionOf } from '../collate/independentParts.js';
import { projectAt } from '../config/project.js';
import { hasErrors } from '../model/diagnostic.js';
import { UsageError } from '../model/errors.js';
import type { Page } from '../model/page.js';
import { render } from '../render/renderPart.js';
import type { Review } from '../review/change.js';
import { compare } from '../review/compare.js';
import { findStale } from '../review/findStale.js';
import type { FileChange } from '../review/unifiedDiff.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import { joinPath } from '../text/paths.js';
import { type Generated, generate } from './generate.js';

/** The base as far as it can be built: its faults must not block the change that mends them. */
export async function generateBase(
  snapshot: Snapshot,
  { project: head, memory }: Generated,
): Promise<Generated> {
  try {
    const project = await projectAt(head.workspace, snapshot, { ...head.overrides, strict: false });
    return await generate({ ...project, lenient: true }, memory);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return generate({ ...head, snapshot, settingsFrom: head.snapshot, lenient: true }, memory);
  }
}

export async function review(base: Generated, head: Generated): Promise<Review> {
  const differs = mayDiffer(base, head);
  const { changes, matches } = await compare(base.pages.filter(differs), head.pages.filter(differs));
  const stale = head.project.config.staleHints === false ? [] : await findStale(base, head, matches);
  return { changes, stale, baseIncomplete: hasErrors(base.diagnostics) };
}

/** Prose, or sections, made from the very same files hold no change and no changed code. */
function mayDiffer(base: Generated, head: Generated): (page: Page) => boolean {
  if (!head.memory || base.memory !== head.memory) return () => true;
  const [before, after] = [independentParts(base.files), independentParts(head.files)];
  const same = [...after].flatMap(([name, files]) => {
    const earlier = before.get(name);
    const equal =
      earlier?.length === files.length && files.map(versionOf).join() === earlier.map(versionOf).join();
    return equal && files.every(({ findings }) => findings.version) ? name : [];
  });
  return ({ layout }) => !same.includes(layout === 'prose' ? 'prose' : 'sections');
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

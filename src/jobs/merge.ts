import { hasErrors } from '../base/model/diagnostic.js';
import { ignoreUsageError } from '../base/model/errors.js';
import { MergeMemory } from '../engine/cache/mergeMemory.js';
import { type Owner, ownerOfPage, ownersOfRegions } from '../engine/config/findOwners.js';
import { keepsPages } from '../engine/config/keepsPages.js';
import { loadConfig } from '../engine/config/loadConfig.js';
import { projectAt } from '../engine/config/project.js';
import { generate } from '../engine/generate.js';
import { keepCopy } from '../engine/output/keepCopy.js';
import { Ledger } from '../engine/output/ledger.js';
import { fillRegions, regionTexts } from '../engine/output/planRegions.js';
import { generatedTexts } from '../engine/output/protectEdits.js';
import { readStamp, type Stamp } from '../markdown/generatedBy.js';
import { currentBranch } from '../repository/git/branches.js';
import { isRebasing } from '../repository/git/gitFolder.js';
import { canMergeTrees } from '../repository/git/merging/mergeTrees.js';
import { isMergingIntoIndex } from '../repository/git/merging/runningMerge.js';
import { blobId } from '../repository/git/objects.js';
import type { Repository } from '../repository/git/repository.js';
import { decodeText } from '../repository/snapshot/decodeText.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import { relativePath } from '../repository/snapshot/workspace.js';

interface Versions {
  base: Buffer;
  ours: Buffer;
  theirs: Buffer;
}

/** Either a page's final text, or the three versions with the same text in their regions, for Git to merge as text. */
type Resolution = { page: Buffer } | Partial<Versions>;

/** The pages and regions of a project's merged sources. Null when those have errors, so that one side's text is kept. */
type Built = { pages: Record<string, string>; regions: Record<string, Record<string, string>> } | null;

interface Merging {
  repository: Repository;
  memory: MergeMemory<Built>;
  /** The merged sources, or ours when those cannot be known. */
  snapshot: Snapshot;
  tell(message: string): void;
}

/** The merge driver's job, for one file that both sides changed. `path` starts at the top of the repository. */
export async function mergeFile(
  repository: Repository,
  { path, label, ...versions }: Versions & { path: string; label: string },
  tell: Merging['tell'],
): Promise<Resolution> {
  const texts = [versions.ours, versions.theirs].map((bytes) => decodeText(bytes) ?? '');
  const stamps = texts.flatMap((text) => readStamp(text) ?? []);
  // One side may have renamed the page, so the other side's stamp may still have the old name.
  const stamp = stamps.length === 2 ? stamps.find(({ page }) => `/${path}`.endsWith(`/${page}`)) : undefined;
  const hasRegions = stamps.length === 0 && texts.some((text) => text.includes('docstrata:begin'));
  if (!stamp && !hasRegions) return {};
  if (!(await isMergingIntoIndex(repository, path, blobId(repository, versions.ours)))) return {};

  const base = versions.base.length > 0 ? blobId(repository, versions.base) : undefined;
  const theirs = blobId(repository, versions.theirs);
  const memory = await MergeMemory.open<Built>(repository, { path, label, base, theirs });
  if (!memory.tree && !(await canMergeTrees(repository))) return {};
  const merging = { repository, memory, snapshot: commitSnapshot(repository, memory.tree ?? 'HEAD'), tell };
  return stamp ? mergePage(merging, path, stamp, versions) : mergeRegions(merging, path, versions);
}

async function mergePage(
  merging: Merging,
  path: string,
  stamp: Stamp,
  versions: Versions,
): Promise<Resolution> {
  const { repository, memory, snapshot, tell } = merging;
  let owner = await ownerOfPage(repository, snapshot, path, stamp);
  if (!owner) {
    const ours = await ownerOfPage(repository, commitSnapshot(repository, 'HEAD'), path, stamp);
    if (ours && (await hasUnreadableSettings(merging, ours))) owner = ours;
  }
  const { built, side } = await outcomeFor(merging, owner);
  const text = built?.pages[stamp.page];
  const page = text === undefined ? versions[side] : Buffer.from(text);

  // Text from a stash or the working tree is in no commit, so keep a copy in case it was edited by hand.
  const incoming = decodeText(versions.theirs) ?? '';
  if ((memory.merge?.isStash ?? true) && incoming !== text && !new Ledger(repository).has(incoming)) {
    const copy = relativePath(repository.root, keepCopy(repository, path, versions.theirs));
    tell(`${path} is generated, so the other version of it was not merged. Its text is kept in ${copy}.`);
  }
  return { page };
}

async function mergeRegions(merging: Merging, path: string, versions: Versions): Promise<Resolution> {
  const texts = new Map<string, string>();
  const { repository, snapshot } = merging;
  const owners = await ownersOfRegions(repository, snapshot, path);
  for (const ours of await ownersOfRegions(repository, commitSnapshot(repository, 'HEAD'), path))
    if (await hasUnreadableSettings(merging, ours)) owners.push(ours);
  for (const owner of owners) {
    const { built, side } = await outcomeFor(merging, owner);
    const present = regionTexts(versions[side]);
    for (const name of owner.names) {
      const text = built?.regions[path]?.[name] ?? present.get(name);
      if (text !== undefined && !texts.has(name)) texts.set(name, text);
    }
  }
  return {
    base: fillRegions(versions.base, texts),
    ours: fillRegions(versions.ours, texts),
    theirs: fillRegions(versions.theirs, texts),
  };
}

/** Whether the merged settings are broken, as by conflict markers. Our side's settings then say who owns a page. */
async function hasUnreadableSettings(
  { snapshot }: Merging,
  { workspace, overrides }: Owner,
): Promise<boolean> {
  return !(await loadConfig(workspace, snapshot, overrides).catch(ignoreUsageError));
}

/**
 * The merged pages, and the side whose text is kept when they were not built. A branch that keeps no pages of its
 * own (see the setting `branches`) takes the incoming text, so that its pages never differ from that branch's.
 */
async function outcomeFor(
  merging: Merging,
  owner: Owner | undefined,
): Promise<{ built: Built; side: 'ours' | 'theirs' }> {
  const { repository, memory } = merging;
  if (!owner || !memory.merge) return { built: null, side: 'ours' };
  const { branches } = owner.config;
  if (branches && !(await keepsPages(branches, await currentBranch(repository))))
    return { built: null, side: memory.merge.base === undefined ? 'theirs' : 'ours' };
  const key = JSON.stringify([owner.folder, owner.overrides]);
  return { built: memory.tree ? await memory.once(key, () => build(merging, owner)) : null, side: 'ours' };
}

async function build(
  { repository, snapshot, tell }: Merging,
  { workspace, overrides }: Owner,
): Promise<Built> {
  try {
    const project = await projectAt(workspace, snapshot, { ...overrides, strict: false });
    const documentation = await generate(project);
    const rendered = await documentation.rendered();
    const { pages, regions } = rendered;
    if (!hasErrors([...documentation.diagnostics, ...rendered.diagnostics])) {
      new Ledger(repository).record(generatedTexts(rendered));
      return {
        pages: Object.fromEntries(pages),
        regions: Object.fromEntries(
          [...regions].map(([file, texts]) => [workspace.toRoot(file), Object.fromEntries(texts)]),
        ),
      };
    }
  } catch (error) {
    ignoreUsageError(error);
  }
  if (isRebasing(repository))
    tell('git rebase --continue runs no hook. If this step stops, run git commit or docstrata hook first.');
  return null;
}

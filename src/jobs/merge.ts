import { hasErrors } from '../base/model/diagnostic.js';
import { ignoreUsageError } from '../base/model/errors.js';
import { MergeMemory } from '../engine/cache/mergeMemory.js';
import { type Owner, ownerOfMarkers, ownerOfPage, ownersOfRegions } from '../engine/config/findOwners.js';
import { keepsPages } from '../engine/config/keepsPages.js';
import { loadConfig } from '../engine/config/loadConfig.js';
import { projectAt } from '../engine/config/project.js';
import { type Documentation, generate } from '../engine/generate.js';
import { MAY_HOLD_MARKER } from '../engine/markers/marker.js';
import { fillPage } from '../engine/markers/pages/fillPage.js';
import { REGION_MARKER } from '../engine/markers/pages/taggedPages.js';
import { valuesForVersions } from '../engine/markers/valuesForVersions.js';
import { keepCopy, Ledger } from '../engine/output/ledger.js';
import { fillRegions, regionTexts } from '../engine/output/planRegions.js';
import { generatedTexts } from '../engine/output/protectEdits.js';
import { readStamp, type Stamp } from '../markdown/generatedBy.js';
import { currentBranch } from '../repository/git/branches.js';
import { isRebasing } from '../repository/git/gitFolder.js';
import { mergeAgain } from '../repository/git/merging/mergeAgain.js';
import { canMergeTrees } from '../repository/git/merging/mergeTrees.js';
import { isMergingIntoIndex } from '../repository/git/merging/runningMerge.js';
import { blobId } from '../repository/git/objects.js';
import type { Repository } from '../repository/git/repository.js';
import { decodeText } from '../repository/snapshot/decodeText.js';
import type { Snapshot } from '../repository/snapshot/snapshot.js';
import { commitSnapshot } from '../repository/snapshot/storedSnapshot.js';
import { relativePath } from '../repository/snapshot/workspace.js';
import { isOutOfUse } from './init/outOfUse.js';

interface Versions {
  base: Buffer;
  ours: Buffer;
  theirs: Buffer;
}

/** Either a page's final text, or the three versions with the same text in their regions and markers, for Git to merge as text. */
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

const NO_HOOK_IN_REBASE =
  'git rebase --continue runs no hook. If this step stops, run git commit or docstrata hook first.';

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
  const hasRegions = stamps.length === 0 && texts.some((text) => text.includes(REGION_MARKER));
  const hasMarkers = stamps.length === 0 && texts.some((text) => MAY_HOLD_MARKER.test(text));
  if (!stamp && !hasRegions && !hasMarkers) return {};
  if (!(await isMergingIntoIndex(repository, path, blobId(repository, versions.ours)))) return {};

  const base = versions.base.length > 0 ? blobId(repository, versions.base) : undefined;
  const theirs = blobId(repository, versions.theirs);
  const memory = await MergeMemory.open<Built>(repository, { path, label, base, theirs });
  if (!memory.tree && !(await canMergeTrees(repository))) return {};
  const merging = { repository, memory, snapshot: commitSnapshot(repository, memory.tree ?? 'HEAD'), tell };
  if (stamp) return mergePage(merging, path, stamp, versions);
  const withRegions = hasRegions ? await mergeRegions(merging, path, versions) : versions;
  return hasMarkers ? mergeMarkers(merging, path, withRegions) : withRegions;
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

async function mergeRegions(merging: Merging, path: string, versions: Versions): Promise<Versions> {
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
  return mapVersions(versions, (bytes) => fillRegions(bytes, texts));
}

/**
 * Gives each marker its value in the merged sources. Where those have none, as for a constant in conflict or a
 * tag that one side has since changed, a side's value does as well: the versions then still agree.
 */
async function mergeMarkers(merging: Merging, path: string, versions: Versions): Promise<Versions> {
  const { repository, memory, snapshot, tell } = merging;
  const ours = commitSnapshot(repository, 'HEAD');
  const owner =
    (await ownerOfMarkers(repository, snapshot, path)) ?? (await ownerOfMarkers(repository, ours, path));
  if (!owner || (!owner.config.file && (await isOutOfUse(repository, owner, ours)))) return versions;
  const theirs = commitSnapshot(repository, memory.merge?.theirs ?? 'HEAD');
  const side = await sideToKeep(merging, owner);
  const states = side ? [{ ours, theirs }[side]] : [snapshot, ours, theirs];
  const { workspace, config, overrides } = owner;
  const { values, isExact } = await valuesForVersions(
    path,
    Object.values(versions).map((bytes) => decodeText(bytes) ?? ''),
    states.map((state) => ({ workspace, config, overrides, plugins: [], snapshot: state })),
  );
  // A branch that keeps no pages takes only the values that the kept side's page already has.
  const lagging = side ? fillPage(versions[side], { path, values }).corrections : [];
  for (const { target } of lagging.flatMap(({ marker }) => marker.tags)) values.delete(target);
  if (!side && !isExact && isRebasing(repository)) tell(NO_HOOK_IN_REBASE);
  // An older version's table may refuse its rows, as when one has since been removed. The other values still go in.
  const withoutTables = new Map([...values].filter(([, { table }]) => !table));
  return mapVersions(versions, (bytes) => {
    const { content } = fillPage(bytes, { path, values: withoutTables });
    return fillPage(content, { path, values }).content;
  });
}

function mapVersions({ base, ours, theirs }: Versions, change: (bytes: Buffer) => Buffer): Versions {
  return { base: change(base), ours: change(ours), theirs: change(theirs) };
}

/** Whether the merged settings are broken, as by conflict markers. Our side's settings then say who owns a page. */
async function hasUnreadableSettings(
  { snapshot }: Merging,
  { workspace, overrides }: Owner,
): Promise<boolean> {
  return !(await loadConfig(workspace, snapshot, overrides).catch(ignoreUsageError));
}

/**
 * The side whose text is kept on a branch that keeps no pages of its own (see the setting `branches`). A merge
 * takes the incoming text, so that its pages never differ from that branch's. Undefined on other branches.
 */
async function sideToKeep(
  { repository, memory }: Merging,
  { config: { branches } }: Owner,
): Promise<'ours' | 'theirs' | undefined> {
  if (!branches || (await keepsPages(branches, await currentBranch(repository)))) return undefined;
  return memory.merge && memory.merge.base === undefined ? 'theirs' : 'ours';
}

/** The merged pages, and the side whose text is kept when they were not built. */
async function outcomeFor(
  merging: Merging,
  owner: Owner | undefined,
): Promise<{ built: Built; side: 'ours' | 'theirs' }> {
  const { memory } = merging;
  if (!owner || !memory.merge) return { built: null, side: 'ours' };
  const side = await sideToKeep(merging, owner);
  if (side) return { built: null, side };
  const key = JSON.stringify([owner.folder, owner.overrides]);
  return { built: memory.tree ? await memory.once(key, () => build(merging, owner)) : null, side: 'ours' };
}

async function build(merging: Merging, { workspace, overrides }: Owner): Promise<Built> {
  const { repository, snapshot, tell } = merging;
  try {
    const project = await projectAt(workspace, snapshot, { ...overrides, strict: false });
    const documentation = await withMarkedSources(merging, await generate(project));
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
  if (isRebasing(repository)) tell(NO_HOOK_IN_REBASE);
  return null;
}

/**
 * A marked page may be a source too. Where a value met an edit of its sentence, the merged tree has only our side.
 * Now that the values are known, such pages are merged as the driver will merge them, and read again.
 */
async function withMarkedSources(
  { repository, memory }: Merging,
  first: Documentation,
): Promise<Documentation> {
  const { project, marked, files } = first;
  const { merge, tree } = memory;
  const sources = new Set(files.flatMap(({ path, notes }) => (notes.length > 0 ? path : [])));
  const pages = marked
    .filter(({ path }) => sources.has(path))
    .map((page) => ({
      path: project.workspace.toRoot(page.path),
      prepare: (bytes: Buffer) => fillPage(bytes, page).content,
    }));
  // A stash is merged into the index, which HEAD need not match. The hook builds before that is committed.
  if (pages.length === 0 || !merge || !tree || merge.isStash) return first;
  const snapshot = commitSnapshot(repository, await mergeAgain(repository, merge, tree, pages));
  return generate({ ...project, snapshot }, first);
}

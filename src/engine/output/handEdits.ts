import { type Diagnostic, formatPlace, type Place, warningAt } from '../../base/model/diagnostic.js';
import { toSourceLines } from '../../base/model/note.js';
import type { Page, Rendered } from '../../base/model/page.js';
import { cached } from '../../base/text/cached.js';
import { isBlank } from '../../base/text/indentation.js';
import { below } from '../../base/text/paths.js';
import { diffHunks } from '../../base/text/unifiedDiff.js';
import { isCommitted, isMerging, lastCommitTouching } from '../../repository/git/history.js';
import { blobId } from '../../repository/git/objects.js';
import type { Repository } from '../../repository/git/repository.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { commitSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import type { Project } from '../config/project.js';
import { FORMATTER_ADVICE } from './formatterHint.js';
import { isReformatted } from './isReformatted.js';
import { keepCopy } from './ledger.js';
import type { PageChange } from './planPages.js';
import { joinRegions } from './planRegions.js';

interface Version {
  pages: Page[];
  rendered(): Promise<Rendered>;
}

/** The documentation now and at other commits. The latter is needed only for a text that the ledger does not know. */
export interface History {
  /** Git has just merged the pages, so text that we never generated is no sign of a hand edit. */
  afterMerge?: boolean;
  now: Page[];
  /** Undefined when that commit cannot be built. */
  at(commit: Snapshot): Promise<Version | undefined>;
}

/**
 * Takes pages about to be replaced whose text this worktree never generated. Those that are not
 * simply what their last commit's sources give are copied to the Git folder, each with a warning.
 * For a hand-written file, `before` and `after` are the text of its regions.
 */
export async function keepHandEdits(
  { workspace, config }: Project,
  repository: Repository,
  unknown: readonly PageChange[],
  history: History,
): Promise<Diagnostic[]> {
  const versions = new Map<string, Promise<Version | undefined>>();
  const warnings: Diagnostic[] = [];
  const merged = history.afterMerge || isMerging(repository);

  const versionAt = (commit: string): Promise<Version | undefined> =>
    cached(versions, commit, () => history.at(commitSnapshot(repository, commit)));

  for (const change of new Map(unknown.map((each) => [each.before, each])).values()) {
    const { path, rootPath, region, before = '', bytes = before } = change;
    const page = below(workspace.toRoot(config.out), rootPath);
    const commit = await lastCommitTouching(repository, rootPath);
    const committed = commit ? await versionAt(commit) : undefined;
    const rendered = await committed?.rendered();
    const baseline = region
      ? joinRegions(rendered?.regions.get(path)?.values() ?? [])
      : rendered?.pages.get(page);
    if (baseline === before) continue;

    // A page that a merge took from the other side is safe in that side's commit.
    const blob = blobId(repository, decodeText(Buffer.from(bytes)) ?? bytes);
    if (merged && (await isCommitted(repository, rootPath, blob))) continue;

    const kept = `Its text is kept in ${workspace.between('', keepCopy(repository, path, bytes))}.`;
    const subject = region ? 'the generated region of this file' : 'this generated page';
    const warn = (message: string, line = 1): number => warnings.push(warningAt({ path, line }, message));
    if (merged || /^<{7} /m.test(before))
      warn(`this page was merged as text, and is now generated from the merged sources. ${kept}`);
    else if ([baseline, change.after].some((ours) => ours !== undefined && isReformatted(ours, before)))
      warn(
        `${subject} was changed only in its formatting, so a formatter is the likely cause. It was regenerated. ${kept} ${FORMATTER_ADVICE}`,
      );
    else {
      const pages = [...history.now, ...(committed?.pages ?? [])].filter(
        (each) => region || each.path === page,
      );
      const { line, source } = locateEdit(change, baseline ?? change.after ?? '', pages);
      const mend = `Make the change in ${source ? formatPlace(source) : 'the source comments'} instead.`;
      warn(
        `${subject} seems to have been edited by hand, and was regenerated. ${kept} ${mend}`,
        region ? 1 : line,
      );
    }
  }
  return warnings;
}

/** The first edited line of the page, and the source line of the generated text at or above it. */
function locateEdit(
  { before = '', after = '' }: PageChange,
  baseline: string,
  pages: Page[],
): { line: number; source: Place | undefined } {
  const sources = new Map<string, Place>();
  for (const section of pages.toReversed().flatMap((page) => page.sections)) {
    const [origin] = section.origins;
    if (origin) sources.set(`<a id="${section.anchor}"></a>`, origin);
    for (const passage of section.passages) {
      for (const { text, line } of toSourceLines(passage))
        if (!isBlank(text)) sources.set(text, { path: passage.path, line });
    }
  }
  const current = new Set(after.split('\n'));
  const hunks = diffHunks(baseline, before, 0);
  const hunk =
    hunks.find(({ lines }) => lines.some((line) => line.startsWith('+') && !current.has(line.slice(1)))) ??
    hunks[0];
  const above = baseline.split('\n').slice(0, hunk && hunk.oldStart - (hunk.oldLines === 0 ? 1 : 0));
  const nearest = above.findLast((text) => sources.has(text));
  return {
    line: Math.max(1, hunk?.newStart ?? 1),
    source: nearest ? sources.get(nearest) : sources.values().next().value,
  };
}

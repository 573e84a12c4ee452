import { type Diagnostic, formatPlace, type Place, warningAt } from '../../base/model/diagnostic.js';
import { toSourceLines } from '../../base/model/note.js';
import type { Page, Rendered } from '../../base/model/page.js';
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
import { keepCopy } from './keepCopy.js';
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
 */
export async function keepHandEdits(
  { workspace, config }: Project,
  repository: Repository,
  unknown: readonly PageChange[],
  history: History,
): Promise<Diagnostic[]> {
  const versions = new Map<string, Version | undefined>();
  const warnings: Diagnostic[] = [];
  const merged = history.afterMerge || isMerging(repository);

  for (const change of new Map(
    unknown.map((each) => [each.region?.before ?? each.before, { ...each, ...each.region }]),
  ).values()) {
    const { path, rootPath, region, before = '', bytes = before } = change;
    const page = below(workspace.toRoot(config.out), rootPath);
    const commit = await lastCommitTouching(repository, rootPath);
    if (commit && !versions.has(commit))
      versions.set(commit, await history.at(commitSnapshot(repository, commit)));
    const committed = commit ? versions.get(commit) : undefined;
    const rendered = await committed?.rendered();
    const baseline = region
      ? joinRegions(rendered?.regions.get(path)?.values() ?? [])
      : rendered?.pages.get(page);
    if (baseline === before) continue;

    // A page that a merge took from the other side is safe in that side's commit.
    if (
      merged &&
      (await isCommitted(repository, rootPath, blobId(repository, decodeText(Buffer.from(bytes)) ?? bytes)))
    )
      continue;

    const copy = keepCopy(repository, path, bytes);
    const kept = `Its text is kept in ${workspace.between('', copy)}.`;
    if (merged || /^<{7} /m.test(before)) {
      warnings.push(
        warningAt(
          { path, line: 1 },
          `this page was merged as text, and is now generated from the merged sources. ${kept}`,
        ),
      );
      continue;
    }
    const subject = region ? 'the generated region of this file' : 'this generated page';
    if ([baseline, change.after].some((ours) => ours !== undefined && isReformatted(ours, before))) {
      warnings.push(
        warningAt(
          { path, line: 1 },
          `${subject} was changed only in its formatting, so a formatter is the likely cause. It was regenerated. ${kept} ${FORMATTER_ADVICE}`,
        ),
      );
      continue;
    }
    const pages = [...history.now, ...(committed?.pages ?? [])].filter(
      (each) => region || each.path === page,
    );
    const { line, source } = locateEdit(change, baseline ?? change.after ?? '', pages);
    const mend = source
      ? `Make the change in ${formatPlace(source)} instead.`
      : 'Make the change in the source comments instead.';
    warnings.push(
      warningAt(
        { path, line: region ? 1 : line },
        `${subject} seems to have been edited by hand, and was regenerated. ${kept} ${mend}`,
      ),
    );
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

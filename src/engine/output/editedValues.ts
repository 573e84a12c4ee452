import { type Diagnostic, formatPlace, warningAt } from '../../base/model/diagnostic.js';
import type { Value } from '../../base/model/note.js';
import { addTo } from '../../base/text/addTo.js';
import { cached } from '../../base/text/cached.js';
import { firstParents, isMerging } from '../../repository/git/history.js';
import type { Repository } from '../../repository/git/repository.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Snapshot, Tracking } from '../../repository/snapshot/snapshot.js';
import { commitSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import type { Workspace } from '../../repository/snapshot/workspace.js';
import { fillMarkers } from '../markers/fillMarkers.js';
import { findMarkers } from '../markers/findMarkers.js';
import type { Correction, MarkedPage } from '../markers/marker.js';
import { keepCopy, Ledger, valueEntry } from './ledger.js';
import type { Source } from './plan.js';
import type { PageChange } from './planPages.js';

/** Why a page has a wrong value: the code has moved on, somebody typed over a right value, or it is not known to have been right. */
type Cause = 'code' | 'hand' | 'unknown';

/** Each search for a page's last edit may walk the whole history. */
const MOST_SEARCHES = 10;

/** Warns of the wrong values that no change in the code explains, and names the line of code that decides each. */
export async function editedValues(
  { project, marked }: Source,
  changes: readonly PageChange[],
  isWriting: boolean,
): Promise<Diagnostic[]> {
  const { workspace, snapshot } = project;
  const { repository } = workspace;
  if (repository && isMerging(repository)) return [];
  const ledger = repository && new Ledger(repository);
  const past = repository && snapshot.tracking && new Past(repository, snapshot.tracking);
  const pages = new Map(marked.map((page) => [page.path, page]));
  // The index and the disk may both have a slip, which is told once.
  const told = new Set<string>();
  const warnings: Diagnostic[] = [];

  for (const change of changes) {
    const { path, bytes, corrections = [] } = change;
    const page = pages.get(path);
    const foreign = corrections.filter(
      ({ marker, before }) =>
        !told.has([path, marker.text, before].join('\0')) &&
        !(repository && ledger?.has(valueEntry(repository, path, marker.text, before))),
    );
    if (!page || foreign.length === 0) continue;
    const causeOf = past && (await causesIn(change, page, workspace, past));
    for (const correction of foreign) {
      const { marker, before } = correction;
      told.add([path, marker.text, before].join('\0'));
      const cause = causeOf?.(correction) ?? 'unknown';
      if (cause === 'code') continue;
      const isLost = isWriting && (marker.form === 'snippet' || marker.form === 'table');
      const copy = isLost && repository && bytes && workspace.between('', keepCopy(repository, path, bytes));
      const kept = copy ? ` The old text is kept in ${copy}.` : '';
      const message = inWords(correction, valuesOf(correction, page), cause, isWriting);
      warnings.push(warningAt({ path, line: marker.line }, message + kept));
    }
  }
  return warnings;
}

/** Git's history, asked once for all pages. */
class Past {
  readonly #snapshots = new Map<string, Snapshot>();
  readonly #changes = new Map<string, Promise<ReadonlySet<string> | undefined>>();
  #searches = 0;

  constructor(
    readonly repository: Repository,
    readonly tracking: Tracking,
  ) {}

  async textAt(commit: string, rootPath: string): Promise<string | undefined> {
    const snapshot = cached(this.#snapshots, commit, () => commitSnapshot(this.repository, commit));
    const bytes = (await snapshot.read([rootPath])).get(rootPath);
    return bytes && decodeText(bytes);
  }

  async changesSince(commit: string): Promise<ReadonlySet<string>> {
    return (await cached(this.#changes, commit, () => this.tracking.changesSince(commit))) ?? new Set();
  }

  /** The commit that last changed a file, and its parent. Empty once too many files were asked about. */
  async lastEdit(tip: string, rootPath: string): Promise<string[]> {
    if (++this.#searches > MOST_SEARCHES) return [];
    const [edited = tip] = await firstParents(this.repository, tip, 1, [rootPath]);
    return firstParents(this.repository, edited, 2);
  }
}

/** Compares the page with its version before the last edit, committed or not. Undefined if there is none. */
async function causesIn(
  { rootPath, before: text, corrections = [] }: PageChange,
  page: MarkedPage,
  workspace: Workspace,
  past: Past,
): Promise<((correction: Correction) => Cause) | undefined> {
  const tip = past.tracking.near;
  let earlier = tip && (await past.textAt(tip, rootPath));
  if (!tip || earlier === undefined) return undefined;

  const changes: ReadonlySet<string>[] = [];
  const hasNewCode = (correction: Correction): boolean =>
    valuesOf(correction, page)
      .flatMap((value) => [value, ...(value.sources ?? [])])
      .some(({ path }) => changes.some((changed) => changed.has(workspace.toRoot(path))));
  if (earlier === text) {
    changes.push(await past.changesSince(tip));
    const [edited, parent] = corrections.every(hasNewCode) ? [] : await past.lastEdit(tip, rootPath);
    earlier = parent && (await past.textAt(parent, rootPath));
    if (!edited || !parent || earlier === undefined) return () => 'code';
    changes.push(await past.changesSince(edited), await past.changesSince(parent));
  }

  const { markers } = findMarkers(earlier, page.path);
  const wrong = new Map<string, string[]>();
  for (const { marker, before } of fillMarkers(earlier, markers, page.values).corrections)
    addTo(wrong, marker.text, before);
  const surplus = new Map<string, number>();
  for (const { text } of markers) surplus.set(text, (surplus.get(text) ?? 0) - 1);
  for (const marker of findMarkers(text ?? '', page.path).markers)
    surplus.set(marker.text, (surplus.get(marker.text) ?? 0) + 1);

  return (correction) => {
    const { marker, before } = correction;
    if (hasNewCode(correction)) return 'code';
    const wrongBefore = wrong.get(marker.text);
    // Authors may have edited their own columns of a table that the code has left behind.
    if (wrongBefore) return wrongBefore.includes(before) || marker.form === 'table' ? 'code' : 'unknown';
    return surplus.get(marker.text) ? 'unknown' : 'hand';
  };
}

function valuesOf({ marker }: Correction, { values }: MarkedPage): Value[] {
  return marker.tags.flatMap(({ target }) => values.get(target) ?? []);
}

/** Quotes only what the page says and will say, never the code. */
function inWords(
  { marker, before, after }: Correction,
  values: Value[],
  cause: Cause,
  isWriting: boolean,
): string {
  const code = [...new Set(values.map(formatPlace))].join(' and ');
  const { form } = marker;
  const isShort = form === 'value' || form === 'line';
  const [was, is] = [before, after].map((text) => `"${text.trim()}"`);
  if (cause === 'hand') {
    const decides = (result: string): string =>
      `but ${code} decides it.${result} Make the change there instead.`;
    if (!isShort) return `this ${form} was edited by hand, ${decides(isWriting ? ' It was restored.' : '')}`;
    return `this ${form} was edited by hand to ${was}, ${decides(isWriting ? ` It is ${is} again.` : ` It must be ${is}.`)}`;
  }
  if (isWriting)
    return `this ${form} was corrected${isShort ? ` from ${was} to ${is}` : ''}, as ${code} decides.`;
  return isShort
    ? `this ${form} says ${was}, but ${code} gives ${is}.`
    : `this ${form} differs from ${code}.`;
}

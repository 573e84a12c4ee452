import type { Origin } from '../../base/model/page.js';
import type { Extraction } from '../../engine/extract/extract.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';
import type { StaleHint } from '../change.js';
import type { Matches } from '../matchSections.js';
import type { SourceText } from './codeFile.js';
import { staleHints, unchangedComments } from './staleHints.js';

type Side = Pick<Extraction, 'traversal' | 'files'>;

/** Reads the files behind the unchanged comments, where they differ, and asks whether their code changed. */
export async function findStale(base: Side, head: Side, matches: Matches): Promise<StaleHint[]> {
  const { workspace } = head.traversal;
  const { snapshot } = base.traversal;
  const commit = isStored(snapshot) ? snapshot.tracking.near : undefined;
  const changed = commit ? await head.traversal.snapshot.tracking?.changesSince(commit) : undefined;
  const mayDiffer = ({ path, external }: Origin): boolean =>
    !external && (!changed || changed.has(workspace.toRoot(path)));
  const suspects = unchangedComments(
    new Map([...matches].filter(([now]) => now.section.origins.some(mayDiffer))),
  ).filter((suspect) => mayDiffer(suspect.after.origin));
  const [old, current] = await Promise.all([
    readSources(
      base,
      suspects.map((suspect) => suspect.before.origin.path),
    ),
    readSources(
      head,
      suspects.map((suspect) => suspect.after.origin.path),
    ),
  ]);
  const differing = suspects.filter(
    (suspect) => old.get(suspect.before.origin.path)?.text !== current.get(suspect.after.origin.path)?.text,
  );
  return staleHints(differing, old, current);
}

async function readSources(
  { traversal, files }: Side,
  paths: readonly string[],
): Promise<Map<string, SourceText>> {
  const { workspace, snapshot } = traversal;
  const contents = await snapshot.read([...new Set(paths)].map((path) => workspace.toRoot(path)));
  const sources = new Map<string, SourceText>();
  for (const [path, bytes] of contents)
    sources.set(workspace.toProject(path), { text: decodeText(bytes) ?? '', notes: [] });
  for (const file of files) sources.get(file.path)?.notes.push(file);
  return sources;
}

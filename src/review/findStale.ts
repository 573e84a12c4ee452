import type { Origin } from '../model/page.js';
import type { Generated } from '../pipeline/generate.js';
import { decodeText } from '../snapshot/decodeText.js';
import { isStored } from '../snapshot/storedSnapshot.js';
import type { StaleHint } from './change.js';
import type { Matches } from './matchSections.js';
import { type SourceText, staleHints, unchangedComments } from './staleHints.js';

/** Reads the files behind the unchanged comments, where they differ, and asks whether their code changed. */
export async function findStale(base: Generated, head: Generated, matches: Matches): Promise<StaleHint[]> {
  const { workspace } = head.project;
  const { snapshot } = base.project;
  const commit = isStored(snapshot) ? snapshot.commit : undefined;
  const changed =
    commit && isStored(head.project.snapshot) ? await head.project.snapshot.changesSince(commit) : undefined;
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
  { project, files }: Generated,
  paths: readonly string[],
): Promise<Map<string, SourceText>> {
  const { workspace, snapshot } = project;
  const contents = await snapshot.read([...new Set(paths)].map((path) => workspace.toRoot(path)));
  const sources = new Map<string, SourceText>();
  for (const [path, bytes] of contents)
    sources.set(workspace.toProject(path), { text: decodeText(bytes) ?? '', notes: [] });
  for (const file of files) sources.get(file.path)?.notes.push(file);
  return sources;
}

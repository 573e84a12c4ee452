// The part of markers that every project runs. The rest is loaded only when a page has a tag.

import type { ValueInputs } from '../../../base/model/note.js';
import { ancestorsOf, joinPath } from '../../../base/text/paths.js';
import { readStamp } from '../../../markdown/generatedBy.js';
import { decodeText, decodeWithinLimit } from '../../../repository/snapshot/decodeText.js';
import type { Query } from '../../../repository/snapshot/snapshot.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import { DEFAULT_FILES, SETTINGS_FILE } from '../../config/loadConfig.js';
import { SETTINGS_IN_MANIFEST } from '../../config/settingsInManifest.js';
import type { Reader } from '../../extract/reader.js';
import { hasTagOrSlip, type MarkedPage, TAG_NAMES } from '../marker.js';

/** What the search looks for in Markdown. A misspelled tag is found by what stands before it, as `{@` alone is in too much code. */
export const PAGE_MARKERS = [
  ...TAG_NAMES.flatMap((name) => [`{@${name}`, `{ @${name}`, `@{${name}`]),
  ...['<!-- ', '<!--', '{/* ', '{/*', '='].map((before) => `${before}{@`),
];
export const REGION_MARKER = 'docstrata:begin';
const COMMENT = /<!--|\{\s*\/[*_]/;

interface PageText {
  file: FoundFile;
  text: string;
}

/** A project's hand-written pages that have markers or regions. */
export interface Marking {
  marked: MarkedPage[];
  /** What they depend on: themselves, the files that give their values, and the settings that decide whose they are. */
  markerInputs: ValueInputs;
  /** Those that may have regions, whether or not any settings name them. */
  withRegions: PageText[];
}

export interface TaggedPages extends Pick<Marking, 'withRegions'> {
  /** The project's hand-written pages that have a tag and a comment, and so may have markers. */
  tagged: PageText[];
  /** Those that have neither markers nor regions, from the top of the repository. */
  plain: Set<string>;
  /** The files in which a nested project has, or would have, its settings. */
  settingsFiles: string[];
}

export function pageQuery(workspace: Workspace): Query['pages'] {
  return { folder: workspace.toRoot('.'), markers: [...PAGE_MARKERS, REGION_MARKER] };
}

/** Sorts the pages that the search has found. `reader` spares reading those that it knows to be generated. */
export async function taggedPages(
  { pages, gate, snapshot, workspace }: Traversal,
  reader?: Reader,
): Promise<TaggedPages> {
  const contents = await gate.read(pages.filter(({ path }) => reader?.readingOf(path) !== 'generated'));
  const found: PageText[] = [];
  const withRegions: PageText[] = [];
  const plain = new Set<string>();
  for (const file of pages) {
    const text = decodeWithinLimit(contents.get(file.rootPath)) ?? '';
    const isTagged = COMMENT.test(text) && hasTagOrSlip(text) && !readStamp(text);
    const hasRegion = text.includes(REGION_MARKER) && !readStamp(text);
    if (isTagged) found.push({ file, text });
    if (hasRegion) withRegions.push({ file, text });
    if (!isTagged && !hasRegion) plain.add(file.rootPath);
  }
  if (found.length === 0) return { tagged: [], withRegions, plain, settingsFiles: [] };

  const settingsAbove = (path: string): string[] =>
    ancestorsOf(path)
      .slice(1)
      .flatMap((folder) => DEFAULT_FILES.map((name) => joinPath(folder, name)));
  const settingsFiles = [...new Set(found.flatMap(({ file }) => settingsAbove(file.path)))];
  const settings = await snapshot.read(settingsFiles.map((path) => workspace.toRoot(path)));
  const holdsSettings = (path: string): boolean => {
    const bytes = settings.get(workspace.toRoot(path));
    return !!bytes && (path.endsWith(SETTINGS_FILE) || SETTINGS_IN_MANIFEST.test(decodeText(bytes) ?? ''));
  };
  const nested = new Set(settingsFiles.filter(holdsSettings));
  const tagged = found.filter(({ file }) => !settingsAbove(file.path).some((path) => nested.has(path)));
  return { tagged, withRegions, plain, settingsFiles };
}

export function noMarking({ settingsFiles, withRegions }: TaggedPages): Marking {
  return {
    marked: [],
    withRegions,
    markerInputs: { files: new Set(settingsFiles), folders: new Set(), endings: new Set() },
  };
}

/** The files and folders in which a change may alter a marked page, from the project folder. */
export function watchedForMarkers({ files, folders, endings }: ValueInputs, workspace: Workspace): string[] {
  // Dot folders are watched only when asked for, and this is the one in which people write pages.
  return ['.github', ...files, ...folders, ...(endings.size > 0 ? [workspace.toProject('')] : [])];
}

// The part of markers that every project runs. The rest is loaded only when a page has a tag.

import { LIMITS } from '../../../base/model/limits.js';
import type { ValueInputs } from '../../../base/model/note.js';
import { ancestorsOf, joinPath } from '../../../base/text/paths.js';
import { readStamp } from '../../../markdown/generatedBy.js';
import { decodeText } from '../../../repository/snapshot/decodeText.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import type { FoundFile } from '../../../repository/traverse/foundFile.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import { DEFAULT_FILES, SETTINGS_FILE } from '../../config/loadConfig.js';
import type { Reader } from '../../extract/reader.js';
import type { MarkedPage } from '../marker.js';

const TAG_NAMES = ['value', 'default', 'table', 'snippet', 'covers', 'start'];
/** What the search looks for in Markdown. A misspelled tag is found too, so that it is reported. */
export const PAGE_MARKERS = TAG_NAMES.flatMap((name) => [`{@${name}`, `{ @${name}`]);
const TAG = new RegExp(`\\{ ?@(?:${TAG_NAMES.join('|')})`, 'i');
const COMMENT = /<!--|\{\s*\/[*_]/;

/** A project's hand-written pages that have markers. */
export interface Marking {
  marked: MarkedPage[];
  /** What they depend on: themselves, the files that give their values, and the settings that decide whose they are. */
  markerInputs: ValueInputs;
}

export interface TaggedPages {
  /** The project's hand-written pages that have a tag and a comment, and so may have markers. */
  tagged: { file: FoundFile; text: string }[];
  /** Those that cannot have any, from the top of the repository. */
  plain: Set<string>;
  /** The files in which a nested project has, or would have, its settings. */
  settingsFiles: string[];
}

/** Sorts the pages that the search has found. `reader` spares reading those that it knows to be generated. */
export async function taggedPages(
  { pages, gate, snapshot, workspace }: Traversal,
  reader?: Reader,
): Promise<TaggedPages> {
  const contents = await gate.read(pages.filter(({ path }) => reader?.readingOf(path) !== 'generated'));
  const found: TaggedPages['tagged'] = [];
  const plain = new Set<string>();
  for (const file of pages) {
    const bytes = contents.get(file.rootPath);
    const text = (bytes && bytes.length <= LIMITS.fileBytes && decodeText(bytes)) || '';
    if (TAG.test(text) && COMMENT.test(text) && !readStamp(text)) found.push({ file, text });
    else plain.add(file.rootPath);
  }
  if (found.length === 0) return { tagged: [], plain, settingsFiles: [] };

  const settingsAbove = (path: string): string[] =>
    ancestorsOf(path)
      .slice(1)
      .flatMap((folder) => DEFAULT_FILES.map((name) => joinPath(folder, name)));
  const settingsFiles = [...new Set(found.flatMap(({ file }) => settingsAbove(file.path)))];
  const settings = await snapshot.read(settingsFiles.map((path) => workspace.toRoot(path)));
  const holdsSettings = (path: string): boolean => {
    const bytes = settings.get(workspace.toRoot(path));
    return !!bytes && (path.endsWith(SETTINGS_FILE) || /"docstrata"\s*:\s*\{/.test(decodeText(bytes) ?? ''));
  };
  const nested = new Set(settingsFiles.filter(holdsSettings));
  const tagged = found.filter(({ file }) => !settingsAbove(file.path).some((path) => nested.has(path)));
  return { tagged, plain, settingsFiles };
}

export function noMarking({ settingsFiles }: TaggedPages): Marking {
  return {
    marked: [],
    markerInputs: { files: new Set(settingsFiles), folders: new Set(), endings: new Set() },
  };
}

/** The files and folders in which a change may alter a marked page, from the project folder. */
export function watchedForMarkers({ files, folders, endings }: ValueInputs, workspace: Workspace): string[] {
  // Dot folders are watched only when asked for, and this is the one in which people write pages.
  return ['.github', ...files, ...folders, ...(endings.size > 0 ? [workspace.toProject('')] : [])];
}

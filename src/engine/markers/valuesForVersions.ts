import { ignoreUsageError } from '../../base/model/errors.js';
import type { Value, ValueInputs } from '../../base/model/note.js';
import { rememberNothing } from '../../base/model/remember.js';
import type { Project } from '../config/project.js';
import { activeDialects } from '../extract/activeDialects.js';
import { GatedFiles } from '../extract/tags/gatedFiles.js';
import { findMarkers } from './findMarkers.js';
import type { Marker } from './marker.js';
import { settleMarkers } from './pages/settlePage.js';
import { traversePages } from './traversePages.js';

/**
 * Values for the markers in several versions of the page at `rootPath`. Each comes from the first of the project's
 * `states` that can work it out. `isExact` says whether the first state gave all of them.
 */
export async function valuesForVersions(
  rootPath: string,
  texts: readonly string[],
  states: readonly Project[],
): Promise<{ values: Map<string, Value>; isExact: boolean }> {
  const markers = texts.flatMap((text) => findMarkers(text, rootPath).markers);
  const tags = markers.flatMap((marker) => marker.tags);
  const values = new Map<string, Value>();
  for (const [index, state] of states.entries()) {
    const found = await valuesIn(state, rootPath, markers).catch(ignoreUsageError);
    for (const [target, value] of found ?? []) if (!values.has(target)) values.set(target, value);
    if (tags.every(({ target }) => values.has(target))) return { values, isExact: index === 0 };
  }
  return { values, isExact: false };
}

async function valuesIn(project: Project, rootPath: string, markers: Marker[]): Promise<Map<string, Value>> {
  const { pages, gate } = await traversePages(project);
  const file = pages.find((page) => page.rootPath === rootPath);
  if (!file) return new Map();
  const inputs: ValueInputs = { files: new Set(), folders: new Set(), endings: new Set() };
  const library = new GatedFiles(gate, project.workspace, rememberNothing).libraryFor(file, inputs);
  const dialects = await activeDialects(project);
  return (await settleMarkers(markers, { path: file.path, library, dialects })).values;
}

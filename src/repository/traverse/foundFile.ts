import type { SourceFile } from '../../base/model/note.js';
import { below, nameOf } from '../../base/text/paths.js';
import type { Snapshot } from '../snapshot/snapshot.js';
import type { Workspace } from '../snapshot/workspace.js';
import type { Source } from './sources.js';

export interface FoundFile extends SourceFile {
  /** Its path in `snapshot`. */
  rootPath: string;
  /** Its path from its source. */
  name: string;
  snapshot: Snapshot;
}

export function foundFile(
  workspace: Workspace,
  { path: source, layer, external, snapshot }: Pick<Source, 'path' | 'layer' | 'external' | 'snapshot'>,
  rootPath: string,
): FoundFile {
  return {
    path: workspace.toProject(rootPath),
    name: below(source, rootPath) || nameOf(rootPath),
    layer,
    external,
    rootPath,
    snapshot,
  };
}

import { type Traversal, traverse } from '../../repository/traverse/traverse.js';
import type { Project } from '../config/project.js';
import { PAGE_MARKERS } from './pages/taggedPages.js';

/** Looks only for the pages that may have markers, which is quicker than a run that also reads the notes. */
export function traversePages({ workspace, snapshot, config }: Project): Promise<Traversal> {
  const pages = { folder: workspace.toRoot('.'), markers: PAGE_MARKERS };
  return traverse(workspace, snapshot, {
    ...config,
    lenient: true,
    query: { markers: [], suffixes: [], pages },
  });
}

import { type Traversal, traverse } from '../../repository/traverse/traverse.js';
import type { Project } from '../config/project.js';
import { pageQuery } from './pages/taggedPages.js';

/** Looks only for the pages that may have markers, which is quicker than a run that also reads the notes. */
export function traversePages({ workspace, snapshot, config }: Project): Promise<Traversal> {
  const query = { markers: [], suffixes: [], pages: pageQuery(workspace) };
  return traverse(workspace, snapshot, { ...config, lenient: true, query });
}

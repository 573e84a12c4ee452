import { below } from '../../base/text/paths.js';
import { listInWords } from '../../base/text/wording.js';
import type { Documentation } from '../../engine/generate.js';
import { outputOnDisk } from '../../engine/output/plan.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import { commitSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import type { Generated } from './generateEach.js';

/**
 * For a run at the top of a monorepo, which would merge all projects into a stray page: a sentence that names
 * them. Undefined where settings, flags, markers or pages show that the folder is meant as a project itself.
 */
export async function projectsBelow({ scope, built: [own] }: Generated): Promise<string | undefined> {
  const { workspace, snapshot, overrides } = scope;
  const { sources, out, dialects, order, config, plugins } = overrides;
  if (!own || !workspace.repository || sources || out || dialects || order || config || plugins?.length)
    return undefined;
  const { documentation } = own;
  if (documentation.project.config.file || documentation.marked.length > 0) return undefined;
  const { findProjects } = await import('../../engine/config/findProjects.js');
  const folders = (await findProjects(workspace, snapshot)).flatMap(({ folder }) => folder || []);
  if (folders.length === 0 || (await hasPages(documentation))) return undefined;
  return `this folder has no settings, but ${listInWords(folders)} ${folders.length > 1 ? 'have' : 'has'}.`;
}

async function hasPages({ project }: Documentation): Promise<boolean> {
  const { workspace, snapshot, config } = project;
  const out = workspace.toRoot(config.out);
  const { repository } = workspace;
  // Some people delete the pages before they build.
  const committed = repository?.head && commitSnapshot(repository, repository.head);
  for (const place of [snapshot, outputOnDisk(project), ...(committed ? [committed] : [])]) {
    const paths = (await place.list()).filesIn(out).filter((path) => path.endsWith('.md'));
    for (const [path, bytes] of await place.read(paths)) {
      const stamp = readStamp(decodeText(bytes) ?? '');
      if (stamp?.owner === config.owner && stamp.page === below(out, path)) return true;
    }
  }
  return false;
}

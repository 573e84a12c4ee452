import { errorAt } from '../../base/model/diagnostic.js';
import type { Project } from '../../engine/config/project.js';
import { planFor } from '../../engine/output/plan.js';
import type { PageChange, Plan } from '../../engine/output/planPages.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { type Built, fromStart, type Generated, problemsOf, requireProjects } from './generateEach.js';

export type Planned = Built & Plan;

/** The plans of all projects as one, with paths from the folder where the run started. */
export interface Outcome<T extends Planned = Planned> extends Plan {
  projects: T[];
}

/** Plans for one project after the other, since several may fill regions of the same hand-written file. */
export async function planEach(
  { scope, built }: Generated,
  targetOf: (project: Project) => Snapshot,
  keepsPages: (project: Project) => Promise<boolean> = async () => true,
): Promise<(Planned & { kept: boolean })[]> {
  requireProjects(scope);
  const planned: (Planned & { kept: boolean })[] = [];
  const writers = new Map<string, string>();
  const filled = new Map<string, Buffer>();
  for (const each of built) {
    const { project } = each.documentation;
    const plan = await planFor(each.documentation, withFiles(targetOf(project), filled));
    const kept = await keepsPages(project);
    const changes = kept ? plan.changes : [];
    for (const { path, rootPath, region, content } of changes) {
      const other = writers.get(rootPath);
      if (region && content) filled.set(rootPath, content);
      else if (other === undefined) writers.set(rootPath, each.folder || '.');
      else {
        const message = `the projects ${other} and ${each.folder} both write this page. Give each its own output folder.`;
        plan.diagnostics.push(errorAt({ path, line: 1 }, message));
      }
    }
    planned.push({ ...each, ...plan, changes, kept });
  }
  return planned;
}

function withFiles(target: Snapshot, files: ReadonlyMap<string, Buffer>): Snapshot {
  if (files.size === 0) return target;
  const read: Snapshot['read'] = async (paths) =>
    new Map([...(await target.read(paths))].map(([path, bytes]) => [path, files.get(path) ?? bytes]));
  return { ...target, read };
}

/** A file that several projects change gets one change, from the first one's old text to the last one's new. */
export function together<T extends Planned>(generated: Generated, projects: T[]): Outcome<T> {
  const changes = new Map<string, PageChange>();
  for (const project of projects) {
    for (const change of project.changes) {
      const { before, bytes } = changes.get(change.rootPath) ?? change;
      changes.set(change.rootPath, { ...fromStart(generated.scope, project, change), before, bytes });
    }
  }
  return { projects, changes: [...changes.values()], diagnostics: problemsOf(generated, projects) };
}

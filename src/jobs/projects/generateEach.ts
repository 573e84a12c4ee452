import { type Diagnostic, errorAt } from '../../base/model/diagnostic.js';
import { UsageError } from '../../base/model/errors.js';
import type { Project } from '../../engine/config/project.js';
import { type Member, openMember, type Scope } from '../../engine/config/scope.js';
import { type Documentation, generate, withLinksChecked } from '../../engine/generate.js';

export interface Built extends Member {
  documentation: Documentation;
}

/** The documentation of each project in a scope. */
export interface Generated {
  scope: Scope;
  built: Built[];
  /** The projects whose settings are wrong. Without `all` there are none, as that is thrown. */
  refused: (Member & { diagnostics: Diagnostic[] })[];
}

export async function generateEach(
  scope: Scope,
  make = (project: Project, _: Member): Promise<Documentation> => generate(project).then(withLinksChecked),
): Promise<Generated> {
  const result: Generated = { scope, built: [], refused: [] };
  for (const member of scope.members) {
    try {
      result.built.push({ ...member, documentation: await make(await openMember(scope, member), member) });
    } catch (error) {
      const { file } = member;
      if (!scope.all || !file || !(error instanceof UsageError)) throw error;
      const placed = errorAt({ path: file, line: 1 }, error.message.replace(`${file}: `, ''));
      result.refused.push({ ...member, diagnostics: error.diagnostics[0] ? error.diagnostics : [placed] });
    }
  }
  return result;
}

/** Fails when a search for projects has found none. */
export function requireProjects(...scopes: [Scope, ...Scope[]]): void {
  if (scopes.some(({ members }) => members.length > 0)) return;
  throw new UsageError(
    `no project found in or below this folder (${scopes[0].snapshot.label}). Looked for docstrata.config.json, and "docstrata" in package.json, outside node_modules and what .gitignore and .docignore hide. docstrata -C FOLDER init makes a project.`,
  );
}

/** Something of one project, with its path from the folder where the run started. */
export function fromStart<T extends { path: string }>(scope: Scope, { workspace }: Member, item: T): T {
  if (workspace === scope.workspace) return item;
  return { ...item, path: scope.workspace.toProject(workspace.toRoot(item.path)) };
}

/** The problems of all projects, with paths from the folder where the run started. */
export function problemsOf(
  { scope, built, refused }: Generated,
  ofEach: readonly (Member & { diagnostics: readonly Diagnostic[] })[] = built.map((each) => ({
    ...each,
    diagnostics: each.documentation.diagnostics,
  })),
): Diagnostic[] {
  const problems = [...refused, ...ofEach].flatMap((each) =>
    each.diagnostics.map((diagnostic) => fromStart(scope, each, diagnostic)),
  );
  // Projects that read the same file find the same problems in it.
  return scope.all ? [...new Map(problems.map((each) => [JSON.stringify(each), each])).values()] : problems;
}

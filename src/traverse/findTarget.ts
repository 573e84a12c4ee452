import { ancestorsOf, entersGitFolder, joinPath, leadsOutside, parentOf } from '../text/paths.js';
import { IgnoreMatcher } from './ignoreRules.js';
import { sourceOf } from './sources.js';
import { type FoundFile, foundFile, type Traversal } from './traverse.js';

/** The file that a comment in `from` names, or a phrase that says why it may not be read. */
export async function findTarget(
  traversal: Traversal,
  from: FoundFile,
  target: string,
): Promise<FoundFile | string> {
  const { workspace, sources, ignoreFiles } = traversal;
  const written = target.replaceAll('\\', '/');
  if (/^(?:\/|[A-Za-z]:\/)/.test(written)) return 'is an absolute path. Write it relative to this file';
  const path = workspace.toRoot(workspace.toProject(joinPath(parentOf(from.rootPath), written)));
  if (entersGitFolder(path)) return 'lies in a .git folder, which is never read';

  const named = sourceOf(sources, path);
  if (!named && leadsOutside(path)) return 'lies outside the repository and the named sources';
  const source = named ?? {
    path: '',
    layer: from.layer,
    external: false,
    snapshot: traversal.snapshot,
    gitignore: new IgnoreMatcher(ignoreFiles, '.gitignore', '', false),
  };

  const rule = source.gitignore.match(path);
  if (rule) {
    const place = `${workspace.toProject(rule.path)}:${rule.line}`;
    return `is ignored by Git (${place}: ${rule.pattern}), so other checkouts lack it. Stop ignoring it, or name its folder as a source`;
  }

  const listing = await source.snapshot.list();
  const kind = listing.kind(path);
  if (kind === 'file') return foundFile(workspace, source, path);
  if (kind === 'folder') return 'is a folder. Name a file in it';
  const barrier = [...ancestorsOf(path), path]
    .map((step) => listing.kind(step))
    .find((step) => step === 'symlink' || step === 'submodule');
  if (barrier) return `leads through a ${barrier}, which is read only when it is named as a source`;

  const nearest = ancestorsOf(path).findLast((folder) => listing.kind(folder) === 'folder') ?? '';
  const lookalike = listing.filesIn(nearest).find((file) => file.toLowerCase() === path.toLowerCase());
  if (lookalike) return `has the wrong letter case. The file is ${workspace.toProject(lookalike)}`;
  return `does not exist in ${source.snapshot.label} (looked for ${workspace.toProject(path)})`;
}

import { hasPreview } from '../../base/model/page.js';
import { ancestorsOf } from '../../base/text/paths.js';
import type { Documentation } from '../../engine/generate.js';
import { isStored } from '../../repository/snapshot/storedSnapshot.js';
import { isStylesheet } from '../../repository/traverse/uses.js';

/** The base or the head of a review. */
export type Side = Pick<Documentation, 'project' | 'traversal' | 'pages'>;

/** `site.css` on both sides. An untrusted head is read with the target branch's settings, which are no change of its own. */
export function namedStyles(base: Side, head: Side): [before?: string[], after?: string[]] {
  const after = head.project.config.site?.css;
  return [head.project.trustedBase ? after : base.project.config.site?.css, after];
}

export function namesOtherStyles(base: Side, head: Side): boolean {
  const [before, after] = namedStyles(base, head);
  return JSON.stringify(before) !== JSON.stringify(after);
}

/**
 * The stylesheets, data files and lockfiles that may differ, from the top of the repository, as far as Git tells
 * without reading any. Undefined when no preview can look different.
 */
export async function touchedStyles(base: Side, head: Side): Promise<string[] | undefined> {
  const hasPreviews = head.pages.some(({ sections }) => sections.some(hasPreview));
  const [before, after] = [base.traversal.snapshot, head.traversal.snapshot];
  const commit = isStored(before) ? before.tracking.near : undefined;
  if (!hasPreviews || !commit || base.pages.length === 0) return undefined;

  const changed = (await after.tracking?.changesSince(commit)) ?? new Set<string>();
  const paths = [...changed];
  // Git names a submodule, not its files, and is not asked about one in the working tree.
  for (const source of base.traversal.sources.filter(({ recorded }) => recorded)) {
    const hasMoved = [...ancestorsOf(source.path), source.path].some((folder) => changed.has(folder));
    if (isStored(after) && !hasMoved) continue;
    for (const each of [source, ...head.traversal.sources.filter(({ path }) => path === source.path)])
      for (const path of (await each.snapshot.list()).filesIn(each.path)) paths.push(path);
  }
  const files = [...new Set(paths)].filter(
    (path) => isStylesheet(path) || /\.(?:json[5c]?|ya?ml|tokens|lock)$/.test(path),
  );
  return files.length > 0 || namesOtherStyles(base, head) ? files.sort() : undefined;
}

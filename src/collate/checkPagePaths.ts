import { type Diagnostic, errorAt, formatPlace } from '../model/diagnostic.js';
import type { Page } from '../model/page.js';
import { entersGitFolder, isPlain } from '../text/paths.js';

type Claim = Pick<Page, 'path' | 'claimant'>;

/** Keeps the pages that can be written. Comments and settings choose their paths, so each is checked. */
export function checkPagePaths<T extends Claim>(
  pages: readonly T[],
): { pages: T[]; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const taken = new Map<string, T>();
  for (const page of pages) {
    const key = page.path.normalize().toLowerCase();
    const fault = faultOf(page.path) ?? clashOf(page, taken.get(key));
    if (fault) diagnostics.push(errorAt(page.claimant, fault));
    else taken.set(key, page);
  }
  return { pages: [...taken.values()], diagnostics };
}

function faultOf(path: string): string | undefined {
  if (/(?:^|\/)\.\.(?:\/|$)|^\/|^[a-z]:/i.test(path))
    return `the page path ${path} leaves the output folder. Name a path inside it.`;
  if (
    isPlain(path) &&
    !entersGitFolder(path) &&
    path.endsWith('.md') &&
    !/(?:^|\/)(?:\.|node_modules\/)|[^ -~\xa0-\uffff]|[<>"|?*]/.test(path)
  )
    return undefined;
  return `${path} cannot be the path of a page. It must end in .md, no part may start with a dot, and Windows allows none of < > : " | ? * in it.`;
}

function clashOf({ path, claimant }: Claim, earlier: Claim | undefined): string | undefined {
  if (!earlier) return undefined;
  const other = `${earlier.claimant.dialect} (${formatPlace(earlier.claimant)})`;
  return earlier.path === path
    ? `${claimant.dialect} and ${other} both claim the page ${path}. Rename one page, or set "folder" for one of the dialects.`
    : `the page ${path} of ${claimant.dialect} and the page ${earlier.path} of ${other} differ only in letter case, which macOS and Windows cannot store. Rename one.`;
}

import { type Diagnostic, errorAt, formatPlace } from '../../base/model/diagnostic.js';
import type { Collation, Page } from '../../base/model/page.js';
import { ancestorsOf, entersGitFolder, foldName, isPlain } from '../../base/text/paths.js';

/** Keeps the pages that can be written. Comments and settings choose their paths, so each is checked. */
export function checkPagePaths(pages: readonly Page[]): Collation {
  const diagnostics: Diagnostic[] = [];
  const kept: Page[] = [];
  /** The pages and their folders, each with the first page to need it. */
  const taken = new Map<string, Page>();
  for (const page of pages) {
    const { path, claimant } = page;
    const folders = ancestorsOf(path).slice(1);
    const folderOwner = folders
      .map((folder) => taken.get(foldName(folder)))
      .find((owner, index) => owner && !owner.path.startsWith(`${folders[index]}/`));
    const rival = folderOwner ?? taken.get(foldName(path));
    const fault = faultOf(path) ?? (rival && clashOf(page, rival, rival === folderOwner));
    if (fault) {
      diagnostics.push(errorAt(claimant, fault));
      continue;
    }
    kept.push(page);
    for (const key of [...folders, path].map(foldName)) if (!taken.has(key)) taken.set(key, page);
  }
  return { pages: kept, diagnostics };
}

function faultOf(path: string): string | undefined {
  if (/(?:^|\/)\.\.(?:\/|$)|^\/|^[a-z]:/i.test(path))
    return `the page path ${path} leaves the output folder. Name a path inside it.`;
  if (
    isPlain(path) &&
    !entersGitFolder(path) &&
    path.endsWith('.md') &&
    !/(?:^|\/)(?:\.|node_modules\/|[ .]+\/)|[^ -~\xa0-\uffff]|[<>"|?*]/.test(path)
  )
    return undefined;
  return `${path} cannot be the path of a page. It must end in .md, no part may start with a dot, and Windows allows none of < > : " | ? * in it.`;
}

function clashOf({ path, claimant }: Page, earlier: Page, isFolder: boolean): string {
  const other = `${earlier.claimant.dialect} (${formatPlace(earlier.claimant)})`;
  if (earlier.path === path)
    return `${claimant.dialect} and ${other} both claim the page ${path}. Rename one page, or set "folder" for one of the dialects.`;
  const both = `the page ${path} of ${claimant.dialect} and the page ${earlier.path} of ${other}`;
  return isFolder || foldName(earlier.path) !== foldName(path)
    ? `${both} need one name for two things: a page and a folder, or folders that are one on macOS or Windows. Rename one.`
    : `${both} differ only in letter case, which macOS and Windows cannot store. Rename one.`;
}

import { type Diagnostic, errorAt, formatPlace } from '../../base/model/diagnostic.js';
import type { Collation, Page } from '../../base/model/page.js';
import { ancestorsOf, entersGitFolder, foldName, isPlain } from '../../base/text/paths.js';

type Claim = Pick<Page, 'path' | 'claimant'>;

/** Keeps the pages that can be written. Comments and settings choose their paths, so each is checked. */
export function checkPagePaths(pages: readonly Page[]): Collation {
  const diagnostics: Diagnostic[] = [];
  const kept: Page[] = [];
  /** The pages and their folders, each with the first page to need it. */
  const taken = new Map<string, Claim>();
  for (const page of pages) {
    const { path, claimant } = page;
    const folders = ancestorsOf(path).slice(1);
    const fault =
      faultOf(path) ??
      folders.map((folder) => folderClashOf(page, folder, taken.get(foldName(folder)))).find(Boolean) ??
      clashOf(page, taken.get(foldName(path)));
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

function folderClashOf(page: Claim, folder: string, earlier: Claim | undefined): string | undefined {
  return !earlier || earlier.path.startsWith(`${folder}/`) ? undefined : inEachOthersWay(page, earlier);
}

function inEachOthersWay({ path, claimant }: Claim, earlier: Claim): string {
  return `the page ${path} of ${claimant.dialect} and the page ${earlier.path} of ${earlier.claimant.dialect} (${formatPlace(earlier.claimant)}) need one name for two things: a page and a folder, or folders that are one on macOS or Windows. Rename one.`;
}

function clashOf({ path, claimant }: Claim, earlier: Claim | undefined): string | undefined {
  if (!earlier) return undefined;
  if (foldName(earlier.path) !== foldName(path)) return inEachOthersWay({ path, claimant }, earlier);
  const other = `${earlier.claimant.dialect} (${formatPlace(earlier.claimant)})`;
  return earlier.path === path
    ? `${claimant.dialect} and ${other} both claim the page ${path}. Rename one page, or set "folder" for one of the dialects.`
    : `the page ${path} of ${claimant.dialect} and the page ${earlier.path} of ${other} differ only in letter case, which macOS and Windows cannot store. Rename one.`;
}

import { posix } from 'node:path';

// Paths here are relative, normalised and use forward slashes. The folder they start from is ''.

/** Relative and normal already. Nearly all paths are, and `node:path` is slow enough to show in a profile. */
export function isPlain(path: string): boolean {
  return !/(?:^|\/)\.{0,2}(?:\/|$)|[\\:]/.test(path);
}

export function joinPath(...parts: string[]): string {
  if (parts.every(isPlain)) return parts.join('/');
  let [folder = '', rest = ''] = parts;
  // Links climb out of a folder and down again.
  if (parts.length === 2 && isPlain(folder)) {
    for (; folder !== '' && rest.startsWith('../'); rest = rest.slice(3)) folder = parentOf(folder);
    if (isPlain(rest)) return folder === '' ? rest : `${folder}/${rest}`;
  }
  const path = posix.join(...parts).replace(/\/$/, '');
  return path === '.' ? '' : path;
}

export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function extensionOf(path: string): string {
  const dot = path.lastIndexOf('.');
  return dot > path.lastIndexOf('/') + 1 ? path.slice(dot + 1).toLowerCase() : '';
}

export function leadsOutside(path: string): boolean {
  return path === '..' || path.startsWith('../') || /^(?:\/|[A-Za-z]:\/)/.test(path);
}

/** Whether `path` is `folder` or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  if (folder === '') return !leadsOutside(path);
  return path === folder || (path.startsWith(`${folder}/`) && !leadsOutside(path.slice(folder.length + 1)));
}

export function isWithinAny(folders: readonly string[], path: string): boolean {
  return folders.some((folder) => isWithin(folder, path));
}

/** The part of `path` after `folder`, which must hold it. */
export function below(folder: string, path: string): string {
  return folder === '' ? path : path.slice(folder.length + 1);
}

/** The folders above `path`, outermost first, starting with ''. */
export function ancestorsOf(path: string): string[] {
  const folders = path === '' ? [] : [''];
  for (let end = path.indexOf('/'); end !== -1; end = path.indexOf('/', end + 1)) {
    folders.push(path.slice(0, end));
  }
  return folders;
}

/** Equal for names that macOS or Windows take for the same. By way of upper case, σ meets ς. */
export function foldName(name: string): string {
  return /[\x80-\uffff]/.test(name) ? name.normalize('NFD').toUpperCase().toLowerCase() : name.toLowerCase();
}

/** Case-insensitive file systems, and NTFS short names and streams, give `.git` several spellings. */
export function entersGitFolder(path: string): boolean {
  return /(?:^|[/\\])(?:\.git|git~1)[. ]*(?:[/\\:]|$)/i.test(path);
}

/** How many parts two paths have in common before they differ. */
export function sharedStart(a: readonly string[], b: readonly string[]): number {
  const differs = a.findIndex((part, index) => part !== b[index]);
  return differs === -1 ? a.length : differs;
}

export const MARKDOWN_EXTENSIONS = ['md', 'mdx', 'markdown'];
const MARKDOWN = new RegExp(`\\.(?:${MARKDOWN_EXTENSIONS.join('|')})$`, 'i');

export function isMarkdown(path: string): boolean {
  return MARKDOWN.test(path);
}

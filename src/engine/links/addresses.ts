import type { UrlSpan } from '../../base/model/outline.js';
import { joinPath, parentOf } from '../../base/text/paths.js';
import { encodePath } from '../../markdown/markdownText.js';
import type { Project } from '../config/project.js';

/** Where pages lie among the user's files, and what they show. */
export interface Surroundings {
  /** The output folder, from the project folder. */
  out: string;
  showCode: boolean;
  /** Whether a site generator publishes the pages. */
  isOnSite: boolean;
  /** The way from a folder to a file, both given from the project folder. */
  between(folder: string, path: string): string;
  /** A path from the top of the repository, as one from the project folder. */
  toProject(path: string): string;
}

export function surroundingsOf({ workspace, config }: Pick<Project, 'workspace' | 'config'>): Surroundings {
  return {
    out: config.out,
    showCode: config.showCode ?? false,
    isOnSite: (config.target ?? 'github') !== 'github',
    between: (folder, path) => workspace.between(folder, path),
    toProject: (path) => workspace.toProject(path),
  };
}

export interface Address {
  /** Decoded; empty for a link within the page. */
  path: string;
  /** The query and fragment, as written. */
  suffix: string;
}

/** Undefined for an address on another site, and for a template placeholder. */
export function parseAddress(written: string, syntax: UrlSpan['syntax']): Address | undefined {
  const url = syntax === 'markdown' ? written.replace(/^<(.*)>$/, '$1') : written.trim();
  if (/^(?:[a-z][a-z0-9+.-]*:|\/\/|$)|\{[{%]|\$\{/i.test(url)) return undefined;
  const cut = url.search(/[?#]|$/);
  const path = url
    .slice(0, cut)
    .replace(/\\([!-/:-@[-`{-~])/g, '$1')
    .replaceAll('&amp;', '&');
  return { path: decodePercent(path), suffix: url.slice(cut) };
}

/** What an address in the file at `source` names, from the top of the repository. GitHub takes a leading slash for that top. */
export function rootPathOf({ path }: Address, source: string, workspace: Project['workspace']): string {
  return path.startsWith('/') ? joinPath(path.slice(1)) : workspace.toRoot(joinPath(parentOf(source), path));
}

export function decodePercent(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The URL by which a page reaches a file of the project. */
export function urlTo(path: string, page: string, { out, between }: Surroundings): string {
  return encodePath(between(parentOf(joinPath(out, page)), path)) || '.';
}

/** An address written in `source`, as it must read on `page`. */
export function rebase(
  written: string,
  { syntax }: UrlSpan,
  source: string,
  page: string,
  surroundings: Surroundings,
): string {
  const address = written.startsWith('#') ? undefined : parseAddress(written, syntax);
  // GitHub resolves a leading slash from the top of the repository, wherever the page is.
  if (!address?.path || address.path.startsWith('/')) return written;
  const url = urlTo(joinPath(parentOf(source), address.path), page, surroundings);
  const whole = url + (address.path.endsWith('/') ? '/' : '') + address.suffix;
  return written.startsWith('<') && /[\s()]/.test(whole) ? `<${whole}>` : whole;
}

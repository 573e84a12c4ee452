import { joinPath, parentOf } from '../../../base/text/paths.js';
import { type ScannedTag, scanHtml } from '../../../markdown/html/scanHtml.js';
import type { Workspace } from '../../../repository/snapshot/workspace.js';
import type { KssSettings } from './kssSettings.js';
import type { ProjectFiles } from './projectFiles.js';

/** A folder that kss-node generated or builds from, and what its first page loads. */
export interface OldSite {
  folder: string;
  /** Undefined for a builder, whose page is a template. */
  page?: { title: string | undefined; css: string[]; js: string[] };
}

/** What there is of the old tool's set-up. */
export interface OldSetUp {
  workspace: Workspace;
  files: ProjectFiles;
  kss: KssSettings | undefined;
  oldSites: readonly OldSite[];
  /** The folders of the old tool's sites and builders. */
  sites: readonly string[];
}

const OWN_ASSET = /^(?:\.\/)?(?:kss-assets|public)\//;

export async function findOldSites(files: ProjectFiles): Promise<OldSite[]> {
  const folders = new Set(
    files.paths.flatMap((path) => /^(.+?)\/(?:kss-assets\/|public\/kss\.(?:css|js)$)/.exec(path)?.[1] ?? []),
  );
  const indexes = await files.read([...folders].map((folder) => joinPath(folder, 'index.html')));
  const pages = new Map([...indexes].map(([path, html]) => [parentOf(path), html]));
  return [...folders].map((folder) => {
    const html = pages.get(folder)?.replace(/<!--[\s\S]*?-->/g, '');
    if (html === undefined || /<title>[^<]*\{\{|\{\{\{\s*styles/.test(html)) return { folder };
    const tags = scanHtml(html, { rough: true });
    const urls = (pattern: RegExp): string[] => urlsIn(tags, pattern).filter((url) => !OWN_ASSET.test(url));
    const title = /<title>([^<]+)/.exec(html)?.[1]?.trim();
    return {
      folder,
      page: {
        title: title && title !== 'KSS Style Guide' ? unescaped(title) : undefined,
        css: urls(/^<link\b.*stylesheet/s),
        // Scripts from other hosts are as likely to be the old site's analytics.
        js: urls(/^<script\b/).filter((url) => !url.includes('//')),
      },
    };
  });
}

/** The addresses of the tags that match. */
export function urlsIn(tags: readonly ScannedTag[], pattern: RegExp): string[] {
  return tags
    .filter(({ text }) => pattern.test(text))
    .flatMap(({ text }) => /\s(?:href|src)=["']([^"']+)/.exec(text)?.[1] ?? [])
    .map(unescaped);
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#x27': "'", '#039': "'" };

function unescaped(html: string): string {
  return html.replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}

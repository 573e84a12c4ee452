import { lookup } from 'mrmime';
import type { Page } from '../../base/model/page.js';
import { below, isWithin, joinPath, parentOf } from '../../base/text/paths.js';
import type { Project } from '../../engine/config/project.js';
import { parseAddress } from '../../engine/links/addresses.js';
import { encodePath } from '../../markdown/markdownText.js';
import { findAsset } from '../../styles/previews/media/findAsset.js';
import { type SiteFiles, urlBetween } from '../../styles/siteFiles.js';

export const HOME = 'index.html';
/** The path of the page that `site.homepage` gives. Pages of the documentation have no angle brackets in their names. */
export const HOMEPAGE = '<home>.md';
/** Kinds of file that documentation may point at and a browser shows without running anything. */
const PUBLISHED = /^(?:image|video|audio)\/|^application\/pdf$|^text\/(?:plain|csv|markdown)$/;

/** Where each page lies in the site, and what links on the Markdown pages become there. */
export class SiteMap {
  readonly #places = new Map<string, string>();
  readonly #project: Pick<Project, 'workspace' | 'config'>;
  readonly #site: SiteFiles;
  readonly #sourceUrl: string | undefined;

  constructor(
    project: Pick<Project, 'workspace' | 'config'>,
    pages: readonly Page[],
    site: SiteFiles,
    sourceUrl: string | undefined,
  ) {
    this.#project = project;
    this.#site = site;
    this.#sourceUrl = sourceUrl;
    const paths = new Set(pages.map(({ path }) => path.toLowerCase()));
    for (const { path } of pages) {
      const index = path.replace(/(^|\/)README\.md$/, '$1index.md');
      const place = (paths.has(index.toLowerCase()) ? path : index).replace(/\.md$/, '.html');
      // On macOS and Windows, a home page beside Index.html would replace it.
      const home = paths.has(HOMEPAGE) ? 'index-page.html' : HOME;
      this.#places.set(path, path === HOMEPAGE ? HOME : place.toLowerCase() === HOME ? home : place);
    }
  }

  /** The map of a site that has only this page, at its top. */
  withHome(page: Page): SiteMap {
    const map = new SiteMap(this.#project, [], this.#site, this.#sourceUrl);
    map.#places.set(page.path, HOME);
    return map;
  }

  placeOf(page: string): string {
    return this.#places.get(page) ?? HOME;
  }

  get hasHome(): boolean {
    return [...this.#places.values()].includes(HOME);
  }

  url(from: string, page: string, anchor?: string): string {
    const file = anchor && this.placeOf(page) === from ? '' : urlBetween(from, this.placeOf(page));
    return anchor ? `${file}#${encodePath(anchor)}` : file;
  }

  /** Where a file of the project can be read, when the settings say where the repository is. */
  sourceUrl(path: string): string | undefined {
    const rootPath = this.#project.workspace.toRoot(path);
    return this.#sourceUrl && isWithin('', rootPath)
      ? `${this.#sourceUrl.replace(/\/$/, '')}/${encodePath(rootPath)}`
      : undefined;
  }

  /** `url` is as it stands on the Markdown page. */
  async resolve(url: string, page: Page): Promise<string | undefined> {
    const { workspace, config } = this.#project;
    const address = parseAddress(url, 'html');
    if (!address?.path) return url;
    const from = this.placeOf(page.path);
    const path = address.path.startsWith('/')
      ? workspace.toProject(joinPath(address.path.slice(1)))
      : workspace.between('', joinPath(config.out, parentOf(page.path), address.path));
    const inOutput = isWithin(config.out, path) ? below(config.out, path) : undefined;
    const target =
      inOutput === undefined
        ? undefined
        : [inOutput, joinPath(inOutput, 'README.md')].find((each) => this.#places.has(each));
    if (target) return this.url(from, target) + address.suffix;

    const bytes = PUBLISHED.test(lookup(path) ?? '') ? this.#site.read(path, 'siteLink') : undefined;
    const picture = !bytes && lookup(path)?.startsWith('image/') && findAsset(this.#site, path, []);
    if (picture) return urlBetween(from, this.#site.copy(picture.path, picture.bytes)) + address.suffix;
    const hosted = this.sourceUrl(path) ?? this.#besideFiles(path);
    if (hosted && (!bytes || path.endsWith('.md'))) return hosted + address.suffix;
    return bytes && urlBetween(from, this.#site.copy(path, bytes)) + address.suffix;
  }

  /** On GitHub a link can climb out of the repository's files, as `../../issues` does. */
  #besideFiles(path: string): string | undefined {
    if (!this.#sourceUrl || !this.#site.isOutOfBounds(path)) return undefined;
    return `${this.#sourceUrl.replace(/\/$/, '')}/${encodePath(this.#project.workspace.toRoot(path))}`;
  }
}

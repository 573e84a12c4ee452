import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { encodePath } from '../markdown/markdownText.js';
import { type Diagnostic, errorAt, type Place, warningAt } from '../model/diagnostic.js';
import { diskListing } from '../snapshot/diskSnapshot.js';
import type { Listing } from '../snapshot/snapshot.js';
import { relativePath } from '../snapshot/workspace.js';
import { entersGitFolder, isWithin, leadsOutside, parentOf } from '../text/paths.js';
import { sourceOf } from '../traverse/sources.js';
import type { Traversal } from '../traverse/traverse.js';

/** A site while it is being made: its files, and access to those of the project. */
export class SiteFiles {
  /** By path in the site folder. */
  readonly files = new Map<string, string | Buffer>();
  readonly diagnostics: Diagnostic[] = [];
  /** Warnings that stay warnings under `strict`: the site is of use without what they miss. */
  readonly advice = new Map<string, Diagnostic>();
  /** The files that `site.assets` names. */
  readonly named = new Set<string>();
  /** The project's files and folders that were read. */
  readonly inputs = new Set<string>();
  readonly #traversal: Traversal;
  readonly #listings: Map<string | undefined, Listing>;

  private constructor(traversal: Traversal, listings: Map<string | undefined, Listing>) {
    this.#traversal = traversal;
    this.#listings = listings;
  }

  static async open(traversal: Traversal): Promise<SiteFiles> {
    const listings = new Map<string | undefined, Listing>([[undefined, await traversal.snapshot.list()]]);
    for (const { path, snapshot } of traversal.sources) listings.set(path, await snapshot.list());
    return new SiteFiles(traversal, listings);
  }

  advise(place: Place, message: string): void {
    const warning = warningAt(place, message);
    this.advice.set(JSON.stringify(warning), warning);
  }

  /**
   * From disk, because compiled styles are rarely in Git. Undefined for what is missing, and for what
   * a site must not publish: dot files, and anything outside the repository and the named sources.
   */
  read(path: string): Buffer | undefined {
    this.inputs.add(path);
    const real = this.#locate(path);
    return real !== undefined && statSync(real).isFile() ? readFileSync(real) : undefined;
  }

  /** As `read`, for a file that the settings or a comment names, with an error when it cannot be had. */
  require(path: string, place: Place): Buffer | undefined {
    const bytes = this.read(path);
    if (!bytes) this.missing(path, place);
    return bytes;
  }

  missing(path: string, place: Place): void {
    this.diagnostics.push(
      errorAt(
        place,
        `the site needs ${path}, which does not exist, has a dot name, or lies outside the repository. If it is compiled, build it first.`,
      ),
    );
  }

  /** The files in a folder, or the file itself. Undefined when there is neither. */
  list(path: string): string[] | undefined {
    this.inputs.add(path);
    const real = this.#locate(path);
    if (real === undefined) return undefined;
    if (statSync(real).isFile()) return [path];
    return diskListing(real)
      .filesIn('')
      .filter((file) => !/(?:^|\/)\./.test(file))
      .sort()
      .map((file) => posix.join(path, file));
  }

  /** Whether a file that documentation points at may be published: the settings name it, or Git does not ignore it. */
  mayPublish(path: string): boolean {
    if (this.named.has(path) || this.files.has(placeOf(path))) return true;
    const { workspace, sources } = this.#traversal;
    const rootPath = workspace.toRoot(path);
    const source = sourceOf(sources, rootPath);
    return !source?.gitignore.match(rootPath) && this.#listings.get(source?.path)?.kind(rootPath) === 'file';
  }

  /** The files of the repository and of the sources outside it. */
  projectFiles(): string[] {
    const { workspace, sources } = this.#traversal;
    return [undefined, ...sources.flatMap(({ external, path }) => (external ? path : []))]
      .flatMap((folder) => this.#listings.get(folder)?.filesIn(folder ?? '') ?? [])
      .map((path) => workspace.toProject(path));
  }

  /** Puts a project file in the site, under `files/` at its own path, and returns where. */
  copy(path: string, content: string | Buffer): string {
    const place = placeOf(path);
    this.files.set(place, content);
    return place;
  }

  mayRead(absolute: string): boolean {
    const { workspace, sources } = this.#traversal;
    const inside = (folder: string): boolean => !leadsOutside(relativePath(folder, absolute));
    const roots = [
      workspace.root,
      ...sources
        .filter(({ external }) => external)
        .map(({ path }) => realpathSync(join(workspace.root, path))),
    ];
    return roots.some(inside) && !entersGitFolder(relativePath(workspace.root, absolute));
  }

  #locate(path: string): string | undefined {
    const absolute = join(this.#traversal.workspace.directory, path);
    if (/(?:^|\/)\.(?!\.\/)/.test(path) || !existsSync(absolute)) return undefined;
    const real = realpathSync(absolute);
    // pnpm keeps packages in a dot folder; any other link to a dot name is a way around the rule.
    const hidden = /(?:^|\/)\.(?!\.\/|pnpm\/)/.test(relativePath(this.#traversal.workspace.root, real));
    return this.mayRead(real) && !hidden ? real : undefined;
  }
}

export function placeOf(path: string): string {
  return `files/${isWithin('', path) ? path : path.replace(/^(?:\.\.\/)+/, (dots) => dots.replaceAll('..', 'up'))}`;
}

/** The URL from one file of the site to another. Relative, so that the site works wherever it lies. */
export function urlBetween(from: string, to: string): string {
  return encodePath(posix.relative(`/${parentOf(from)}`, `/${to}`));
}

export function isUrl(text: string): boolean {
  return /^(?:https?:)?\/\//i.test(text);
}

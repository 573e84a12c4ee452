import { posix } from 'node:path';
import { type Diagnostic, errorAt, type Place, warningAt } from '../base/model/diagnostic.js';
import { isWithin, joinPath, leadsOutside, parentOf } from '../base/text/paths.js';
import { encodePath } from '../markdown/markdownText.js';
import { isLfsPointer } from '../repository/snapshot/lfsPointer.js';
import { isMissing, type Refusal } from '../repository/traverse/gate.js';
import { sourceOf } from '../repository/traverse/sources.js';
import type { Traversal } from '../repository/traverse/traverse.js';
import type { Use } from '../repository/traverse/uses.js';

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
  readonly #copied = new Set<string>();
  readonly #traversal: Traversal;
  readonly #rootPaths: readonly string[];

  private constructor(traversal: Traversal, rootPaths: readonly string[]) {
    this.#traversal = traversal;
    this.#rootPaths = rootPaths;
  }

  /** Searches of the project pass over the `hidden` folders. */
  static async open(traversal: Traversal, hidden: readonly string[] = []): Promise<SiteFiles> {
    const folders = hidden.map((folder) => traversal.workspace.toRoot(folder));
    const paths = await allFiles(traversal);
    return new SiteFiles(
      traversal,
      paths.filter((path) => !folders.some((folder) => isWithin(folder, path))),
    );
  }

  advise(place: Place, message: string): void {
    const warning = warningAt(place, message);
    this.advice.set(JSON.stringify(warning), warning);
  }

  /** A file of the project, from disk. Undefined when it is missing, or the gate refuses it for this use. */
  read(path: string, use: Use): Buffer | undefined {
    const result = this.readOrRefusal(path, use);
    return typeof result === 'string' ? undefined : result;
  }

  /** As `read`, with the reason in place of undefined. */
  readOrRefusal(path: string, use: Use): Buffer | Refusal {
    const result = this.#traversal.gate.readFromDisk(path, this.#useOf(path, use));
    // A link is tried in many folders, and those guesses need no watching.
    if (use !== 'siteLink' || typeof result !== 'string') this.inputs.add(path);
    if (typeof result !== 'string' && isLfsPointer(result))
      this.advise(
        { path, line: 1 },
        'this file is a Git LFS pointer, so the site lacks its content. Run git lfs pull, or give actions/checkout lfs: true.',
      );
    return result;
  }

  /** A file of the project that is only searched, and so needs no watching. */
  peek(path: string): Buffer | undefined {
    const result = this.#traversal.gate.readFromDisk(path, 'siteLink');
    return typeof result === 'string' ? undefined : result;
  }

  /** As `read`, with an error that says why the file cannot be had. */
  require(path: string, use: Use, place: Place): Buffer | undefined {
    const result = this.readOrRefusal(path, use);
    return typeof result === 'string' ? this.#refuse(path, result, place) : result;
  }

  /** The files in a folder that the settings name at `place`, or the file itself. None after an error. */
  list(path: string, place: Place): string[] {
    this.inputs.add(path);
    const result = this.#traversal.gate.listOnDisk(path);
    return (typeof result === 'string' ? this.#refuse(path, result, place) : result) ?? [];
  }

  /** Why a style compiler may not read the file at an absolute path. Undefined when it may. */
  refusalForCompiler(absolute: string): Refusal | undefined {
    const { workspace, gate } = this.#traversal;
    return gate.refusalOnDisk(absolute, this.#useOf(workspace.between('', absolute), 'stylesheet'));
  }

  /** Whether a path leads outside the repository and the named sources. */
  isOutOfBounds(path: string): boolean {
    const { workspace, sources } = this.#traversal;
    const rootPath = workspace.toRoot(path);
    return leadsOutside(rootPath) && !sourceOf(sources, rootPath);
  }

  /** The files of the repository and of the sources outside it. */
  projectFiles(): string[] {
    return this.#rootPaths.map((path) => this.#traversal.workspace.toProject(path));
  }

  /** Puts a project file in the site, under `files/` at its own path, and returns where. */
  copy(path: string, content: string | Buffer): string {
    const place = placeOf(path);
    this.files.set(place, content);
    this.#copied.add(path);
    return place;
  }

  /** A file that the site publishes anyway may be read as freely as one that the settings name, except by templates. */
  #useOf(path: string, use: Use): Use {
    const isPublic = this.named.has(path) || this.#copied.has(path);
    return isPublic && use !== 'template' ? 'setting' : use;
  }

  #refuse(path: string, refusal: Refusal, place: Place): undefined {
    const mend = isMissing(refusal) ? ' If it is compiled, build it first.' : '';
    this.diagnostics.push(errorAt(place, `the site needs ${path}, which ${refusal}.${mend}`));
  }
}

/** All files of the snapshot and of the sources outside it, from the top of the repository. */
export async function allFiles({ snapshot, sources }: Traversal): Promise<string[]> {
  const lists = [(await snapshot.list()).filesIn('')];
  for (const source of sources.filter(({ external }) => external)) {
    const listing = await source.snapshot.list();
    lists.push(listing.kind(source.path) === 'file' ? [source.path] : listing.filesIn(source.path));
  }
  return lists.flat();
}

export function placeOf(path: string): string {
  return `files/${isWithin('', path) ? path : path.replace(/^(?:\.\.\/)+/, (dots) => dots.replaceAll('..', 'up'))}`;
}

/** The project file that an address in a stylesheet names. A leading slash stands for the project folder. */
export function pathFrom(stylesheet: string, address: string): string {
  return address.startsWith('/') ? joinPath(address.slice(1)) : joinPath(parentOf(stylesheet), address);
}

/** The URL from one file of the site to another. Relative, so that the site works wherever it lies. */
export function urlBetween(from: string, to: string): string {
  return encodePath(posix.relative(`/${parentOf(from)}`, `/${to}`));
}

export function isUrl(text: string): boolean {
  return /^(?:https?:)?\/\//i.test(text);
}

import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf, entersGitFolder, joinPath, leadsOutside, parentOf } from '../../base/text/paths.js';
import { diskListing } from '../snapshot/diskSnapshot.js';
import type { Listing, Snapshot } from '../snapshot/snapshot.js';
import { relativePath, type Workspace } from '../snapshot/workspace.js';
import { type FoundFile, foundFile } from './foundFile.js';
import { IgnoreFiles, IgnoreMatcher } from './ignoreRules.js';
import { type Source, sourceOf } from './sources.js';
import {
  DOT_NAME,
  dotNameRefusal,
  hasDotName,
  isBuildOutput,
  isInPackage,
  isStylesheet,
  RULES,
  type Use,
} from './uses.js';

declare const admitted: unique symbol;

/** A file that has passed the gate. Only the gate makes one, and it reads nothing else. */
export type AdmittedFile = FoundFile & { readonly [admitted]: true };

/** Why a file may not be published, as a phrase that follows its name: "lies in a .git folder". */
export type Refusal = string;

/** Where a path is looked up: in a source, or in the rest of the repository. */
type Area = Omit<Source, 'docignore' | 'recorded'>;

const MISSING = 'does not exist';
const IN_GIT_FOLDER = 'lies in a .git folder, which is never read';
const OUTSIDE = 'lies outside the repository and the named sources';

export function isMissing(verdict: AdmittedFile | Refusal): boolean {
  return typeof verdict === 'string' && verdict.startsWith(MISSING);
}

/**
 * Decides whether a file that a comment, template, stylesheet or setting names may be published, and
 * reads it. Nothing in `.git`, or outside the repository and the named sources, ever passes. What else
 * is refused depends on the use, as `uses.ts` lays down.
 */
export class Gate {
  private constructor(
    private readonly workspace: Workspace,
    private readonly sources: readonly Source[],
    private readonly rest: Area,
    private readonly listings: ReadonlyMap<Snapshot, Listing>,
  ) {}

  /** Lists the snapshots now, so that templates and compilers, which cannot wait, get their answers at once. */
  static async open(
    workspace: Workspace,
    snapshot: Snapshot,
    sources: readonly Source[] = [],
    ignoreFiles = new IgnoreFiles(),
  ): Promise<Gate> {
    const listings = new Map<Snapshot, Listing>();
    for (const each of new Set([snapshot, ...sources.map((source) => source.snapshot)])) {
      await ignoreFiles.load(each);
      listings.set(each, await each.list());
    }
    const gitignore = new IgnoreMatcher(ignoreFiles, '.gitignore', '', false);
    const rest = { path: '', layer: '.', external: false, snapshot, gitignore };
    return new Gate(workspace, sources, rest, listings);
  }

  /** The file that a comment in `from` names by a relative path. */
  find(from: FoundFile, written: string, use: Use): AdmittedFile | Refusal {
    const target = written.replaceAll('\\', '/');
    if (/^(?:\/|[A-Za-z]:\/)/.test(target)) return 'is an absolute path. Write it relative to this file';
    const { workspace } = this;
    const rootPath = workspace.toRoot(workspace.toProject(joinPath(parentOf(from.rootPath), target)));
    return this.admit(rootPath, use, from.layer);
  }

  /** The file of the snapshot at a path from the top of the repository. It gets `layer` if no source holds it. */
  admit(rootPath: string, use: Use, layer = this.rest.layer): AdmittedFile | Refusal {
    const area = sourceOf(this.sources, rootPath) ?? { ...this.rest, layer };
    return (
      this.#outOfBounds(rootPath) ??
      this.#notInSnapshot(rootPath, RULES[use].tracked) ??
      dotNameRefusal(rootPath, use) ??
      (foundFile(this.workspace, area, rootPath) as AdmittedFile)
    );
  }

  /** Admits a path that is only a guess. It does not say why a file is missing, which takes a search. */
  admitIfPresent(rootPath: string, use: Use): AdmittedFile | Refusal {
    const isPresent =
      !this.#outOfBounds(rootPath) && this.#lookUp(rootPath).listing.kind(rootPath) === 'file';
    return isPresent ? this.admit(rootPath, use) : MISSING;
  }

  /** The paths of all files that might be admitted, from the top of the repository. */
  listAll(): string[] {
    const areas = [this.rest, ...this.sources.filter(({ snapshot }) => snapshot !== this.rest.snapshot)];
    return [...new Set(areas.flatMap(({ path }) => this.#lookUp(path).listing.filesIn(path)))];
  }

  /** The paths of the files directly in a folder that might be admitted, from the top of the repository. */
  listFolder(folder: string): string[] {
    if (this.#outOfBounds(folder)) return [];
    return this.#lookUp(folder)
      .listing.filesIn(folder)
      .filter((path) => parentOf(path) === folder);
  }

  /** Where a path leads once the symlinks on the disk are followed. Both start at the top of the repository. */
  followLinks(rootPath: string): string {
    const absolute = join(this.workspace.root, rootPath);
    return existsSync(absolute) ? this.#realPathOf(absolute) : rootPath;
  }

  /** The files' contents by `rootPath`. Those that have gone are left out. */
  async read(files: readonly AdmittedFile[]): Promise<Map<string, Buffer>> {
    const contents = new Map<string, Buffer>();
    for (const snapshot of new Set(files.map((file) => file.snapshot))) {
      const paths = new Set(files.flatMap((file) => (file.snapshot === snapshot ? file.rootPath : [])));
      for (const [path, bytes] of await snapshot.read([...paths])) contents.set(path, bytes);
    }
    return contents;
  }

  /** Why the file at an absolute path may not be published. Undefined when it may. */
  refusalOnDisk(absolute: string, use: Use): Refusal | undefined {
    const named = relativePath(this.workspace.root, absolute);
    if (entersGitFolder(named)) return IN_GIT_FOLDER;
    if (!existsSync(absolute)) return this.#outOfBounds(named) ?? MISSING;
    const real = this.#realPathOf(absolute);
    const { unlisted } = RULES[use];
    if (unlisted === 'none') {
      const verdict = this.admit(named, use);
      return typeof verdict === 'string' ? verdict : this.#outOfBounds(real);
    }

    const bounds = this.#outOfBounds(real);
    if (bounds) return real === named ? bounds : `leads through a symlink to a file that ${bounds}`;
    const unlistedCause = this.#notInSnapshot(real, true);
    const isSharedStylesheet = RULES[use].dotNames === 'stylesheets' && !unlistedCause && isStylesheet(real);
    // A compiler gives real paths, and the way to a source outside the repository may have dot names.
    const isHidden = hasDotName(real) || (!leadsOutside(named) && hasDotName(named));
    if (isHidden && !isSharedStylesheet) return DOT_NAME;
    if (!unlistedCause || isInPackage(real) || statSync(absolute).isDirectory()) return undefined;
    // A symlink in the repository could turn a harmless name in the settings into any ignored file.
    if (unlisted === 'any' && (real === named || this.#barrierOn(named) !== 'symlink')) return undefined;
    if (isBuildOutput(real, use)) return undefined;
    return real === named
      ? 'is not in Git, and is no stylesheet, picture or font. To publish it, name it in "site.assets"'
      : `leads through a symlink to ${this.workspace.toProject(real)}, which is not in Git`;
  }

  /** For the site, whose stylesheets and scripts are rarely in Git. `path` starts at the project folder. */
  readFromDisk(path: string, use: Use): Buffer | Refusal {
    const absolute = join(this.workspace.directory, path);
    return (
      this.refusalOnDisk(absolute, use) ??
      (statSync(absolute).isFile() ? readFileSync(absolute) : 'is a folder. Name a file in it')
    );
  }

  /** The files on disk in a folder that the settings name, without dot files and symlinks, or the file itself. */
  listOnDisk(path: string): string[] | Refusal {
    const absolute = join(this.workspace.directory, path);
    const refusal = this.refusalOnDisk(absolute, 'setting');
    if (refusal) return refusal;
    if (!statSync(absolute).isDirectory()) return [path];
    return diskListing(absolute)
      .filesIn('')
      .filter((file) => !hasDotName(file))
      .sort()
      .map((file) => joinPath(path, file));
  }

  #outOfBounds(rootPath: string): Refusal | undefined {
    if (entersGitFolder(rootPath)) return IN_GIT_FOLDER;
    return leadsOutside(rootPath) && !sourceOf(this.sources, rootPath) ? OUTSIDE : undefined;
  }

  /** With `tracked`, a file that was added to Git in spite of an ignore rule counts as present. */
  #notInSnapshot(rootPath: string, tracked: boolean): Refusal | undefined {
    const { workspace } = this;
    const { area, listing } = this.#lookUp(rootPath);
    const kind = listing.kind(rootPath);
    // A listing of the disk has ignored files too, while Git's has them only if they are tracked.
    if (tracked && kind === 'file' && workspace.repository && !area.external) return undefined;

    const rule = area.gitignore.match(rootPath);
    if (rule) {
      const place = `${workspace.toProject(rule.path)}:${rule.line}`;
      return `is ignored by Git (${place}: ${rule.pattern}), so other checkouts lack it. Stop ignoring it, or name its folder as a source`;
    }
    if (kind === 'file') return undefined;
    if (kind === 'folder') return 'is a folder. Name a file in it';
    const barrier = this.#barrierOn(rootPath);
    if (barrier) return `leads through a ${barrier}, which is read only when it is named as a source`;

    const nearest = ancestorsOf(rootPath).findLast((folder) => listing.kind(folder) === 'folder') ?? '';
    const lookalike = listing.filesIn(nearest).find((file) => file.toLowerCase() === rootPath.toLowerCase());
    if (lookalike) return `has the wrong letter case. The file is ${workspace.toProject(lookalike)}`;
    return `${MISSING} in ${area.snapshot.label} (looked for ${workspace.toProject(rootPath)})`;
  }

  /** The first symlink or submodule that the snapshot has on the way to a path. */
  #barrierOn(rootPath: string): string | undefined {
    const { listing } = this.#lookUp(rootPath);
    return [...ancestorsOf(rootPath), rootPath]
      .map((step) => listing.kind(step))
      .find((kind) => kind === 'symlink' || kind === 'submodule');
  }

  #lookUp(rootPath: string): { area: Area; listing: Listing } {
    const area = sourceOf(this.sources, rootPath) ?? this.rest;
    return { area, listing: this.listings.get(area.snapshot) as Listing };
  }

  /** Where a file lies once symlinks are followed. In a source that is itself a symlink, it keeps the source's path. */
  #realPathOf(absolute: string): string {
    const { root } = this.workspace;
    const real = realpathSync.native(absolute);
    for (const { path, external } of this.sources) {
      if (!external || !existsSync(join(root, path))) continue;
      const inSource = relativePath(realpathSync.native(join(root, path)), real);
      const rootPath = joinPath(path, inSource);
      // A source above the repository holds the repository's own files too, and those keep their rules.
      if (!leadsOutside(inSource)) return relativePath(root, join(root, rootPath));
    }
    return relativePath(realpathSync.native(root), real);
  }
}

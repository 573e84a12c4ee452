import {
  closeSync,
  constants,
  type Dirent,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  type Stats,
  statSync,
} from 'node:fs';
import { join } from 'node:path';
import { errorCode, errorMessage, OperationError } from '../../base/model/errors.js';
import { cached } from '../../base/text/cached.js';
import { isWithin, nameOf, parentOf } from '../../base/text/paths.js';
import { isPageOf, type Kind, type Listing, type Snapshot, WORKING_TREE } from './snapshot.js';

/** Files on disk, whatever Git thinks of them. `base` itself may be a symlink; nothing below it is followed. */
export function diskSnapshot(root: string, base = ''): Snapshot {
  const listing = diskListing(root, base);
  return {
    label: WORKING_TREE,
    list: async () => listing,
    search: async (query, folders) => [
      ...folders.flatMap((folder) => listing.filesIn(folder)),
      ...(query.pages ? listing.filesIn(query.pages.folder).filter((path) => isPageOf(query, path)) : []),
    ],
    async read(paths) {
      const files = paths.filter((path) => listing.kind(path) === 'file');
      return files[0] === base ? new Map([[base, readFileSync(join(root, base))]]) : readFiles(root, files);
    },
  };
}

interface DiskListing extends Listing {
  namesIn(folder: string): Iterable<string>;
  reaches(path: string): boolean;
}

export function diskListing(root: string, base = ''): DiskListing {
  const baseKind = kindOf(unlessMissing(base, () => statSync(join(root, base))));
  const folders = new Map<string, Map<string, Kind | undefined>>();

  function children(folder: string): Map<string, Kind | undefined> {
    return cached(folders, folder, () => {
      const found = unlessMissing(folder, () => readdirSync(join(root, folder), { withFileTypes: true }));
      return new Map(found?.map((entry) => [entry.name, kindOf(entry)]));
    });
  }

  function kind(path: string): Kind | undefined {
    if (path === base) return baseKind;
    if (!isWithin(base, path) || kind(parentOf(path)) !== 'folder') return undefined;
    const entries = children(parentOf(path));
    // macOS may store a name decomposed that Git and authors spell composed.
    return entries.get(nameOf(path)) ?? entries.get(nameOf(path).normalize('NFD'));
  }

  function collect(folder: string, files: string[]): string[] {
    for (const [name, found] of children(folder)) {
      const path = folder === '' ? name : `${folder}/${name}`;
      if (found === 'file') files.push(path);
      else if (found === 'folder' && !name.startsWith('.') && name !== 'node_modules') collect(path, files);
    }
    return files;
  }

  const filesIn = (folder: string): string[] => (kind(folder) === 'folder' ? collect(folder, []) : []);
  return {
    kind,
    filesIn,
    namesIn: (folder) => (kind(folder) === 'folder' ? children(folder).keys() : []),
    reaches: (path) => kindOnDisk(root, path) !== undefined,
    named: (name) => filesIn(base).filter((path) => nameOf(path) === name),
  };
}

/** Leaves out what is missing, a folder or a symlink. */
export function readFiles(root: string, paths: readonly string[]): Map<string, Buffer> {
  const contents = new Map<string, Buffer>();
  for (const path of paths) {
    const bytes = unlessMissing(path, () => readRegularFile(`${root}/${path}`));
    if (bytes) contents.set(path, bytes);
  }
  return contents;
}

function readRegularFile(path: string): Buffer | undefined {
  // Windows has no such flag.
  if (!constants.O_NOFOLLOW && !lstatSync(path).isFile()) return undefined;
  const file = openSync(path, constants.O_RDONLY | constants.O_NOFOLLOW | constants.O_NONBLOCK);
  try {
    return readFileSync(file);
  } finally {
    closeSync(file);
  }
}

export function kindOnDisk(root: string, path: string): Kind | undefined {
  return kindOf(unlessMissing(path, () => lstatSync(join(root, path))));
}

function kindOf(entry: Dirent | Stats | undefined): Kind | undefined {
  if (entry?.isFile()) return 'file';
  if (entry?.isDirectory()) return 'folder';
  return entry?.isSymbolicLink() ? 'symlink' : undefined;
}

function unlessMissing<T>(path: string, access: () => T): T | undefined {
  try {
    return access();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ELOOP', 'EISDIR'].includes(errorCode(error) ?? '')) return undefined;
    const cause = errorCode(error) === 'EBUSY' ? 'another program has it open.' : errorMessage(error);
    throw new OperationError(`cannot read ${path || '.'}: ${cause}`);
  }
}

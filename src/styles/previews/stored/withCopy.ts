import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse, relative, sep } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { ignoringErrors } from '../../../base/model/errors.js';
import { ancestorsOf, joinPath, leadsOutside, nameOf } from '../../../base/text/paths.js';
import { checkIgnore } from '../../../repository/git/checkIgnore.js';
import { relativePath } from '../../../repository/snapshot/workspace.js';
import type { Traversal } from '../../../repository/traverse/traverse.js';
import { hasDotName, isBuildOutput, isStylesheet } from '../../../repository/traverse/uses.js';
import type { Copy } from '../../compilers/findCompiler.js';
import { allFiles } from '../../siteFiles.js';
import { readAdmitted } from './storedFiles.js';

/** The ways in which Less and Stylus load a file that is no stylesheet. Sass has none. */
const LOADS_OTHER_FILES =
  /@plugin|\binline\b[^;{\n]*\)|\b(?:data-uri|image-(?:size|width|height)|embedurl|json|use)\(/;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Calls `compile` with a snapshot's stylesheets in a temporary folder, since Stylus reads only from the disk.
 * What lies beside them and the snapshot cannot give, such as packages and generated partials, is taken from
 * the working tree.
 */
export async function withCopy<Result>(
  traversal: Traversal,
  compile: (copy: Copy) => Result,
): Promise<Result> {
  const { workspace, gate } = traversal;
  const files = await filesToCopy(traversal);
  const borrowed = await borrowedBeside([workspace.toRoot('package.json'), ...files.keys()], traversal);

  return inTemporaryFolder((folder) => {
    // The whole path is repeated, so that a source above the repository lies in the folder too.
    const drive = parse(workspace.root).root;
    const placeOf = (rootPath: string): string => join(folder, relative(drive, workspace.root), rootPath);
    const prepared = (rootPath: string): string => {
      mkdirSync(dirname(placeOf(rootPath)), { recursive: true });
      return placeOf(rootPath);
    };
    for (const [path, bytes] of files) writeFileSync(prepared(path), bytes);
    // Links come last, so that nothing is written through one.
    for (const path of borrowed.filter((each) => !existsSync(placeOf(each)))) {
      const onDisk = join(workspace.root, path);
      if (ignoringErrors(() => statSync(onDisk).isDirectory()))
        symlinkSync(onDisk, prepared(path), 'junction');
      else if (isStylesheet(path)) {
        const bytes = gate.readFromDisk(workspace.toProject(path), 'stylesheet');
        if (typeof bytes !== 'string') writeFileSync(prepared(path), bytes);
      }
    }

    return compile({
      originalOf: (file) => (file.startsWith(folder + sep) ? join(drive, relative(folder, file)) : file),
      copyOf(original) {
        const path = relativePath(workspace.root, original);
        // A workspace package that is linked into node_modules must come from the snapshot too.
        const held = files.has(path) ? path : gate.followLinks(path);
        return files.has(held) ? placeOf(held) : undefined;
      },
    });
  });
}

async function filesToCopy(traversal: Traversal): Promise<Map<string, Buffer>> {
  const paths = await allFiles(traversal);
  const stylesheets = await readAdmitted(traversal, paths.filter(isStylesheet), 'stylesheet');
  const needsMore = [...stylesheets].some(
    ([path, bytes]) => /\.(?:less|styl|stylus)$/.test(path) && LOADS_OTHER_FILES.test(bytes.toString()),
  );
  if (!needsMore) return stylesheets;
  const others = paths.filter(
    (path) => !isStylesheet(path) && (isBuildOutput(path, 'asset') || /\.(?:json|txt)$/.test(path)),
  );
  return new Map([...stylesheets, ...(await readAdmitted(traversal, others, 'stylesheet'))]);
}

/** The ignored files and folders, the symlinks and the submodules that lie on the way to these files. */
async function borrowedBeside(
  paths: readonly string[],
  { workspace, snapshot }: Traversal,
): Promise<string[]> {
  const listing = await snapshot.list();
  const folders = [...new Set(['', ...paths.flatMap(ancestorsOf)])].filter(
    (folder) => folder === '' || (!leadsOutside(folder) && listing.kind(folder) === 'folder'),
  );
  const onDisk = folders
    .flatMap((folder) =>
      (ignoringErrors(() => readdirSync(join(workspace.root, folder))) ?? []).map((name) =>
        joinPath(folder, name),
      ),
    )
    .filter((path) => !hasDotName(nameOf(path)));
  const unlisted = onDisk.filter((path) => !listing.kind(path));
  const ignored = await checkIgnore(workspace.requireRepository('Compiling a review'), unlisted);
  return [
    ...unlisted.filter((path) => ignored.has(path) || nameOf(path) === 'node_modules'),
    ...onDisk.filter((path) => listing.kind(path) === 'symlink' || listing.kind(path) === 'submodule'),
  ];
}

/** Ctrl-C takes effect once `work` is done and the folder is gone. */
async function inTemporaryFolder<Result>(work: (folder: string) => Result): Promise<Result> {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'docstrata-')));
  let received: NodeJS.Signals | undefined;
  const postpone = (signal: NodeJS.Signals): void => {
    received = signal;
  };
  for (const signal of SIGNALS) process.on(signal, postpone);
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
    // Node.js delivers a signal in its event loop. The first timer may run before the loop has polled.
    await setTimeout();
    await setTimeout();
    for (const signal of SIGNALS) process.off(signal, postpone);
    if (received) process.kill(process.pid, received);
  }
}

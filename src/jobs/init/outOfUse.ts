import { join, resolve } from 'node:path';
import { ignoringErrors } from '../../base/model/errors.js';
import { isMarkdown, joinPath, leadsOutside, nameOf } from '../../base/text/paths.js';
import type { Call } from '../../engine/config/hookFlags.js';
import { DEFAULT_FILES } from '../../engine/config/loadConfig.js';
import { readStamp } from '../../markdown/generatedBy.js';
import { readShared } from '../../repository/git/gitFolder.js';
import type { Repository } from '../../repository/git/repository.js';
import { optionalGitValue, pathspecs, tryGit } from '../../repository/git/runGit.js';
import { decodeText } from '../../repository/snapshot/decodeText.js';
import type { Snapshot } from '../../repository/snapshot/snapshot.js';
import { commitSnapshot } from '../../repository/snapshot/storedSnapshot.js';
import { relativePath } from '../../repository/snapshot/workspace.js';
import { wantsDriver } from './mergeDriver.js';
import { readRaw } from './steps/step.js';

/** Git reads this pattern too. */
const SETTINGS_IN_MANIFEST = '"docstrata"[ \t]*:[ \t]*([{]|\r?$)';
/** How many versions of package.json are searched. A partial clone has to fetch each. */
const MOST_VERSIONS = 50;

/**
 * Whether a project that goes by its settings has none in `snapshot`, as on a branch from before `init`, or one
 * that has left docstrata. Hooks are the same on every branch, and default settings would give pages that nobody
 * asked for. A project that never had settings is always in use. `commit` is given if the snapshot is one.
 */
export async function isOutOfUse(
  repository: Repository,
  { folder, overrides: { sources, out, dialects, order, config } }: Call,
  snapshot: Snapshot,
  commit?: string,
): Promise<boolean> {
  if ([sources, out, dialects, order].some((flag) => flag !== undefined)) return false;
  const { root } = repository;
  const files = (config ? [config] : DEFAULT_FILES).map((name) =>
    relativePath(root, resolve(root, folder, name)),
  );
  // The usual commit ends here, without a call of Git.
  const isOnDisk = (file: string): boolean =>
    holdsSettings(
      file,
      ignoringErrors(() => readRaw(join(root, file))),
    );
  if (files.some(leadsOutside) || ((!commit || config) && files.some(isOnDisk))) return false;
  const stored = await snapshot.read(files);
  if (files.some((file) => holdsSettings(file, stored.get(file)?.toString('latin1')))) return false;

  const anyBranch = ['--exclude=refs/stash', '--all'];
  if (config || !(await hasPages(snapshot, folder))) return hadSettings(repository, files, anyBranch);
  // These pages are built without settings, unless this clone was set up for a project that has some.
  if (!readShared(repository, 'config').includes('[merge "docstrata"]')) return false;
  // Then a pick may have brought them along, or the team has left and kept them.
  const parent = await optionalGitValue(repository, [
    'rev-parse',
    '-q',
    '--verify',
    commit ? `${commit}^` : 'HEAD',
  ]);
  if (!parent || !(await hasPages(commitSnapshot(repository, parent), folder)))
    return hadSettings(repository, files, anyBranch);
  return !wantsDriver({ root, directory: join(root, folder) }) && hadSettings(repository, files, [parent]);
}

function isManifest(file: string): boolean {
  return nameOf(file) === 'package.json';
}

function holdsSettings(file: string, raw: string | undefined): boolean {
  if (raw === undefined) return false;
  return !isManifest(file) || new RegExp(SETTINGS_IN_MANIFEST, 'm').test(raw.replaceAll('\0', ''));
}

/** Whether it has pages that the default settings give. */
async function hasPages(snapshot: Snapshot, folder: string): Promise<boolean> {
  const styleGuide = (await snapshot.list()).filesIn(joinPath(folder, 'docs/styleguide'));
  // One at a time, since the first nearly always is one.
  for (const path of [...styleGuide.filter(isMarkdown), joinPath(folder, 'docs/features.md')]) {
    const bytes = (await snapshot.read([path])).get(path);
    if (bytes && readStamp(decodeText(bytes) ?? '')?.owner === '..') return true;
  }
  return false;
}

async function hadSettings(repository: Repository, files: string[], tips: string[]): Promise<boolean> {
  for (const file of files) {
    const paths = pathspecs([file]);
    const most = `--max-count=${isManifest(file) ? MOST_VERSIONS : 1}`;
    const commits = await optionalGitValue(repository, ['rev-list', most, ...tips, ...paths]);
    if (!commits) continue;
    const search = ['grep', '-q', '-a', '-E', '-e', SETTINGS_IN_MANIFEST, ...commits.split('\n'), ...paths];
    if (!isManifest(file) || (await tryGit(repository, search)).exitCode === 0) return true;
  }
  return false;
}

import { resolve } from 'node:path';
import { watch } from 'chokidar';
import { ancestorsOf, below, isWithin } from '../../base/text/paths.js';
import { listIgnored } from '../../repository/git/entries.js';
import { relativePath, type Workspace } from '../../repository/snapshot/workspace.js';

/** An editor's save, or a `git switch`, is many events. */
const SETTLE_MS = 80;
const UNWATCHED = /(?:^|\/)(?:node_modules|\.(?!(?:git|doc)ignore$|\.(?:\/|$))[^/]+)(?:\/|$)/;

/**
 * Runs `job` now and after every change in the project, one run at a time. The job returns the files
 * and folders that matter even where Git ignores them. The process then lives until it is stopped.
 */
export async function watchProject(
  workspace: Workspace,
  job: () => Promise<string[]>,
  onError: (error: unknown) => void,
): Promise<void> {
  const ignored = new Set(
    (workspace.repository ? await listIgnored(workspace.repository) : []).map((path) =>
      workspace.toProject(path.replace(/\/$/, '')),
    ),
  );
  const wanted = new Set<string>();

  function isWatched(absolute: string): boolean {
    const path = relativePath(workspace.directory, absolute);
    for (const each of wanted)
      if (isWithin(path, each) || (isWithin(each, path) && !UNWATCHED.test(below(each, path)))) return true;
    return !UNWATCHED.test(path) && ![...ancestorsOf(path), path].some((step) => ignored.has(step));
  }

  const watcher = watch(workspace.directory, {
    ignoreInitial: true,
    followSymlinks: false,
    ignored: (path) => !isWatched(path),
  });
  let queue = Promise.resolve();
  let timer: NodeJS.Timeout | undefined;

  async function run(): Promise<void> {
    for (const path of await job()) {
      const absolute = resolve(workspace.directory, path);
      if (path === '' || wanted.has(path) || (isWithin('', path) && isWatched(absolute))) continue;
      wanted.add(path);
      watcher.add(absolute);
    }
  }

  const schedule = (): void => {
    queue = queue.then(run).catch(onError);
  };
  watcher.on('error', onError);
  watcher.on('all', () => {
    clearTimeout(timer);
    timer = setTimeout(schedule, SETTLE_MS);
  });
  await new Promise<void>((ready) => watcher.once('ready', ready));
  schedule();
  await queue;
}

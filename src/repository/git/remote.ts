import { OperationError } from '../../base/model/errors.js';
import { commitsSince, mergeBase, shallowBoundary } from './history.js';
import { missingObjects, presentObjects } from './partialClone.js';
import type { Repository } from './repository.js';
import { type GitResult, gitFailure, tryGitOnline } from './runGit.js';

const DEEPEN_STEPS = [4, 16, 64, 256, 1024, 4096];
const PUSH = ['push', '--porcelain', '--no-verify', '--no-follow-tags', '--recurse-submodules=no'];
const FETCH = ['fetch', '--no-tags', '--no-recurse-submodules', '--no-auto-gc'];

type PushResult = { pushed: true } | { pushed: false; output: string };

/** The `origin` of a repository. */
export class Remote {
  /** `repository` carries the credentials. */
  constructor(private readonly repository: Repository) {}

  /** Where a branch points now; undefined when it is gone. */
  async tipOf(branch: string): Promise<string | undefined> {
    return (await this.#tips(branch)).get(branch);
  }

  /** A branch that keeps this one from being created, as `a` and `a/b/c` both do for `a/b`. */
  async branchInTheWayOf(branch: string): Promise<string | undefined> {
    const related = await this.#tips(`${branch.split('/')[0]}*`);
    return [...related.keys()].find(
      (other) => branch.startsWith(`${other}/`) || other.startsWith(`${branch}/`),
    );
  }

  /** The commits of the branches that match a pattern, by name. */
  async #tips(pattern: string): Promise<Map<string, string>> {
    const listed = (await this.#run(['ls-remote', 'origin', `refs/heads/${pattern}`])).stdout.toString();
    return new Map(
      [...listed.matchAll(/^(\w+)\trefs\/heads\/(.+)$/gm)].map(([, id = '', name = '']) => [name, id]),
    );
  }

  /** Fetches those of the commits, given by their full ids, that are missing. A full clone stays full. */
  async fetchCommits(commits: readonly string[]): Promise<void> {
    const missing = await missingObjects(this.repository, 'commit', commits);
    if (missing.length === 0) return;
    await this.#fetch(shallowBoundary(this.repository).size > 0 ? ['--depth=1'] : [], missing);
    for (const commit of missing) presentObjects(this.repository).add(commit);
  }

  /** Deepens a shallow clone in growing steps, until `isEnough` or the history is whole. */
  async deepenUntil(tips: readonly string[], isEnough: () => Promise<boolean>): Promise<void> {
    await this.fetchCommits(tips);
    for (const step of [...DEEPEN_STEPS.map((depth) => `--deepen=${depth}`), '--unshallow', undefined]) {
      if ((await isEnough()) || !step || shallowBoundary(this.repository).size === 0) return;
      await this.#fetch([step], tips);
    }
  }

  /** Deepens a shallow clone just until the merge base is certain. */
  async fetchMergeBase(head: string, bases: readonly string[]): Promise<string> {
    const found = await this.#findMergeBase(head, bases);
    if (found) return found;
    throw new OperationError(
      'the pull request shares no history with its base branch, so there is nothing to compare with.',
    );
  }

  /** False also for a commit that the remote does not have. */
  async isAncestor(commit: string, tip: string): Promise<boolean> {
    await this.fetchCommits([commit]).catch(() => {});
    if (!presentObjects(this.repository).has(commit)) return false;
    return (await this.#findMergeBase(commit, [tip])) === commit;
  }

  async #findMergeBase(head: string, bases: readonly string[]): Promise<string | undefined> {
    const tips = [...new Set([head, ...bases])];
    let found: string | undefined;
    await this.deepenUntil(tips, async () => {
      found = await mergeBase(this.repository, head, ...bases);
      if (!found) return false;
      const boundary = shallowBoundary(this.repository);
      if (boundary.size === 0) return true;
      // While a line of history is cut off above the ancestor found, a nearer one may hide behind the cut.
      return !(await commitsSince(this.repository, found, tips)).some((commit) => boundary.has(commit));
    });
    return found;
  }

  /** Never forces. */
  push(commit: string, branch: string): Promise<PushResult> {
    return this.#push([], `${commit}:refs/heads/${branch}`);
  }

  /** Moves a branch anywhere, but only while it is at `from`. Undefined stands for no branch, on either side. */
  async replace(branch: string, from: string | undefined, to: string | undefined): Promise<PushResult> {
    const ref = `refs/heads/${branch}`;
    const result = await this.#push([`--force-with-lease=${ref}:${from ?? ''}`], `${to ?? ''}:${ref}`);
    // A push can land although its reply is lost.
    return !result.pushed && (await this.tipOf(branch)) === to ? { pushed: true } : result;
  }

  async #push(options: string[], refspec: string): Promise<PushResult> {
    const args = [...PUSH, ...options, 'origin', refspec];
    const { exitCode, stdout, stderr } = await tryGitOnline(this.repository, args);
    return exitCode === 0 ? { pushed: true } : { pushed: false, output: `${stderr}\n${stdout}` };
  }

  #fetch(options: string[], commits: readonly string[]): Promise<GitResult> {
    return this.#run([...FETCH, ...options, 'origin', ...commits]);
  }

  async #run(args: string[]): Promise<GitResult> {
    const result = await tryGitOnline(this.repository, args);
    if (result.exitCode !== 0) throw gitFailure(args, result);
    return result;
  }
}

import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { OperationError } from '../../base/model/errors.js';
import { fetchBlobs } from './partialClone.js';
import type { Repository } from './repository.js';
import { gitFailure } from './runGit.js';

/** A watcher opens the repository anew for each build, so a reader that is no longer asked must end by itself. */
const IDLE_MS = 2000;

const readers = new Map<Repository, BlobReader>();

/** The contents of the blobs, in the order asked. */
export async function readBlobs(repository: Repository, ids: readonly string[]): Promise<Buffer[]> {
  if (ids.length === 0) return [];
  await fetchBlobs(repository, ids);
  return openBlobReader(repository).read(ids);
}

/** Starts the reader if need be. Starting a process gets slower as the heap grows, so it pays to call this early. */
export function openBlobReader(repository: Repository): BlobReader {
  return readers.get(repository) ?? new BlobReader(repository);
}

/** Waits until Git has let go of the repositories, which Windows cannot delete before. */
export async function stopBlobReaders(): Promise<void> {
  await Promise.all([...readers.values()].map((reader) => reader.stop()));
}

/** One `git cat-file` for all reads of a run. simple-git cannot write to a command that is already running. */
class BlobReader {
  readonly #git: ChildProcessWithoutNullStreams;
  readonly #ended: Promise<void>;
  readonly #waiting: { id: string; resolve(blob: Buffer): void; reject(error: Error): void }[] = [];
  readonly #idle = setTimeout(() => this.stop(), IDLE_MS).unref();

  constructor(private readonly repository: Repository) {
    const { root: cwd, env } = repository;
    const args = ['cat-file', '--batch=%(objectsize)'];
    this.#git = spawn('git', args, { cwd, env, windowsHide: true });
    readers.set(repository, this);
    this.#keepNodeAlive(false);
    // Where nothing collects orphans, as in many containers, each would stay as a zombie.
    process.off('beforeExit', stopBlobReaders).once('beforeExit', stopBlobReaders);

    let stderr = '';
    this.#git.stdout.on('data', splitAnswers(this.#answer));
    this.#git.stderr.on('data', (chunk) => (stderr += chunk));
    this.#git.on('error', ({ message }) => (stderr += message));
    // Writing fails only when Git has ended, which `close` reports.
    this.#git.stdin.on('error', () => {});
    this.#ended = new Promise((resolve) => {
      this.#git.on('close', (code) => {
        const failure = gitFailure(args, { exitCode: code ?? -1, stdout: Buffer.alloc(0), stderr });
        for (const { reject } of this.#waiting.splice(0)) reject(failure);
        resolve();
        this.stop();
      });
    });
  }

  read(ids: readonly string[]): Promise<Buffer[]> {
    this.#keepNodeAlive(true);
    this.#git.stdin.write(`${ids.join('\n')}\n`);
    return Promise.all(
      ids.map((id) => new Promise<Buffer>((resolve, reject) => this.#waiting.push({ id, resolve, reject }))),
    );
  }

  /** Git still answers what it was asked. A later read starts another reader. */
  stop(): Promise<void> {
    if (readers.get(this.repository) === this) readers.delete(this.repository);
    this.#keepNodeAlive(true);
    this.#git.stdin.end();
    return this.#ended;
  }

  readonly #answer = (blob: Buffer | undefined): void => {
    const asked = this.#waiting.shift();
    if (blob) asked?.resolve(blob);
    else asked?.reject(new OperationError(`Git object ${asked.id} is missing. Run git fsck.`));
    if (this.#waiting.length > 0 || this.#git.stdin.writableEnded) return;
    this.#keepNodeAlive(false);
    this.#idle.refresh();
  };

  #keepNodeAlive(keep: boolean): void {
    for (const handle of [this.#git, this.#git.stdout as Socket, this.#git.stderr as Socket])
      if (keep) handle.ref();
      else handle.unref();
  }
}

/** Git answers with a line that holds the size, then the content and a line break. Any other line means "missing". */
function splitAnswers(onAnswer: (blob: Buffer | undefined) => void): (chunk: Buffer) => void {
  let line = '';
  let content: Buffer | undefined;
  let filled = 0;
  return (chunk) => {
    for (let at = 0; at < chunk.length; ) {
      if (content) {
        const copied = chunk.copy(content, filled, at);
        at += copied;
        filled += copied;
        if (filled < content.length) return;
        onAnswer(content.subarray(0, -1));
        content = undefined;
      } else {
        const end = chunk.indexOf('\n', at) + 1 || chunk.length;
        line += chunk.toString('latin1', at, end);
        at = end;
        if (!line.endsWith('\n')) return;
        if (/^\d+\n$/.test(line)) content = Buffer.allocUnsafe(Number(line) + 1);
        else onAnswer(undefined);
        [line, filled] = ['', 0];
      }
    }
  };
}

import { OperationError } from '../../../base/model/errors.js';
import { listInWords } from '../../../base/text/wording.js';
import { readBlobs } from '../blobReader.js';
import type { Repository } from '../repository.js';
import { runGit, splitOnNul } from '../runGit.js';

export class UnmergedError extends OperationError {
  constructor(paths: readonly string[]) {
    super(
      `the index has merge conflicts in ${listInWords(paths)}. Resolve and git add the sources; docstrata hook then mends the pages.`,
    );
  }
}

/** For each path in conflict, our version and theirs. A side that deleted it has none. */
export async function readUnmerged(repository: Repository): Promise<Map<string, Buffer[]>> {
  const records = splitOnNul(await runGit(repository, ['ls-files', '-z', '--unmerged'])).map(
    (record) => /^\d+ (\w+) (\d)\t(.*)$/s.exec(record)?.slice(1) as [id: string, stage: string, path: string],
  );
  const sides = records.filter(([, stage]) => stage !== '1');
  const blobs = await readBlobs(
    repository,
    sides.map(([id]) => id),
  );
  return new Map(records.map(([, , path]) => [path, blobs.filter((_, index) => sides[index]?.[2] === path)]));
}

/** As `git add` does: takes each file from the disk, or notes that it is gone. */
export async function markResolved(repository: Repository, paths: readonly string[]): Promise<void> {
  const args = ['update-index', '--add', '--remove', '-z', '--stdin'];
  await runGit(repository, args, { input: `${paths.join('\0')}\0` });
}

import { OperationError } from '../../../base/model/errors.js';
import { listInWords } from '../../../base/text/wording.js';
import { readBlobs } from '../blobReader.js';
import type { Repository } from '../repository.js';
import { gitList } from '../runGit.js';

export class UnmergedError extends OperationError {
  constructor(paths: readonly string[]) {
    super(
      `the index has merge conflicts in ${listInWords(paths)}. Resolve and git add the sources; docstrata hook then mends the pages.`,
    );
  }
}

/** For each path in conflict, our version and theirs. A side that deleted it has none. */
export async function readUnmerged(repository: Repository): Promise<Map<string, Buffer[]>> {
  const records = (await gitList(repository, ['ls-files', '-z', '--unmerged'])).map(
    (record) => /^\d+ (\w+) (\d)\t(.*)$/s.exec(record)?.slice(1) as [id: string, stage: string, path: string],
  );
  const sides = records.filter(([, stage]) => stage !== '1');
  const ids = sides.map(([id]) => id);
  const blobs = await readBlobs(repository, ids);
  return new Map(records.map(([, , path]) => [path, blobs.filter((_, index) => sides[index]?.[2] === path)]));
}

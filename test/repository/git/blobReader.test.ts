import { afterEach, expect, it } from 'vitest';
import { openBlobReader, readBlobs, stopBlobReaders } from '../../../src/repository/git/blobReader.js';
import { findRepository } from '../../../src/repository/git/repository.js';
import { repo } from '../../support/project.js';

afterEach(stopBlobReaders);

async function withFiles(files) {
  const project = repo(files);
  const idOf = (path) => project.git('rev-parse', `HEAD:${path}`).trim();
  return { project, idOf, repository: await findRepository(project.dir) };
}

it('answers overlapping reads in order, whatever the blobs hold', async () => {
  const files = { empty: '', header: '12\n', large: 'line\n'.repeat(100_000), last: 'no line break' };
  const { repository, idOf } = await withFiles(files);
  const ids = Object.keys(files).map(idOf);
  const answers = await Promise.all([readBlobs(repository, ids), readBlobs(repository, ids.toReversed())]);
  expect(answers.map((blobs) => blobs.map(String))).toEqual([
    Object.values(files),
    Object.values(files).reverse(),
  ]);
});

it('names a missing object, and the same process then finds one that was packed after its start', async () => {
  const { project, repository, idOf } = await withFiles({ a: 'first' });
  const reader = openBlobReader(repository);
  await expect(readBlobs(repository, ['1'.repeat(40)])).rejects.toThrow(/object 1{40} is missing/);
  project.commit({ b: 'second' });
  project.git('gc', '-q');
  expect(String(await readBlobs(repository, [idOf('b')]))).toBe('second');
  expect(openBlobReader(repository)).toBe(reader);
});

it('finishes a read when it is stopped, and starts again for the next', async () => {
  const { repository, idOf } = await withFiles({ a: 'first' });
  const reading = openBlobReader(repository).read([idOf('a')]);
  await stopBlobReaders();
  expect(String(await reading)).toBe('first');
  expect(String(await readBlobs(repository, [idOf('a')]))).toBe('first');
});

it("passes on Git's words when it fails", async () => {
  const { project, repository, idOf } = await withFiles({ a: 'first' });
  const id = idOf('a');
  project.write({ '.git/config': '[broken' });
  await expect(readBlobs(repository, [id])).rejects.toThrow(/git cat-file failed: fatal: bad config/);
});

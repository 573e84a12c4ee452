import { expect, it } from 'vitest';
import { MOST_RECENT, Shelf } from '../../../src/engine/cache/shelf.js';

function files() {
  const file = () => {
    const writes = [];
    return { writes, read: () => writes.at(-1), write: (entries) => writes.push(entries) };
  };
  const [older, recent] = [file(), file()];
  /** One run, which needs these keys. It gives those that had to be computed. */
  const run = (keys, isCheap = false) => {
    const shelf = new Shelf(older, recent);
    const missing = keys.filter((key) => shelf.get(key) === undefined);
    for (const key of missing) shelf.add(key, key, isCheap);
    shelf.save();
    return missing;
  };
  return { older, recent, run };
}

const keys = (count, prefix = 'k') => Array.from({ length: count }, (_, index) => prefix + index);

it('saves each edit without writing all results again, and forgets the edits before', () => {
  const { older, recent, run } = files();
  run(keys(100));
  for (const edit of keys(MOST_RECENT * 2, 'edit')) {
    expect(run([...keys(100), edit])).toEqual([edit]);
    expect(run([...keys(100), edit])).toEqual([]);
    expect(recent.read()).toEqual([[edit, edit]]);
  }
  expect(older.writes).toHaveLength(1);
});

it('joins many recent results to the older ones, and drops those that are not used', () => {
  const { older, recent, run } = files();
  run(keys(100));
  const wanted = [...keys(50), ...keys(MOST_RECENT, 'new')];
  run(wanted);
  expect(older.read().map(([key]) => key)).toEqual(wanted);
  expect(recent.read()).toEqual([]);
});

it('saves cheap results beside many older ones only once there are enough', () => {
  const { run } = files();
  run(keys(100), true);
  expect(run(keys(101), true)).toEqual(['k100']);
  expect(run(keys(101), true)).toEqual(['k100']);
  run(keys(100 + MOST_RECENT), true);
  expect(run(keys(100 + MOST_RECENT), true)).toEqual([]);
});

import fc from 'fast-check';

/** Seeded choices for a generator of programs. Program `index` is the same however many others are made. */
export function randomFor(seed, index) {
  const stream = fc.sample(fc.noBias(fc.infiniteStream(fc.noBias(fc.nat()))), {
    seed: seed * 100_003 + index,
    numRuns: 1,
  })[0];
  const int = (least, most) => least + (stream.next().value % (most - least + 1));
  return {
    int,
    pick: (choices) => choices[int(0, choices.length - 1)],
    chance: (share) => int(0, 999) < share * 1000,
    times: (least, most, make) => Array.from({ length: int(least, most) }, (_, position) => make(position)),
  };
}

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { keepsPages } from '../../../src/engine/config/keepsPages.js';
import { branchFilters } from '../../../src/jobs/init/branchFilters.js';

/** By the "Filter pattern cheat sheet" of GitHub's workflow syntax. */
function passes(filter, branch) {
  const wildcards = { '**': '.*', '*': '[^/]*', '.': '\\.' };
  const pattern = filter.replace(/\*\*?|\./g, (sign) => wildcards[sign]);
  return !filter.startsWith('!') && new RegExp(`^${pattern}$`).test(branch);
}

it('lets every branch through that keeps pages', async () => {
  const pieces = 'a b 1 / / + ! . * ** ? [ab] [0-9] [^a] {a,b} {a,b/1} {,1} {1..3} @(a|b) !(a) (a|1) |'.split(
    ' ',
  );
  const globs = fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 });
  const longer = (names) => names.flatMap((name) => [...'ab1/+'].map((sign) => name + sign));
  const short = [...'ab1+!'];
  const branches = [...short, ...longer(short), ...longer(longer(short))].filter(
    (name) => !name.endsWith('/'),
  );
  let kept = 0;
  for (const glob of fc.sample(globs, { seed: 1, numRuns: 300 }).map((each) => each.join(''))) {
    const filters = branchFilters([glob]);
    for (const branch of branches) {
      if (!(await keepsPages([glob], branch))) continue;
      kept++;
      expect
        .soft(
          filters.some((filter) => passes(filter, branch)),
          `${glob}: ${branch} in ${filters}`,
        )
        .toBe(true);
    }
  }
  expect(kept).toBeGreaterThan(500);
});

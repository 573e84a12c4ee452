import { expect, it } from 'vitest';
import { branchFilters, literalFilter } from '../../../src/jobs/init/branchFilters.js';

it.each([
  ['main', ['main']],
  ['{main,next}', ['main', 'next']],
  ['release/{v{1,2},beta}.x', ['release/v1.x', 'release/beta.x', 'release/v2.x']],
  ['v?.??', ['v*.*']],
  ['v[0-9]+.x', ['v[0-9]+.x']],
  ['release/**', ['release', 'release/**']],
  ['**/stable', ['stable', '**/stable']],
  ['c++', ['c\\+\\+']],
  ['!hot', ['\\!hot']],
  ['v{1..3}', ['v**']],
  ['release/[^x]*', ['release/**']],
  ['release/@(a|b)', ['release/**']],
  ['main|next', ['**']],
])('translates %s', (glob, filters) => {
  expect(branchFilters([glob])).toEqual(filters);
});

it('takes a name as it is', () => {
  expect(literalFilter('{c+}')).toBe('{c\\+}');
});

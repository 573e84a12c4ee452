import { expect, it } from 'vitest';
import { followGuide } from './support/followGuide.js';

/** Each guide installs the package, and starts a real process for every command. */
const SLOW = { timeout: 300_000 };

const lastCommitsFiles = (reader) => reader.git('show', '--name-only', '--format=').split('\n');

it('takes a reader from an empty folder to a comment on feature documentation', SLOW, async () => {
  const reader = await followGuide('docs/first-feature-docs.md');
  expect(lastCommitsFiles(reader)).toEqual(['docs/features.md', 'src/shipping.js']);
});

it('takes a reader from an empty folder to a comment on a layered style guide', SLOW, async () => {
  const reader = await followGuide('docs/first-style-guide.md');
  expect(lastCommitsFiles(reader)).toEqual([
    'base/components.css',
    'docs/styleguide/components.md',
    'theme/theme.css',
  ]);

  const { previews } = JSON.parse(reader.read('_site/previews.json'));
  expect(previews.map(({ title }) => title)).toEqual(['Buttons', 'Coupon form']);
  expect(reader.read('_site/static/preview.js')).toMatch(/base\/components\.css.*theme\/theme\.css/);
});

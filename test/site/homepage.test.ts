import { expect, it } from 'vitest';
import { homepage } from '../../src/site/pages/notesPages.js';

it("takes the homepage's title and sections from its headings", async () => {
  const site = { require: () => Buffer.from('# Welcome\n\nHello.\n\n## Start here\n\nRead on.\n') };
  const page = await homepage('home.md', site, { path: '.', line: 1 });
  expect(page.title).toBe('Welcome');
  expect(page.sections.map(({ anchor }) => anchor)).toEqual(['welcome', 'start-here']);
});

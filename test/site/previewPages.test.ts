import { expect, it } from 'vitest';
import { kss, repo } from '../support/project.js';

const section = (name, ...rest) => kss(name, '', `Markup: <p>${name}</p>`, ...rest, `Styleguide ${name}`);
const previewsOf = (project) => JSON.parse(project.read('_site/previews.json')).previews;

it('lists each preview with a small page, whose address outlasts changes around it', () => {
  const card = section('card', '', ':hover - Lit', '.hover - Also lit');
  const project = repo({
    'docstrata.config.json': { dialects: ['kss-node'], site: { css: ['main.css'] } },
    '.gitignore': '_site/\n',
    'main.css': 'p:hover, .hover { color: red; }\n'.repeat(100),
    'a.css': section('badge') + card,
  });
  expect(project.run('site').status).toBe(0);
  const [badge, ...cards] = previewsOf(project);
  expect(badge).toEqual({ id: badge.id, section: 'badge', title: 'badge', url: `previews/${badge.id}.html` });
  expect(cards.map(({ title }) => title)).toEqual(['card', 'card, :hover', 'card, .hover']);
  expect(new Set(cards.map(({ url }) => url)).size).toBe(3);
  for (const { url } of cards) expect(project.read(`_site/${url}`).length).toBeLessThan(500);

  project.write({ 'a.css': card.replace('<p>card', '<p>Other text') }).run('site');
  expect(previewsOf(project)).toEqual(cards);
  expect(project.has(`_site/${badge.url}`)).toBe(false);
});

it('writes an empty list for a site without examples', () => {
  const project = repo({ 'a.js': '//@@ # Orders\n' });
  expect(project.run('site').status).toBe(0);
  expect(previewsOf(project)).toEqual([]);
});

import { expect, it } from 'vitest';
import { repo } from '../../support/project.js';

it("draws the whole of an icon's file, although groups in it and in other icons have its name", () => {
  const project = repo({
    'docstrata.config.json': JSON.stringify({ dialects: ['kss-node'], site: { sprites: ['art'] } }),
    'a.css': '/*\nIcon\n\nMarkup: <svg><use href="#list"/></svg>\n\nStyle guide: icon\n*/',
    'art/book.svg': '<svg viewBox="0 0 9 9"><g id="list"><path fill="plum"/></g></svg>',
    'art/list.svg': '<svg viewBox="0 0 9 9"><circle fill="teal"/><g id="list"><path/></g></svg>',
  });
  expect(project.run('site').status).toBe(0);
  const [{ url }] = JSON.parse(project.read('_site/previews.json')).previews;
  expect(project.read(`_site/${url}`)).toContain('teal');
  expect(project.read(`_site/${url}`)).not.toContain('plum');
});

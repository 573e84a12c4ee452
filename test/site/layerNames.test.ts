import { expect, it } from 'vitest';
import { layerNames } from '../../src/site/pages/layerNames.js';

const guideOf = (...sections) => [
  { sections: sections.map((sources) => ({ layers: sources.map((layer) => ({ origin: { layer } })) })) },
];

it.each([
  [
    ['base', 'themes/dark'],
    ['base', 'dark'],
  ],
  [
    ['node_modules/@acme/ui/src/scss', 'src'],
    ['ui', 'src'],
  ],
  [
    ['shop/theme', 'admin/theme', 'theme'],
    ['shop/theme', 'admin/theme', 'theme'],
  ],
  [
    ['ui/src', 'ui/dist'],
    ['ui/src', 'ui/dist'],
  ],
  [
    ['../styles', '.'],
    ['styles', 'this project'],
  ],
])('calls %j %j', (sources, names) => {
  expect([...layerNames(guideOf(sources), sources).values()].map(({ name }) => name)).toEqual(names);
});

it('finds no layers where no source changes another', () => {
  expect(layerNames(guideOf(['a', 'a'], ['b']), ['a', 'b']).size).toBe(0);
});

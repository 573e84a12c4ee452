import { expect, it } from 'vitest';
import { kss, lines, repo } from '../support/project.js';

const project = repo({
  'docstrata.config.json': { sources: ['base', 'theme', 'src'] },
  '.gitignore': '*.log',
  'base/a.css': kss('Cards', 'Styleguide ui.card'),
  'theme/a.css': kss('More.', 'StyleguideExtendAfter ui.card') + kss('Tiles', 'StyleguideReplace ui.card'),
  'src/.docignore': '\nparts/',
  'src/index.js': lines('//@@ # Shop', '//@@ +import parts/a.js', '//@@ +ref z.js'),
  'src/m.js': '//@@ m',
  'src/z.js': '//@@ z',
  'src/parts/a.js': '//@@ a',
  'src/parts/b.js': '//@@ b',
  'src/a.log': '//@@ log',
  'src/.hidden/a.js': '//@@ hidden',
  'src/link.js': { link: 'm.js' },
  'src/data.bin': Buffer.from([0, 0, 0, 1]),
  'src/plain.js': 'code();',
  'other.js': '//@@ other',
});

it('lists the layers of a section in order, and which are overridden', () => {
  expect(project.run('explain', 'ui.card').stdout).toBe(
    lines(
      'ui.card: Tiles, in docs/styleguide/ui.md#ui.card (kss)',
      '  base          base/a.css:1  (source base)  overridden by theme/a.css:6',
      '  extend-after  theme/a.css:1  (source theme)  overridden by theme/a.css:6',
      '  replace       theme/a.css:6  (source theme)',
    ),
  );
});

it.each([
  ['ui', 'No comment defines it'],
  ['Shop', 'src/parts/a.js:1'],
  ['base/a.css', 'line 1: ui.card (base, overridden)'],
  ['./src/m.js', 'after src/index.js'],
  ['src/z.js', 'because of +ref at src/index.js:3'],
  ['src/parts/a.js', 'placed by +import at src/index.js:2'],
  ['src/parts/b.js', 'ignored: the rule parts/ at src/.docignore:2'],
  ['src/parts', 'ignored: the rule parts/ at src/.docignore:2'],
  ['src/a.log', 'ignored: the rule *.log at .gitignore:1'],
  ['src/.hidden/a.js', '.hidden starts with a dot'],
  ['src/link.js', 'is a symlink'],
  ['src/data.bin', 'its content is binary'],
  ['src/plain.js', 'adds nothing: it has no lines that start with //@@'],
  ['other.js', 'under none of the sources'],
])('explains %s', (name, expected) => {
  expect(project.run('explain', name)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(expected),
  });
});

it('suggests the nearest id', () => {
  expect(project.run('explain', 'ui.crad')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Did you mean ui.card?'),
  });
});

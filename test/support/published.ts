import { kss, lines, newRepo } from './project.js';
import { doc } from './review.js';

export const CODE = '<p>{{label}} {% include x.html %} {% endraw %} {limit}</p>';
const DOT = (colour) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><path fill="${colour}" d="M0 0h9v9z"/></svg>`;

/** Text that each must reach the reader as it is. */
export const SENTENCES = [
  'Up to {limit} items, while n < 5 and {{ x }} or {% if %}.',
  'A List<T> of a|b costs $5 & <script>alert(1)</script> ends in {limit}',
  'import taxes apply',
  '::: warning',
  'Inside details & more',
];

export const SOURCES = {
  'src/a.md': doc(
    lines(
      '# Shop',
      '',
      ...SENTENCES.slice(0, 4).flatMap((text) => [text, '']),
      'Code `{{ y }}`, <https://a.example/x> and http://localhost:3000 too.[^n] <!-- hidden -->',
      'See [code](code.ts), [by label][c], [2](#2-größe--more), [twin](#twin-1) and [cards](../OUT/styleguide/ui.md#ui.card).',
      '',
      '![plan](plan.svg) <img src="_art/dot.svg" alt="dot" style="top: 0"><br> ![gone](gone.png)',
      '',
      '<p align="center">\n  <img src="plan.svg" alt="centred">\n</p>',
      '',
      'Steps:',
      '1. First',
      '   - Nested',
      '     - Deep',
      '2. Second',
      '   ```js',
      '   inList({{ z }});',
      '   ```',
      '',
      '## 2 Größe & more',
      '',
      '    indented(<b>{{ i }});',
      '',
      '<details>',
      '<summary>More &amp; {more}</summary>',
      '',
      'Inside **details** & more',
      '',
      '</details>',
      '',
      '| Name | Value |',
      '| --- | --- |',
      '| `a\\|b` | {cell} |',
      '',
      '## Twin',
      '',
      '## Twin',
      '',
      '[c]: code.ts "Title"',
      '[^n]: A footnote',
    ),
  ),
  'src/code.ts': '',
  'src/plan.svg': DOT('red'),
  'src/_art/dot.svg': DOT('blue'),
  'src/ui.scss':
    kss('Card <T> {x}', 'Example:', `  ${CODE}`, 'Styleguide ui.card') +
    kss('Body', 'Example: {code: false}', `  ${CODE}`, 'Styleguide ui.card.body'),
};

/** A repository after `init` and one commit, with a generator's own files and its pages in `out`. */
export function publishedWith(files, out, origin = 'git@github.com:acme/shop.git') {
  const project = newRepo({ ...SOURCES, 'src/a.md': SOURCES['src/a.md'].replace('OUT', out), ...files });
  if (origin) project.git('remote', 'add', 'origin', origin);
  project.run('init');
  project.commit();
  return project;
}

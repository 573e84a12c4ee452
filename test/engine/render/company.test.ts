import { describe, expect, it } from 'vitest';
import { build } from '../../../src/index.js';
import { asRead } from '../../support/asRead.js';
import { features, folder, kss, lines, problemsOf, textOf } from '../../support/project.js';
import { doc } from '../../support/review.js';

describe('labels', () => {
  const note = (site) => `[spec][1], [1] and [1][].[^n]\n\n[1]: https://${site}.example\n\n[^n]: Of ${site}`;
  const reads = (site) => [
    `a(https://${site}.example) spec`,
    ',',
    `a(https://${site}.example) 1`,
    'and',
    `a(https://${site}.example) 1`,
    '.',
    `sup Of ${site}`,
  ];
  const prefixed = (text) => `${text.replace(/^/gm, '//@@ ')}\ncode();\n`;

  it.each([
    ['files', { 'a.md': doc(note('a')), 'b.md': doc(note('b')) }],
    [
      'comments of one file',
      {
        'a.js':
          prefixed(note('a').replaceAll('\n\n', '\ncode();\n')).replaceAll('//@@ code', 'code') +
          prefixed(note('b').replaceAll('\n\n', '\ncode();\n')).replaceAll('//@@ code', 'code'),
      },
    ],
  ])('that clash keep their own meanings in two %s', async (_, files) => {
    expect(asRead(await features(files))).toEqual([...reads('a'), ...reads('b')]);
  });

  it('do so in layers and in the tables of sections', async () => {
    const { markdown } = await folder({
      'a.css': kss('T', '[x]', '', '[x]: https://a.example', 'Styleguide t'),
      'b.css': kss('[x]: https://b.example', '', '.big - See [x]', 'StyleguideExtendAfter t'),
    }).generate();
    expect(asRead(markdown['styleguide/t.md']).filter((piece) => piece.endsWith(' x'))).toEqual([
      'a(https://a.example) x',
      'table tbody tr td a(https://b.example) x',
    ]);
  });

  it('are renamed only when they differ, and to a name that other files do not change', async () => {
    const same = '[x]\n\n[x]: https://a.example';
    expect(await features({ 'a.md': doc(same), 'b.md': doc(same), 'c.md': doc('[x]') })).toBe(
      `${same}\n\n${same}\n\n[x]`,
    );
    const [two, three] = [{}, { 'b.md': doc(note('b')) }].map((more) =>
      features({ 'a.md': doc(note('a')), 'c.md': doc(note('c')), ...more }),
    );
    expect(await three).toContain((await two).slice(note('a').length));
  });

  it('clash when the same relative address stands in two folders', async () => {
    const text = doc('[x]\n\n[x]: x.png');
    expect(asRead(await features({ 'a/a.md': text, 'b/b.md': text }))).toEqual([
      'a(../a/x.png) x',
      'a(../b/x.png) x',
    ]);
  });
});

describe('what a file leaves open', () => {
  it.each([
    ['<?php echo 1;', '?>'],
    ['<![CDATA[ raw', ']]>'],
    ['<!DOCTYPE html', '>'],
    ['- <!-- todo', '-->'],
    ['> 1. <!-- todo', '-->'],
    ['- <pre>', '</pre>'],
    ['<p><!-- todo', '-->'],
    ['<p title="open', '">'],
    ['<details>\n<summary>More</summary>\n\nEnd it with `</details>`.', '</details>'],
    ['<table><tr><td>Cell', '</table>'],
    ['<div align="center">', '</div>'],
    ['Go <a href="https://a.example">there', '</a>'],
  ])('is closed with a warning: %s', async (text, closer) => {
    const result = await folder({ 'a.md': doc(`First\n\n${text}`), 'b.md': doc('Next') }).generate();
    expect(asRead(textOf(result)).at(-1)).toBe('Next');
    expect(problemsOf(result)).toEqual([
      `a.md:4: warning: this block is never closed. End it with ${closer}`,
    ]);
  });

  it('becomes text when a sentence only names the tag', async () => {
    const result = await folder({ 'a.css': kss('T', 'Use <details> or <b>.', 'Styleguide t') }).generate();
    expect(asRead(result.markdown['styleguide/t.md'])).toContain('Use <details> or <b>.');
    expect(result.diagnostics).toEqual([]);
  });

  it.each([
    '<div>',
    '<a name="x">',
    '<p>Text',
    '    <details>',
    'a <!-- b',
    '<details>\n\n+import b.md\n\n</details>',
  ])('stays as it is where it does no harm: %s', async (text) => {
    const result = await folder({ 'a.md': doc(`First\n\n${text}`), 'b.md': doc('Next') }).generate();
    expect(textOf(result)).toContain(text.replace('+import b.md', 'Next'));
    expect([textOf(result).match(/<\/|-->/g)?.length ?? 0, result.diagnostics]).toEqual([
      text.includes('import') ? 1 : 0,
      [],
    ]);
  });
});

it('gives a region the definitions and anchors of the rest of its page', async () => {
  const project = folder({
    'docstrata.config.json': { regions: [{ file: 'README.md', page: 'features.md', section: 'shipping' }] },
    'README.md': lines('# Setup', '<!-- docstrata:begin -->', '<!-- docstrata:end -->'),
    'src/a.md': doc(
      '# Returns\n\n[law]: law.txt\n[unused]: https://b.example\n[act]: https://a.example\n\n[^n]: See [act].',
    ),
    'src/b.md': doc(
      '# Shipping\n\nBy [law].[^n] [1](#returns) [2](#shipping) [3](#setup) [4](#returns-1)\n\n## Returns',
    ),
  });
  await build({ cwd: project.dir });
  expect(project.read('README.md')).toContain(
    '[1](docs/features.md#returns) [2](#shipping) [3](#setup) [4](docs/features.md#returns-1)\n\n## Returns\n\n[law]: src/law.txt\n\n[^n]: See [act].\n\n[act]: https://a.example\n\n<!--',
  );
});

it('rebases and checks the links in tables and fields, and leaves the JSON as written', async () => {
  const result = await folder({
    'docstrata.config.json': { dialects: ['kss-node'], 'kss-node': { custom: ['design'] } },
    'ui/a.scss': kss(
      'T',
      '',
      '.big - See [sizes](sizes.txt)',
      '',
      'Design: ![plan](gone.png)',
      'Styleguide t',
    ),
    'ui/sizes.txt': '',
  }).generate();
  expect(result.markdown['styleguide/t.md']).toMatch(
    /\[sizes\]\(..\/..\/ui\/sizes.txt\)[\s\S]*\(..\/..\/ui\/gone.png\)/,
  );
  expect(problemsOf(result)).toEqual([
    expect.stringMatching(/^ui\/a.scss:6: warning: the link gone.png leads to/),
  ]);
  expect(result.pages[1].sections[0].details.parameters[0].description).toBe('See [sizes](sizes.txt)');
});

it('gives each note on the site the labels of its page', () => {
  const project = folder({
    'a.md': doc('[law]\n\n[x]: https://a.example'),
    'b.md': doc('[x]\n\n[x]: https://b.example\n[law]: https://law.example'),
    'a.css': kss('T', '[y]: https://y.example "Why"', 'Styleguide t'),
    'b.css': kss('.big - See [it][y]', 'StyleguideExtendAfter t'),
  });
  expect(project.run('site').status).toBe(0);
  expect(project.read('_site/features.html')).toMatch(/law.example">law<[\s\S]*b.example">x</);
  expect(project.read('_site/styleguide/t.html')).toContain('href="https://y.example" title="Why">it<');
});

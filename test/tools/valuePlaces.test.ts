// A value stays text wherever it stands. The oracle is cmark-gfm's page for a harmless word, with the value for that word.

import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { beforeAll, expect, it } from 'vitest';
import { RUNS } from '../support/arbitraries.js';
import { kss, newRepo } from '../support/project.js';
import { GENERATORS, mdxToHtml } from './generators.js';

const WORD = 'Zqz';

const PLACES = {
  prose: 'Use Zqz here.',
  'two in a row': 'Use ZqzZqz, or Zqz',
  'start of a line': 'Zqz starts it',
  'second line': 'First\nZqz',
  heading: '### About Zqz',
  cell: '| A | B |\n| --- | --- |\n| Zqz | x |\n\nA | B\n--- | ---\nZqz | x',
  'beside a bar': 'Either a | Zqz',
  'list item': '- Zqz\n- b',
  quotation: '> Zqz',
  'link text': '[Zqz](https://a.example/)',
  'link address': '[link](https://a.example/?q=Zqz)',
  'link title': '[link](https://a.example/ "Zqz")',
  'after brackets': 'See [1]Zqz',
  'bare address': 'See https://a.example/Zqz/end, then stop.',
  'address in brackets': 'See <https://a.example/Zqz/end>',
  emphasis: '**Zqz** and *Zqz* and a**Zqz**b',
  'beside emphasis': '**a**Zqz and Zqz**b**',
  HTML: '<div>\nZqz\n</div>',
  'indented code': '    Zqz',
};

const AWKWARD = [
  ...['https://host.example/logs/_search', 'https://host.example/~a/*', 'https://host.example/<id>/a|b'],
  ...[
    'www.host.example/_a_, https://host.example/$b',
    '# <title>',
    '- <a> #',
    '1. <b>!',
    '>=20 <23',
    ':-:',
    '===',
  ],
  ...['(a', 'a)', '(b)', '*a*', '__init__', '`a`', '[a](b)', 'a\\|b', 'C:\\dir\\', '&amp;', '10%', '#fff'],
  ...[
    'say "a"',
    "it's",
    '{{ a }}',
    '{% b %}',
    '$a$',
    '~~a~~',
    '--force',
    '+ a',
    '!!! note',
    '::: tip',
    '{#id}',
    '{: .a}',
  ],
];
const SIGNS = [...'\\`*_[]()<>|~$&#!-+=:."{}', ' ', 'a', '1', 'é'];
const random = fc
  .array(fc.constantFrom(...SIGNS), { minLength: 1, maxLength: 6 })
  .map((signs) => signs.join(''));
const texts = [...AWKWARD, ...fc.sample(random, { seed: 1, numRuns: RUNS(30) })]
  .map((text) => text.trim().replace(/ +/g, ' '))
  // VitePress makes an emoji of an emoticon, whoever wrote it.
  .filter((text) => text !== '' && !/(?<!\w)[:;][-,"]?[()*|$]/.test(text));
/** What is no literal is shown as written, in code. */
const VALUES = [
  ...texts.map((text) => ({ text, code: JSON.stringify(text) })),
  ...['f(a | b)', 'f(a < b)', 'f(`a`)', 'f("\\|")'].map((code) => ({ text: code, code })),
];
const CONSTANTS = VALUES.map(({ code }, index) => `const V${index} = ${code};\n`).join('');
const SAMPLES = Object.keys(PLACES).flatMap((place) =>
  VALUES.map(({ text }, index) => ({ place, text, index })),
);

/** A title is plain text in which backticks make code, whoever wrote them. */
const TITLED = VALUES.map(({ text }, index) => ({ text, index })).filter(({ text }) => !/`.+`/.test(text));

const pageOf = (samples) =>
  [...samples, 'End'].map((text, index) => `## Sample ${index}\n\n${text}`).join('\n\n');

function projectFor(settings, files = {}) {
  const tagged = SAMPLES.map(({ place, index }) => PLACES[place].replaceAll(WORD, `{@value V${index}}`));
  return newRepo({
    ...files,
    'src/a.ts': `${pageOf(tagged).replace(/^/gm, '//@@ ')}\n${CONSTANTS}`,
    'src/ui.scss': TITLED.map(({ index }) =>
      kss(`Title {@value ./a.ts#V${index}}`, `Styleguide ui.v${index}`),
    ).join(''),
    'docstrata.config.json': { dialects: ['featuredoc', 'kss'], ...settings },
  });
}

const cmark = (project, path) =>
  project.spawn('cmark-gfm', [
    '--unsafe',
    ...['table', 'strikethrough', 'autolink'].flatMap((name) => ['-e', name]),
    path,
  ]).output;

const SHOWN = /^(?:h[1-6]|[ou]l|li|blockquote|t[dh]|hr|em|strong|del|s|img|pre|input)$/;
const DECORATION = /header-anchor|headerlink|^lang$|^copy$|^layers$|^anchor$/;
/** Jekyll sets quotes and dashes in all text. */
const TYPOGRAPHY = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '--',
  '—': '---',
  '…': '...',
  '\u200b': '',
};

/** The text and the markup that a reader sees. A value may be code, and an address in it may be a link to itself. */
function seen(node) {
  if (node.nodeName === '#text') return node.value;
  const {
    href,
    title,
    class: classes,
  } = Object.fromEntries((node.attrs ?? []).map(({ name, value }) => [name, value]));
  if (DECORATION.test(classes ?? '') || /^(?:script|style|nav)$/.test(node.tagName)) return '';
  const inner = (node.childNodes ?? []).map(seen).join('');
  if (node.tagName !== 'a' || !href) return SHOWN.test(node.tagName) ? `⟦${node.tagName}⟧${inner}⟦/⟧` : inner;
  const address = unescape(href.replace(/(?:%[89a-f][\da-f])+/gi, decodeURIComponent));
  const isOwn = [inner, `http://${inner}`, unescape(inner)].map(tidy).includes(tidy(address));
  if (isOwn) return address.includes('//a.example') ? `⟦a⟧${address}⟦/⟧` : inner;
  return `⟦a ${address} ${title ?? ''}⟧${inner}⟦/⟧`;
}

const tidy = (text) =>
  text
    .replace(/[‘’“”–—…\u200b]/g, (sign) => TYPOGRAPHY[sign])
    .replace(/\s+/g, ' ')
    .replace(/ ?(⟦[^⟧]*⟧) ?/g, '$1')
    .trim();
const samplesIn = (html) =>
  seen(parseFragment(html))
    .split(/⟦h\d⟧\s*Sample \d+[\s\u200b]*⟦\/⟧/)
    .slice(1);

let harmless = {};
beforeAll(() => {
  const project = newRepo({ 'page.txt': pageOf(Object.values(PLACES)) });
  const parts = samplesIn(cmark(project, 'page.txt'));
  harmless = Object.fromEntries(Object.keys(PLACES).map((place, index) => [place, parts[index]]));
});

function expectValuesAsText(html, styleGuide) {
  const parts = samplesIn(html);
  const wrong = SAMPLES.flatMap(({ place, text }, index) => {
    const [actual, expected] = [parts[index] ?? '', harmless[place].replaceAll(WORD, () => text)].map(tidy);
    return actual === expected ? [] : `${place}: ${text} gives ${actual}`;
  });
  expect.soft(wrong).toEqual([]);
  const titles = [
    ...tidy(seen(parseFragment(styleGuide))).matchAll(/⟦h\d⟧[\d. ]*Title (.*?)(?: \{#ui[\w.]+\})?⟦\/⟧/g),
  ].map(([, text]) => text);
  expect(titles.toSorted()).toEqual(TITLED.map(({ text }) => tidy(text)).toSorted());
}

it('on GitHub', () => {
  const project = projectFor({});
  expect(project.run('build')).toMatchObject({ status: 0 });
  expectValuesAsText(cmark(project, 'docs/features.md'), cmark(project, 'docs/styleguide/ui.md'));
});

it('on the site', () => {
  const project = projectFor({});
  expect(project.run('site', '--out', 'built')).toMatchObject({ status: 0 });
  expectValuesAsText(project.read('built/features.html'), project.read('built/styleguide/ui.html'));
});

it.each(Object.keys(GENERATORS))('under %s', (target) => {
  const { files, out, command, pages } = GENERATORS[target];
  const project = projectFor({ target, out }, files);
  expect(project.run('build')).toMatchObject({ status: 0 });
  const result = project.spawn(command[0], command.slice(1), { env: { LC_ALL: 'C.UTF-8' } });
  expect(result.status, result.output).toBe(0);
  expectValuesAsText(project.read(`built/${pages[0]}`), project.read(`built/${pages[2]}`));
});

it('under MDX', async () => {
  const project = projectFor({ target: 'docusaurus' });
  expect(project.run('build')).toMatchObject({ status: 0 });
  expectValuesAsText(
    await mdxToHtml(project.read('docs/features.md')),
    await mdxToHtml(project.read('docs/styleguide/ui.md')),
  );
});

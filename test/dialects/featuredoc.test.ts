import { describe, expect, it } from 'vitest';
import { features, folder, lines, problemsOf, sectionsOf, textOf } from '../support/project.js';

const MARKER = '<!-- ##@@ FeatureDoc @@## -->';
const js = (...texts) => features({ 'a.js': lines(...texts) });
const md = (...texts) => features({ 'a.md': lines(...texts) });

describe('prefixed lines', () => {
  it('reads both prefixes, with and without the space, at any indentation', async () => {
    expect(await js('//@@ one', '  // @@ two', '##@@ three', '\t## @@ four', '//@@five')).toBe(
      'one\ntwo\nthree\nfour\nfive',
    );
  });

  it('ignores a prefix that does not start its line', async () => {
    expect(await js('run(); //@@ no', 'const s = "//@@ no";', '//@@ yes')).toBe('yes');
  });

  it('starts a paragraph after code or an empty prefix', async () => {
    expect(await js('//@@ a', 'code();', '//@@ b', '//@@', '//@@', '//@@ c')).toBe('a\n\nb\n\nc');
  });

  it('keeps a list together across code, wrapped items included', async () => {
    expect(
      await js('//@@ - a', '//@@   more', 'x();', '//@@ * b', 'y();', '//@@ 1. c', 'z();', '//@@ End'),
    ).toBe('- a\n  more\n* b\n1. c\n\nEnd');
  });

  it('keeps a table together, but apart from a list and from the next table', async () => {
    const table = ['//@@ | h |', '//@@ |---|', '', '//@@ | r |', ''];
    expect(await js('//@@ - item', '', ...table, ...table)).toBe(
      '- item\n\n| h |\n|---|\n| r |\n\n| h |\n|---|\n| r |',
    );
  });

  it('keeps blank lines, backslashes and directives inside fenced code', async () => {
    const code = ['```sh', 'run \\', '', '', '+import ./x', '```'];
    expect(await js(...code.map((text) => `//@@ ${text}`))).toBe(code.join('\n'));
  });

  it('closes a fence that was left open, and warns', async () => {
    const result = await folder({ 'a.js': lines('//@@ ```', '//@@ code'), 'b.js': '//@@ # Next' }).generate();
    expect(textOf(result)).toBe('```\ncode\n```\n\n# Next');
    expect(problemsOf(result)).toEqual(['a.js:1: warning: this block is never closed. End it with ```']);
  });
});

describe('next-line appends', () => {
  it.each([
    '/** The name */',
    '  // The name',
    '/* The name */',
    '# The name',
    '<!-- The name -->',
    ' * The name',
  ])('appends %s without its comment syntax', async (next) => {
    expect(await js('//@@ - `name` --\\', next)).toBe('- `name` -- The name');
  });

  it('takes the first paragraph of a comment that opens on a line of its own', async () => {
    expect(await js('//@@ Total:\\', '/**', ' * Sum of', ' * all rows.', ' * @param x', ' */')).toBe(
      'Total: Sum of all rows.',
    );
  });

  it.each([
    ['/** Sum of\n * all rows.\n *\n * More. */', 'Sum of all rows.'],
    ['/** Sum of\n    all rows. */\nsum();', 'Sum of all rows.'],
    ['/** Sum of \\\n * all rows.\n * @param x\n */', 'Sum of all rows.'],
    ['<!-- Sum of\nall rows. -->\n<p>', 'Sum of all rows.'],
    ['/// Sum of\n/// all rows.\n///\n/// More.', 'Sum of all rows.'],
    ['"""Sum of\nall rows."""\nsum()', 'Sum of all rows.'],
    ['// Sum\n// TODO', 'Sum'],
    ['/** The size */ size: number;', 'The size size: number;'],
    ['const MAX = 5; /* five */', 'const MAX = 5; five'],
    ['const MAX = 5; // five', 'const MAX = 5; five'],
    ['const MAX = 5; /* five\n at most */', 'const MAX = 5; five at most'],
    ['f(/* a */ 1, /* b */ 2)', 'f( a 1, b 2)'],
    ['{/* In JSX */}', 'In JSX'],
    ['glob = "/* a */" + src/**/*.js', 'glob = "/* a */" + src/**/*.js'],
    ['// All of src/*/', 'All of src/*/'],
    ['//! text', 'text'],
    ['/*! text */', 'text'],
    ['///< text', 'text'],
    ['#! text', 'text'],
    ['#define MAX 5', '#define MAX 5'],
    ['#  define MAX 5 /* five */', '#  define MAX 5 five'],
    ['#[derive(Debug)]', '#[derive(Debug)]'],
    ['#count = 0;', '#count = 0;'],
    ['// one \\\n// two \\\nthree\nfour', 'one two three'],
    ['#define MAX \\\n  5', '#define MAX 5'],
  ])('appends %j as %j', async (next, text) => {
    expect(await js('//@@ Is: \\', next)).toBe(`Is: ${text}`);
  });

  it('takes # for a comment after a ## prefix, with or without a space', async () => {
    expect(await js('##@@ a \\', '#one \\', '# include two')).toBe('a one include two');
  });

  it('uses an appended documentation line once, and chains', async () => {
    expect(await js('//@@ a \\', '//@@ b \\', '//@@ c')).toBe('a b c');
  });

  it('drops the backslash at the end of a file', async () => {
    expect(await features({ 'a.js': '//@@ last\\' })).toBe('last');
  });
});

describe('lines that may be code', () => {
  it.each([
    '// @@match logic',
    '// @@toStringTag case',
    '  // @@index([id])',
    '  //@@map("users")',
    '//@@ignore',
    '## @@ROWCOUNT',
    '## @@count += 1',
    '// @@ -1,2 +1,2 @@',
    '// @@ -1 +1 @@ function a() {',
    '//@@@@@@@@',
  ])('counts %j only beside a clear line', async (line) => {
    expect(await js(line, '// @@')).toBeUndefined();
    expect(await js(line, '// @@ Clear')).toBe(`${line.replace(/^.*?@@ ?/, '')}\nClear`);
  });

  it.each([
    '// @@ match logic',
    '//@@refunds take a week',
    '// @@Refunds take a week',
    '// @@- Item',
    '// @@ -5 is cold',
  ])('counts %j on its own', async (line) => {
    expect(await js(line)).toBe(line.replace(/^.*?@@ ?/, ''));
  });

  it('does not take a fenced example for a clear line', async () => {
    expect(await md('## @@ROWCOUNT', '```', '//@@ Example', '```')).toBeUndefined();
  });
});

it('reads a UTF-8 file that has control characters', async () => {
  expect(await js('//@@ a', '\f', 'red = "\x1b[31m\x01";')).toBe('a');
});

describe('whole files', () => {
  it.each([
    [MARKER],
    ['  ##@@ FeatureDoc @@##'],
    ['/* ##@@ FeatureDoc @@## */'],
    ['<!--\n##@@ FeatureDoc @@##\n-->'],
  ])('includes a file marked %j, without the marker', async (marker) => {
    expect(await md('Before', '', marker, '', 'After')).toBe('Before\n\nAfter');
  });

  it.each([
    'Write `##@@ FeatureDoc @@##` in a file.',
    '"##@@ FeatureDoc @@##"',
    '```\n##@@ FeatureDoc @@##\n//@@ x\n```',
  ])('does not take %j for the marker', async (text) => {
    expect(await md('Text', text)).toBeUndefined();
  });

  it('keeps examples, loose lists and line breaks as written', async () => {
    const text = ['- a', '', '- b\\', '  c', '', '~~~', '//@@ +import ./x', MARKER, '', '', '~~~'];
    expect(await md(MARKER, ...text)).toBe(text.join('\n'));
  });

  it('keeps the opening front matter above the generated-by line, and no other', async () => {
    const { markdown } = await folder({
      'index.md': lines('---', 'title: Shop', '---', MARKER, '# Shop'),
      'z.md': lines('---', 'draft: true', '---', MARKER, 'More'),
    }).generate();
    expect(markdown['features.md']).toMatch(
      /^---\ntitle: Shop\n---\n\n<!-- Generated by docstrata.*-->\n\n# Shop\n\nMore\n$/,
    );
  });
});

it('divides the text at its headings, and tells equal headings apart by their parents', async () => {
  const result = await folder({
    'a.md': lines(
      MARKER,
      'Intro',
      '',
      '# Orders',
      '## Limits',
      'Ten.',
      '```',
      '# code',
      '```',
      '',
      'Refunds',
      '=======',
      '## Limits',
    ),
    'b.js': '//@@ Five.',
  }).generate();
  const sections = sectionsOf(result);
  expect(sections.map(({ id, anchor }) => `${id} #${anchor}`)).toEqual([
    '(introduction) #',
    'orders #orders',
    'orders/limits #limits',
    'refunds #refunds',
    'refunds/limits #limits-1',
  ]);
  expect(sections.at(-1)).toMatchObject({
    body: 'Five.',
    origins: [
      { path: 'a.md', line: 13 },
      { path: 'b.js', line: 1 },
    ],
  });
});

import { describe, expect, it } from 'vitest';
import { prefixed, read, starred } from '../support/dialect.js';
import { lines, textOf } from '../support/project.js';

describe('quenya', () => {
  it.each([
    ['///', '///'],
    ['//!', '//!'],
    ['///', '//'],
    ['//!', '//'],
    ['##', '##'],
    ['##', '#'],
    ['#!', '#!'],
    ['#!', '#'],
  ])('reads %s followed by %s', async (first, rest) => {
    const { sections } = await read('quenya', {
      'a.txt': lines('', `  ${first} Title`, `  ${rest}`, `  ${rest} Body`, '  run() '),
    });
    expect(sections).toMatchObject([
      { title: 'Title', body: 'Body', data: { context: 'run()', contextLine: 5, lineNumber: 2 } },
    ]);
  });

  it('leaves shebangs, comments without the space, and Markdown alone', async () => {
    expect(
      (
        await read('quenya', {
          'a.sh': lines('#! /bin/sh', '##no', '///no', 'x ## no', '### no'),
          'b.md': '## Heading',
        })
      ).pages,
    ).toEqual([]);
  });

  it('gives bare fences the host language', async () => {
    const { text, sections } = await read('quenya', {
      'a.rb': prefixed('##', 'T', '```', 'a', '```', '```sh', 'b', '```'),
    });
    expect(text).toContain('```ruby\na\n```\n```sh\nb\n```');
    expect(sections[0].data.context).toBeNull();
  });
});

describe('docwx', () => {
  const section = (prefix, page, number, ...texts) =>
    prefixed(prefix, `@page("${page}")`, ` @section(${number})`, ...texts, ' @endsection', '@endpage');

  it('orders sections by number across files and languages', async () => {
    const result = await read('docwx', {
      'a.c': section('//&', 'spec/intro', 100, '      hundred'),
      'b.lua': section('--&', 'spec/intro', 9, 'nine'),
      'c.el': section(';;&', 'spec/intro.md', 20, 'twenty'),
      'd.sh': `${section('#&', 'spec/intro', 21, 'shell')};;& code\n`,
    });
    expect([result.problems, textOf(result, 'spec/intro.md')]).toEqual([
      [],
      'nine\n\ntwenty\n\nshell\n\nhundred',
    ]);
  });

  it('includes code, and projects nested text onto both pages', async () => {
    const inner = section('//&', 'b', 1, 'Both.');
    const result = await read('docwx', {
      'a.rs': `${prefixed('//&', '@page("a")', '@section(1)', 'Own.', '@code')}    fn a() {}\n//& Mid.\nb();\n${prefixed('//&', '@endcode')}hidden();\n${inner}${prefixed('//&', '@endsection', '@endpage')}`,
    });
    expect([textOf(result, 'a.md'), textOf(result, 'b.md')]).toEqual([
      'Own.\n\n```rust\nfn a() {}\n```\n\nMid.\n\n```rust\nb();\n```\n\nBoth.',
      'Both.',
    ]);
  });

  it.each([
    [
      section('//&', 'a', 1, 'x') + section('//&', 'a', '01', 'y'),
      /^a.c:7: error: duplicate section number 1 on the page a.md, first used at a.c:2/,
    ],
    [prefixed('//&', '@page("a")'), /^a.c:1: error: @page is never closed/],
    [
      prefixed('//&', '@page("a")', '@section(1)', '@endpage'),
      /^a.c:3: error: @endpage comes before the @section of line 2/,
    ],
    [prefixed('//&', '@endsection'), /has no @section before it/],
    [section('//&', 'a', 'x', 'y'), /needs a number/],
    [section('//&', '../a', 1, 'x'), /leaves the output folder/],
    [section('//&', '/tmp/a', 1, 'x'), /leaves the output folder/],
    [section('//&', '.git/a', 1, 'x'), /cannot be the path of a page/],
    [
      section('//&', 'a', 1, 'x') + section('//&', 'A', 1, 'y'),
      /^a.c:7: error: the page A.md of docwx and the page a.md of docwx \(a.c:2\) differ only in letter case/,
    ],
    [
      `${section('//&', 'features', 1, 'x')}//@@ y\n`,
      /docwx.* and .*both claim the page features.md|and docwx .* both claim/,
    ],
    [prefixed('//&', '@page("a")', 'lost', '@endpage'), /^a.c:2: warning: .*outside any @section/],
  ])('reports (%#)', async (text, expected) => {
    expect((await read('featuredoc,docwx', { 'a.c': text })).problems).toEqual([
      expect.stringMatching(expected),
    ]);
  });
});

describe('memorial', () => {
  it('collects notes under implied parents, with titles, order, contents and links', async () => {
    const { text, sections, problems } = await read('memorial', {
      'a.kt': lines(
        '//@[Shop/Cart]: Holds {items}.',
        '// More, see @[Shop/Tax].',
        '//@[Shop/Tax]{order:1}: Added last.',
        '//@[Shop/Tax]{title:VAT}{do-not-collect}: hidden',
      ),
      'b.java': starred('@[Shop/Cart]:', 'Never `@[code]`, nor @[Shop/Card].'),
    });
    expect(sections.map(({ id, title }) => `${id}: ${title}`)).toEqual(['Shop/Tax: VAT', 'Shop/Cart: Cart']);
    for (const part of [
      '# Notes',
      '- [Shop](#shop)\n  - [VAT](#shop.tax)',
      'Holds {items}.\nMore, see [VAT](#shop.tax).\n\nNever `@[code]`',
      '(../b.java)',
    ])
      expect(text).toContain(part);
    expect(text).not.toContain('hidden');
    expect(problems).toEqual([
      'b.java:3: warning: the link @[Shop/Card] leads to no note. Did you mean Shop/Cart?',
    ]);
  });

  it.each([
    ['a.cs', 'var s = @"\n//@[No]: x\\"; var c = \'"\';'],
    ['a.go', 's := `\n//@[No]: x\\`'],
    ['a.java', 'String s = """\n/*@[No]: x*/""" + "//@[No]: x";'],
    ['a.js', "const s = `\n//@[No]: x`, r = /[`'\"]/, t = '//@[No]: x';"],
    ['a.kt', 'val s = """\n//@[No]: x"""'],
    ['a.proto', 'option a = "//@[No]: x";'],
    ['a.rs', 'fn f<\'a>() { r#"\n//@[No]: "x"#; "\n//@[No]: x"; }'],
  ])('takes no handle from a string in %s', async (path, code) => {
    expect((await read('memorial', { [path]: `${code} //@[Yes]: y\n` })).ids).toEqual(['Yes']);
  });

  it('takes title, files and page from memorial.toml', async () => {
    const toml = lines(
      'title = "Design"',
      '[scanner.local]',
      'root = "app"',
      'include = ["**/*.go"]',
      'exclude = ["gen/**"]',
      '[output]',
      'markdown = { path = "DESIGN.md", toc = false }',
    );
    const note = (name) => `//@[${name}]: x`;
    const result = await read('memorial', {
      'memorial.toml': toml,
      'app/a.go': note('A'),
      'app/gen/b.go': note('B'),
      'c.go': note('C'),
    });
    expect([
      result.ids,
      result.pages[0].path,
      result.pages[0].title,
      result.text.includes('Contents'),
    ]).toEqual([['A'], 'DESIGN.md', 'Design', false]);
    await expect(read('memorial', { 'memorial.toml': '\ntitle = ' })).rejects.toMatchObject({
      diagnostics: [{ path: 'memorial.toml', line: 2 }],
    });
  });
});

describe('deliminator', () => {
  const block = (...texts) => lines('/**!', ...texts.map((text) => ` * ${text}`), ' */!');
  const page = async (text, settings) =>
    textOf(await read('deliminator', { 'a.txt': text }, settings), 'deliminator.md');

  it.each([
    [['@About: One', ' two.'], '## About\n\nOne two.'],
    [['@Big Name -> h(1)', ' Text'], '# Big Name\n\nText'],
    [['@Run -> code(sh)', ' a', '   b'], '## Run\n\n```sh\na\n  b\n```'],
    [['@Raw -> code: x'], '## Raw\n\n```text\nx\n```'],
    [['@L -> list', ' a', ' b', '', '@O -> olist', ' a', ' b'], '## L\n\n- a\n- b\n\n## O\n\n1. a\n2. b'],
    [['@Root: @One Key: a @Two: b'], '## Root\n\n- **One Key:** a\n- **Two:** b'],
    [
      ['@T -> table: @A: 1 @B: x|y', '            @A: 2 @B: z'],
      '## T\n\n| A | B |\n| --- | --- |\n| 1 | x\\|y |\n| 2 | z |',
    ],
  ])('renders %j', async (texts, expected) => {
    expect(await page(block(...texts))).toBe(expected);
  });

  it('takes other delimiters from the settings, and knows the hash style', async () => {
    expect(await page(lines('#****', '# @A: a', '#****'))).toBe('## A\n\na');
    expect(
      await page(lines('--[doc', '-- @A: a', '--]'), {
        deliminator: { blocks: [{ comment: '--', start: '--[doc', end: '--]' }] },
      }),
    ).toBe('## A\n\na');
  });

  it.each([
    [block('@A -> lst'), /^a.txt:2: error: there is no style lst. Did you mean list\?/],
    [block('@A -> h(9)'), /level from 1 to 6/],
    [lines('/**!', ' * @A: a'), /^a.txt:1: error: this block is never closed with \*\/!/],
  ])('reports (%#)', async (text, expected) => {
    expect((await read('deliminator', { 'a.txt': text })).problems).toEqual([
      expect.stringMatching(expected),
    ]);
  });
});

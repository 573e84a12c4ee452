import { expect, it } from 'vitest';
import { findEntries } from '../../../src/jobs/init/carry/findEntry.js';
import { importsIn } from '../../../src/jobs/init/carry/importsIn.js';

it.each([
  ['a.scss', '@import url(//example.com/css?family=A:300,400,700);\n@import "b", "c";', ['b', 'c']],
  ['a.scss', '@import url("https://example.com/?w=4;7,8"), "b";', ['b']],
  ['a.scss', "@import 'https://example.com/?w=3,4';\n@import\n  'b', // it's, c\n  'd';", ['b', 'd']],
  ['a.scss', '@use "b" with ($c: "d", $e: 1);\n@forward "f" show g, h;', ['b', 'f']],
  ['a.scss', '@import "b.css" screen, print; .a { content: "@import \'c\'"; @import "d" }', ['d']],
  ['a.sass', '@import b/c, d\n.a\n  top: 0', ['b/c', 'd']],
  ['a.less', '@import (less, once) "b"; @import url(c); @import (css) "d"; @import "@{e}/f";', ['b', 'c']],
  ['a.styl', "@import url(//example.com/a:3,4)\n@require 'b/*'", ['b/*']],
])('reads the imports of %s: %s', (path, text, names) => {
  expect(importsIn(path, text)).toEqual(names);
});

it.each([
  [{ 'all.less': '@import (less) "parts/a";', 'parts/a.less': '.a {}' }, 'all.less', 'parts/a.less'],
  [{ 'a.styl': '.a\n  top 0', 'index.styl': "@require './a'" }, 'index.styl', 'a.styl'],
  [{ 'x/_index.scss': '.a {}', 'm.scss': "@use 'sass:math';\n@use 'x' as *;" }, 'm.scss', 'x/_index.scss'],
  [{ 'docs.scss': '// Only words', 'm.scss': '.a {}' }, 'm.scss', 'docs.scss'],
  [
    { '_a.scss': '.a {}', 'dark-app.scss': "@import 'a';", 'app.scss': "@import 'a';" },
    'app.scss',
    '_a.scss',
  ],
])('finds the entry of %j', (sheets, path, documented) => {
  expect(findEntries(new Map(Object.entries(sheets)), new Set([documented]))).toMatchObject([
    { path, packages: [] },
  ]);
});

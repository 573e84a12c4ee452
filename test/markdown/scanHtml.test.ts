import { expect, it } from 'vitest';
import { isUnclosedComment, scanHtml } from '../../src/markdown/html/scanHtml.js';

it('gives the parts of each tag', () => {
  expect(scanHtml('a <B title="1 > 0">b</b>')).toEqual([
    { name: 'b', closes: false, attributes: ' title="1 > 0"', text: '<B title="1 > 0">', index: 2 },
    { name: 'b', closes: true, attributes: '', text: '</b>', index: 20 },
  ]);
});

it.each([
  ['<!-- <b> --><i><!-- <u>', {}, ['<!-- <b> -->', '<i>', '<!-- <u>']],
  ['<!-- <u>', { isText: isUnclosedComment }, ['<u>']],
  ['a <b and <i>', {}, ['<i>']],
  ['<div{{extra}}>', {}, ['<div{{extra}}>']],
  ['<div{{extra}}><divider><div>', { names: /^div$/ }, ['<div>']],
  ['<img alt=it\'s><div class="a', { rough: true }, ["<img alt=it's>", '<div class="a']],
  ['<script>"<!--"</SCRIPT><p>', { opaque: /^script$/ }, ['<script>"<!--"</SCRIPT>', '<p>']],
])('scans %s with %o', (html, options, texts) => {
  expect(scanHtml(html, options).map(({ text }) => text)).toEqual(texts);
});

import { expect, it } from 'vitest';
import { findSnippet } from '../../src/facts/findSnippet.js';
import { codeFiles } from '../support/facts.js';

async function snippetOf(texts, name) {
  const files = codeFiles(texts);
  const [[path, text]] = Object.entries(texts);
  const file = (await files.open(path)) ?? { path, text };
  const snippet = await findSnippet(files, file, name, (line) => line.text.includes('//@@'));
  return snippet.fault ?? snippet.code;
}

it('shows a declaration without its indentation or our own lines', async () => {
  const text = 'class Cart {\n  total() {\n    //@@ Totals are rounded.\n    return 1;\n  }\n}';
  expect(await snippetOf({ 'a.ts': text }, 'total')).toBe('total() {\n  return 1;\n}');
});

it('follows an import to the declaration', async () => {
  const files = { 'a.ts': 'import { f } from "./b"', 'b.ts': 'export function f() {}' };
  expect(await snippetOf(files, 'f')).toBe('export function f() {}');
});

it.each([
  ['a.ts', '// #region a\n  x();\n  // #region b\n  y();\n  // #endregion\n// #endregion a\nz();'],
  ['a.lua', '-- #region a\nx();\ny();\n-- #endregion'],
  ['a.html', '<!-- #region a -->\nx();\ny();\n<!-- #endregion -->'],
  ['a.zig', '//region a\nx();\ny();\n//endregion'],
])('shows a region of %s', async (path, text) => {
  expect(await snippetOf({ [path]: text }, 'a')).toBe('x();\ny();');
});

it('keeps a comment that only starts like a mark', async () => {
  const text = '# region a\n# region of the bucket\n# endregion';
  expect(await snippetOf({ 'a.r': text }, 'a')).toBe('# region of the bucket');
});

it.each([
  ['// #region total\n', 'total', 'names a region at a.ts:1 that has no end'],
  ['// #region total\n// #endregion', 'totl', 'Did you mean total?'],
  ['// #region t\n// #endregion\n// #region t\n// #endregion', 't', 'a.ts:1 and a.ts:3'],
])('says what is wrong with a region (%#)', async (text, name, fault) => {
  expect(await snippetOf({ 'a.ts': text }, name)).toContain(fault);
});

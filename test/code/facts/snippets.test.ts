import { expect, it } from 'vitest';
import { findSnippet } from '../../../src/code/facts/findSnippet.js';
import { codeFiles } from '../../support/facts.js';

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
  ['// #region t\n// #endregion\n// #region t', 't', 'a.ts:3 that has no end'],
])('says what is wrong with a region (%#)', async (text, name, fault) => {
  expect(await snippetOf({ 'a.ts': text }, name)).toContain(fault);
});

it('closes the region that an end names, though regions overlap', async () => {
  const text = '// #region a\nx();\n// #region b\ny();\n// #endregion a\nz();\n// #endregion b\nw();';
  expect(await snippetOf({ 'a.ts': text }, 'a')).toBe('x();\ny();');
  expect(await snippetOf({ 'a.ts': text }, 'b')).toBe('y();\nz();');
});

it.each([
  ['a.yaml', 'a:\n  - x: 1\n    y: 2\n  # - x: 3\nb: 4', 'a.0', 'x: 1\ny: 2'],
  [
    'a.toml',
    '[a]\nx = 1\n[a.b]\ny = 2\n[other]\nz = 3\n[a.c]\nw = 4',
    'a',
    '[a]\nx = 1\n[a.b]\ny = 2\n\n[a.c]\nw = 4',
  ],
])('shows all of a part of %s, and nothing else', async (path, text, name, code) => {
  expect(await snippetOf({ [path]: text }, name)).toBe(code);
});

it.each([
  ['a.py', 'class A:\n  MEMBER', '@property\n  def m(self): pass'],
  ['a.php', '<?php class A {\n  MEMBER\n}', '#[Route("/")]\n  public function m() {}'],
  ['a.rs', 'impl A {\n  MEMBER\n}', '#[inline]\n  pub fn m(&self) {}'],
  ['a.cpp', 'struct A {\n  MEMBER\n};', 'template <class U>\n  [[nodiscard]] int m() {}'],
  ['A.java', 'class A {\n  MEMBER\n}', '@Override\n  public void m() {}'],
  ['a.kt', 'class A {\n  MEMBER\n}', '@Test\n  fun m() {}'],
  ['a.cs', 'class A {\n  MEMBER\n}', '[HttpGet]\n  public void m() {}'],
  ['a.swift', 'class A {\n  MEMBER\n}', '@objc\n  func m() {}'],
])('shows what stands above a method of %s as part of it', async (path, around, member) => {
  expect(await snippetOf({ [path]: around.replace('MEMBER', member) }, 'm')).toBe(
    member.replace('\n  ', '\n'),
  );
});

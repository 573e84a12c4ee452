import { describe, expect, it } from 'vitest';
import { read } from '../support/dialect.js';
import { folder, lines, repo, textOf } from '../support/project.js';
import { SAMPLES } from '../support/samples.js';

describe('patches', () => {
  const files = { 'a.js': '//@@ Source', 'fix.patch': lines('@@ -1,2 +1,2 @@', ' //@@ Quoted', '-a', '+b') };

  it.each(['a.patch', 'a.DIFF', 'a.js.rej'])('%s is read by no dialect', async (path) => {
    const names = ['quenya', 'deliminator', 'docwx', 'memorial'];
    const text = `//@@ Quoted\n\n${names.map((name) => SAMPLES[name].text).join('\n')}`;
    expect((await read(`featuredoc,${names}`, { [path]: text })).pages).toEqual([]);
  });

  it.each([
    ['a source', { sources: ['a.js', 'fix.patch'] }, {}],
    ['include', { featuredoc: { include: ['a.js', '*.patch'] } }, {}],
    ['an import', {}, { 'a.js': lines('//@@ Source', '//@@ +import fix.patch') }],
  ])('are read when %s asks', async (_, settings, more) => {
    expect(textOf(await read('featuredoc', { ...files, ...more }, settings))).toBe('Source\n\nQuoted');
  });

  it("are not read because of another dialect's include", async () => {
    expect(textOf(await read('featuredoc,quenya', files, { quenya: { include: ['*.patch'] } }))).toBe(
      'Source',
    );
  });
});

it('explains why a patch and doubtful lines are passed over', () => {
  const project = repo({ 'a.js': '//@@ a', 'b.js': lines('b();', '// @@match logic'), 'c.patch': ' //@@ a' });
  expect(project.run('explain', 'b.js').stdout).toContain(
    'b.js adds nothing: the @@ at line 2 may be ordinary code',
  );
  expect(project.run('explain', 'c.patch').stdout).toContain('c.patch is ignored: it is a patch');
});

describe('detection', () => {
  const advice = (files) => folder(files).run('build').stderr;

  it('is not misled by look-alikes', () => {
    const said = advice({
      'wrapped.sh': lines('true', '# (There may be no', '#! at all.)', '#', '# More.'),
      'shebang.sh': lines('#! perl -w', '#', '# Text'),
      'nix.sh': lines('#!/usr/bin/env nix-shell', '#! nix-shell -i bash', '#', '# Text'),
      'loud.py': lines('a = 1', '#! Do not remove', 'b = 2'),
      'lib.rs': lines('//! A crate', '//', '// Licensed freely'),
      'licence.js': lines('/**!', '', ' @license', ' Free', '*/'),
      'banner.js': lines('/**!', ' * @license MIT', ' */'),
      'fix.patch': SAMPLES.quenya.text,
    });
    expect(said).toContain('No documentation found');
    expect(said).not.toContain('looks like');
  });

  it("finds Quenya's header form below a shebang", () => {
    expect(advice({ 'a.sh': lines('#!/bin/sh', '#! The list', '#', '# Of videos', 'url=x') })).toContain(
      'a.sh looks like quenya',
    );
  });
});

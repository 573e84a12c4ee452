import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { portablePath } from '../../src/engine/collate/portablePath.js';
import { openProject } from '../../src/engine/config/project.js';
import { planFor } from '../../src/engine/output/plan.js';
import { writeSite } from '../../src/engine/output/writeSite.js';
import { commitSnapshot, indexSnapshot } from '../../src/repository/snapshot/storedSnapshot.js';
import { folder, kss, lines, newRepo, problemsOf, repo } from '../support/project.js';

// These run on Windows and macOS too, so no test puts two spellings of one name on disk.

const FILES = {
  'docstrata.config.json': { featuredoc: { split: 2 } },
  'a.js': '//@@ # Orders\n//@@ ## Café\n',
};
const DECOMPOSED = 'docs/features/cafe\u0301.md';
const docwx = (...pages) => ({
  'docstrata.config.json': { dialects: ['docwx'] },
  'a.c': pages
    .map((page) =>
      lines(`//& @page("${page}")`, '//& @section(1)', '//& Text', '//& @endsection', '//& @endpage'),
    )
    .join(''),
});

describe('a lookalike', () => {
  it.each([
    ['Docs/features.md', 'Docs/features.md:1: error: this file and docs/features.md'],
    ['DOCS/guide.md', 'DOCS:1: error: this folder and docs,'],
    ['Docs', 'Docs:1: error: this file and docs,'],
    ['docs/FEATURES.MD/x', 'docs/FEATURES.MD:1: error: this folder and docs/features.md'],
    ['docs/Features/CAFÉ.md', 'this file and docs/features/café.md'],
    [DECOMPOSED, /Unicode normal form|did not write this file/],
  ])('on disk, %s, stops the build', (path, message) => {
    const project = folder({ ...FILES, [path]: 'Mine' });
    const { status, stderr } = project.run('build');
    expect(stderr).toMatch(message);
    expect([status, project.read(path)]).toEqual([1, 'Mine']);
  });

  it('is found in the index and in a commit, for pages and images', async () => {
    const project = newRepo({ 'Docs/features.md': 'Mine', 'out/Docstrata-Images/x': '' });
    const head = project.commit();
    const rendered = {
      pages: new Map([['features.md', 'Text']]),
      images: new Map([['a.png', Buffer.from('x')]]),
      regions: new Map(),
      diagnostics: [],
    };
    for (const [out, found] of [
      ['docs', 'Docs/features.md'],
      ['out', 'out/Docstrata-Images'],
    ]) {
      const opened = await openProject({ cwd: project.dir, out });
      const { repository } = opened.workspace;
      const source = { project: opened, diagnostics: [], marked: [], rendered: async () => rendered };
      for (const target of [indexSnapshot(repository), commitSnapshot(repository, head)]) {
        const { changes, diagnostics } = await planFor(source, target);
        expect([changes, diagnostics.map(({ path }) => path)]).toEqual([[], [found]]);
      }
    }
  });

  it('that is not in Git stops the hook', () => {
    const project = repo(FILES).write({ 'Docs/features.md': 'Mine' });
    expect(project.run('hook')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Docs/features.md'),
    });
    expect(project.read('Docs/features.md')).toBe('Mine');
  });

  it('that is our own obsolete page gives way', () => {
    const project = folder(docwx('Guide/A'));
    project.run('build');
    expect(project.write(docwx('guide/a')).run('build')).toMatchObject({ status: 0, stderr: '' });
    expect([readdirSync(project.path('docs')), readdirSync(project.path('docs/guide'))]).toEqual([
      ['guide'],
      ['a.md'],
    ]);
  });

  it.each([[['A/x', 'a/y']], [['a', 'A.md/b']], [['a.md/b', 'a']]])(
    'among the pages %j is an error',
    async (pages) => {
      expect(problemsOf(await folder(docwx(...pages)).generate())).toEqual([
        expect.stringContaining('one name for two things'),
      ]);
    },
  );

  it('stops the site, whether it is there or is to be written', () => {
    const project = folder({ 'Index.html': 'Mine' });
    const write = (...paths) =>
      problemsOf(writeSite(project.dir, '_site', new Map(paths.map((path) => [path, '']))));
    expect(write('index.html')).toEqual([expect.stringMatching(/^_site\/Index.html:1: .*letter case/)]);
    expect(write('a.png', 'A.png')).toEqual([expect.stringContaining('both this and _site/A.png')]);
    expect(readdirSync(project.dir)).toEqual(['Index.html']);
  });

  it('of the home page becomes the home page', () => {
    const project = folder(docwx('Index'));
    expect(project.run('site').status).toBe(0);
    expect(readdirSync(project.path('_site')).filter((name) => /^index/i.test(name))).toEqual(['index.html']);
  });
});

describe('a name that Windows reserves', () => {
  it.each([
    ['AUX.md', 'AUX-section.md'],
    ['nul.tar.md', 'nul-section.tar.md'],
    ['con .md', 'con-section .md'],
    ['com¹/lpt9/conout$.md', 'com¹-section/lpt9-section/conout$-section.md'],
    ['etc. /prn./a.md', 'etc/prn-section/a.md'],
    ['console/com10/my.aux.md', 'console/com10/my.aux.md'],
    ['a/../b.md', 'a/../b.md'],
  ])('%s becomes %s', (path, expected) => {
    expect(portablePath(path)).toBe(expected);
  });

  it('is avoided by references, named pages and split pages, and links follow', async () => {
    const { markdown } = await folder({
      ...docwx('prn/nul'),
      'docstrata.config.json': {
        dialects: ['kss', 'docwx', 'featuredoc', 'memorial'],
        featuredoc: { split: 2 },
        memorial: { page: 'con.md' },
      },
      'a.css': kss('Aux', 'Styleguide aux'),
      'a.js': '//@@ # Ports\n//@@ ## COM¹\n//@@ Text\n',
      'b.js': '// @[Domain/Rule]\n// Text\n',
    }).generate();
    expect(Object.keys(markdown).sort()).toEqual([
      'con-section.md',
      'features.md',
      'features/com¹-section.md',
      'prn-section/nul-section.md',
      'styleguide/README.md',
      'styleguide/aux-section.md',
    ]);
    expect(markdown['styleguide/README.md']).toContain('(aux-section.md)');
  });
});

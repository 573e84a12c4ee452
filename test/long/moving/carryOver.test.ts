import { describe, expect, it } from 'vitest';
import { openProject } from '../../../src/engine/config/project.js';
import { planInit } from '../../../src/jobs/init/planInit.js';
import { prefixed, read } from '../../support/dialect.js';
import { newRepo, problemsOf } from '../../support/project.js';

const comment = (...paragraphs) => `${prefixed('//', ...paragraphs.join('\n\n').split('\n'))}\n`;
const TAG = comment('Tag', 'Markup: <b class="tag">New</b>', 'Style guide: tag');
const json = JSON.stringify;

async function plan(files, options = {}) {
  const project = newRepo(files);
  const steps = await planInit(await openProject({ cwd: project.dir, ...options }), options);
  return {
    settings: JSON.parse(steps.find(({ purpose }) => purpose === 'the settings').content),
    notes: steps.flatMap(({ action, purpose }) => (action === 'note' ? purpose : [])).join('\n'),
  };
}

describe("kss-node's settings", () => {
  it('are carried over from behind --config, with paths from their own folder', async () => {
    const { settings, notes } = await plan({
      'package.json': json({
        scripts: { guide: 'npm run css && kss -c "conf/look book.json" --title Shop' },
      }),
      'conf/look book.json': `\ufeff${json({
        source: ['../ui', '../gone'],
        destination: '../public/guide',
        mask: '*.scss|*.js',
        css: { main: '../app.css?v=2', font: 'https://example.com/font.css' },
        js: '/public/app.js',
        homepage: 'intro.md',
        custom: 'Status',
        namespace: ['parts:../ui/parts'],
        placeholder: 'x',
      })}`,
      'ui/tag.scss': TAG,
      'ui/text/intro.md': '# Hello',
      'public/app.css': '.tag {}',
      'public/app.js': '',
    });
    expect(settings).toEqual({
      sources: ['ui'],
      out: 'docs',
      dialects: ['featuredoc', 'kss-node'],
      computeValues: true,
      valuesInCode: true,
      'kss-node': { include: ['**/*.scss', '**/*.js'], custom: ['Status'] },
      site: {
        title: 'Shop',
        homepage: 'ui/text/intro.md',
        css: ['public/app.css', 'https://example.com/font.css'],
        scripts: ['public/app.js'],
        namespaces: { parts: 'ui/parts' },
      },
    });
    expect(notes).toContain('not carried over from conf/look book.json: placeholder.');
    expect(notes).toContain('names the source gone');
  });

  it.each([
    [{ 'guide.json': json({ source: 'ui', destination: 'out', css: [] }) }, ['ui']],
    [{ 'package.json': json({ scripts: { guide: 'kss --verbose ui out' } }) }, ['ui']],
    [{ 'jsdoc.json': json({ source: 'ui', destination: 'out' }) }, ['.']],
  ])('are told from other files: %j', async (files, sources) => {
    expect((await plan({ ...files, 'ui/tag.scss': TAG })).settings.sources).toEqual(sources);
  });

  it('get a note with a line when they are broken', async () => {
    const { notes } = await plan({ 'kss-config.json': '{\n"source": }', 'tag.scss': TAG });
    expect(notes).toContain('kss-config.json:2 is not valid JSON');
  });

  it('come from the old site where a gulpfile has them', async () => {
    const { settings, notes } = await plan({
      'gulpfile.js': "require('kss'); throw 1;",
      'tag.scss': TAG,
      'css/all.css': '/*\nTag\n\nMarkup: <b class="tag">New</b>\n\nStyle guide: tag\n*/\n.tag {}',
      'docs/index.html':
        '<title>A &amp; B</title><link rel="stylesheet" href="kss-assets/kss.css"><link rel="stylesheet" href="../css/all.css">',
      'docs/kss-assets/kss.scss': comment('Theme', 'Style guide: theme'),
      'card.twig': "{% include '@kit/tag/tag.twig' %}",
      'views/tag/tag.twig': '',
    });
    expect(settings.site).toEqual({ title: 'A & B', css: ['css/all.css'], namespaces: { kit: 'views' } });
    expect(settings.out).toBe('documentation');
    expect(settings['kss-node'].exclude.sort()).toEqual(['css/all.css', 'docs']);
    expect(notes).toContain('gulpfile.js runs kss');
  });
});

describe('the styles for previews', () => {
  const SOURCES = { 'ui/_tag.scss': `${TAG}.tag {}`, 'ui/main.scss': "@import '~grid/all', 'tag';" };

  it("are the compiled stylesheet that has the project's classes", async () => {
    const { settings } = await plan({
      ...SOURCES,
      'a.css': '.x {}',
      'd/a.min.css': '.tag{}',
      'd/b.css': '.tag {}',
    });
    expect(settings.site.css).toEqual(['d/b.css']);
  });

  it('are also a stylesheet that has classes which the first lacks', async () => {
    const { settings } = await plan({
      'ui/_tag.scss': `${comment('Tag', 'Markup: <b class="tag a b c">New</b>', 'Style guide: tag')}.tag {}`,
      'd/main.css': '.tag {}',
      'd/guide.css': '.a, .b, .c {}',
      'd/guide.min.css': '.a,.b,.c{}',
    });
    expect(settings.site.css).toEqual(['d/main.css', 'd/guide.css']);
  });

  const UNBUILT = { ...SOURCES, 'kss-config.json': json({ source: 'ui', css: '../a.css' }) };

  it('are the entry when the named build product is missing, with what to install', async () => {
    const { settings, notes } = await plan({
      ...UNBUILT,
      'package.json': json({ dependencies: { grid: '1' } }),
    });
    expect(settings.site.css).toEqual(['ui/main.scss']);
    expect(notes).toContain('That needs sass and grid: run npm install --save-dev sass@1,');
  });

  it('are none, and no package is guessed, when the entry imports what the project does not have', async () => {
    const { settings, notes } = await plan(UNBUILT);
    expect(settings.site?.css ?? []).toEqual([]);
    expect(notes).toContain('ui/main.scss imports from grid');
    expect(notes).not.toContain('npm install');
  });

  it.each([
    ['less', 'Less'],
    ['styl', 'Stylus'],
  ])('name the compiler that a .%s entry lacks', (extension, name) => {
    const project = newRepo({ [`tag.${extension}`]: `${TAG}.tag { top: 0 }` });
    expect(project.run('init').stdout).toContain(`--save-dev ${name.toLowerCase()}`);
    expect(project.run('site').stderr).toContain(
      `tag.${extension}:1: error: previews of this file need ${name}`,
    );
  });
});

it('commits pages although Git ignores docs and every styleguide folder', () => {
  const project = newRepo({ '.gitignore': 'docs/\nstyleguide\n', 'tag.scss': TAG });
  project.run('init');
  project.commit();
  expect(project.git('ls-files')).toContain('documentation/style-guide/tag.md');
});

it('keeps an output folder that was asked for, and warns', async () => {
  const { settings, notes } = await plan({ '.gitignore': 'docs/\n', 'tag.scss': TAG }, { out: 'docs' });
  expect(settings.out).toBe('docs');
  expect(notes).toContain('makes Git ignore the pages');
});

it.each([
  [comment('Tag', 'markup:\n<b>New</b>', 'Styleguide 1.1'), ['featuredoc', 'kss-node']],
  [TAG + comment('More', 'StyleguideExtendAfter tag'), ['featuredoc', 'kss', 'kss-node']],
  [comment('@page Kit\n@name Tag\n@markup\n  <b>New</b>'), ['featuredoc', 'kss', 'dss']],
])('chooses the dialects for %j', async (text, dialects) => {
  expect((await plan({ 'a.scss': text })).settings.dialects).toEqual(dialects);
});

describe('kss and kss-node together', () => {
  const both = (...comments) =>
    newRepo({ 'a.scss': comments.join('') }).generate({ dialects: ['kss', 'kss-node'] });
  const titles = ({ pages }) => pages.flatMap(({ sections }) => sections.map(({ title }) => title));
  const marked = (title, id) => comment(title, 'Markup: <i></i>', `Styleguide ${id}`);
  const plain = (title, id) => comment(title, `Styleguide ${id}`);

  it('sort siblings as one list', async () => {
    const numbered = [plain('Ten', '1.10'), marked('Nine', '1.9'), plain('Two', '1.2')];
    const result = await both(
      plain('Ant', 'z.ant'),
      marked('Bee', 'z.bee'),
      plain('Cat', 'z.cat'),
      ...numbered,
    );
    expect(titles(result)).toEqual(['1', 'Two', 'Nine', 'Ten', 'Z', 'Ant', 'Bee', 'Cat']);
  });

  it('take 3.0 for 3, also in a layer', async () => {
    const result = await both(
      plain('Forms', '3.0'),
      marked('Field', '3.1'),
      comment('More', 'StyleguideExtendAfter 3.0'),
    );
    expect(titles(result)).toEqual(['Forms', 'Field']);
    expect(problemsOf(result)).toEqual([]);
  });

  it('only warn about a repeated reference', async () => {
    const result = await both(plain('A', '4.1'), plain('B', '4.1'));
    expect(problemsOf(result)).toEqual([expect.stringContaining('warning: duplicate reference 4.1')]);
  });
});

it('groups DSS blocks by @page where init has asked for that, and fills in their states', async () => {
  const files = {
    'a.scss': comment(
      '@page Kit/Labels\n@name Tag\n@state .hot - Red\n@markup\n  <b class="tag {$modifiers}">New</b>',
    ),
  };
  expect((await read('dss', files)).pages.at(-1).path).toBe('styleguide/a.md');
  const project = newRepo(files);
  project.run('init');
  const { pages, sections } = await read('dss', files, {
    dss: JSON.parse(project.read('docstrata.config.json')).dss,
  });
  expect(pages.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['styleguide/kit.md', 'styleguide/kit/labels.md']),
  );
  expect(sections[0].examples).toMatchObject([
    { code: '<b class="tag">New</b>', template: '<b class="tag {$modifiers}">New</b>' },
  ]);
});

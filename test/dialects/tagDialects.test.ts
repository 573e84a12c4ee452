import { describe, expect, it } from 'vitest';
import { prefixed, read, starred } from '../support/dialect.js';
import { lines } from '../support/project.js';

describe('dss', () => {
  it('makes markup for each state, finds the values of variables, and names sections', async () => {
    const text = starred(
      '@name Buttons',
      '@variable pad - Inside',
      '@state .on - Is <on>',
      '@markup',
      '<b class="{{{escaped}}}">{{description}}</b>',
    );
    const { sections, pages } = await read('dss', { 'ui/index.scss': `${text}$pad: 5px*10;` });
    expect(sections[0].data).toMatchObject({
      sectionName: 'Buttons',
      markup: { example: '<b></b>' },
      state: [{ markup: { example: '<b class="on">Is &lt;on&gt;</b>' } }],
      variable: [{ name: 'pad', description: 'Inside', value: '5px*10' }],
    });
    expect(pages[1]).toMatchObject({ path: 'styleguide/ui.md', title: 'Buttons' });
  });

  it('keeps at-rules and addresses in examples, and unknown tags on the page', async () => {
    const text = prefixed(
      '///',
      'Mail a@example.invalid.',
      '@name M',
      '@example scss - Use',
      '@include m;',
      '@markup <p>{{ vue }}</p>',
      '@since 2',
      '@since 3',
    );
    const result = await read('dss', { 'a.scss': text });
    expect(result.sections[0]).toMatchObject({
      body: 'Mail a@example.invalid.',
      examples: [{ syntax: 'scss', title: 'Use', code: '@include m;' }, { code: '<p>{{ vue }}</p>' }],
    });
    expect(result.text).toContain('- **Since:** 2, 3');
  });
});

describe('savvy', () => {
  const define = (name, ...tags) => starred(`@class ${name}`, ...tags);

  it('builds the tree across files, finding unique parents', async () => {
    const { ids, problems } = await read('savvy', {
      'a.css':
        define('close', '@parent dialog') +
        define('open', '@stateof dialog') +
        define('x', '@stateof close') +
        define('loose'),
      'b.css':
        define('dialog', '@module UI', '@submodule Overlays') +
        define('button', '@module UI') +
        starred('About.', '@module UI'),
    });
    expect([problems, ids]).toEqual([
      [],
      [
        'ui',
        'ui.button',
        'ui.overlays.dialog',
        'ui.overlays.dialog.open',
        'ui.overlays.dialog.close',
        'ui.overlays.dialog.close.x',
        'classes.loose',
      ],
    ]);
  });

  it('takes indented lines as samples', async () => {
    const [section] = (
      await read('savvy', { 'a.css': starred('One.', '', '   <a>', '', '     <b>', '', 'Two.', '@class a') })
    ).sections;
    expect(section).toMatchObject({ body: 'One.\n\nTwo.', examples: [{ code: '<a>\n\n  <b>' }] });
  });

  const TWINS = define('tab', '@module A') + define('tab', '@module B');
  it.each([
    [TWINS + define('on', '@stateof tab', '@module B'), undefined],
    [
      TWINS + define('on', '@stateof tab'),
      /^a.css:11: error: the parent tab is ambiguous: it is defined at a.css:1 and a.css:5/,
    ],
    [TWINS + define('on', '@stateof tap'), /there is no class tap. Did you mean tab\?/],
    [define('a', '@parent b') + define('b', '@parent a'), /cycle.*a -> b -> a/],
    [define('a', '@submodule S'), /@submodule needs a @module/],
    [starred('@stateof a'), /lacks the required @class/],
  ])('checks parents (%#)', async (text, expected) => {
    expect((await read('savvy', { 'a.css': text })).problems[0]).toEqual(
      expected && expect.stringMatching(expected),
    );
  });
});

describe('sugarcoat', () => {
  it('reads a comment wrapped in HTML, with the markup below as its example', async () => {
    const text = `<!--\n${starred('@title Tip', '@modifier .on shown', '@state :focus - has focus', '@needs a.js')}-->\n<p class="tip"></p>\n`;
    const result = await read('sugarcoat', { 'a.html': text });
    expect(result.sections).toMatchObject([
      {
        title: 'Tip',
        examples: [{ code: '<p class="tip"></p>' }],
        data: {
          needs: 'a.js',
          modifier: [{ name: '.on', description: 'shown' }],
          state: [{ name: ':focus', description: 'has focus' }],
        },
      },
    ]);
  });

  it('makes sections by glob, with tables in variable mode', async () => {
    const sections = [
      { title: 'Type', files: 'type.less', mode: 'variable', template: 'section-typography' },
      { title: 'Colours', files: ['./c/*.css', '!c/old.css'], mode: 'variable', template: 'section-color' },
      { title: 'Sizes', files: '*.scss', mode: 'variable' },
      { title: 'Scripts', files: '*.js' },
    ];
    const { pages, text } = await read(
      'sugarcoat',
      {
        'type.less': '@body: "Inter; UI", serif; // Text\n@media (x: 1) {}',
        'c/a.css': `${starred('@title Brand')}:root {\n  --red: #f00; /* Alerts */\n}\n${starred('@title Greys')}:root { --grey: #888 }`,
        'c/old.css': ':root { --old: red }',
        's.scss': lines('$gaps: (', '  s: 1px,', ') !default;', '// $off: 1;', '@mixin m($p: 1) {}'),
        'a.js': starred('@usage Call it'),
      },
      { sugarcoat: { sections } },
    );
    expect(pages.slice(1).map(({ title }) => title)).toEqual(['Type', 'Colours', 'Sizes', 'Scripts']);
    expect(text.match(/^\| `.*/gm)).toEqual([
      '| `@body` | `"Inter; UI", serif` | Text |',
      '| `--red` | `#f00` | Alerts |',
      '| `--grey` | `#888` |',
      '| `$gaps` | `( s: 1px, )` |',
    ]);
    expect(text).toContain('| Typography | Value');
  });
});
